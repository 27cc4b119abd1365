#include "ui/support/console_dialog.h"

#include "ui/changes/change_preview.h"
#include "ui/docks/text_panes.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {

ConsoleDialog::ConsoleDialog(Workspace& workspace, DeviceItem& device, QWidget* parent)
    : WorkDialog(workspace, QString("%1 – %2").arg(tr("Console"), device.title()), parent), device_(&device),
      lines_(new LinePane(tr("Commands and replies"), tr("Nothing has been sent yet."))), input_(new QLineEdit),
      consent_(new ChangePreview)
{
    lines_->setObjectName("replies");
    input_->setObjectName("command");
    input_->setAccessibleName(tr("Command"));
    QPushButton* const send = makeButton("send", tr("S&end"), [this] { prepare(); });
    send->setDefault(true);
    body()->addWidget(plainLabel(device.family().info().consoleHint));
    body()->addWidget(lines_, 1);
    body()->addLayout(makeRow({input_, send}));
    body()->addWidget(consent_);
    resizeInLetters(this, 110, 28);
    input_->setFocus();
    // Consent is for one command, as it was typed.
    connect(input_, &QLineEdit::textChanged, this, [this] {
        consent_->setConsent({});
        consent_->present({}, {}, {});
    });
}

void ConsoleDialog::prepare()
{
    if (!isConnected(device_)) {
        return;
    }
    run([session = device_->session(), &store = workspace().services().store,
         text = input_->text()](const std::stop_token&) { return prepareRaw(*session, store, text); },
        [this](const RawCommand& command) {
            consent_->present({}, {}, command.consequences);
            if (consent_->consented()) {
                send(command);
            }
        });
}

void ConsoleDialog::send(const RawCommand& command)
{
    if (!isConnected(device_)) {
        return;
    }
    run([session = device_->session(), &store = workspace().services().store, command,
         consent = consent_->consent()](const std::stop_token&) { return sendRaw(*session, store, command, consent); },
        [this, command](const RawReplies& replies) {
            lines_->appendPlainText("→ " + command.text + "\n← " +
                                    (replies.lines.isEmpty() ? tr("No reply.") : replies.decoded.join("\n← ")));
            input_->clear();
            if (device_ && !command.message.onlyAsks) {
                device_->refresh();
            }
        });
}

} // namespace steelyard::ui
