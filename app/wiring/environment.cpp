#include "app/wiring/environment.h"

#include "core/base/enums.h"
#include "core/base/language.h"
#include "protocols/instruments/profile_library.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QStandardPaths>
#include <QTranslator>
#include <spdlog/logger.h>
#include <spdlog/sinks/rotating_file_sink.h>

#include <mutex>

namespace steelyard::app {

namespace {

constexpr std::size_t logFileSize = 2 << 20;
constexpr std::size_t logFilesKept = 4;

// Qt's message handler takes no context, so its destinations have to be global.
struct Destinations {
    std::mutex mutex;
    std::unique_ptr<spdlog::logger> file;
    LogReader reader;
};

Destinations& destinations()
{
    static Destinations instance;
    return instance;
}

void handleMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    Destinations& to = destinations();
    const std::scoped_lock lock(to.mutex);
    if (to.file) {
        to.file->log(type == QtInfoMsg || type == QtDebugMsg ? spdlog::level::info : spdlog::level::warn,
                     spdlog::string_view_t(message.toUtf8().constData()));
    }
    if (to.reader) {
        to.reader(type, message);
    }
    if (type == QtFatalMsg) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    }
}

} // namespace

void introduceApplication()
{
    QCoreApplication::setApplicationName("steelyard");
    QCoreApplication::setApplicationVersion(STEELYARD_VERSION);
    const QString chosen = qEnvironmentVariable(
        "STEELYARD_LANGUAGE",
        QSettings(dataFolder() + "/window.ini", QSettings::IniFormat).value("language").toString());
    const QString language = (chosen.isEmpty() ? QLocale().uiLanguages().value(0) : chosen).left(2);
    // Qt's own words only go with ours, so that no window is in two languages.
    for (const auto& [name, folder] : {std::pair<QString, QString>{"steelyard", ":/translations"},
                                       {"qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath)}}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (!translator->load(name + '_' + language, folder)) {
            break;
        }
        QCoreApplication::installTranslator(translator);
    }
    installLanguageScopes(enumNamed<Language>(language).value_or(Language::English));
}

QString dataFolder()
{
    const QString chosen = qEnvironmentVariable("STEELYARD_DATA_DIR");
    if (!chosen.isEmpty()) {
        return QDir::fromNativeSeparators(chosen);
    }
    // A portable copy has this folder beside it.
    const QString beside = QCoreApplication::applicationDirPath() + "/steelyard-data";
    // Not Windows' roaming folder, which may be on a server, where SQLite's locks do not hold.
    return QFileInfo(beside).isDir() ? beside : QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
}

const InstrumentProfiles& instrumentProfiles()
{
    static const instruments::ProfileLibrary library(dataFolder() + "/profiles");
    return library;
}

Logging::Logging(const QString& program, LogReader reader)
{
    Destinations& to = destinations();
    to.reader = std::move(reader);
    try {
        const std::string path = QString("%1/logs/%2.log").arg(dataFolder(), program).toStdString();
        to.file = std::make_unique<spdlog::logger>(
            program.toStdString(),
            std::make_shared<spdlog::sinks::rotating_file_sink_mt>(path, logFileSize, logFilesKept));
        to.file->flush_on(spdlog::level::info);
    } catch (const spdlog::spdlog_ex&) {
        to.file.reset(); // reading a device must work without a log; writing one reports the folder's fault
    }
    qInstallMessageHandler(handleMessage);
}

Logging::~Logging()
{
    qInstallMessageHandler(nullptr);
    const std::scoped_lock lock(destinations().mutex);
    destinations().reader = {};
    destinations().file.reset();
}

} // namespace steelyard::app
