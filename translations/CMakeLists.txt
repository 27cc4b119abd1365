find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# Collects every string that a user sees into build/steelyard.ts, for a translator to start from.
add_custom_target(translation_template
    COMMAND Qt6::lupdate -locations none app core protocols ui wizards -ts ${PROJECT_BINARY_DIR}/steelyard.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
