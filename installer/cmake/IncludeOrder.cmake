# Fails if a source under ROOT includes a file against the direction of the layers.

# Every folder of protocols but these two is a driver, or shared between drivers.
file(GLOB drivers LIST_DIRECTORIES true RELATIVE ${ROOT} ${ROOT}/protocols/*)
list(FILTER drivers EXCLUDE REGEX "/(links|simulator|CMakeLists.txt)$")
list(JOIN drivers " " drivers)

# Each row is "FOLDERS: what they may include besides each other". A file follows the first row that names its folder.
set(maths "core/base core/metrology core/signal")
set(wire "core/bus core/device")
set(kept "core/store core/recording core/tables core/reports")
set(work "core/changes core/discovery core/acquisition core/traffic")
set(rows
    "${maths}:"
    "${wire}: ${maths}"
    "${kept}: ${maths} ${wire}"
    "${work}: ${maths} ${wire} ${kept}"
    "core: core" # the jobs
    "protocols/links: core"
    "protocols/simulator: core" # so that it shares no table or checksum with a driver
    "${drivers}: core"
    "ui/chart: core"
    "ui/reports: core"
    "ui: core"
    "wizards: core ui"
    "app/wiring: core protocols"
    "app/cli: core protocols ui/reports app/wiring"
    "app/window: core protocols ui wizards app/wiring")

file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/app/* ${ROOT}/core/* ${ROOT}/protocols/* ${ROOT}/ui/* ${ROOT}/wizards/*)
list(FILTER files INCLUDE REGEX "\\.(cpp|h)$")
foreach(row IN LISTS rows)
    string(REGEX REPLACE ":.*" "" own "${row}")
    string(REPLACE " " "|" own "${own}")
    string(REGEX REPLACE ":? " "|" allowed "${row}")
    string(REPLACE ":" "" allowed "${allowed}")
    set(members ${files})
    list(FILTER members INCLUDE REGEX "^(${own})/")
    list(FILTER files EXCLUDE REGEX "^(${own})/")
    foreach(file IN LISTS members)
        file(STRINGS ${ROOT}/${file} includes REGEX "^#include \"[a-z]+/")
        list(FILTER includes EXCLUDE REGEX "\"(${allowed})/")
        if(includes)
            message(SEND_ERROR "${file} must not reach up: ${includes}")
        endif()
    endforeach()
endforeach()
if(files)
    message(FATAL_ERROR "These have no place in ${CMAKE_CURRENT_LIST_FILE}: ${files}")
endif()
