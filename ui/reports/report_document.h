#pragma once

#include "core/reports/report.h"

#include <QPalette>
#include <QPicture>
#include <QTextCursor>
#include <QTextDocument>

#include <functional>

namespace steelyard::ui {

// Lengths in print are in dots.
inline constexpr int printDotsPerInch = 600;
inline constexpr double printMm = printDotsPerInch / 25.4;

QFont printFont(double points, bool bold = false);
QPalette printPalette();

// A report laid out in pages by QTextDocument.
class ReportDocument {
public:
    static constexpr double plotHeight = 52 * printMm;
    static constexpr double plotScale = 5; // dots of print to a pixel of a plot's picture

    // `plots` has a picture for each section, which is empty where the section has no plot.
    ReportDocument(const Report& report, const std::vector<QPicture>& plots, const QSizeF& page);

    [[nodiscard]] int pageCount() const { return document_.pageCount(); }
    void paintPage(QPainter& painter, int page);

private:
    using Paint = std::function<void(QPainter&, const QRectF&)>;
    // Something painted over the line at a position of the text.
    struct Overlay {
        int position = 0;
        Paint paint;
    };
    // A heading, and the position that must be on the same page as it.
    struct Keep {
        int heading = 0;
        int with = 0;
    };

    void addLetterhead(const Report& report);
    void addVerdict(Verdict verdict, const QString& basis);
    void addSection(const ReportSection& section, const QPicture& plot);
    // These give the position of what they add; for a table, of its first row of values.
    std::optional<int> addFacts(const ReportSection& section);
    std::optional<int> addRows(const ReportSection& section);
    int addParagraph(const QString& text, const QTextCharFormat& style, double above);
    int addFigure(double height, Paint paint);
    int addSignatures(const QStringList& captions);
    QTextTable* addTable(int rows, const QList<QTextLength>& columns, double above = 1.4 * printMm);

    void paginate(const QSizeF& page);
    [[nodiscard]] QRectF lineAt(int position) const;
    [[nodiscard]] int pageOf(int position) const;

    QTextDocument document_;
    QTextCursor cursor_{&document_};
    double width_;
    std::vector<Overlay> overlays_;
    std::vector<Keep> keeps_;
    int lastText_ = 0;
};

} // namespace steelyard::ui
