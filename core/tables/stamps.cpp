#include "core/tables/stamps.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

namespace steelyard {

namespace {

// Knows the months in each of the program's languages, and gives 0 for another word.
int monthNamed(const QString& word)
{
    static const QHash<QString, int> months = [] {
        QHash<QString, int> known;
        for (const QLocale::Language language : {QLocale::English, QLocale::German, QLocale::French}) {
            for (int month = 1; month <= 12; ++month) {
                for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                    known[QLocale(language).monthName(month, length).remove('.').toLower()] = month;
                }
            }
        }
        return known;
    }();
    return months.value(word.toLower());
}

bool readDateWithMonthName(const QString& text, Stamp& stamp)
{
    static const QRegularExpression breaks(R"([\s,./-]+)");
    std::vector<int> numbers;
    int month = 0;
    int otherWords = 0; // one may be the day of the week
    for (const QString& word : text.split(breaks, Qt::SkipEmptyParts)) {
        if (word.front().isDigit()) {
            numbers.push_back(word.toInt());
        } else if (const int named = monthNamed(word)) {
            month = named;
        } else {
            ++otherWords;
        }
    }
    if (month == 0 || numbers.size() != 2 || otherWords > 1) {
        return false;
    }
    stamp.date = {numbers[0], month, numbers[1]};
    stamp.order = numbers[0] > 31 ? DateOrder::YearFirst : DateOrder::DayFirst;
    return true;
}

bool readDate(const QString& text, Stamp& stamp)
{
    static const QRegularExpression fields(R"(\A(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)\z)");
    const QRegularExpressionMatch match = fields.match(text);
    if (!match.hasMatch()) {
        return readDateWithMonthName(text, stamp);
    }
    stamp.date = {match.capturedView(1).toInt(), match.capturedView(3).toInt(), match.capturedView(4).toInt()};
    stamp.dotted = match.capturedView(2) == u".";
    if (match.capturedLength(1) == 4) {
        stamp.order = DateOrder::YearFirst;
    }
    return match.capturedLength(1) == 4 ? match.capturedLength(4) <= 2 : match.capturedLength(4) >= 2;
}

std::optional<Duration> zoneIn(const QRegularExpressionMatch& match)
{
    static const QHash<QString, int> hoursAhead{
        {"Z", 0},    {"UTC", 0},  {"GMT", 0},  {"BST", 1},  {"CET", 1},  {"CEST", 2}, {"MEZ", 1},  {"MESZ", 2},
        {"EST", -5}, {"EDT", -4}, {"CST", -6}, {"CDT", -5}, {"MST", -7}, {"MDT", -6}, {"PST", -8}, {"PDT", -7}};
    if (match.capturedLength(8) > 0) {
        const Duration size = 1h * match.capturedView(8).toInt() + 1min * match.capturedView(9).toInt();
        return match.capturedView(7) == u"-" ? -size : size;
    }
    const auto named = hoursAhead.find(match.captured(6));
    return named != hoursAhead.end() ? std::optional<Duration>(1h * *named) : std::nullopt;
}

bool readClock(const QRegularExpressionMatch& match, bool hasDate, Stamp& stamp)
{
    int hours = match.capturedView(1).toInt();
    const int minutes = match.capturedView(2).toInt();
    const int seconds = match.capturedView(3).toInt();
    const Duration fraction(match.captured(4).leftJustified(9, '0').toLongLong());
    const bool twoFields = match.capturedLength(3) == 0;
    const bool halfDays = match.capturedLength(5) > 0;
    if (minutes > 59 || seconds > 60 || (halfDays && hours > 12) || (hasDate && hours > 24)) {
        return false;
    }
    if (halfDays) {
        hours = hours % 12 + (match.capturedView(5).front().toLower() == 'p' ? 12 : 0);
    }
    // With a fraction, two fields are minutes and seconds.
    const bool fromMinutes = twoFields && match.capturedLength(4) > 0;
    stamp.clock =
        fromMinutes ? 1min * hours + 1s * minutes + fraction : 1h * hours + 1min * minutes + 1s * seconds + fraction;
    stamp.mayBeMinutes = twoFields && !fromMinutes && !halfDays && !hasDate;
    stamp.zone = zoneIn(match);
    return true;
}

// The usual form of a long log, at a fraction of the cost of the patterns.
std::optional<Stamp> plainIsoStamp(QStringView cell)
{
    constexpr std::u16string_view form = u"0000-00-00T00:00:00.000000000";
    const bool zoned = cell.endsWith('Z');
    cell.chop(zoned ? 1 : 0);
    if (cell.size() < 19 || cell.size() > std::ssize(form)) {
        return std::nullopt;
    }
    std::array<int, 7> fields{};
    std::size_t field = 0;
    for (qsizetype at = 0; at < std::ssize(form); ++at) {
        const char16_t letter = at < cell.size() ? cell[at].unicode() : form[at];
        if (form[at] == '0' && letter >= '0' && letter <= '9') {
            fields[field] = 10 * fields[field] + (letter - '0');
        } else if (letter == form[at] || (form[at] == 'T' && letter == ' ')) {
            ++field;
        } else {
            return std::nullopt;
        }
    }
    const auto [year, month, day, hours, minutes, seconds, nanoseconds] = fields;
    if (hours > 24 || minutes > 59 || seconds > 60) {
        return std::nullopt;
    }
    Stamp stamp;
    stamp.date = {year, month, day};
    stamp.order = DateOrder::YearFirst;
    stamp.clock = 1h * hours + 1min * minutes + 1s * seconds + 1ns * nanoseconds;
    stamp.zone = zoned ? std::optional<Duration>(0s) : std::nullopt;
    return stamp;
}

} // namespace

