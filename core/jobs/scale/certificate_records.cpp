#include "core/jobs/scale/certificate_records.h"

#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/certificate_document.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/stored_fields.h"

namespace steelyard {

namespace {

Result<Visit> existingVisit(Sql& sql, const QString& id)
{
    SY_ASSIGN(std::optional<Visit> visit, storedVisit(sql, id));
    if (!visit) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no record “%1”.").arg(id.left(60)));
    }
    return std::move(*visit);
}

Result<CertificateDetails> proposedDetails(Sql& sql, const Visit& visit)
{
    SY_ASSIGN(const ScaleParticulars particulars, particularsOf(sql, visit.scale.id));
    SY_ASSIGN(const CertificateSettings settings, certificateSettings(sql));
    return CertificateDetails{.language = particulars.language.value_or(programLanguage()),
                              .technician = visit.technician,
                              .nameplate = particulars.nameplate,
                              .nextDue = visit.day().addMonths(settings.monthsBetweenVisits)};
}

// A first draft shows the nameplate that its scale has now. An amendment keeps that of its certificate.
Result<void> fillInDetails(Sql& sql, Visit& draft)
{
    SY_ASSIGN(const CertificateDetails proposed, proposedDetails(sql, draft));
    if (!draft.details) {
        draft.details = proposed;
    } else if (!draft.amendment) {
        draft.details->nameplate = proposed.nameplate;
    }
    return {};
}

Result<Visit> existingDraft(Sql& sql, const QString& id)
{
    SY_ASSIGN(Visit visit, existingVisit(sql, id));
    SY_TRY(visit.checkIsDraft());
    SY_TRY(fillInDetails(sql, visit));
    return visit;
}

// The names may have been corrected in the records since the visit was last stored.
Result<void> takePresentNames(Sql& sql, Visit& draft)
{
    SY_ASSIGN(const std::optional<Scale> scale, storedScale(sql, draft.scale.id));
    if (scale && (!draft.amendment || draft.amendment->presentNames)) {
        draft.scale.name = scale->name;
        draft.scale.customer = scale->customer;
        draft.scale.site = scale->site;
    }
    return {};
}

Result<void> checkDraft(const Visit& draft)
{
    SY_TRY(draft.details->check(draft.scale.tolerances.maximum()));
    if (draft.indicator) {
        SY_TRY(draft.scale.tolerances.checkLoad(draft.indicator->load));
    }
    if (draft.details->nextDue.isValid() && draft.details->nextDue < draft.day()) {
        return fail(ErrorKind::BadInput, Tr::tr("The next visit cannot be due before this one, which was on %1.")
                                             .arg(draft.day().toString(Qt::ISODate)));
    }
    if (draft.amendment && (draft.amendment->reason.trimmed().isEmpty() || draft.amendment->reason.size() > 500)) {
        return fail(ErrorKind::BadInput, Tr::tr("An amendment needs a reason, of up to 500 characters."));
    }
    return {};
}

Result<std::optional<Visit>> nextRevision(Sql& sql, const QString& id)
{
    // Two laptops may each have begun one. An issued one counts before a draft.
    SY_ASSIGN(const Sql::Rows rows,
              sql.run("SELECT id FROM visits WHERE replaces = ? ORDER BY finished DESC NULLS LAST LIMIT 1", {id}));
    if (rows.empty()) {
        return std::nullopt;
    }
    return storedVisit(sql, rows[0][0].toString());
}

Result<void> checkNotReplaced(Sql& sql, const QString& id, const QString& number)
{
    SY_ASSIGN(const std::optional<Visit> next, nextRevision(sql, id));
    if (next && next->issued()) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("Certificate %1 has been replaced by %2. Amend that one instead.").arg(number, next->number()));
    }
    return {};
}

Result<QString> numberToGive(Sql& sql, const Visit& draft)
{
    if (!draft.amendment) {
        return nextCertificateNumber(sql, QDate::currentDate());
    }
    SY_TRY(checkNotReplaced(sql, draft.amendment->replaces, draft.amendment->replacesNumber));
    for (int revision = draft.amendment->revision;; ++revision) {
        QString number = draft.amendment->originalNumber + "-R" + QString::number(revision);
        SY_ASSIGN(const Sql::Rows given, sql.run("SELECT 1 FROM visits WHERE number = ?", {number}));
        if (given.empty()) {
            return number;
        }
    }
}

