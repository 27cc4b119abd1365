#pragma once

#include <QTextBrowser>

namespace steelyard::ui {

// Shows the manual's Markdown, with anchors at its headings and with pictures that fit its width.
class ManualBrowser final : public QTextBrowser {
    Q_OBJECT
public:
    ManualBrowser();

    // Marks the words wherever they stand on the page.
    void highlight(const QStringList& words);
    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void dressPage();

    QUrl page_; // source() still names the last page while a new one is read
    int pictureWidth_ = 0;
    QList<QUrl> pictures_; // those of the page
};

} // namespace steelyard::ui
