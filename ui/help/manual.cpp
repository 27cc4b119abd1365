#include "ui/help/manual.h"

#include <QDirIterator>
#include <QFile>
#include <QRegularExpression>

namespace steelyard::ui {

namespace {

QString resourceText(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

std::vector<ManualPage> loadManualPages()
{
    const QDir folder(":/manual/docs");
    std::vector<ManualPage> pages;
    for (QDirIterator files(folder.path(), {"*.md"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString markdown = resourceText(files.next());
        pages.push_back({folder.relativeFilePath(files.filePath()),
                         markdown.section('\n', 0, 0).section(' ', 1).remove('`'), markdown});
    }
    const QString readme = resourceText(":/manual/README.md");
    std::ranges::sort(pages, {}, [&readme](const ManualPage& page) {
        const qsizetype listed = readme.lastIndexOf("(docs/" + page.path + ')');
        return std::tuple(listed < 0, page.path.contains('/'), listed, page.path);
    });
    return pages;
}

} // namespace

const std::vector<ManualPage>& manualPages()
{
    static const std::vector<ManualPage> pages = loadManualPages();
    return pages;
}

std::vector<ManualSection> sectionsOf(const ManualPage& page)
{
    static const QRegularExpression headingLine("^#+ (.+)");
    std::vector<ManualSection> sections;
    bool inCode = false;
    for (const QString& line : page.markdown.split('\n')) {
        inCode = inCode != line.trimmed().startsWith("```");
        if (const QRegularExpressionMatch match = headingLine.match(line); match.hasMatch() && !inCode) {
            const QString heading = match.captured(1).remove('`');
            sections.push_back({page.path + '#' + anchorOf(heading), page.title, heading, {}});
        } else if (!sections.empty()) {
            sections.back().text += line + ' ';
        }
    }
    return sections;
}

std::vector<ManualSection> searchManual(const QString& words)
{
    const QStringList wanted = words.split(' ', Qt::SkipEmptyParts);
    const auto holdsAll = [&wanted](const QString& text) {
        return std::ranges::all_of(wanted,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    std::vector<ManualSection> found;
    for (const ManualPage& page : manualPages()) {
        std::ranges::copy_if(sectionsOf(page), std::back_inserter(found), [&](const ManualSection& section) {
            return holdsAll(section.heading + ' ' + section.text);
        });
    }
    std::ranges::stable_partition(found, holdsAll, &ManualSection::heading);
    return found;
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\p{L}\p{N} _-])");
    return heading.trimmed().toLower().remove(punctuation).replace(' ', '-');
}

QUrl manualUrl(const QString& place)
{
    return QUrl("qrc:/manual/docs/").resolved(QUrl(place));
}

bool manualHas(const QUrl& url)
{
    const QString file = ':' + url.path();
    if (url.scheme() != "qrc" || !QFileInfo(file).isFile()) {
        return false;
    }
    return !url.hasFragment() ||
           std::ranges::any_of(sectionsOf({.markdown = resourceText(file)}),
                               [&url](const ManualSection& section) { return section.place == '#' + url.fragment(); });
}

} // namespace steelyard::ui
