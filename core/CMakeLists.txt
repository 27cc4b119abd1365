find_package(Eigen3 REQUIRED NO_MODULE)

steelyard_layer(steelyard_core HOT
    FOLDERS core
    PUBLIC Qt6::Core tl::expected
    PRIVATE Qt6::Sql Eigen3::Eigen
    PRECOMPILE <QCoreApplication> <QDateTime> <QLocale> <QStringList> <tl/expected.hpp> <stop_token>)
