#pragma once

#include <QImage>
#include <QScrollArea>

namespace steelyard::ui {

class PageStack;

// The pages of a report as they will be printed, one below another and as wide as there is room.
class PagePreview final : public QScrollArea {
    Q_OBJECT
public:
    explicit PagePreview(QWidget* parent = nullptr);
    // With none, it says that they are being made.
    void present(std::vector<QImage> pages);
    [[nodiscard]] int pageCount() const;

private:
    PageStack* stack_;
};

} // namespace steelyard::ui
