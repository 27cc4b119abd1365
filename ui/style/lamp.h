#pragma once

#include "ui/style/theme.h"

#include <QLabel>

namespace steelyard::ui {

// Lit, it is filled and bold, so that its state does not rest on colour alone.
class Lamp final : public QLabel {
    Q_OBJECT
public:
    Lamp(const QString& text, Tone tone, const QString& name = {});
    void setLit(bool lit);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_;
    bool lit_ = false;
};

} // namespace steelyard::ui
