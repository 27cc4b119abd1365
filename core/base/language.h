#pragma once

#include <QStringList>

#include <optional>

namespace steelyard {

enum class Language { English, German, French };
QStringList enumNames(Language);
// Names the language as its speakers write it.
QString languageName(Language language);

// Call this once, after the program's own translators are installed. Without it, a LanguageScope changes no text.
void installLanguageScopes(Language ofProgram);
Language programLanguage();

// While it lives, this thread's texts and decimal marks are those of one language. Other threads keep the program's.
class LanguageScope {
public:
    // With no language, it changes nothing.
    explicit LanguageScope(std::optional<Language> language);
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;
    ~LanguageScope();

    // That of this thread's innermost scope.
    static std::optional<Language> current();

private:
    std::optional<Language> outer_;
};

} // namespace steelyard
