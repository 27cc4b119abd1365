find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
add_library(steelyard_translations STATIC)
target_link_libraries(steelyard_translations PRIVATE Qt6::Core)
qt_add_resources(steelyard_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_sources(steelyard_translations PRIVATE ${compiled})
set_target_properties(steelyard_translations PROPERTIES LINKER_LANGUAGE CXX)

# The English catalogue holds only the singular and plural of texts with a number.
set(english ${CMAKE_CURRENT_SOURCE_DIR}/steelyard_en.ts)
set(foreign ${catalogues})
list(REMOVE_ITEM foreign ${english})
set(scanned -I . app core protocols ui wizards)
add_custom_target(update_translations
    COMMAND Qt6::lupdate -locations none -no-obsolete ${scanned} -ts ${foreign}
    COMMAND Qt6::lupdate -locations none -no-obsolete -pluralonly ${scanned} -ts ${english}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
