#include "protocols/instruments/profile_library.h"

#include "core/device/profile_copy.h"
#include "core/store/document.h"
#include "protocols/instruments/basic_profile.h"

#include <QDir>

#include <map>

namespace steelyard::instruments {

namespace {

using LoadedProfile = Result<std::shared_ptr<const InstrumentProfile>>;

// By their names in lower case. One of the user's takes the place of one of ours.
std::map<QString, QString> profileFiles(const QString& usersFolder)
{
    std::map<QString, QString> files;
    for (const QString& folder : {QString(shippedProfileFolder), usersFolder}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files)) {
            files[file.completeBaseName().toLower()] = file.filePath();
        }
    }
    return files;
}

LoadedProfile loadProfile(const QString& name, const QString& path)
{
    const DocumentFormat format{"steelyard-instrument", 1, 64 << 10, Tr::tr("an instrument profile"), false};
    const auto withFields = [&format](Error error) {
        if (error.message.endsWith(Tr::tr("It is not %1.").arg(format.title))) {
            error.message +=
                ' ' + Tr::tr("The field “format” must be “%1”, and “version” the number 1.").arg(format.name);
        }
        return error;
    };
    SY_ASSIGN(const QJsonObject body, loadDocument(path, {format}).map_error(withFields));
    return parseProfile(body, name, path.startsWith(shippedProfileFolder) ? QString() : path)
        .map_error([&](Error error) {
            error.message = QString("%1: %2").arg(path, error.message);
            return error;
        });
}

} // namespace

LoadedProfile parseProfile(const QJsonObject& body, const QString& name, const QString& file)
{
    constexpr qsizetype mostProblemsTold = 4;
    const QStringList protocols{"text", "modbus-rtu", "modbus-tcp"};
    QStringList problems;
    ProfileFields top(body, problems);
    top.offers("format");
    top.offers("version");
    const InstrumentInfo named{.name = name, .protocol = protocols[top.choice("protocol", protocols)], .file = file};
    // The protocol decides which other fields there are.
    if (problems.isEmpty()) {
        auto profile = named.protocol == "text" ? makeTextProfile(named, top) : makeModbusProfile(named, top);
        top.refuseOthers();
        if (problems.isEmpty()) {
            return profile;
        }
    }
    return fail(ErrorKind::BadInput, problems.mid(0, mostProblemsTold).join(' '));
}

ProfileList ProfileLibrary::list() const
{
    ProfileList all;
    for (const auto& [name, path] : profileFiles(folder_)) {
        if (const LoadedProfile profile = loadProfile(name, path)) {
            all.profiles.push_back((*profile)->info());
        } else {
            all.problems << profile.error().message;
        }
    }
    return all;
}

LoadedProfile ProfileLibrary::find(const QString& profile) const
{
    const std::map<QString, QString> files = profileFiles(folder_);
    if (const auto named = files.find(profile.toLower()); named != files.end()) {
        return loadProfile(named->first, named->second);
    }
    const QFileInfo file(profile);
    if (file.exists() || file.fileName() != profile || profile.endsWith(".json", Qt::CaseInsensitive)) {
        return loadProfile(profile, profile);
    }
    QStringList names;
    for (const auto& [name, path] : files) {
        names << name;
    }
    return fail(ErrorKind::BadInput, Tr::tr("There is no profile “%1”. Give a file's path, or choose from: %2.")
                                         .arg(profile.left(80), names.join(", ")));
}

} // namespace steelyard::instruments
