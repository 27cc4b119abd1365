# How every layer of the project is built.

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache gives up on every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

if(NOT CMAKE_BUILD_TYPE AND NOT MSVC)
    add_compile_options(-O1)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)

# Lets a target include "<folder>/...". Only folders offered this way can be reached, so an include against the
# direction of the layers fails the build.
function(steelyard_offer_folder target folder)
    set(root ${PROJECT_BINARY_DIR}/include/${target})
    get_filename_component(parent ${root}/${folder} DIRECTORY)
    file(MAKE_DIRECTORY ${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)
    target_include_directories(${target} PUBLIC ${root})
endfunction()

function(steelyard_warnings target)
    if(NOT MSVC)
        # Designated initialisers leave out the members that keep their defaults, and GCC 12 takes every move of a
        # std::variant for a possible read of uninitialised memory.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow=local -Wnon-virtual-dtor
            -Woverloaded-virtual -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>
            $<$<BOOL:${STEELYARD_WERROR}>:-Werror>)
    endif()
endfunction()

# A static library of every source under FOLDERS, which are given from the top of the project.
function(steelyard_layer target)
    cmake_parse_arguments(PARSE_ARGV 1 LAYER "" "" "FOLDERS;PUBLIC;PRIVATE;PRECOMPILE")
    add_library(${target} STATIC)
    foreach(folder IN LISTS LAYER_FOLDERS)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp
            ${PROJECT_SOURCE_DIR}/${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
        steelyard_offer_folder(${target} ${folder})
    endforeach()
    target_link_libraries(${target} PUBLIC ${LAYER_PUBLIC} PRIVATE ${LAYER_PRIVATE})
    target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <functional> <map> <memory> <optional>
        <string> <vector> ${LAYER_PRECOMPILE})
    steelyard_warnings(${target})
endfunction()
