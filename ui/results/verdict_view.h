#pragma once

#include "core/metrology/verdict.h"

#include <QFrame>

class QLabel;

namespace steelyard::ui {

// A verdict in large white letters on a block of its colour, to be read in sunlight, with its reasons beside it.
class VerdictView final : public QFrame {
    Q_OBJECT
public:
    explicit VerdictView(QWidget* parent = nullptr);
    void present(Verdict verdict, const QString& basis);

private:
    QLabel* word_;
    QLabel* basis_;
};

} // namespace steelyard::ui
