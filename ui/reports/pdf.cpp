#include "ui/reports/pdf.h"

#include "core/base/tr.h"
#include "ui/reports/plot_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace steelyard::ui {

namespace {

constexpr int dotsPerInch = 600;
constexpr double mm = dotsPerInch / 25.4;
constexpr double footerHeight = 9 * mm;
constexpr int wrapping = Qt::TextWordWrap | Qt::AlignTop;
constexpr QRgb inkColour = 0x1C1F23;
constexpr QRgb quietColour = 0x5F666E;
constexpr QRgb accentColour = 0x1F5F96;
constexpr QRgb badColour = 0xB3261E;

struct Text {
    QString words;
    double left = 0;
    double width = 0;
    double points = 8.5;
    bool bold = false;
    QRgb colour = inkColour;
    int side = Qt::AlignLeft;
};

// A strip across the page that is never split.
struct Band {
    double height = 0;
    std::function<void(double top)> paint;
    bool withNext = false;
    std::optional<std::size_t> header; // the band to repeat above it on a new page
};

class PdfLayout {
public:
    PdfLayout(const Report& report, QPdfWriter& writer)
        : report_(report), writer_(writer), painter_(&writer), width_(writer.width())
    {}

    void paint()
    {
        addLetterhead();
        std::ranges::for_each(report_.sections, [this](const ReportSection& section) { addSection(section); });
        addSignatures();
        const std::vector<std::vector<std::size_t>> pages = paginate();
        for (std::size_t page = 0; page < pages.size(); ++page) {
            if (page > 0) {
                writer_.newPage();
            }
            for (double top = 0; const std::size_t band : pages[page]) {
                bands_[band].paint(std::exchange(top, top + bands_[band].height));
            }
            paintFooter(page + 1, pages.size());
        }
    }

private:
    void useFont(const Text& text)
    {
        QFont font("DejaVu Sans");
        font.setPointSizeF(text.points);
        font.setBold(text.bold);
        painter_.setFont(font);
        painter_.setPen(QColor(text.colour));
    }

    QSizeF sizeOf(const Text& text)
    {
        useFont(text);
        return painter_.boundingRect(QRectF(0, 0, text.width, 1e6), flagsFor(text), text.words).size();
    }

    // A word that is wider than its column is broken rather than lost.
    int flagsFor(const Text& text)
    {
        const bool overflows =
            painter_.boundingRect(QRectF(0, 0, text.width, 1e6), wrapping, text.words).width() > text.width + 1;
        return (overflows ? Qt::TextWrapAnywhere | Qt::AlignTop : wrapping) | text.side;
    }

    void draw(const Text& text, double top)
    {
        useFont(text);
        painter_.drawText(QRectF(text.left, top, text.width, writer_.height()), flagsFor(text), text.words);
    }

    void rule(double top, QRgb colour, double thickness, double from = 0, double share = 1)
    {
        painter_.fillRect(QRectF(from * width_, top, share * width_, thickness), QColor(colour));
    }

    Band& addLine(const std::vector<Text>& texts, double above, double below,
                  const std::function<void(double, double)>& behind = {})
    {
        double height = 0;
        for (const Text& text : texts) {
            height = std::max(height, sizeOf(text).height() + above + below);
        }
        return bands_.emplace_back(Band{height, [=, this](double top) {
                                            if (behind) {
                                                behind(top, height);
                                            }
                                            std::ranges::for_each(texts,
                                                                  [&](const Text& text) { draw(text, top + above); });
                                        }});
    }

    void addLetterhead()
    {
        const Company& company = report_.company;
        const QImage logo = QImage::fromData(company.logo);
        const Text name{company.name, 0, 0.65 * width_, 12, true};
        const Text address{.words = company.address, .width = 0.65 * width_, .colour = quietColour};
        const QSizeF logoSize =
            logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(0.3 * width_, 18 * mm, Qt::KeepAspectRatio);
        const double nameHeight = sizeOf(name).height();
        if (!company.name.isEmpty() || !logo.isNull()) {
            bands_.push_back(
                {std::max(logoSize.height(), nameHeight + sizeOf(address).height()) + 5 * mm, [=, this](double top) {
                     draw(name, top);
                     draw(address, top + nameHeight);
                     painter_.drawImage(QRectF({width_ - logoSize.width(), top}, logoSize), logo);
                 }});
        }
        addLine({{report_.title, 0, width_, 18, true, accentColour}}, 0, 0.5 * mm);
        addLine({{.words = Tr::tr("No. %1").arg(report_.id), .width = width_, .colour = quietColour}}, 0, 3 * mm);
        if (report_.verdict) {
            const QRgb colour =
                std::array{QRgb(0x9A5B00), QRgb(0x17753C), badColour}.at(static_cast<std::size_t>(*report_.verdict));
            addLine({{verdictText(*report_.verdict), 4 * mm, 42 * mm, 14, true, colour},
                     {report_.verdictBasis, 46 * mm, width_ - 49 * mm}},
                    2.5 * mm, 2.5 * mm, [=, this](double top, double height) {
                        rule(top, 0xF2F4F6, height);
                        rule(top, colour, height, 0, 0.008);
                    });
        }
    }

