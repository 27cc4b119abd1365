# Makes the installer and the portable zip of VERSION in the folder BUILD.
if(NOT MAKENSIS)
    message(FATAL_ERROR "The installer needs NSIS, and makensis was not found.")
endif()
set(name steelyard-${VERSION}-windows-x64)
set(stage ${BUILD}/stage/${name})
file(REMOVE_RECURSE ${BUILD}/stage)
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${stage} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)

# The uninstaller removes these by name, and so nothing that a user has put beside them.
file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE ${stage} ${stage}/*)
list(REVERSE entries)
foreach(entry IN LISTS entries)
    string(REPLACE "/" "\\" native ${entry})
    if(IS_DIRECTORY ${stage}/${entry})
        file(APPEND ${BUILD}/stage/removals.nsh "RMDir \"$INSTDIR\\${native}\"\n")
    else()
        file(APPEND ${BUILD}/stage/removals.nsh "Delete \"$INSTDIR\\${native}\"\n")
    endif()
endforeach()
cmake_path(NATIVE_PATH stage native_stage)
execute_process(COMMAND ${MAKENSIS} -V2 -INPUTCHARSET UTF8 -DVERSION=${VERSION} -DSTAGE=${native_stage}
    -DOUTPUT=${BUILD}/${name}-setup.exe ${CMAKE_CURRENT_LIST_DIR}/steelyard.nsi COMMAND_ERROR_IS_FATAL ANY)

configure_file(${CMAKE_CURRENT_LIST_DIR}/portable.txt ${stage}/steelyard-data/README.txt NEWLINE_STYLE CRLF)
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${BUILD}/${name}-portable.zip --format=zip ${name}
    WORKING_DIRECTORY ${BUILD}/stage COMMAND_ERROR_IS_FATAL ANY)
message(STATUS "Made ${BUILD}/${name}-setup.exe and ${name}-portable.zip")
