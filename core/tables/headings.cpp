#include "core/tables/headings.h"

#include "core/tables/cells.h"

#include <QRegularExpression>

namespace steelyard {

namespace {

// Any of these, as a whole word. In a pattern, a dot stands for a letter with an accent, which may have been lost.
QRegularExpression wordPattern(const QString& words)
{
    return QRegularExpression(QString(R"((?<![\p{L}/])(?:%1)(?!\p{L}))").arg(words),
                              QRegularExpression::CaseInsensitiveOption);
}

struct RoleWords {
    QRegularExpression own;
    QRegularExpression synonyms;
};

const RoleWords& wordsOf(ColumnRole role)
{
    const auto of = [](const QString& own, const QString& synonyms = "(?!)") {
        return RoleWords{wordPattern(own), wordPattern(synonyms)};
    };
    static const std::array words{
        of("(?!)"),
        of(R"(loads?(?!\s*cell)|last|charge)",
           "weight|mass|force|applied|reference|nominal|gewicht|masse|kraft|belastung|pr.flast|poids|kg|lbs?|kn|lbf"),
        of("reading|messwert|lecture", "readings|output|signal|deflection|indication|response|"
                                       "counts|craw|mvv|cmvv|mv/v|anzeige|ausgang|sortie|mesure"),
        of("temp.ratures?|temp|temperatur", R"(\At|[°º\x{FFFD}] ?[cf]|degc)"),
        of(R"(time|timestamp|date ?time|elapsed|runtime|uptime|\w*zeit\w*|temps|heure|horodatage|unix ?time\w*|epoch|x_value)",
           R"(\A(?:t|s|secs?|seconds|ms|millis\w*|micros\w*|minutes|hours|utc))"),
        of("date|datum|day"),
        of(R"(\A(?:added|[Δ∆d?] ?L|delta_?l?))"),
        of(R"(\Atest\z)"),
        of(R"(\A(?:status|state|stability|flag)\z)"),
        of(R"(\A(?:channel|kanal|voie)\z)", R"(\A(?:sensor|variable|tag|name|id)\z)"),
        of(R"(\A(?:units?|einheit|unit.)\z)")};
    return words.at(static_cast<std::size_t>(role));
}

// What stands in brackets may be a remark. A single word that is not known is kept as a unit, so that it is not
// ignored.
bool mayBeUnit(const QString& text)
{
    static const QRegularExpression remark = wordPattern(
        R"(up|down|raw|net|gross|avg|average|mean|set|ref\w*|min\.|max|auf|ab|soll|ist|\A\d+\z|)"
        R"(\p{L}{3,}(?:ed|ing)|nominal|actual|true|total|local|utc|left|right|front|rear|sensor|cell|scale|brutto|netto)");
    return isUnit(text) || Unit(text).isLoad() || timeUnitIn(text) ||
           (!text.contains(remark) && (!text.contains(' ') || text.contains('/') || isUnit(text.section(' ', -1))));
}

} // namespace

Heading readHeading(const QString& text)
{
    static const QRegularExpression bracketed(R"(\A'?(.*?)\s*[(\[（]([^()\[\]]{1,16})[)\]）](.*)\z)");
    static const QRegularExpression breaks(R"([\s_,]+)");
    if (const QRegularExpressionMatch match = bracketed.match(text);
        match.hasMatch() && mayBeUnit(match.captured(2).trimmed())) {
        return {(match.captured(1) + match.captured(3)).trimmed(), unitAsMeant(match.captured(2).trimmed())};
    }
    const QStringList words = text.split(breaks, Qt::SkipEmptyParts);
    const QString last = words.value(words.size() - 1);
    // One capital is more often a name, as in "Cell C"; and a unit after a number belongs to that number.
    const bool scaleOfHeat = QString("CFK").contains(last) && matchOf(ColumnRole::Temperature, text) != NameMatch::None;
    const bool named = last.size() == 1 && (words.size() == 1 || (last != "N" && last[0].isUpper() && !scaleOfHeat));
    const bool counts = QStringList{"count", "point", "points"}.contains(text, Qt::CaseInsensitive);
    if (!named && !counts && (isUnit(last) || Unit(last).isLoad()) &&
        !readCell(words.value(words.size() - 2)).isNumber()) {
        return {text, unitAsMeant(last)};
    }
    const QString afterSlash = last.section('/', 1);
    return {text, isUnit(afterSlash) ? unitAsMeant(afterSlash) : QString()};
}

bool fitsRowOfUnits(const QString& cell)
{
    static const QRegularExpression bracketed(R"(\A(?:[-–]|[(\[][^()\[\]]{0,16}[)\]]|\w{1,3}/\w{1,3}|hh:mm.*)\z)");
    return cell.isEmpty() || isUnit(cell) || Unit(cell).isLoad() || cell.contains(bracketed);
}

std::optional<TimeUnit> timeUnitIn(const QString& text)
{
    static const std::array patterns{wordPattern("s|secs?|seconds?|sek|sekunden|secondes"),
                                     wordPattern(R"(ms|msecs?|millis\w*)"),
                                     wordPattern(R"([uµμ\x{FFFD}]s(?:ecs?)?|micros\w*|mikros\w*)"),
                                     wordPattern(R"(ns|nsecs?|nanos\w*)"),
                                     wordPattern("min|mins|minutes?|minuten"),
                                     wordPattern("h|hrs?|hours?|std|stunden|heures"),
                                     wordPattern("d|days|tage|jours")};
    static const QRegularExpression camel("(?<=[a-z])(?=[A-Z][a-z])");
    const QString words = QString(text).replace(camel, " ").replace('/', ' ');
    // The patterns are tried from the last, since a lost µ leaves an "s".
    for (std::size_t unit = patterns.size(); unit-- > 0;) {
        if (words.contains(patterns.at(unit))) {
            return static_cast<TimeUnit>(unit);
        }
    }
    return std::nullopt;
}

std::optional<Quantity> levelIn(const QString& heading)
{
    static const QRegularExpression number(R"([-+\x{2212}]?\d[\d.,]*\s*[^\s()\[\]]*)");
    if (const CellNumber whole = readCell(heading); whole.isNumber()) {
        return whole.ambiguous() ? std::nullopt : std::optional(Quantity{*whole.value({}), Unit(whole.unit)});
    }
    const CellNumber part = readCell(number.match(heading).captured());
    const Unit unit(part.unit);
    const bool fits = unit.isLoad() || unit.dimension() == Unit::Dimension::Temperature;
    return fits && !part.ambiguous() && part.isNumber() ? std::optional(Quantity{*part.value({}), unit}) : std::nullopt;
}

NameMatch matchOf(ColumnRole role, const QString& heading)
{
    static const QRegularExpression camel("(?<=[a-z])(?=[A-Z][a-z])");
    const QString words = QString(heading).replace(camel, " ");
    if (words.contains(wordsOf(role).own)) {
        return NameMatch::Own;
    }
    return words.contains(wordsOf(role).synonyms) ? NameMatch::Synonym : NameMatch::None;
}

bool isTellingHeading(const QString& heading)
{
    using enum ColumnRole;
    static const QRegularExpression others =
        wordPattern("value|raw|adc|measured|indicated|wert|valeur|thrust|strain|stress|pressure");
    return !readHeading(heading).unit.isEmpty() || cellNumberIn(heading) || heading.contains(others) ||
           std::ranges::any_of(std::array{Load, Reading, Temperature, Time, Date},
                               [&](ColumnRole role) { return matchOf(role, heading) != NameMatch::None; });
}

QString stemOf(const QString& heading)
{
    static const QRegularExpression numbering(R"([\d\s_#.-]+)");
    return QString(heading).remove(numbering).toLower();
}

bool namesCounter(const QString& heading)
{
    static const QRegularExpression words = wordPattern(R"(no|nr|n[°º]|num|number|nummer|num.ro|index|idx|seq)");
    static const QRegularExpression alone(
        R"(#|\A(?:run|trial|point|punkt|step|sample|scan|row|record|id|i|n|series|cycle)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return readHeading(heading).unit.isEmpty() && (heading.contains(words) || heading.contains(alone));
}

bool namesRun(const QString& heading)
{
    static const QRegularExpression numbered = wordPattern(
        R"((?:run|series|trial|test|pass|cycle|repeat|rep|reading|output|measurement|messung|messwert|reihe|lauf|essai|s.rie|)"
        R"(lecture|mesure|r|x)[\s_#.-]*\d+|\d+(?:st|nd|rd|th|\.)? *(?:run|series|reading|messung))");
    static const QRegularExpression rising =
        wordPattern(R"(up|rising|increasing|ascending|loading|auf|aufw.rts|steigend|mont.e|croissante?)");
    return heading.contains(numbered) || heading.contains(rising) || namesFalling(heading);
}

bool namesFalling(const QString& heading)
{
    static const QRegularExpression falling =
        wordPattern(R"(down|falling|decreasing|descending|unloading|ab|abw.rts|fallend|descente|d.croissante?)");
    return heading.contains(falling);
}

bool namesDerived(const QString& heading)
{
    static const QRegularExpression words = wordPattern(
        R"(mean|average|avg|median|sum|total|std\w*|sd|deviation|variance|range|error|diff\w*|residuals?|uncertainty|hysteresis|)"
        R"(slope|intercept|r2|r²|linearity|sensitivity|mittel\w*|summe|abweichung|fehler|steigung|moyenne|somme|.cart|erreur|pente)");
    return heading.contains(words);
}

std::optional<int> cellNumberIn(const QString& heading)
{
    static const QRegularExpression numbered(R"(^\s*(?:load ?cell|cell|lc|zelle|capteur)[ _#-]*(\d{1,4})\b)",
                                             QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = numbered.match(heading);
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

std::vector<double> ratesStatedIn(const QStringList& lines)
{
    const auto pattern = [](const QString& text) {
        return QRegularExpression(text.arg(R"((\d+(?:[.,]\d+)?(?:e[-+]?\d+)?))"),
                                  QRegularExpression::CaseInsensitiveOption);
    };
    static const QRegularExpression rate = pattern(
        R"((?:(?:sampl\w*|scan|data|acqui\w*|logging)[ _]?(?:rate|freq\w*)|(?:abtast|mess)(?:rate|frequenz)|.chantillonnage|\brate|\bfs))"
        R"(\b([^\d\n]{0,16})%1\s*(k?Hz|k?S/s|sps|samples/s|\z|(?=[;,\t])))");
    static const QRegularExpression period = pattern(
        R"((?:delta_[xt]|(?:sampl\w*|logging|time)[ _]?(?:interval|period|step)|\binterval|\bdt)\b([^\d\n]{0,16})%1\s*([^\s\d;,]*))");
    static const QRegularExpression bare = pattern(R"(()%1\s*(k?Hz|k?S/s|sps|samples/s))");
    static const QRegularExpression otherRate = wordPattern(
        R"(\w*filt\w*|cut.?off|\w*pass|band\w*|notch|mains|netz\w*|excitation|baud\w*|bessel|butterworth|feed|strain|load(?:ing)? rate)");
    std::vector<double> stated;
    std::vector<double> unlabelled;
    const auto valueOf = [](const QRegularExpressionMatch& match) {
        return match.captured(2).replace(',', '.').toDouble();
    };
    const auto hertzOf = [&](const QRegularExpressionMatch& match) {
        const bool kilo = (match.captured(1) + match.captured(3))
                              .contains(QRegularExpression("k(?:Hz|S/s)", QRegularExpression::CaseInsensitiveOption));
        return valueOf(match) * (kilo ? 1000 : 1);
    };
    for (const QString& line : lines) {
        const QRegularExpressionMatch asRate = rate.match(line);
        const QRegularExpressionMatch asPeriod = period.match(line);
        const std::optional<TimeUnit> unit = timeUnitIn(asPeriod.captured(1) + ' ' + asPeriod.captured(3));
        if (asRate.hasMatch() && !line.left(asRate.capturedStart(1)).right(16).contains(otherRate)) {
            stated.push_back(hertzOf(asRate));
        } else if (asPeriod.hasMatch() && valueOf(asPeriod) > 0 && (unit || line.startsWith("Delta_X"))) {
            stated.push_back(1 / (valueOf(asPeriod) * secondsIn(unit.value_or(TimeUnit::Second))));
        } else if (!line.contains(otherRate)) {
            for (const QRegularExpressionMatch& match : bare.globalMatch(line)) {
                unlabelled.push_back(hertzOf(match));
            }
        }
    }
    std::vector<double>& rates = stated.empty() ? unlabelled : stated;
    std::ranges::sort(rates);
    rates.erase(
        std::unique(rates.begin(), rates.end(), [](double one, double next) { return next - one < 1e-4 * next; }),
        rates.end());
    return rates;
}

} // namespace steelyard
