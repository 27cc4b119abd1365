find_package(Eigen3 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Orcus REQUIRED IMPORTED_TARGET GLOBAL liborcus-0.17)
pkg_check_modules(OrcusModel REQUIRED liborcus-spreadsheet-model-0.17) # names a folder that does not exist, so no target
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET GLOBAL libzip)
find_library(CSV_LIBRARY csv REQUIRED)

steelyard_layer(steelyard_core HOT
    FOLDERS core
    PUBLIC Qt6::Core tl::expected
    PRIVATE Qt6::Sql Eigen3::Eigen PkgConfig::Orcus ${OrcusModel_LINK_LIBRARIES} PkgConfig::Zip ${CSV_LIBRARY}
    PRECOMPILE <QCoreApplication> <QDateTime> <QLocale> <QStringList> <tl/expected.hpp> <stop_token>)
if(WIN32)
    target_link_libraries(steelyard_core PRIVATE winmm z) # a static libzip needs zlib after it
endif()
