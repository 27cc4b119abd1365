set(common_headers <QCoreApplication> <QHash> <QRegularExpression> <QStringList> <tl/expected.hpp> <stop_token> <QFile>)

steelyard_layer(steelyard_links HOT
    FOLDERS protocols/links
    PUBLIC steelyard_core
    PRIVATE Qt6::Network Qt6::SerialBus Qt6::SerialPort
    PRECOMPILE ${common_headers})

# Every other folder here is a family, or shared between families.
file(GLOB driver_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${PROJECT_SOURCE_DIR} *)
list(FILTER driver_folders EXCLUDE REGEX "/(links|simulator|CMakeLists.txt)$")
steelyard_layer(steelyard_drivers HOT
    FOLDERS ${driver_folders}
    PUBLIC steelyard_core
    PRECOMPILE ${common_headers})

file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/profiles/*.json)
qt_add_resources(steelyard_drivers profiles PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${profiles})

steelyard_layer(steelyard_simulator HOT
    FOLDERS protocols/simulator
    PUBLIC steelyard_core
    PRIVATE Qt6::Network
    PRECOMPILE <QCoreApplication>)
