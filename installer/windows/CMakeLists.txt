# What is installed on Windows, and the target "packages", which makes the installer and the portable zip.

function(steelyard_describe program description)
    configure_file(steelyard.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
endfunction()
steelyard_describe(steelyard "Steelyard")
steelyard_describe(steelyard-cli "Steelyard command line")

install(TARGETS steelyard steelyard-cli DESTINATION .)
install(FILES qt.conf ${PROJECT_SOURCE_DIR}/README.md DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt)
# The manual and the profiles are inside the programs too. These are for reading, and for copying from.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/resources/profiles DESTINATION .)

# A CAN plugin loads its maker's library only when it is used.
foreach(plugin QWindowsIntegration QSQLiteDriver QSvg QSvgIcon PeakCanBus VectorCanBus SystecCanBus TinyCanBus
        PassThruCanBus VirtualCanBus)
    get_target_property(type Qt6::${plugin}Plugin QT_PLUGIN_TYPE)
    install(FILES $<TARGET_FILE:Qt6::${plugin}Plugin> DESTINATION plugins/${type})
endforeach()

file(GLOB catalogues RELATIVE ${PROJECT_SOURCE_DIR}/translations ${PROJECT_SOURCE_DIR}/translations/*.ts)
list(TRANSFORM catalogues REPLACE "steelyard_(.*)\\.ts" "qtbase_\\1.qm")
find_path(QT_TRANSLATIONS qtbase_de.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/translations ${QT_HOST_PATH}/share/qt6/translations)
list(TRANSFORM catalogues PREPEND ${QT_TRANSLATIONS}/)
install(FILES ${catalogues} DESTINATION translations)

# The names are those of MSYS2's packages, which build-libraries follows.
foreach(name boost cli11 common-licenses eigen3 fmt gcc-libs kiss_fft libcsv liborcus libwinpthread libzip mdds qcustomplot
        qt6-base qt6-charts qt6-serialbus qt6-serialport qt6-svg spdlog tl-expected zlib)
    find_file(LICENCE_${name} ${name} PATH_SUFFIXES share/licenses)
    if(LICENCE_${name} MATCHES "/licenses/")
        install(DIRECTORY ${LICENCE_${name}} DESTINATION licences)
    endif()
endforeach()

# Where the DLLs of Qt, of the compiler and of other libraries may be.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
set(folders $<TARGET_FILE_DIR:Qt6::Core> ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} ${compiler_folder})
install(CODE "set(FOLDERS \"${folders}\")\nset(OBJDUMP \"${CMAKE_OBJDUMP}\")\nset(STRIP \"${CMAKE_STRIP}\")")
install(SCRIPT AddDlls.cmake)

find_program(MAKENSIS makensis)
add_custom_target(packages
    COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DVERSION=${PROJECT_VERSION} -DMAKENSIS=${MAKENSIS}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/Packages.cmake
    DEPENDS steelyard steelyard-cli
    VERBATIM)