    void addSection(const ReportSection& section)
    {
        addLine({{section.heading, 0, width_, 11, true, accentColour}}, 5 * mm, 1.8 * mm,
                [this](double top, double height) { rule(top + height - 1.2 * mm, accentColour, 0.25 * mm); })
            .withNext = true;
        for (const auto& [name, value] : section.facts) {
            if (!value.isEmpty()) {
                addLine({{.words = name, .width = 42 * mm, .colour = quietColour}, {value, 46 * mm, width_ - 46 * mm}},
                        0.3 * mm, 0.3 * mm)
                    .withNext = section.plot.has_value();
            }
        }
        if (section.plot) {
            bands_.push_back({58 * mm, [this, &section](double top) {
                                  useFont({.points = 7.5});
                                  paintPlot(painter_, {0, top + 2 * mm, width_, 54 * mm}, *section.plot, inkColour);
                              }});
        }
        if (!section.rows.empty()) {
            addTable(section);
        }
        for (const QString& note : section.notes) {
            addLine({{.words = note, .width = width_, .points = 7.5}}, 1.2 * mm, 0);
        }
    }

    // One for each column. An empty column gets no width.
    std::vector<Text> columnsOf(const ReportSection& section)
    {
        constexpr double gap = 3 * mm;
        std::vector<Text> columns;
        for (int column = 0; column < section.headers.size(); ++column) {
            Text text{.points = 8};
            for (const std::vector<ReportCell>& row : section.rows) {
                const ReportCell& cell = row.at(column);
                text.width = std::max(
                    text.width, cell.text.isEmpty() ? 0 : sizeOf({cell.text, 0, width_ / 3, 8, true}).width() + gap);
                text.side = cell.number ? Qt::AlignRight : text.side;
            }
            text.width =
                text.width > 0
                    ? std::max(text.width, sizeOf({section.headers[column], 0, width_ / 6, 8, true}).width() + gap)
                    : 0;
            columns.push_back(text);
        }
        const double stretch = width_ / std::accumulate(columns.begin(), columns.end(), 1.0,
                                                        [](double sum, const Text& text) { return sum + text.width; });
        for (double left = 0; Text & text : columns) {
            text.left = std::exchange(left, left + text.width * stretch) + gap / 2;
            text.width = text.width * stretch - gap;
        }
        return columns;
    }

    void addTable(const ReportSection& section)
    {
        const std::vector<Text> columns = columnsOf(section);
        const auto filled = [&](const std::vector<ReportCell>& cells, bool bold) {
            std::vector<Text> texts;
            for (std::size_t column = 0; column < columns.size(); ++column) {
                if (columns[column].width > 0) {
                    Text& text = texts.emplace_back(columns[column]);
                    text.words = cells[column].text;
                    text.bold = bold || cells[column].failed;
                    text.colour = cells[column].failed ? badColour : inkColour;
                }
            }
            return texts;
        };
        const std::size_t header = bands_.size();
        addLine(filled({section.headers.begin(), section.headers.end()}, true), 0.8 * mm, 0.8 * mm,
                [this](double top, double height) { rule(top, 0xE8EDF2, height); })
            .withNext = true;
        for (const std::vector<ReportCell>& row : section.rows) {
            addLine(filled(row, false), 0.45 * mm, 0.45 * mm, [this](double top, double height) {
                rule(top + height, 0xDDE1E5, 0.1 * mm);
            }).header = header;
        }
    }

    void addSignatures()
    {
        bands_.back().withNext = true; // a signature never stands alone on a page
        addLine(
            {{.words = Tr::tr("Date, and signature of the technician"), .width = 0.45 * width_, .colour = quietColour},
             {.words = Tr::tr("Date, and signature of the customer"),
              .left = 0.55 * width_,
              .width = 0.45 * width_,
              .colour = quietColour}},
            20 * mm, 0, [this](double top, double /*height*/) {
                rule(top + 19 * mm, inkColour, 0.2 * mm, 0, 0.45);
                rule(top + 19 * mm, inkColour, 0.2 * mm, 0.55, 0.45);
            });
    }

    [[nodiscard]] std::vector<std::vector<std::size_t>> paginate() const
    {
        std::vector<std::vector<std::size_t>> pages(1);
        double used = 0;
        for (std::size_t index = 0; index < bands_.size(); ++index) {
            double needed = bands_[index].height;
            for (std::size_t next = index; bands_[next].withNext && next + 1 < bands_.size();) {
                needed += bands_[++next].height;
            }
            if (used > 0 && used + needed > writer_.height() - footerHeight) {
                const std::optional<std::size_t> header = bands_[index].header;
                pages.push_back(header ? std::vector{*header} : std::vector<std::size_t>());
                used = header ? bands_[*header].height : 0;
            }
            pages.back().push_back(index);
            used += bands_[index].height;
        }
        return pages;
    }

    void paintFooter(std::size_t page, std::size_t pages)
    {
        const double top = writer_.height() - 4 * mm;
        draw({QString("%1 %2").arg(report_.title, report_.id), 0, width_, 7, false, quietColour}, top);
        draw({Tr::tr("Page %1 of %2").arg(page).arg(pages), 0, width_, 7, false, quietColour, Qt::AlignRight}, top);
        if (report_.simulated) {
            painter_.save();
            painter_.translate(width_ / 2, writer_.height() / 2.0);
            painter_.rotate(-50);
            painter_.setOpacity(0.16);
            draw({Tr::tr("SIMULATED DATA"), -width_, 2 * width_, 60, true, badColour, Qt::AlignHCenter}, -12 * mm);
            painter_.restore();
        }
    }

    const Report& report_;
    QPdfWriter& writer_;
    QPainter painter_;
    double width_;
    std::vector<Band> bands_;
};

} // namespace

QByteArray renderPdf(const Report& report, Paper paper)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(dotsPerInch);
    writer.setPageSize(QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter));
    writer.setPageMargins({20, 16, 18, 12}, QPageLayout::Millimeter);
    writer.setTitle(report.title);
    writer.setCreator("Steelyard");
    PdfLayout(report, writer).paint();
    return buffer.data();
}

} // namespace steelyard::ui
