steelyard_layer(steelyard_core HOT
    FOLDERS core
    PUBLIC Qt6::Core tl::expected
    PRIVATE Qt6::Sql
    PRECOMPILE <QCoreApplication> <QDateTime> <QLocale> <QStringList> <tl/expected.hpp> <stop_token>)
