#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;
class QScrollArea;

namespace steelyard::ui {

class DeckDrawing;
class FindingList;
class ScaleReadout;

// The workspace's chosen scale, live: its total, its deck, and what is likely wrong with it.
class ScaleView final : public QWidget {
    Q_OBJECT
public:
    explicit ScaleView(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow(ScaleItem* scale);
    void showFindings();
    void openCell(std::size_t position);
    void replaceCell(std::size_t position);

    Workspace& workspace_;
    QPointer<ScaleItem> scale_;
    ScaleReadout* readout_;
    DeckDrawing* deck_;
    FindingList* findings_;
    QPushButton* restart_;
    std::optional<std::size_t> opened_; // gets the focus again on the way back
};

} // namespace steelyard::ui
