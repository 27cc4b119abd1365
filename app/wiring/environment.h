#pragma once

#include <QString>

#include <functional>

namespace steelyard {
class InstrumentProfiles;
}

namespace steelyard::app {

// Names the application, and loads the translation for the user's language if there is one.
void introduceApplication();

// The journal, records and logs are kept in this folder.
QString dataFolder();
// Those that come with Steelyard, and those in the folder "profiles" of the data folder.
const InstrumentProfiles& instrumentProfiles();

// It may be called from any thread.
using LogReader = std::function<void(QtMsgType, const QString&)>;

// Sends Qt's messages to rotating files in the data folder, and to `reader`, for as long as it lives.
class Logging {
public:
    explicit Logging(const QString& program, LogReader reader = {});
    Logging(const Logging&) = delete;
    Logging& operator=(const Logging&) = delete;
    ~Logging();
};

} // namespace steelyard::app
