#include "ui/window/notice_bar.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace steelyard::ui {

namespace {

constexpr std::size_t mostStandingNotices = 200; // the log keeps those beyond
constexpr int noticeStripe = 5;

QToolButton* noticeTool(const QString& name, const QString& title, Qt::ArrowType arrow)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAccessibleName(title);
    button->setToolTip(title);
    button->setArrowType(arrow);
    button->setAutoRaise(true);
    return button;
}

} // namespace

NoticeBar::NoticeBar(Workspace& workspace, QStringList jobs)
    : workspace_(workspace), jobs_(std::move(jobs)), symbol_(new QLabel), text_(new QPlainTextEdit),
      earlier_(noticeTool("earlierNotice", tr("Earlier message (Left)"), Qt::LeftArrow)), count_(new QLabel),
      later_(noticeTool("laterNotice", tr("Later message (Right)"), Qt::RightArrow)),
      dismiss_(noticeTool("dismissNotice", tr("Dismiss the message (Delete). The log keeps it."), Qt::NoArrow)),
      newsLine_(new ElidedLabel), lowerRow_(new QHBoxLayout)
{
    symbol_->setFixedWidth(22);
    text_->setObjectName("notice");
    text_->setAccessibleName(tr("Messages"));
    text_->setPlaceholderText(tr("No messages."));
    text_->setReadOnly(true);
    text_->setFrameShape(QFrame::NoFrame);
    text_->viewport()->setAutoFillBackground(false);
    text_->document()->setDocumentMargin(4);
    text_->setFixedHeight(2 * fontMetrics().lineSpacing() + 10);
    count_->setObjectName("noticeCount");
    count_->setAlignment(Qt::AlignCenter);
    count_->setFixedWidth(fontMetrics().horizontalAdvance(tr("%1 of %2").arg(888).arg(888)));
    dismiss_->setIcon(icon("disconnect"));
    newsLine_->setObjectName("news");

    auto* upperRow = new QHBoxLayout;
    upperRow->addWidget(symbol_);
    upperRow->addWidget(text_, 1);
    for (std::size_t index = 0; index < cures_.size(); ++index) {
        cures_.at(index) = makeButton({}, {}, [this, index] { cure(index); });
        cures_.at(index)->setAccessibleName(tr("Cure"));
        upperRow->addWidget(cures_.at(index));
    }
    for (QWidget* control : std::initializer_list<QWidget*>{earlier_, count_, later_, dismiss_}) {
        upperRow->addWidget(control);
    }
    upperRow->setSpacing(4);
    lowerRow_->setSpacing(2);
    lowerRow_->addWidget(newsLine_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(noticeStripe + 4, 1, 2, 0);
    layout->setSpacing(1);
    layout->addLayout(upperRow);
    layout->addLayout(lowerRow_);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(text_);

    fade_.setSingleShot(true);
    connect(&fade_, &QTimer::timeout, this, [this] { showNews({}); });
    connect(earlier_, &QToolButton::clicked, this, [this] { turnTo(shown_ - 1); });
    connect(later_, &QToolButton::clicked, this, [this] { turnTo(shown_ + 1); });
    connect(dismiss_, &QToolButton::clicked, this, &NoticeBar::dismiss);
    connect(&workspace, &Workspace::announced, this, &NoticeBar::take);
    connect(&workspace, &Workspace::noticeWithdrawn, this,
            [this](const QString& topic) { removeIf([&topic](const Notice& each) { return each.topic == topic; }); });
    text_->installEventFilter(this);
    present();
}

QString NoticeBar::text() const
{
    return text_->toPlainText();
}

void NoticeBar::addButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setObjectName(action->objectName() + "Button");
    button->setDefaultAction(action);
    lowerRow_->addWidget(button);
}

