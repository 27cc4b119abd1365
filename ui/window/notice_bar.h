#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

#include <array>

class QHBoxLayout;
class QLabel;
class QPlainTextEdit;
class QPushButton;
class QToolButton;

namespace steelyard::ui {

// The place for notices at the foot of the window, whose size never changes. Those that stand are shown one at a time,
// each with the buttons for its cures. News has a line of its own below them, so it covers nothing.
class NoticeBar final : public QWidget {
    Q_OBJECT

public:
    // `jobs` names the jobs that a cure can open.
    NoticeBar(Workspace& workspace, QStringList jobs);

    // The oldest first.
    [[nodiscard]] const std::vector<Notice>& standing() const { return standing_; }
    // Gives the text of the standing notice that is on show.
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString news() const { return news_; }
    // A button at the end of the line of news.
    void addButton(QAction* action);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void take(Notice told);
    void removeIf(const std::function<bool(const Notice&)>& unwanted);
    void dismiss();
    void turnTo(std::ptrdiff_t index);
    void cure(std::size_t index);
    void present();
    void showNews(const QString& text);

    Workspace& workspace_;
    QStringList jobs_;
    std::vector<Notice> standing_;
    std::ptrdiff_t shown_ = 0;
    QString news_;
    QTimer fade_;
    QLabel* symbol_;
    QPlainTextEdit* text_;
    std::array<QPushButton*, 3> cures_{};
    QToolButton* earlier_;
    QLabel* count_;
    QToolButton* later_;
    QToolButton* dismiss_;
    QLabel* newsLine_;
    QHBoxLayout* lowerRow_;
};

} // namespace steelyard::ui
