#include "ui/help/help_window.h"

#include "ui/help/manual.h"
#include "ui/help/manual_browser.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>

namespace steelyard::ui {

HelpWindow::HelpWindow() : search_(new QLineEdit), list_(new QListWidget), browser_(new ManualBrowser)
{
    setWindowTitle(tr("Steelyard manual"));
    setWindowIcon(QIcon(":/icons/steelyard.svg"));
    setAttribute(Qt::WA_QuitOnClose, false);
    search_->setObjectName("manualSearch");
    search_->setAccessibleName(tr("Search the manual"));
    search_->setPlaceholderText(tr("Search, in English (Ctrl+F)"));
    search_->setClearButtonEnabled(true);
    list_->setObjectName("manualContents");
    list_->setAccessibleName(tr("Contents"));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QPushButton* const back = makeButton("manualBack", tr("&Back"), [this] { browser_->backward(); });
    QPushButton* const forward = makeButton("manualForward", tr("&Forward"), [this] { browser_->forward(); });
    back->setEnabled(false);
    forward->setEnabled(false);

    auto* side = new QWidget;
    side->setFixedWidth(40 * fontMetrics().averageCharWidth());
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(makeRow({back, forward}));
    column->addWidget(search_);
    column->addWidget(list_);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(side);
    layout->addWidget(browser_, 1);
    resizeInLetters(this, 160, 40);

    connect(browser_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(browser_, &QTextBrowser::forwardAvailable, forward, &QWidget::setEnabled);
    connect(browser_, &QTextBrowser::sourceChanged, this, &HelpWindow::markPresentPage, Qt::QueuedConnection);
    connect(search_, &QLineEdit::textChanged, this, &HelpWindow::fillList);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        list_->setCurrentRow(0);
        list_->setFocus();
    });
    connect(list_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole).isValid()) {
            browser_->setSource(manualUrl(item->data(Qt::UserRole).toString()));
            browser_->highlight(search_->text().split(' ', Qt::SkipEmptyParts));
        }
    });
    new QShortcut(QKeySequence::Find, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    new QShortcut(QKeySequence::Back, this, [this] { browser_->backward(); });
    new QShortcut(QKeySequence::Forward, this, [this] { browser_->forward(); });
    new QShortcut(QKeySequence::Cancel, this, [this] { close(); });
    fillList();
}

void HelpWindow::showPlace(const QString& place)
{
    search_->clear();
    // First, so that the page is laid out at its true width before it is scrolled to a heading.
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    browser_->setSource(manualUrl(place));
    browser_->setFocus();
    raise();
    activateWindow();
}

// With the contents, or else with what the search has found.
void HelpWindow::fillList()
{
    const QSignalBlocker quiet(list_);
    list_->clear();
    const auto add = [this](const QString& text, const QString& place) {
        (new QListWidgetItem(text, list_))->setData(Qt::UserRole, place);
    };
    if (search_->text().trimmed().isEmpty()) {
        for (const ManualPage& page : manualPages()) {
            add(page.title, page.path);
        }
        browser_->highlight({});
        markPresentPage();
        return;
    }
    for (const ManualSection& section : searchManual(search_->text())) {
        add(section.heading == section.pageTitle ? section.heading : section.pageTitle + " › " + section.heading,
            section.place);
    }
    if (list_->count() == 0) {
        (new QListWidgetItem(tr("No part of the manual holds all these words."), list_))->setFlags({});
    }
}

void HelpWindow::markPresentPage()
{
    const QSignalBlocker quiet(list_);
    for (int row = 0; row < list_->count(); ++row) {
        if (manualUrl(list_->item(row)->data(Qt::UserRole).toString()) ==
            browser_->source().adjusted(QUrl::RemoveFragment)) {
            list_->setCurrentRow(row);
        }
    }
}

} // namespace steelyard::ui
