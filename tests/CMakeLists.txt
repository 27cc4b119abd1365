find_package(GTest REQUIRED)
include(GoogleTest)

# One test program of every source under FOLDERS, which are given from this folder.
function(steelyard_tests target)
    cmake_parse_arguments(PARSE_ARGV 1 SUITE "" "" "FOLDERS;LIBRARIES;PRECOMPILE")
    add_executable(${target})
    foreach(folder IN LISTS SUITE_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
    endforeach()
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE ${SUITE_LIBRARIES} GTest::gmock)
    target_precompile_headers(${target} PRIVATE <gmock/gmock.h> <gtest/gtest.h> <chrono> ${SUITE_PRECOMPILE})
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE -O0)
    endif()
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        PROPERTIES TIMEOUT 300)
endfunction()

steelyard_tests(simulator_tests FOLDERS protocols/simulator LIBRARIES steelyard_simulator GTest::gtest_main)
