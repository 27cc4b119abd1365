#include "ui/help/wiring_view.h"

#include "core/device/family.h"
#include "core/device/wiring.h"
#include "ui/help/manual.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QSvgRenderer>

namespace steelyard::ui {

class WiringPicture final : public QWidget {
public:
    QSvgRenderer drawing;

    [[nodiscard]] QSize sizeHint() const override { return {720, 340}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint() * 0.7; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QRectF area({}, QSizeF(drawing.defaultSize()).scaled(size(), Qt::KeepAspectRatio));
        area.moveCenter(QRectF(rect()).center());
        QPainter painter(this);
        drawing.render(&painter, area);
    }
};

WiringView::WiringView() : picture_(new WiringPicture), checks_(new QListWidget)
{
    picture_->setObjectName("wiringPicture");
    checks_->setObjectName("wiringChecks");
    checks_->setAccessibleName(tr("What to check"));
    checks_->setWordWrap(true);
    checks_->setTextElideMode(Qt::ElideNone);
    checks_->setResizeMode(QListView::Adjust);
    checks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    checks_->setSpacing(2);
    checks_->setMinimumHeight(15 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(picture_, 1);
    layout->addWidget(checks_);
}

void WiringView::present(const Family& family)
{
    const auto* guide = dynamic_cast<const WiringGuide*>(&family);
    const Wiring wiring = guide != nullptr ? guide->wiring() : Wiring();
    const QString file = QString("images/wiring/%1.svg").arg(wiring.picture);
    picture_->setHidden(guide == nullptr || !picture_->drawing.load(':' + manualUrl(file).path()));
    picture_->setAccessibleName(tr("Wiring of %1").arg(family.info().title));
    picture_->update();
    const auto page = std::ranges::find_if(
        manualPages(), [&](const ManualPage& each) { return each.markdown.contains("../" + file); });
    place_ = page != manualPages().end() ? page->path : QString();

    QStringList checks = wiring.checks;
    checks
        << tr("No other master, such as the site's indicator, is on the bus, and no other program has the port open.")
        << family.info().adviceWhenNotFound;
    checks.removeAll(QString());
    checks_->clear();
    for (const QString& check : checks) {
        (new QListWidgetItem(check, checks_))->setCheckState(Qt::Unchecked);
    }
}

} // namespace steelyard::ui
