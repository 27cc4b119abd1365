#pragma once

#include "core/traffic/traffic_snapshot.h"

#include <QSplitter>

class QPlainTextEdit;
class QTreeWidget;

namespace steelyard::ui {

// The decoded fields of one message, and its bytes, in which those of the chosen field are marked.
class MessagePanes final : public QSplitter {
    Q_OBJECT

public:
    explicit MessagePanes(Qt::Orientation orientation);

    // The chosen row stays chosen, so that one field can be watched from message to message.
    void present(const TrafficSnapshot& traffic, std::optional<std::int64_t> number);

protected:
    void changeEvent(QEvent* event) override;

private:
    void markField();

    QTreeWidget* fields_;
    QPlainTextEdit* bytes_;
    std::vector<MessageField> shown_;
};

} // namespace steelyard::ui
