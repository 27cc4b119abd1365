#include "ui/window/store_dialog.h"

#include "core/base/tr.h"
#include "core/store/store_checks.h"
#include "core/store/store_copies.h"

#include <QMessageBox>
#include <QPushButton>

namespace steelyard::ui {

namespace {

Result<void> askAboutDamage(const QString& folder, const Error& damage)
{
    const StoreCopies copies(folder);
    const std::optional<StoreCopy> copy = copies.latestSound();
    QMessageBox question(QMessageBox::Warning, "Steelyard",
                         Tr::tr("The history, seal marks and records cannot be read."));
    question.setObjectName("damagedStore");
    question.setTextFormat(Qt::PlainText);
    // The rest of the message names commands, where this dialog has buttons.
    const QStringList paragraphs{damage.message.section('\n', 0, -2),
                                 copy ? copy->describe() : Tr::tr("There is no sound copy."),
                                 Tr::tr("An empty store has no history, no seal marks and no records."),
                                 Tr::tr("Whatever you choose, the damaged file is kept.")};
    question.setInformativeText(paragraphs.join("\n\n"));
    const auto addButton = [&question](const char* name, const QString& text, QMessageBox::ButtonRole role) {
        QPushButton* const button = question.addButton(text, role);
        button->setObjectName(name);
        return button;
    };
    QPushButton* const restore =
        copy ? addButton("restore", Tr::tr("&Restore the copy"), QMessageBox::AcceptRole) : nullptr;
    QPushButton* const afresh = addButton("afresh", Tr::tr("Start an &empty store"), QMessageBox::DestructiveRole);
    QPushButton* const quit = addButton("quit", Tr::tr("&Quit"), QMessageBox::RejectRole);
    question.setDefaultButton(copy ? restore : quit);
    question.setEscapeButton(quit);
    question.exec();
    if (copy && question.clickedButton() == restore) {
        SY_TRY(copies.restore(*copy));
    } else if (question.clickedButton() == afresh) {
        SY_TRY(copies.startAfresh());
    } else {
        return cancelled();
    }
    return {};
}

} // namespace

std::optional<Store> openStoreOrAsk(const QString& folder)
{
    const StoreCheck check = checkStore(folder);
    const Result<void> usable = check.damaged ? askAboutDamage(folder, check.version.error()) : Result<void>();
    const Result<Store> store = usable.and_then([&folder] { return Store::open(folder); });
    if (store) {
        return *store;
    }
    if (store.error().kind != ErrorKind::Cancelled) {
        QMessageBox refusal(QMessageBox::Critical, "Steelyard", store.error().message);
        refusal.setTextFormat(Qt::PlainText);
        refusal.exec();
    }
    return std::nullopt;
}

} // namespace steelyard::ui
