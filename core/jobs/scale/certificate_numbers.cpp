#include "core/jobs/scale/certificate_numbers.h"

#include "core/store/archive.h"
#include "core/store/ledger.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace steelyard {

void fields(auto& field, CertificateSettings& settings)
{
    field("pattern", settings.pattern);
    field("lowest_number", settings.lowestNumber);
    field("months_between_visits", settings.monthsBetweenVisits);
}

namespace {

Result<void> putCertificateSettings(Sql& sql, const CertificateSettings& settings)
{
    return putEntry(sql,
                    {.id = certificateSettingsEntry, .kind = certificateSettingsEntry, .body = toArchive(settings)});
}

Result<qint64> highestCountGiven(Sql& sql, const NumberPattern& pattern)
{
    SY_ASSIGN(const Sql::Rows rows, sql.run("SELECT number FROM visits WHERE number IS NOT NULL"));
    qint64 highest = 0;
    for (const QVariantList& row : rows) {
        highest = std::max(highest, pattern.countIn(row[0].toString()).value_or(0));
    }
    return highest;
}

} // namespace

Result<NumberPattern> NumberPattern::parse(const QString& pattern, const QDate& day)
{
    static const QRegularExpression form(R"(\A([^{}\p{C}]*)\{(N{1,9})\}([^{}\p{C}]*)\z)");
    QString dated = pattern.trimmed();
    dated.replace("{YYYY}", day.toString("yyyy"))
        .replace("{YY}", day.toString("yy"))
        .replace("{MM}", day.toString("MM"));
    const QRegularExpressionMatch match = form.match(dated);
    if (!match.hasMatch() || dated.size() > 40) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("“%1” cannot number certificates. A pattern has up to 40 characters and one running number, "
                           "such as {NNNN}. It may also hold {YYYY}, {YY} and {MM}.")
                        .arg(pattern.left(60)));
    }
    NumberPattern parsed;
    parsed.before_ = match.captured(1);
    parsed.digits_ = static_cast<int>(match.capturedLength(2));
    parsed.after_ = match.captured(3);
    return parsed;
}

QString NumberPattern::numberFor(qint64 count) const
{
    return before_ + QString::number(count).rightJustified(digits_, '0') + after_;
}

std::optional<qint64> NumberPattern::countIn(const QString& number) const
{
    const qsizetype length = number.size() - before_.size() - after_.size();
    if (length < 1 || length > 15 || !number.startsWith(before_, Qt::CaseInsensitive) ||
        !number.endsWith(after_, Qt::CaseInsensitive)) {
        return std::nullopt;
    }
    const QStringView digits = QStringView(number).mid(before_.size(), length);
    if (!std::ranges::all_of(digits, [](QChar each) { return each >= '0' && each <= '9'; })) {
        return std::nullopt;
    }
    return digits.toLongLong();
}

Result<CertificateSettings> certificateSettings(Sql& sql)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(sql, {.id = certificateSettingsEntry}));
    if (!entries.empty()) {
        return fromArchive<CertificateSettings>(entries.front().body);
    }
    // Consonants spell no word.
    const QString letters = "BCDFGHJKLMNPQRTVWXZ";
    QString code;
    while (code.size() < 3) {
        code += letters.at(QRandomGenerator::global()->bounded(letters.size()));
    }
    CertificateSettings settings{.pattern = "{YYYY}-" + code + "-{NNNN}"};
    SY_TRY(putCertificateSettings(sql, settings));
    return settings;
}

Result<CertificateSettings> certificateSettings(const Store& store)
{
    return transactFor<CertificateSettings>(store, [](Sql& sql) { return certificateSettings(sql); });
}

Result<void> saveCertificateSettings(const Store& store, CertificateSettings settings, std::optional<int> nextCount)
{
    SY_ASSIGN(const NumberPattern pattern, NumberPattern::parse(settings.pattern, QDate::currentDate()));
    if (settings.monthsBetweenVisits < 1 || settings.monthsBetweenVisits > 120) {
        return fail(ErrorKind::BadInput, Tr::tr("The time between visits must be from 1 to 120 months."));
    }
    return store.transact([&](Sql& sql) -> Result<void> {
        if (nextCount) {
            SY_ASSIGN(const qint64 highest, highestCountGiven(sql, pattern));
            if (*nextCount <= highest) {
                return fail(
                    ErrorKind::BadInput,
                    Tr::tr("The next running number must be at least %1, since none is given twice.").arg(highest + 1));
            }
            settings.lowestNumber = pattern.numberFor(*nextCount);
        }
        return putCertificateSettings(sql, settings);
    });
}

Result<QString> nextCertificateNumber(Sql& sql, const QDate& day)
{
    SY_ASSIGN(const CertificateSettings settings, certificateSettings(sql));
    SY_ASSIGN(const NumberPattern pattern, NumberPattern::parse(settings.pattern, day));
    SY_ASSIGN(const qint64 highest, highestCountGiven(sql, pattern));
    return pattern.numberFor(std::max(highest + 1, pattern.countIn(settings.lowestNumber).value_or(1)));
}

Result<QString> nextCertificateNumber(const Store& store)
{
    return transactFor<QString>(store, [](Sql& sql) { return nextCertificateNumber(sql, QDate::currentDate()); });
}

QString certificateFileName(const QString& number)
{
    static const QRegularExpression refused(R"([/\\:*?"<>|\p{C}]|^\.)");
    return QString(number).replace(refused, "-");
}

} // namespace steelyard