// A first issue says whether the scale is checked with weights. A revision comes later, and can only take that away.
Result<void> noteResultOnScale(Sql& sql, Visit& visit)
{
    const bool passed = visit.allPassed();
    if (!passed && visit.verdict() != Verdict::Failed) {
        return {};
    }
    visit.scale.checkedWithWeights = passed;
    SY_ASSIGN(std::optional<Scale> scale, storedScale(sql, visit.scale.id));
    SY_ASSIGN(
        const Sql::Rows later,
        sql.run("SELECT 1 FROM visits WHERE scale = ? AND original IS NULL AND finished IS NOT NULL AND started > ?",
                {visit.scale.id, visit.started.toUTC().toString(Qt::ISODateWithMs)}));
    if (!scale || scale->checkedWithWeights == passed) {
        return {};
    }
    const bool asTested = !scale->halfWritten && scale->baselineTime <= visit.worked;
    if (visit.amendment ? passed || !later.empty() : passed && !asTested) {
        return {};
    }
    scale->checkedWithWeights = passed;
    return updateScale(sql, *scale);
}

// The scale's next certificate starts from this one's nameplate and language.
Result<void> keepParticulars(Sql& sql, const Visit& visit, const Nameplate& before)
{
    SY_ASSIGN(const ScaleParticulars stored, particularsOf(sql, visit.scale.id));
    ScaleParticulars wanted = stored;
    wanted.language = visit.details->language;
    if (stored.nameplate == before) {
        wanted.nameplate = visit.details->nameplate;
    }
    if (wanted == stored) {
        return {};
    }
    return putParticulars(sql, visit.scale.id, wanted);
}

Result<Visit> issueDraft(Sql& sql, const QString& id)
{
    SY_ASSIGN(Visit visit, existingDraft(sql, id));
    SY_TRY(checkDraft(visit));
    SY_TRY(takePresentNames(sql, visit));
    if (visit.amendment) {
        SY_ASSIGN(const Visit replaced, existingVisit(sql, visit.amendment->replaces));
        SY_TRY(keepParticulars(sql, visit, replaced.details.value_or(CertificateDetails()).nameplate));
    }
    visit.technician = visit.details->technician;
    visit.verdictAtFinish = visit.verdict();
    SY_TRY(noteResultOnScale(sql, visit));
    visit.finished = QDateTime::currentDateTimeUtc();
    visit.step = VisitStage::Certificate;
    SY_ASSIGN(const QString number, numberToGive(sql, visit));
    SY_ASSIGN(const Company company, loadCompany(sql));
    SY_ASSIGN(const QString logo, keepLogo(sql, company.logo));
    visit.issue = IssuedCertificate{.number = number, .logo = logo};

    const LanguageScope scope(visit.details->language);
    CertificateDocument document{certificateOf(visit), budgetSections(visit)};
    document.report.company = {company.name, company.address};
    visit.issue->document = document.packed();
    return visit;
}

Result<Report> issuedCertificate(const Store& store, const Visit& visit, const CertificateOptions& options)
{
    SY_ASSIGN(CertificateDocument document, CertificateDocument::unpack(visit.issue->document));
    Report report = std::move(document.report);
    report.id = visit.id;
    report.number = visit.number();
    SY_ASSIGN(report.company.logo, keptLogo(store, visit.issue->logo));
    if (options.withBudget) {
        addAnnex(report, document.budget);
    }
    return report;
}

Result<Report> freshCertificate(Sql& sql, Visit visit, const CertificateOptions& options,
                                std::optional<Language> language)
{
    if (!visit.issued()) {
        SY_TRY(takePresentNames(sql, visit));
    }
    SY_ASSIGN(const Company company, loadCompany(sql));
    if (!language && visit.details) {
        language = visit.details->language;
    }
    const LanguageScope scope(language);
    Report report = certificateOf(visit, options);
    report.company = company;
    return report;
}

Result<QString> visitIdFor(const Store& store, const QString& name)
{
    SY_ASSIGN(const Sql::Rows rows, store.query("SELECT id FROM visits WHERE id = ? OR number = ?", {name, name}));
    QStringList ids;
    std::ranges::transform(rows, std::back_inserter(ids), [](const QVariantList& row) { return row[0].toString(); });
    if (ids.contains(name)) {
        return name;
    }
    if (ids.size() > 1) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("Several computers gave the number %1. Give one of these ids: %2.").arg(name, ids.join(", ")));
    }
    if (ids.size() == 1) {
        return ids.front();
    }
    SY_ASSIGN(const Scale scale, findScale(store, name));
    SY_ASSIGN(const std::vector<LedgerEntry> visits,
              ledgerEntries(store, {.kind = "visit", .parent = scale.id, .withBodies = false}));
    if (visits.empty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("That scale has had no visit yet. Its calibrations are listed with the records."));
    }
    SY_ASSIGN(const Sql::Rows revised, store.query("SELECT id FROM visits WHERE original = ? AND finished IS NOT NULL "
                                                   "ORDER BY revision DESC, finished DESC LIMIT 1",
                                                   {visits.front().id}));
    return revised.empty() ? visits.front().id : revised[0][0].toString();
}

} // namespace

