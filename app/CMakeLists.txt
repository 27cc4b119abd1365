find_package(CLI11 REQUIRED)
find_package(spdlog REQUIRED)

steelyard_layer(steelyard_wiring
    FOLDERS app/wiring
    PUBLIC steelyard_drivers steelyard_links steelyard_simulator
    PRIVATE steelyard_translations spdlog::spdlog)
target_compile_definitions(steelyard_wiring PRIVATE STEELYARD_VERSION="${PROJECT_VERSION}")

steelyard_layer(steelyard-cli PROGRAM
    FOLDERS app/cli
    PRIVATE steelyard_wiring steelyard_reports CLI11::CLI11
    PRECOMPILE <QCoreApplication> <QDateTime> <QFile> <QJsonArray> <QJsonObject> <QRegularExpression> <condition_variable>
        <tl/expected.hpp>)

steelyard_layer(steelyard PROGRAM
    FOLDERS app/window
    PRIVATE steelyard_wiring steelyard_wizards)
set_target_properties(steelyard PROPERTIES WIN32_EXECUTABLE ON)
