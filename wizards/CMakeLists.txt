steelyard_layer(steelyard_wizards
    FOLDERS wizards
    PUBLIC steelyard_ui
    PRECOMPILE ${STEELYARD_WIDGET_HEADERS})
set_target_properties(steelyard_wizards PROPERTIES AUTOMOC ON)
