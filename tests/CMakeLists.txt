find_package(GTest REQUIRED)
include(GoogleTest)

if(WIN32)
    file(STRINGS wine/left-out.txt left_out REGEX "^[^#]")
    list(JOIN left_out ":" left_out)
    set(test_filter TEST_FILTER "*-${left_out}")
endif()

# One test program of every source under FOLDERS, which are given from this folder.
function(steelyard_tests target)
    cmake_parse_arguments(PARSE_ARGV 1 SUITE "" "" "FOLDERS;LIBRARIES;PRECOMPILE")
    add_executable(${target})
    foreach(folder IN LISTS SUITE_FOLDERS)
        steelyard_add_sources(${target} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    endforeach()
    target_link_libraries(${target} PRIVATE ${SUITE_LIBRARIES} GTest::gmock)
    target_precompile_headers(${target} PRIVATE <gmock/gmock.h> <gtest/gtest.h> <chrono> ${SUITE_PRECOMPILE})
    # Fixtures in unnamed namespaces are harmless in sources that are compiled as one.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>) # optimising them takes longer than it saves
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES ${test_filter}
        PROPERTIES TIMEOUT 300 LABELS ${target})
endfunction()

steelyard_tests(simulator_tests FOLDERS protocols/simulator LIBRARIES steelyard_simulator GTest::gtest_main)

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

add_library(test_support OBJECT)
steelyard_add_sources(test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(test_support PUBLIC steelyard_wiring Qt6::Widgets GTest::gmock)
target_compile_definitions(test_support PUBLIC STEELYARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    STEELYARD_CLI="$<TARGET_FILE:steelyard-cli>")
set(support_headers <QCoreApplication> <QDateTime> <QFile> <QJsonArray> <QJsonObject> <QTemporaryDir> <tl/expected.hpp>)

steelyard_tests(product_tests
    FOLDERS core protocols/drivers protocols/links app
    LIBRARIES test_support rapidcheck Qt6::Network Qt6::SerialBus Qt6::SerialPort
    PRECOMPILE ${support_headers})
add_dependencies(product_tests steelyard-cli)
# Lets tests/core/signal/linux_sleep_test.cpp put the computer to sleep.
target_link_options(product_tests PRIVATE $<$<PLATFORM_ID:Linux>:-Wl,--wrap=clock_gettime>)

function(steelyard_bench name)
    add_executable(${name}_bench EXCLUDE_FROM_ALL bench/${name}_bench.cpp)
    target_link_libraries(${name}_bench PRIVATE steelyard_wiring GTest::gtest ${ARGN})
    target_compile_definitions(${name}_bench PRIVATE $<TARGET_PROPERTY:test_support,INTERFACE_COMPILE_DEFINITIONS>)
endfunction()

steelyard_bench(scan)
steelyard_bench(polling)
steelyard_bench(cost)
steelyard_bench(decode)
steelyard_bench(records GTest::gmock)
steelyard_bench(streaming steelyard_ui Qt6::Test)
add_executable(window_bench EXCLUDE_FROM_ALL bench/window_bench.cpp ui/window.cpp)
target_link_libraries(window_bench PRIVATE test_support steelyard_wizards Qt6::Test)
find_package(benchmark QUIET)
if(benchmark_FOUND)
    find_package(QCustomPlotQt6 REQUIRED)
    steelyard_bench(chart steelyard_ui Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 benchmark::benchmark)
    steelyard_bench(channels steelyard_ui Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 Qt6::Test)
endif()

steelyard_tests(window_tests
    FOLDERS ui wizards
    LIBRARIES test_support steelyard_wizards Qt6::Test
    PRECOMPILE ${support_headers} ${STEELYARD_WIDGET_HEADERS})

# ./run interop runs this one, with a port set up for it.
add_executable(interop_window_test EXCLUDE_FROM_ALL interop/main_job_test.cpp ui/main_job.cpp ui/window.cpp)
target_link_libraries(interop_window_test PRIVATE test_support steelyard_wizards Qt6::Test)

# ./run screenshots runs this one.
add_executable(screenshots EXCLUDE_FROM_ALL screenshots/walk_throughs.cpp ui/window.cpp)
target_link_libraries(screenshots PRIVATE test_support steelyard_wizards Qt6::Test)

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
add_test(NAME Translations.AreComplete
    COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/translations_test.py $<TARGET_FILE:Qt6::lupdate>)

# Only Clang has libFuzzer. Elsewhere this is an object, so that it is linted too.
if(STEELYARD_SANITIZE MATCHES "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    add_executable(fuzz EXCLUDE_FROM_ALL)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz OBJECT EXCLUDE_FROM_ALL)
endif()
target_sources(fuzz PRIVATE fuzz/targets.cpp)
target_link_libraries(fuzz PRIVATE steelyard_drivers steelyard_links)