void NoticeBar::take(Notice told)
{
    // An accident is often reported a second time, as the error of the work that met it.
    if (std::ranges::any_of(standing_, [&](const Notice& each) {
            return each.kind == Notice::Kind::Accident && each.text == told.text;
        })) {
        return;
    }
    removeIf([&](const Notice& each) {
        return each.text == told.text || (!told.topic.isEmpty() && each.topic == told.topic);
    });
    if (told.kind == Notice::Kind::News) {
        showNews(told.text);
        return;
    }
    std::erase_if(told.cures, [this](const Cure& offered) {
        const auto* const job = std::get_if<JobRequest>(&offered.action);
        return job != nullptr && !jobs_.contains(job->name);
    });
    const bool accidentOnShow = !standing_.empty() && standing_.at(shown_).kind == Notice::Kind::Accident;
    const bool comesOnShow = !accidentOnShow || told.kind == Notice::Kind::Accident;
    showNews(comesOnShow ? QString() : "⚠ " + told.text);
    standing_.push_back(std::move(told));
    if (standing_.size() > mostStandingNotices) {
        const auto oldest =
            std::ranges::find_if(standing_, [](const Notice& each) { return each.kind != Notice::Kind::Accident; });
        if (oldest != standing_.end()) {
            removeIf([text = oldest->text](const Notice& each) { return each.text == text; });
        }
    }
    turnTo(comesOnShow ? std::ssize(standing_) - 1 : shown_);
    QAccessibleEvent alert(text_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

// The notice on show stays on show, unless it is one of them.
void NoticeBar::removeIf(const std::function<bool(const Notice&)>& unwanted)
{
    if (std::ranges::none_of(standing_, unwanted)) {
        return;
    }
    const auto before = std::count_if(standing_.begin(), standing_.begin() + shown_, unwanted);
    std::erase_if(standing_, unwanted);
    turnTo(shown_ - before);
}

void NoticeBar::dismiss()
{
    if (!standing_.empty()) {
        standing_.erase(standing_.begin() + shown_);
        turnTo(shown_);
    }
}

void NoticeBar::turnTo(std::ptrdiff_t index)
{
    shown_ = std::max<std::ptrdiff_t>(0, std::min(index, std::ssize(standing_) - 1));
    present();
}

void NoticeBar::cure(std::size_t index)
{
    const Cure chosen = standing_.at(shown_).cures.at(index); // a copy, since a cure may withdraw its notice
    if (const auto* const job = std::get_if<JobRequest>(&chosen.action)) {
        Q_EMIT workspace_.jobRequested(*job);
    } else {
        std::get<std::function<void()>>(chosen.action)();
    }
}

void NoticeBar::present()
{
    const bool any = !standing_.empty();
    const Notice shown = any ? standing_.at(shown_) : Notice();
    if (text() != shown.text) {
        text_->setPlainText(shown.text);
    }
    symbol_->setPixmap(any ? icon(shown.kind == Notice::Kind::Advice ? "info" : "warning").pixmap(20) : QPixmap());
    for (std::size_t index = 0; index < cures_.size(); ++index) {
        QPushButton* const button = cures_.at(index);
        if (index < shown.cures.size()) {
            button->setObjectName(shown.cures[index].name + "Cure");
            button->setText(shown.cures[index].label);
            button->setAccessibleName(shown.cures[index].label);
        }
        button->setVisible(index < shown.cures.size());
    }
    count_->setText(any ? tr("%1 of %2").arg(shown_ + 1).arg(standing_.size()) : QString());
    earlier_->setEnabled(shown_ > 0);
    later_->setEnabled(shown_ + 1 < std::ssize(standing_));
    dismiss_->setEnabled(any);
    update();
}

void NoticeBar::showNews(const QString& text)
{
    news_ = text;
    newsLine_->setText(text.simplified());
    if (!text.isEmpty()) {
        fade_.start(20s);
    }
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(0, 0, width(), 1, palette().color(QPalette::PlaceholderText));
    if (text_->hasFocus()) {
        painter.setPen(QPen(palette().color(QPalette::Link), 2));
        painter.drawRect(text_->geometry().adjusted(1, 1, -1, -1));
    }
    if (standing_.empty()) {
        return;
    }
    const QRect upper(0, 1, width(), text_->height());
    QColor colour = colourOf(standing_.at(shown_).kind == Notice::Kind::Advice ? Tone::Caution : Tone::Bad);
    painter.fillRect(0, upper.top(), noticeStripe, upper.height(), colour);
    colour.setAlpha(36);
    painter.fillRect(upper, colour);
}

// The text would keep these keys for itself, and has no frame to show its focus with.
bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        update();
    }
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Left: turnTo(shown_ - 1); return true;
    case Qt::Key_Right: turnTo(shown_ + 1); return true;
    case Qt::Key_Delete: dismiss(); return true;
    default: return false;
    }
}

} // namespace steelyard::ui
