#include "core/tables/cells.h"

#include <QRegularExpression>

#include <utility>

namespace steelyard {

namespace {

QString unitPattern()
{
    return R"(kgf?|t|g|lbs?|lbf|klbf|[kM]?N|daN|mV/V|mV|V|[°º] ?[CF]|℃|deg ?[CF]|[CFK]|%|counts?|points?|pts|mm|d)";
}

class RowSplitter {
public:
    explicit RowSplitter(QChar separator) : separator_(separator) {}

    std::vector<TableRow> split(QStringView text)
    {
        for (qsizetype at = 0; at < text.size(); ++at) {
            const QChar character = text[at];
            if (character == '\n' || character == '\r') {
                at += character == '\r' && text.mid(at + 1).startsWith('\n') ? 1 : 0;
                endRow();
            } else if (separator_ == ' ' ? character == ' ' || character == '\t' : character == separator_) {
                endCell();
            } else if (character == '"' && QStringView(cell_).trimmed().isEmpty()) {
                at = takeQuoted(text, at);
            } else {
                cell_ += character;
            }
        }
        endRow();
        return std::move(rows_);
    }

private:
    // Returns where the closing quote is. A quote that is not closed soon is an ordinary character.
    qsizetype takeQuoted(QStringView text, qsizetype opening)
    {
        constexpr qsizetype longestQuoted = 1000;
        const QStringView rest = text.mid(opening + 1).left(longestQuoted);
        for (qsizetype at = rest.indexOf('"'); at >= 0; at = rest.indexOf('"', at + 2)) {
            if (!rest.mid(at + 1).startsWith('"')) {
                cell_ = rest.left(at).toString().replace("\"\"", "\"");
                linesInRow_ += static_cast<int>(cell_.count('\n'));
                return opening + 1 + at;
            }
        }
        cell_ += '"';
        return opening;
    }

    void endCell()
    {
        const QString cell = std::exchange(cell_, {}).trimmed();
        const bool continuesPrevious =
            separator_ == ' ' && !cells_.isEmpty() &&
            (cell.startsWith('(') || cell.startsWith('[') || (isUnit(cell) && readCell(cells_.last()).isNumber()));
        if (continuesPrevious) {
            cells_.last() += ' ' + cell;
        } else if (separator_ != ' ' || !cell.isEmpty()) {
            cells_ << cell;
        }
    }

    void endRow()
    {
        endCell();
        while (!cells_.isEmpty() && cells_.last().isEmpty()) {
            cells_.removeLast();
        }
        if (!cells_.isEmpty()) {
            rows_.push_back({line_, std::exchange(cells_, {})});
        }
        line_ += std::exchange(linesInRow_, 1);
    }

    QChar separator_;
    std::vector<TableRow> rows_;
    QStringList cells_;
    QString cell_;
    int line_ = 1;
    int linesInRow_ = 1;
};

} // namespace

std::vector<TableRow> splitRows(QStringView text, QChar separator)
{
    return RowSplitter(separator).split(text);
}

bool isUnit(const QString& text)
{
    static const QRegularExpression unit(QString(R"(\A[(\[]?(?:%1)[)\]]?\z)").arg(unitPattern()),
                                         QRegularExpression::CaseInsensitiveOption);
    return unit.match(text).hasMatch();
}

CellNumber readCell(const QString& cell)
{
    constexpr qsizetype longestNumber = 64;
    // Spreadsheets mark text with an apostrophe.
    static const QRegularExpression shape(QString(R"(\A'?(.*[\d.,])[\s\x{A0}\x{202F}]*(%1)?\z)").arg(unitPattern()),
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = shape.match(cell.size() <= longestNumber ? cell : QString());
    if (!match.hasMatch()) {
        return {};
    }
    return {readNumber(match.capturedView(1), DecimalMark::Point),
            readNumber(match.capturedView(1), DecimalMark::Comma), match.captured(2)};
}

} // namespace steelyard
