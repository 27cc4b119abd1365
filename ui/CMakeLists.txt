find_package(QCustomPlotQt6 REQUIRED)

steelyard_layer(steelyard_ui
    FOLDERS ui
    PUBLIC steelyard_core Qt6::Widgets
    PRIVATE Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6
    PRECOMPILE ${STEELYARD_WIDGET_HEADERS})
set_target_properties(steelyard_ui PROPERTIES AUTOMOC ON)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(steelyard_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
