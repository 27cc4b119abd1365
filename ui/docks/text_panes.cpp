#include "ui/docks/text_panes.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFontDatabase>
#include <QPushButton>

namespace steelyard::ui {

LinePane::LinePane(const QString& name, const QString& whenEmpty, QWidget* parent) : QPlainTextEdit(parent)
{
    setAccessibleName(name);
    setPlaceholderText(whenEmpty);
    setReadOnly(true);
    setLineWrapMode(NoWrap);
    setMaximumBlockCount(TrafficLog::capacity);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setMinimumHeight(60);
}

TrafficPane::TrafficPane(const TrafficLog& log, QWidget* parent)
    : QWidget(parent), log_(log), lines_(new LinePane(tr("Traffic"), tr("Nothing has been sent or heard yet."))),
      routine_(new QCheckBox(tr("Show live readings"))), paused_(new QCheckBox(tr("Pause")))
{
    auto* clear = new QPushButton(tr("Clear"));
    auto* controls = new QHBoxLayout;
    controls->addWidget(routine_);
    controls->addWidget(paused_);
    controls->addStretch();
    controls->addWidget(clear);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addLayout(controls);
    layout->addWidget(lines_);
    connect(clear, &QPushButton::clicked, lines_, &QPlainTextEdit::clear);
    connect(&timer_, &QTimer::timeout, this, &TrafficPane::takeNew);
    timer_.start(200);
}

void TrafficPane::takeNew()
{
    constexpr qsizetype mostAtOnce = 500; // more would keep the window busy, and scroll by unread
    if (paused_->isChecked()) {
        return;
    }
    QStringList fresh;
    for (const TrafficEntry& entry : log_.takeNew(cursor_)) {
        if ((routine_->isChecked() || !entry.routine) && fresh.size() < mostAtOnce) {
            fresh << entry.line().section('T', 1);
        }
    }
    if (!fresh.isEmpty()) {
        lines_->appendPlainText(fresh.join('\n'));
    }
}

} // namespace steelyard::ui
