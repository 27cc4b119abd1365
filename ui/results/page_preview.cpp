#include "ui/results/page_preview.h"

#include <QPaintEvent>
#include <QPainter>

namespace steelyard::ui {

class PageStack final : public QWidget {
public:
    std::vector<QImage> pages;

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int room) const override
    {
        return pages.empty() ? 0 : static_cast<int>(pages.size()) * (pageSize(room).height() + gap) + gap;
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QPainter painter(this);
        if (pages.empty()) {
            painter.drawText(rect(), Qt::AlignCenter, PagePreview::tr("Laying out the pages…"));
            return;
        }
        painter.fillRect(event->rect(), palette().dark());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        const QSize size = pageSize(width());
        for (int top = gap; const QImage& page : pages) {
            painter.drawImage(QRect({(width() - size.width()) / 2, top}, size), page);
            top += size.height() + gap;
        }
    }

private:
    static constexpr int gap = 6;

    [[nodiscard]] QSize pageSize(int room) const
    {
        const QSize whole = pages.front().size();
        return whole.scaled(std::clamp(room - 2 * gap, 1, whole.width()), whole.height(), Qt::KeepAspectRatio);
    }
};

PagePreview::PagePreview(QWidget* parent) : QScrollArea(parent), stack_(new PageStack)
{
    setObjectName("pagePreview");
    setAccessibleName(tr("Preview"));
    setFocusPolicy(Qt::StrongFocus);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setWidgetResizable(true);
    setWidget(stack_);
}

void PagePreview::present(std::vector<QImage> pages)
{
    stack_->pages = std::move(pages);
    stack_->updateGeometry();
    setWidgetResizable(true); // this makes it ask for the new height
    stack_->update();
}

int PagePreview::pageCount() const
{
    return static_cast<int>(stack_->pages.size());
}

} // namespace steelyard::ui
