#pragma once

#include <QUrl>

#include <vector>

// The pages of docs/, as they are compiled into the program.
namespace steelyard::ui {

struct ManualPage {
    QString path; // from docs/, such as "reference/commands.md"
    QString title;
    QString markdown;
};

// A heading of a page, and what stands under it.
struct ManualSection {
    QString place; // the page's path, '#' and the heading's anchor
    QString pageTitle;
    QString heading;
    QString text;
};

// The pages are in the order in which the README lists them.
const std::vector<ManualPage>& manualPages();
std::vector<ManualSection> sectionsOf(const ManualPage& page);
// The sections that hold all the words, first those that have them in their heading.
std::vector<ManualSection> searchManual(const QString& words);

// As GitHub makes it, so that the same links work there and here.
QString anchorOf(const QString& heading);
// `place` is a path from docs/, which may end in an anchor.
QUrl manualUrl(const QString& place);
// Whether the file is there, and the heading too if the address names one.
bool manualHas(const QUrl& url);

} // namespace steelyard::ui
