# Builds and installs, as static libraries, the three that MSYS2 lacks or has in another version: QCustomPlot 2.1,
# libcsv 3 and liborcus 0.17. SOURCES is a folder into which their makers' archives have been unpacked.
cmake_minimum_required(VERSION 3.25)
project(SteelyardLibraries LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
add_compile_options(-w -Wa,-mbig-obj)

function(find_sources variable pattern)
    file(GLOB found ${SOURCES}/${pattern})
    if(NOT found)
        message(FATAL_ERROR "There is no ${SOURCES}/${pattern}. Unpack its archive there.")
    endif()
    list(GET found 0 found)
    cmake_path(GET found PARENT_PATH folder)
    set(${variable} ${folder} PARENT_SCOPE)
endfunction()

find_sources(plot qcustomplot*/qcustomplot.h)
find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)
add_library(QCustomPlotQt6 STATIC ${plot}/qcustomplot.cpp ${plot}/qcustomplot.h)
set_target_properties(QCustomPlotQt6 PROPERTIES AUTOMOC ON PUBLIC_HEADER ${plot}/qcustomplot.h)
target_link_libraries(QCustomPlotQt6 PUBLIC Qt6::Widgets Qt6::PrintSupport)
install(TARGETS QCustomPlotQt6 EXPORT plot INCLUDES DESTINATION include)
install(EXPORT plot FILE QCustomPlotQt6Config.cmake NAMESPACE QCustomPlotQt6:: DESTINATION lib/cmake/QCustomPlotQt6)
install(FILES ${plot}/GPL.txt DESTINATION share/licenses/qcustomplot)

find_sources(csv libcsv*/csv.h)
add_library(csv STATIC ${csv}/libcsv.c)
set_target_properties(csv PROPERTIES PUBLIC_HEADER ${csv}/csv.h)
install(TARGETS csv)
install(FILES ${csv}/COPYING.LESSER DESTINATION share/licenses/libcsv)

# Of liborcus only the readers of .xlsx and .ods are needed, and the styles of its spreadsheet model.
find_sources(orcus *orcus-0.17*/liborcus.pc.in)
find_package(ZLIB REQUIRED)
find_path(BOOST_HEADERS boost/version.hpp REQUIRED)
find_path(MDDS_HEADERS mdds/sorted_string_map.hpp PATH_SUFFIXES mdds-2.0 REQUIRED)
file(GLOB sources ${orcus}/src/parser/*.cpp ${orcus}/src/liborcus/*.cpp ${orcus}/src/spreadsheet/*styles.cpp)
list(FILTER sources EXCLUDE REGEX
    "/[^/]*(_test|css|csv|json|yaml|gnumeric|xls_xml|orcus_xml|xml_map|xml_structure|format_detection|info)[^/]*$")
add_library(orcus-0.17 STATIC ${sources})
# With these two it needs neither its own configure script nor a compiled Boost.
file(CONFIGURE OUTPUT include/config.h CONTENT "")
file(CONFIGURE OUTPUT include/boost/filesystem.hpp
    CONTENT "#include <filesystem>\nnamespace boost { namespace filesystem = std::filesystem; }\n")
target_include_directories(orcus-0.17 PRIVATE ${PROJECT_BINARY_DIR}/include ${orcus}/include ${orcus}/src/include
    ${BOOST_HEADERS} ${MDDS_HEADERS})
target_link_libraries(orcus-0.17 PRIVATE ZLIB::ZLIB)
target_precompile_headers(orcus-0.17 PRIVATE <algorithm> <cstdint> <functional> <iostream> <limits> <map> <memory> <sstream>
    <string> <unordered_map> <unordered_set> <variant> <vector>)
install(TARGETS orcus-0.17)
install(DIRECTORY ${orcus}/include/orcus DESTINATION include FILES_MATCHING PATTERN *.hpp)
install(FILES ${orcus}/LICENSE DESTINATION share/licenses/liborcus)
foreach(name liborcus-0.17 liborcus-spreadsheet-model-0.17)
    file(CONFIGURE OUTPUT ${name}.pc @ONLY CONTENT [[
Name: @name@
Description: Reads workbooks
Version: 0.17
Libs: -L${pcfiledir}/.. -lorcus-0.17 -lz
Cflags: -I${pcfiledir}/../../include
]])
    install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION lib/pkgconfig)
endforeach()
