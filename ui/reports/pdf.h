#pragma once

#include "ui/reports/report_files.h"

#include <QImage>

class QCoreApplication;

namespace steelyard::ui {

// Needs a QApplication. On a worker, it has each plot drawn by the application's thread, which must be handling events
// meanwhile, and does all the rest itself. Every text is printed as it is, and none passes through markup.
Result<QByteArray> renderPdf(const Report& report, Paper paper, const std::stop_token& stop = {});
// Gives the same pages as images, for a preview.
Result<std::vector<QImage>> renderPages(const Report& report, Paper paper, const std::stop_token& stop = {});

// The application of a program that makes PDFs and has no display.
std::unique_ptr<QCoreApplication> makeOffscreenApplication(int& argc, char** argv);

} // namespace steelyard::ui