Result<Visit> findVisit(const Store& store, const QString& name)
{
    SY_ASSIGN(const QString id, visitIdFor(store, name));
    return transactFor<Visit>(store, [&](Sql& sql) -> Result<Visit> {
        SY_ASSIGN(Visit visit, existingVisit(sql, id));
        if (!visit.issued()) {
            SY_TRY(fillInDetails(sql, visit));
        }
        return visit;
    });
}

Result<std::optional<Visit>> amendmentOf(const Store& store, const QString& visitId)
{
    return transactFor<std::optional<Visit>>(store, [&](Sql& sql) { return nextRevision(sql, visitId); });
}

Result<Visit> editDraft(const Store& store, const QString& visitId, const std::function<Result<void>(Visit&)>& change)
{
    return transactFor<Visit>(store, [&](Sql& sql) -> Result<Visit> {
        SY_ASSIGN(Visit draft, existingDraft(sql, visitId));
        const Nameplate before = draft.details->nameplate;
        SY_TRY(change(draft));
        SY_TRY(checkDraft(draft));
        if (!draft.amendment) {
            SY_TRY(keepParticulars(sql, draft, before));
        }
        SY_TRY(putVisit(sql, draft));
        return draft;
    });
}

Result<Visit> issueVisit(const Store& store, const QString& visitId)
{
    SY_ASSIGN(Visit visit, transactFor<Visit>(store, [&](Sql& sql) -> Result<Visit> {
                  SY_ASSIGN(Visit issued, issueDraft(sql, visitId));
                  SY_TRY(putVisit(sql, issued));
                  return issued;
              }));
    store.copyNow();
    return visit;
}

Result<Visit> amendVisit(const Store& store, const QString& visitId, const QString& reason)
{
    return transactFor<Visit>(store, [&](Sql& sql) -> Result<Visit> {
        SY_ASSIGN(const Visit old, existingVisit(sql, visitId));
        if (!old.issued()) {
            return fail(ErrorKind::BadInput, Tr::tr("This visit is still a draft, so it can be corrected as it is."));
        }
        SY_TRY(checkNotReplaced(sql, old.id, old.number()));
        SY_ASSIGN(const std::optional<Visit> begun, nextRevision(sql, old.id));
        Visit draft = begun.value_or(old);
        if (!begun) {
            draft.id = newRecordId();
            draft.worked = old.worked.isValid() ? old.worked : old.finished;
            draft.finished = {};
            draft.issue.reset();
            draft.verdictAtFinish.reset();
            draft.amendment = Amendment{.revision = old.amendment ? old.amendment->revision + 1 : 2,
                                        .original = old.amendment ? old.amendment->original : old.id,
                                        .originalNumber = old.amendment ? old.amendment->originalNumber : old.number(),
                                        .replaces = old.id,
                                        .replacesNumber = old.number()};
        }
        draft.amendment->reason = reason.trimmed();
        SY_TRY(fillInDetails(sql, draft));
        SY_TRY(checkDraft(draft));
        SY_TRY(putVisit(sql, draft));
        return draft;
    });
}

Result<void> discardDraft(const Store& store, const QString& visitId)
{
    return store.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(const Visit draft, existingDraft(sql, visitId));
        if (draft.altered && !draft.amendment) {
            return fail(ErrorKind::BadInput, Tr::tr("The cells were written to during this visit, and its draft is the "
                                                    "record of that. Finish it and issue it instead."));
        }
        SY_TRY(sql.run("DELETE FROM ledger WHERE id = ?", {draft.id}));
        return {};
    });
}

Result<Report> certificateFor(const Store& store, const Visit& visit, const CertificateOptions& options,
                              std::optional<Language> language)
{
    Report report;
    if (visit.issue) {
        SY_ASSIGN(report, issuedCertificate(store, visit, options));
        if (language && language != report.language) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Certificate %1 was issued in another language, and never changes. Amend it to choose "
                               "a new one.")
                            .arg(visit.number()));
        }
    } else {
        SY_ASSIGN(report, transactFor<Report>(
                              store, [&](Sql& sql) { return freshCertificate(sql, visit, options, language); }));
    }
    report.record = toArchive(visit);
    report.record.insert("version", LedgerEntry::bodyVersion);
    if (visit.issue) {
        report.record.insert("issue", QJsonObject{{"number", visit.number()}});
    }
    return report;
}

} // namespace steelyard
