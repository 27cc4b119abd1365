#include "core/base/language.h"

#include "core/base/enums.h"

#include <QTranslator>

#include <array>
#include <atomic>

namespace steelyard {

namespace {

thread_local std::optional<Language> scopedLanguage;
// Qt's translators are global, and so is the language that they give.
std::atomic<Language> installedLanguage = Language::English;

// Qt asks the translator that was installed last first. Outside a scope this one has no answer.
class ScopedTranslator final : public QTranslator {
public:
    explicit ScopedTranslator(QObject* parent) : QTranslator(parent)
    {
        for (const Language language : {Language::English, Language::German, Language::French}) {
            QTranslator& catalogue = catalogues_.at(static_cast<std::size_t>(language));
            if (!catalogue.load("steelyard_" + nameOf(language), ":/translations")) {
                qWarning("The texts in %s are missing.", qUtf8Printable(languageName(language)));
            }
        }
    }

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override
    {
        if (!scopedLanguage) {
            return {};
        }
        const QString text =
            catalogues_.at(static_cast<std::size_t>(*scopedLanguage)).translate(context, source, disambiguation, count);
        return text.isEmpty() ? QString::fromUtf8(source) : text;
    }

private:
    std::array<QTranslator, 3> catalogues_; // by language; the English one holds only plurals
};

} // namespace

QStringList enumNames(Language /*any*/)
{
    return {"en", "de", "fr"};
}

QString languageName(Language language)
{
    return std::array{"English", "Deutsch", "Français"}.at(static_cast<std::size_t>(language));
}

void installLanguageScopes(Language ofProgram)
{
    installedLanguage = ofProgram;
    QCoreApplication::installTranslator(new ScopedTranslator(QCoreApplication::instance()));
}

Language programLanguage()
{
    return installedLanguage;
}

LanguageScope::LanguageScope(std::optional<Language> language) : outer_(scopedLanguage)
{
    if (language) {
        scopedLanguage = language;
    }
}

LanguageScope::~LanguageScope()
{
    scopedLanguage = outer_;
}

std::optional<Language> LanguageScope::current()
{
    return scopedLanguage;
}

} // namespace steelyard
