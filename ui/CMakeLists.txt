find_package(QCustomPlotQt6 REQUIRED)

# Both programs link this one, so it knows nothing of the window.
steelyard_layer(steelyard_reports
    FOLDERS ui/reports
    PUBLIC steelyard_core Qt6::Gui
    PRIVATE Qt6::Charts)
set_target_properties(steelyard_reports PROPERTIES AUTOMOC ON)

file(GLOB window_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${PROJECT_SOURCE_DIR} *)
list(FILTER window_folders EXCLUDE REGEX "/(chart|reports|CMakeLists.txt)$")
steelyard_layer(steelyard_ui
    FOLDERS ${window_folders}
    PUBLIC steelyard_chart steelyard_reports
    PRIVATE Qt6::Svg
    PRECOMPILE ${STEELYARD_WIDGET_HEADERS})
set_target_properties(steelyard_ui PROPERTIES AUTOMOC ON)

steelyard_layer(steelyard_chart HOT
    FOLDERS ui/chart
    PUBLIC steelyard_core Qt6::Widgets
    PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
set_target_properties(steelyard_chart PROPERTIES AUTOMOC ON)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(steelyard_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

# The manual that F1 opens. The README gives the order of its pages.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png
    ${PROJECT_SOURCE_DIR}/docs/*.svg)
qt_add_resources(steelyard_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)
