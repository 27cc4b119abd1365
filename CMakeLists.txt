cmake_minimum_required(VERSION 3.25)
project(Steelyard VERSION 0.2.0 LANGUAGES CXX)

option(STEELYARD_TESTS "Build the tests" ON)
option(STEELYARD_UNITY "Compile the sources of each folder as one" ON)
option(STEELYARD_WERROR "Treat warnings in the product's source as errors" OFF)

set(STEELYARD_SANITIZE "" CACHE STRING "Sanitizers for everything, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Network SerialPort SerialBus Widgets Svg Charts PrintSupport)
find_package(tl-expected REQUIRED)

# CMake's -O3 takes longer to compile than -O2, and makes a larger program.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

include(installer/cmake/Layers.cmake)

add_subdirectory(core)
add_subdirectory(protocols)
add_subdirectory(ui)
add_subdirectory(wizards)
add_subdirectory(app)
add_subdirectory(translations)
if(WIN32)
    enable_language(RC)
    add_subdirectory(installer/windows)
else()
    add_subdirectory(installer/linux)
endif()
if(STEELYARD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
