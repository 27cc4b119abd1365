#pragma once

#include "core/jobs/lab/lab_run.h"
#include "core/reports/report.h"
#include <stop_token>

namespace steelyard::ui {

enum class Paper { A4, Letter };
QStringList enumNames(Paper);
Paper localPaper();

// Saves it as PDF, CSV or JSON, by the path's ending. See `renderPdf` for what a PDF needs.
Result<void> saveReport(const Report& report, const QString& path, Paper paper, const std::stop_token& stop = {});

// Saves a report and a data sheet for each cell, batch.csv and readings.csv.
Result<void> saveLabReports(const Store& store, const LabRun& run, const QString& folder, Paper paper,
                            const std::stop_token& stop = {});

// The bytes of an image that can stand on a certificate.
Result<QByteArray> readLogo(const QString& path);

} // namespace steelyard::ui
