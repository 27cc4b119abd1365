# How every layer of the project is built.

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache gives up on every file that uses a precompiled header. Its depend mode spares a
    # second pass of the preprocessor over each file that is not yet cached.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

if(STEELYARD_SANITIZE)
    add_compile_options(-fsanitize=${STEELYARD_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_link_options(-fsanitize=${STEELYARD_SANITIZE})
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

# Qt asks for position-independent code, in which GCC would otherwise inline no function that another file can call.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)

set(STEELYARD_WIDGET_HEADERS <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDateTime> <QDialog> <QFile>
    <QFormLayout> <QLabel> <QLineEdit> <QPushButton> <QThreadPool> <QTimer> <QTreeWidget> <condition_variable> <deque>
    <set> <stop_token> <tl/expected.hpp>)

if(MINGW)
    # The sources of a folder make more sections than an ordinary object holds. The stack is as large as on Linux.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
    add_link_options(-Wl,--stack,8388608)
    # GCC 12's own semaphore can miss its wake-up here, and a std::stop_callback that ends during a stop then hangs.
    if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        add_compile_definitions(_GLIBCXX_USE_POSIX_SEMAPHORE=1)
    endif()
endif()

file(GLOB_RECURSE layered_files CONFIGURE_DEPENDS app/*.cpp app/*.h core/*.cpp core/*.h protocols/*.cpp protocols/*.h
    ui/*.cpp ui/*.h wizards/*.cpp wizards/*.h)
add_custom_command(OUTPUT includes.checked
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_LIST_DIR}/IncludeOrder.cmake
    COMMAND ${CMAKE_COMMAND} -E touch includes.checked
    DEPENDS ${layered_files} ${CMAKE_CURRENT_LIST_DIR}/IncludeOrder.cmake
    COMMENT "Checking that all includes point down")
add_custom_target(include_order DEPENDS includes.checked)

# Designated initialisers leave out the members that keep their defaults, and GCC 12 takes every move of a std::variant
# for a possible read of uninitialised memory.
set(STEELYARD_WARNINGS -Wall -Wextra -Wpedantic -Wshadow=local -Wnon-virtual-dtor -Woverloaded-virtual
    -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>
    $<$<BOOL:${STEELYARD_WERROR}>:-Werror>)

# Adds every source under a folder. Those of one folder are compiled as one, which makes a cold build several times
# faster; so their file-local names must differ. A source named linux_* or windows_* is for that system alone.
function(steelyard_add_sources target folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX "/linux_[^/]*$")
    else()
        list(FILTER sources EXCLUDE REGEX "/windows_[^/]*$")
    endif()
    target_sources(${target} PRIVATE ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE group)
        string(MAKE_C_IDENTIFIER ${group} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        if(source MATCHES "/windows_[^/]*$") # the macros of <windows.h> would reach the others
            set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
        endif()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${STEELYARD_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# A static library, or a PROGRAM, of every source under FOLDERS, which are given from the top of the project.
# Without a build type, only the layers marked HOT are optimised: the rest spend their time inside Qt.
function(steelyard_layer target)
    cmake_parse_arguments(PARSE_ARGV 1 LAYER "PROGRAM;HOT" "" "FOLDERS;PUBLIC;PRIVATE;PRECOMPILE")
    if(LAYER_PROGRAM)
        add_executable(${target})
        add_dependencies(${target} include_order)
    else()
        add_library(${target} STATIC)
    endif()
    foreach(folder IN LISTS LAYER_FOLDERS)
        steelyard_add_sources(${target} ${PROJECT_SOURCE_DIR}/${folder})
    endforeach()
    target_link_libraries(${target} PUBLIC ${LAYER_PUBLIC} PRIVATE ${LAYER_PRIVATE})
    target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <functional> <map> <memory> <optional>
        <string> <vector> ${LAYER_PRECOMPILE})
    target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:${STEELYARD_WARNINGS}>")
    if(STEELYARD_SANITIZE MATCHES "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND target MATCHES "core|drivers|links")
        target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    endif()
    if(LAYER_HOT AND NOT CMAKE_BUILD_TYPE)
        target_compile_options(${target} PRIVATE -O1)
    endif()
endfunction()
