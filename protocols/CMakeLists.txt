# The simulator is a target apart, so that it cannot include a driver's tables or checksums.
steelyard_layer(steelyard_simulator
    FOLDERS protocols/simulator
    PUBLIC steelyard_core)
