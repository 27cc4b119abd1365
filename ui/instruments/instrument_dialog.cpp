#include "ui/instruments/instrument_dialog.h"

#include "core/base/numbers.h"
#include "core/device/profile_copy.h"
#include "ui/instruments/instrument_channel.h"
#include "ui/instruments/instrument_chooser.h"
#include "ui/model/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

InstrumentDialog::InstrumentDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace),
      chooser_(new InstrumentChooser(workspace, "instrument", tr("&Instrument"), InstrumentUse::Any)),
      setPoint_(new QLineEdit), limits_(plainLabel()),
      set_(makeButton("setInstrument", tr("&Send"), [this] { set(); })),
      charted_(makeTable("chartedInstruments", tr("Instruments on the chart"), {tr("On the chart"), tr("Reading")}, 1)),
      remove_(makeButton("removeInstrument", tr("&Remove from the chart"), [this] { removeFromChart(); })),
      banner_(new Banner)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Instruments"));
    layOut();
    remove_->setEnabled(false);
    connect(charted_, &QTreeWidget::currentItemChanged, remove_,
            [this](const QTreeWidgetItem* row) { remove_->setEnabled(row != nullptr); });
    for (InstrumentChannel* channel : parent->findChildren<InstrumentChannel*>()) {
        list(channel);
    }
    showAbilities();
    connect(chooser_, &InstrumentChooser::changed, this, &InstrumentDialog::showAbilities);
    connect(setPoint_, &QLineEdit::returnPressed, set_, &QPushButton::click);
    if (const QStringList problems = workspace.services().instruments.list().problems; !problems.isEmpty()) {
        banner_->showTrouble(problems.mid(0, 2).join('\n'));
    }
}

void InstrumentDialog::showFor(Workspace& workspace, QWidget* window)
{
    auto* dialog = window->findChild<InstrumentDialog*>();
    if (dialog == nullptr || !dialog->isVisible()) {
        dialog = new InstrumentDialog(workspace, window);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void InstrumentDialog::layOut()
{
    setPoint_->setObjectName("setPoint");
    limits_->setObjectName("setPointLimits");
    auto* label = new QLabel(tr("Set &point"));
    label->setBuddy(setPoint_);
    QHBoxLayout* const setting = makeRow({label, setPoint_, set_, limits_});
    setting->setStretch(3, 1);
    QLabel* const folder =
        plainLabel(tr("Your own profiles go in %1.").arg(workspace_.services().instruments.folder()));
    folder->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* column = new QVBoxLayout(this);
    column->addWidget(chooser_);
    column->addLayout(setting);
    column->addLayout(
        makeRow({makeButton("chartInstrument", tr("&Add to the chart"), [this] { addToChart(); }), remove_, nullptr}));
    column->addWidget(charted_, 1);
    column->addWidget(banner_);
    QHBoxLayout* const last =
        makeRow({folder, makeButton("copyProfile", tr("Save a &copy of the profile…"), [this] { saveCopy(); }),
                 makeButton("closeInstruments", tr("Close"), [this] { close(); })});
    last->setStretch(0, 1);
    column->addLayout(last);
    resizeInLetters(this, 105, 29);
}

void InstrumentDialog::showAbilities()
{
    const std::optional<InstrumentInfo>& info = chooser_->profile();
    const bool settable = info && info->setPoint;
    setPoint_->setEnabled(settable);
    set_->setEnabled(settable && !setting_);
    limits_->setText(settable ? tr("from %1 to %2")
                                    .arg(Quantity{info->setPoint->lowest, info->unit}.text(),
                                         Quantity{info->setPoint->highest, info->unit}.text())
                     : info ? tr("This instrument can only be read.")
                            : QString());
    // A number that was typed for one instrument must not go to another.
    setPoint_->clear();
}

Result<Instrument> InstrumentDialog::openChosen() const
{
    SY_ASSIGN(const std::optional<InstrumentSpec> spec, chooser_->chosen());
    return openInstrument(workspace_, spec.value_or(InstrumentSpec{}));
}

void InstrumentDialog::set()
{
    const Result<double> value = parseNumber(setPoint_->text(), localDecimalMark());
    const Result<Instrument> instrument = value.and_then([this](double) { return openChosen(); });
    if (!instrument) {
        banner_->showTrouble(instrument.error().message);
        return;
    }
    setting_ = true;
    set_->setEnabled(false);
    banner_->showAdvice(tr("Sending…"));
    // Closing the dialog does not stop it, and the window then tells the result.
    workspace_.tasks().run(
        parent(),
        [opened = *instrument, target = Quantity{*value, instrument->info().unit}](const std::stop_token& stop) {
            return opened.set({target}, stop);
        },
        [&workspace = workspace_, dialog = QPointer(this), name = instrument->name()](const Result<Quantity>& held) {
            const QString told =
                held ? tr("%1: the set point is %2, as read back.").arg(name, held->text()) : held.error().message;
            if (dialog) {
                dialog->finishSetting(told, held.has_value());
            } else if (held) {
                Q_EMIT workspace.notice(told);
            } else {
                Q_EMIT workspace.trouble(told);
            }
        });
}

void InstrumentDialog::finishSetting(const QString& told, bool done)
{
    setting_ = false;
    set_->setEnabled(setPoint_->isEnabled());
    setPoint_->selectAll();
    if (done) {
        banner_->showAdvice(told);
    } else {
        banner_->showTrouble(told);
    }
}

void InstrumentDialog::saveCopy()
{
    const std::optional<InstrumentInfo>& info = chooser_->profile();
    if (!info) {
        banner_->showTrouble(tr("This profile cannot be read, so it is not copied."));
        return;
    }
    const QDir folder(workspace_.services().instruments.folder());
    folder.mkpath(".");
    askFileToSave(this, tr("Save a copy of the profile"), tr("Profiles (*.json)"),
                  folder.filePath("my-" + profileFileName(*info)), [this, original = *info](const QString& path) {
                      if (const Result<void> saved = copyProfile(original, path); !saved) {
                          banner_->showTrouble(saved.error().message);
                          return;
                      }
                      chooser_->chooseFile(path);
                      banner_->showAdvice(tr("Edit %1 in a text editor, then press Test.").arg(path));
                  });
}

void InstrumentDialog::addToChart()
{
    Result<Instrument> instrument = openChosen();
    if (!instrument) {
        banner_->showTrouble(instrument.error().message);
        return;
    }
    for (const InstrumentChannel* channel : parent()->findChildren<InstrumentChannel*>()) {
        const Instrument& charted = channel->instrument();
        if (charted.name() == instrument->name() && charted.spec().profile == instrument->spec().profile) {
            banner_->showTrouble(tr("%1 is on the chart already.").arg(instrument->name()));
            return;
        }
    }
    banner_->hide();
    list(new InstrumentChannel(workspace_, std::move(*instrument), parent()));
}

void InstrumentDialog::list(InstrumentChannel* channel)
{
    auto* row = new QTreeWidgetItem(charted_, {channel->instrument().name(), channel->latest()});
    row->setData(0, Qt::UserRole, QVariant::fromValue(channel));
    connect(channel, &InstrumentChannel::updated, charted_, [row, channel] { row->setText(1, channel->latest()); });
    charted_->setCurrentItem(row);
}

void InstrumentDialog::removeFromChart()
{
    const QTreeWidgetItem* const row = charted_->currentItem();
    delete row->data(0, Qt::UserRole).value<InstrumentChannel*>();
    delete row;
}

} // namespace steelyard::ui