std::optional<Duration> Stamp::day(DateOrder assumed) const
{
    const auto [first, second, third] = date.value();
    const DateOrder used = order.value_or(assumed);
    int year = used == DateOrder::YearFirst ? first : third;
    const int month = used == DateOrder::MonthFirst ? first : second;
    const int dayOfMonth = std::array{first, second, third}.at(static_cast<std::size_t>(used));
    if (year < 100) {
        year += year < 70 ? 2000 : 1900;
    }
    // Nanoseconds since 1970 reach only so far.
    if (year < 1880 || year > 2150 || month > 12 || dayOfMonth > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day found = std::chrono::year(year) / month / dayOfMonth;
    return found.ok() ? std::optional<Duration>(std::chrono::sys_days(found).time_since_epoch()) : std::nullopt;
}

std::optional<Stamp> readStamp(QStringView cell)
{
    static const QRegularExpression clock(
        R"((?<![\d:.])(\d{1,4}):(\d\d)(?::(\d\d))?(?:(?:[.,]|(?<=:\d\d:\d\d):)(\d{1,9}))?(?![\d:]))"
        R"([\s\x{202F}]*([AaPp]\.?[Mm]\.?)?\s*(Z|[A-Z]{3,4})?(?:([-+])(\d\d?):?(\d\d)?)?)");
    static const QRegularExpression padding(R"(\A[\s\['"]+|[\s\]T_,-]+\z)");
    if (cell.size() < 4 || cell.size() > 48) {
        return std::nullopt;
    }
    if (std::optional<Stamp> plain = plainIsoStamp(cell)) {
        return plain;
    }
    Stamp stamp;
    const QRegularExpressionMatch match = clock.match(cell);
    QString date = cell.toString();
    if (match.hasMatch()) {
        date.replace(match.capturedStart(), match.capturedLength(), ' ');
    }
    date.remove(padding);
    if ((!date.isEmpty() && !readDate(date, stamp)) ||
        (match.hasMatch() && !readClock(match, stamp.date.has_value(), stamp))) {
        return std::nullopt;
    }
    return stamp.date || stamp.clock ? std::optional(stamp) : std::nullopt;
}

} // namespace steelyard
