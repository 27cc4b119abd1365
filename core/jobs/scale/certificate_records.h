#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"
#include "core/store/store.h"

namespace steelyard {

// A visit is a draft, open to correction, until it is issued. After that it never changes. An amendment is a new draft
// that copies it, and replaces it once it is issued in turn.

// Finds a visit by its id or its certificate's number. A scale's id or name stands for the valid revision of its last
// visit. A draft comes with its details filled in.
Result<Visit> findVisit(const Store& store, const QString& name);

// The revision that comes after an issued visit. It may still be a draft.
Result<std::optional<Visit>> amendmentOf(const Store& store, const QString& visitId);

// `change` gets the stored draft with its details. Nothing is stored if it fails, or leaves a value that cannot be.
Result<Visit> editDraft(const Store& store, const QString& visitId, const std::function<Result<void>(Visit&)>& change);

// Gives the stored draft its number and its verdict, and keeps its certificate word for word.
Result<Visit> issueVisit(const Store& store, const QString& visitId);

// Gives the draft of the next revision. Only the latest revision can be amended.
Result<Visit> amendVisit(const Store& store, const QString& visitId, const QString& reason);

// Refuses the draft of a visit that has written to the cells, since it is the record of that.
Result<void> discardDraft(const Store& store, const QString& visitId);

// Gives the certificate with its letterhead. `language` is for a draft, or a visit of release 0.1; any other has the
// one it was issued in.
Result<Report> certificateFor(const Store& store, const Visit& visit, const CertificateOptions& options = {},
                              std::optional<Language> language = {});

} // namespace steelyard
