#include "core/base/files.h"
#include "core/tables/text_decoding.h"
#include "tests/support/expect.h"

#include <QDir>
#include <QSettings>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

namespace steelyard {
namespace {

TEST(Saving, KeepsLinksAndPermissions)
{
    const QTemporaryDir folder;
    const QString file = folder.filePath("file");
    must(saveFile(file, "old"));
    QFile::setPermissions(file, QFile::ReadOwner | QFile::WriteOwner);
    const QFile::Permissions permissions = QFile::permissions(file);
    QFile::link(file, folder.filePath("link"));
    must(saveFile(folder.filePath("link"), "new"));
    EXPECT_EQ(must(readLimitedFile(file, 10)), "new");
    EXPECT_EQ(QFile::permissions(file), permissions);
    EXPECT_TRUE(failsWith(saveFile(folder.filePath("no/file"), "x"), ErrorKind::BadInput, "no folder"));
    EXPECT_TRUE(failsWith(saveFile(folder.path(), "x"), ErrorKind::BadInput, "is a folder"));
}

TEST(Saving, SettingsSurviveAFullDisk)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("lab.ini");
    const auto set = [&path](const QString& key, const QVariant& value) {
        return saveSettings(path, [&](QSettings& settings) { settings.setValue(key, value); });
    };
    const QVariantMap values{{"bytes", QByteArray("\0\xFF", 2)}, {"flag", true},
                             {"list", QStringList{"a, b", "ü"}}, {"none", QStringList()},
                             {"one", QStringList{"only"}},       {"text", QString()}};
    for (const auto& [key, value] : values.toStdMap()) {
        must(set(key, value));
    }
    const QByteArray before = must(readLimitedFile(path, 1000));
    const Result<void> saved = [&] {
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{200, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const auto lift = qScopeGuard([&] {
            setrlimit(RLIMIT_FSIZE, &usual);
            std::signal(SIGXFSZ, handler);
        });
        return set("zzz", QString(300, 'x'));
    }();
    EXPECT_TRUE(failsWith(saved, ErrorKind::Storage, path));
    EXPECT_EQ(must(readLimitedFile(path, 1000)), before);
    EXPECT_EQ(QSettings(path, QSettings::IniFormat).value("list"), values["list"]);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"lab.ini"});
}

} // namespace
} // namespace steelyard
