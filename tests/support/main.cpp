#include "core/base/language.h"
#include "core/base/system.h"

#include <QApplication>
#include <QLoggingCategory>
#include <gtest/gtest.h>

int main(int argc, char** argv)
{
    steelyard::prepareProcess();
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts"); // the offscreen platform finds none by itself
#endif
    qputenv("RC_PARAMS", "seed=20240517 max_success=150");
    QLocale::setDefault(QLocale::c());
    QLoggingCategory::setFilterRules("default.info=false\ndefault.warning=false");
    const QApplication application(argc, argv);
    steelyard::installLanguageScopes(steelyard::Language::English);
    return RUN_ALL_TESTS();
}
