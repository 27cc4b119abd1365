#include "core/tables/workbook.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/tables/workbook_archive.h"

#include <QDateTime>
#include <QRegularExpression>

#include <orcus/exception.hpp>
#include <orcus/orcus_ods.hpp>
#include <orcus/orcus_xlsx.hpp>
#include <orcus/spreadsheet/factory.hpp>
#include <orcus/spreadsheet/styles.hpp>
#include <orcus/string_pool.hpp>

#include <cmath>
#include <deque>

namespace steelyard {

namespace {

namespace ss = orcus::spreadsheet;

constexpr ss::range_size_t sheetSize{1'048'576, 16'384};

QString textOf(std::string_view bytes)
{
    return QString::fromUtf8(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

QString clockText(qint64 microseconds)
{
    const auto padded = [](qint64 number, int digits) { return QString::number(number).rightJustified(digits, '0'); };
    const qint64 seconds = microseconds / 1'000'000;
    const QString whole =
        QStringList{padded(seconds / 3600, 2), padded(seconds / 60 % 60, 2), padded(seconds % 60, 2)}.join(':');
    return microseconds % 1'000'000 == 0 ? whole : whole + '.' + padded(microseconds % 1'000'000, 6);
}

// What liborcus reports about the whole workbook. Fonts and the like are of no interest.
class WorkbookContext final : public ss::iface::import_shared_strings, public ss::iface::import_global_settings {
public:
    std::size_t append(std::string_view text) override
    {
        strings << textOf(text).trimmed();
        return strings.size() - 1;
    }
    std::size_t add(std::string_view text) override { return append(text); }
    void append_segment(std::string_view text) override { segments_ += text; }
    std::size_t commit_segments() override { return append(std::exchange(segments_, {})); }
    void set_segment_font(std::size_t /*index*/) override {}
    void set_segment_bold(bool /*bold*/) override {}
    void set_segment_italic(bool /*italic*/) override {}
    void set_segment_font_name(std::string_view /*name*/) override {}
    void set_segment_font_size(double /*points*/) override {}
    void set_segment_font_color(ss::color_elem_t /*alpha*/, ss::color_elem_t /*red*/, ss::color_elem_t /*green*/,
                                ss::color_elem_t /*blue*/) override
    {}

    void set_origin_date(int year, int month, int day) override { origin = QDate(year, month, day); }
    void set_default_formula_grammar(ss::formula_grammar_t grammar) override { grammar_ = grammar; }
    [[nodiscard]] ss::formula_grammar_t get_default_formula_grammar() const override { return grammar_; }
    void set_character_set(orcus::character_set_t /*set*/) override {}

    // A few bytes can repeat a cell a million times, so the size of the file is no limit to these.
    void countCells(qint64 added)
    {
        cells_ += added;
        if (cells_ > mostWorkbookCells) {
            throw std::length_error(
                Tr::tr("It has more than the limit of %1 cells.").arg(mostWorkbookCells).toStdString());
        }
    }

    // Excel keeps a date or a time as a number of days, and only its format tells.
    [[nodiscard]] bool showsDate(std::size_t cellFormat) const
    {
        static const QRegularExpression literal(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General)",
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression dateLetter("[dyhs]", QRegularExpression::CaseInsensitiveOption);
        const ss::cell_format_t* const format = styles.get_cell_format(cellFormat);
        const std::size_t id = format != nullptr ? format->number_format : 0;
        for (std::size_t index = 0; index < styles.get_number_format_count(); ++index) {
            if (const ss::number_format_t* const own = styles.get_number_format(index); own->identifier == id) {
                return textOf(own->format_string).remove(literal).contains(dateLetter);
            }
        }
        return (id >= 14 && id <= 22) || (id >= 45 && id <= 47); // the built-in formats of ECMA-376, 18.8.30
    }

    QStringList strings;
    QDate origin{1899, 12, 30};
    ss::styles styles;
    bool datesAreNumbers = false;

private:
    std::string segments_;
    ss::formula_grammar_t grammar_ = ss::formula_grammar_t::unknown;
    qint64 cells_ = 0;
};

class SheetCollector final : public ss::iface::import_sheet, public ss::iface::import_formula {
public:
    SheetCollector(QString sheetName, WorkbookContext& context) : name(std::move(sheetName)), context_(context) {}

    void set_auto(ss::row_t row, ss::col_t column, std::string_view text) override
    {
        put(row, column, textOf(text).trimmed());
    }
    void set_string(ss::row_t row, ss::col_t column, ss::string_id_t index) override
    {
        put(row, column, context_.strings.value(index));
    }
    void set_value(ss::row_t row, ss::col_t column, double value) override { put(row, column, plainNumber(value)); }
    void set_bool(ss::row_t row, ss::col_t column, bool value) override { put(row, column, value ? "TRUE" : "FALSE"); }
    // WorkbookArchive has made text of these.
    void set_date_time(ss::row_t /*row*/, ss::col_t /*column*/, int /*year*/, int /*month*/, int /*day*/, int /*hour*/,
                       int /*minute*/, double /*second*/) override
    {}
    void set_format(ss::row_t row, ss::col_t column, std::size_t format) override
    {
        // What a format is, is read only after the sheets.
        if (context_.datesAreNumbers) {
            formatted_[format].emplace_back(row, column);
        }
    }
    void set_format(ss::row_t /*top*/, ss::col_t /*left*/, ss::row_t /*bottom*/, ss::col_t /*right*/,
                    std::size_t /*format*/) override
    {}
    void fill_down_cells(ss::row_t row, ss::col_t column, ss::row_t count) override
    {
        const QString text = cells_[row].value(column);
        for (ss::row_t below = 1; below <= count && !text.isEmpty(); ++below) {
            put(row + below, column, text);
        }
    }
    [[nodiscard]] ss::range_size_t get_sheet_size() const override { return sheetSize; }

    ss::iface::import_formula* get_formula() override { return this; }
    void set_position(ss::row_t row, ss::col_t column) override { formulaAt_ = {row, column}; }
    void set_formula(ss::formula_grammar_t /*grammar*/, std::string_view /*formula*/) override {}
    void set_shared_formula_index(std::size_t /*index*/) override {}
    void set_result_string(std::string_view text) override { result_ = textOf(text).trimmed(); }
    void set_result_value(double value) override
    {
        result_ = std::isnan(value) ? std::nullopt : std::optional(plainNumber(value));
    }
    void set_result_bool(bool value) override { result_ = value ? "TRUE" : "FALSE"; }
    void set_result_empty() override { result_.reset(); }
    // A formula without a result must not pass for a cell that was left empty.
    void commit() override { put(formulaAt_.first, formulaAt_.second, std::exchange(result_, {}).value_or("#VALUE!")); }

    std::vector<GridRow> takeRows()
    {
        std::erase_if(formatted_, [this](const auto& each) { return !context_.showsDate(each.first); });
        for (const auto& [format, places] : formatted_) {
            for (const auto& [row, column] : places) {
                bool isNumber = false;
                const double days = cells_[row].value(column).toDouble(&isNumber);
                if (isNumber && days >= 0 && days < 1e5) {
                    cells_[row][column] = stampText(days);
                }
            }
        }
        std::vector<GridRow> rows;
        for (auto& [row, cells] : cells_) {
            if (!cells.isEmpty()) {
                rows.push_back({row + 1, std::move(cells)});
            }
        }
        return rows;
    }

    const QString name;

private:
    void put(ss::row_t row, ss::col_t column, const QString& text)
    {
        if (text.isEmpty() || row < 0 || column < 0) {
            return;
        }
        QStringList& cells = cells_[row];
        context_.countCells(std::max<qint64>(1, column + 1 - cells.size()));
        cells.resize(std::max<qsizetype>(cells.size(), column + 1));
        cells[column] = text;
    }

    // Under a year, it is a time of day or a duration.
    [[nodiscard]] QString stampText(double days) const
    {
        constexpr qint64 microsecondsInDay = 86'400'000'000;
        if (days < 366) {
            return clockText(std::llround(days * microsecondsInDay));
        }
        // A double of so many days is good to a few microseconds only.
        const qint64 time = std::llround(days * microsecondsInDay / 100) * 100;
        const QString date = context_.origin.addDays(time / microsecondsInDay).toString(Qt::ISODate);
        return time % microsecondsInDay == 0 ? date : date + ' ' + clockText(time % microsecondsInDay);
    }

    WorkbookContext& context_;
    std::map<ss::row_t, QStringList> cells_;
    std::map<std::size_t, std::vector<std::pair<ss::row_t, ss::col_t>>> formatted_; // cells, by format
    std::pair<ss::row_t, ss::col_t> formulaAt_;
    std::optional<QString> result_;
};

// The reader of .xlsx needs someone to resolve references such as B9 and A1:B9. liborcus's own resolver would bring in
// a formula engine.
class CellReferences final : public ss::iface::import_reference_resolver {
public:
    ss::src_address_t resolve_address(std::string_view text) override
    {
        if (const std::optional<ss::src_address_t> address = addressOf(text)) {
            return *address;
        }
        throw orcus::invalid_arg_error(Tr::tr("“%1” is no cell's address.").arg(textOf(text)).toStdString());
    }

    // Of the ranges, only those of formulas matter here. A selection or a filter may be of whole columns.
    ss::src_range_t resolve_range(std::string_view text) override
    {
        const std::size_t colon = text.find(':');
        const ss::src_address_t first = addressOf(text.substr(0, colon)).value_or(ss::src_address_t{});
        return {first, colon == std::string_view::npos ? first : addressOf(text.substr(colon + 1)).value_or(first)};
    }

private:
    static std::optional<ss::src_address_t> addressOf(std::string_view text)
    {
        ss::src_address_t place{};
        for (const char letter : text) {
            if (letter >= 'A' && letter <= 'Z' && place.row == 0) {
                place.column = place.column * 26 + (letter - 'A' + 1);
            } else if (letter >= '0' && letter <= '9') {
                place.row = place.row * 10 + (letter - '0');
            } else if (letter != '$') {
                return std::nullopt;
            }
            if (place.row > sheetSize.rows || place.column > sheetSize.columns) {
                return std::nullopt;
            }
        }
        if (place.row == 0 || place.column == 0) {
            return std::nullopt;
        }
        return ss::src_address_t{0, place.row - 1, place.column - 1};
    }
};

class WorkbookCollector final : public ss::iface::import_factory {
public:
    ss::iface::import_global_settings* get_global_settings() override { return &context; }
    ss::iface::import_shared_strings* get_shared_strings() override { return &context; }
    ss::iface::import_styles* get_styles() override { return &styles_; }
    // The reader of .ods would ask only about named ranges.
    ss::iface::import_reference_resolver* get_reference_resolver(ss::formula_ref_context_t kind) override
    {
        return kind == ss::formula_ref_context_t::global ? &references_ : nullptr;
    }
    ss::iface::import_sheet* append_sheet(ss::sheet_t /*index*/, std::string_view name) override
    {
        return &sheets.emplace_back(textOf(name), context);
    }
    ss::iface::import_sheet* get_sheet(std::string_view name) override
    {
        const auto found = std::ranges::find(sheets, textOf(name), &SheetCollector::name);
        return found != sheets.end() ? &*found : nullptr;
    }
    ss::iface::import_sheet* get_sheet(ss::sheet_t index) override
    {
        return index >= 0 && std::cmp_less(index, sheets.size()) ? &sheets[index] : nullptr;
    }
    void finalize() override {}

    WorkbookContext context;
    std::deque<SheetCollector> sheets;

private:
    orcus::string_pool pool_;
    ss::import_styles styles_{context.styles, pool_};
    CellReferences references_;
};

} // namespace

Result<std::vector<Sheet>> readWorkbook(const QByteArray& bytes)
{
    SY_ASSIGN(const WorkbookArchive archive, WorkbookArchive::of(bytes));
    WorkbookCollector collector;
    collector.context.datesAreNumbers = archive.isExcel;
    try {
        const std::string_view stream(archive.bytes.constData(), archive.bytes.size());
        if (archive.isExcel) {
            orcus::orcus_xlsx(&collector).read_stream(stream);
        } else {
            orcus::orcus_ods(&collector).read_stream(stream);
        }
    } catch (const std::exception& error) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The workbook cannot be read: %1").arg(QString::fromUtf8(error.what()).left(200)));
    }
    std::vector<Sheet> sheets;
    sheets.reserve(collector.sheets.size());
    for (SheetCollector& sheet : collector.sheets) {
        sheets.push_back({sheet.name, sheet.takeRows()});
    }
    return sheets;
}

} // namespace steelyard
