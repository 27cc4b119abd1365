#include "ui/instruments/instrument_chooser.h"

#include "core/device/profile_copy.h"
#include "ui/devices/choosers.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/file_dialogs.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {

namespace {

QLabel* labelFor(QWidget* buddy, const QString& text)
{
    auto* label = new QLabel(text);
    label->setBuddy(buddy);
    return label;
}

QLineEdit* makeInstrumentField(const QString& name)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    return field;
}

Result<std::optional<int>> typedWhole(const QLineEdit* field, const QString& complaint)
{
    const QString text = field->text().trimmed();
    if (text.isEmpty()) {
        return std::nullopt;
    }
    bool whole = false;
    const int number = text.toInt(&whole);
    if (!whole) {
        return fail(ErrorKind::BadInput, complaint.arg(text.left(40)));
    }
    return number;
}

} // namespace

Result<Instrument> openInstrument(Workspace& workspace, const InstrumentSpec& spec, InstrumentUse use)
{
    SY_TRY(workspace.checkPortIsFree(spec.port));
    SY_ASSIGN(std::shared_ptr<Bus> bus, workspace.bus(spec.port));
    return Instrument::open(workspace.services().instruments, spec, std::move(bus), use);
}

InstrumentChooser::InstrumentChooser(Workspace& workspace, const QString& name, const QString& label, InstrumentUse use,
                                     const QString& none)
    : workspace_(workspace), use_(use), profile_(new QComboBox),
      file_(makeButton(name + "File", tr("Profile file…"), [this] { askForFile(); })), details_(new QWidget),
      port_(new PortBox(workspace, name + "Port", PortBox::Start::Empty)),
      address_(makeInstrumentField(name + "Address")), rate_(makeInstrumentField(name + "Rate")),
      format_(makeInstrumentField(name + "Format")), serial_(makeInstrumentField(name + "Serial")),
      certificate_(makeInstrumentField(name + "Certificate")),
      test_(makeButton(name + "Test", tr("Test"), [this] { test(); })), notes_(plainLabel()), result_(plainLabel())
{
    setObjectName(name);
    profile_->setObjectName(name + "Profile");
    notes_->setObjectName(name + "Notes");
    result_->setObjectName(name + "Result");
    layOut(label);
    if (!none.isEmpty()) {
        profile_->addItem(none, QString());
    }
    for (const InstrumentInfo& info : workspace.services().instruments.list().profiles) {
        if (info.checkServes(use)) {
            offer(info);
        }
    }
    showProfile();
    suggestRigPort();
    connect(&workspace, &Workspace::rigStarted, this, &InstrumentChooser::suggestRigPort);
    connect(profile_, &QComboBox::currentIndexChanged, this, [this] {
        // What was typed for one instrument is wrong for another.
        for (QLineEdit* field : {address_, rate_, format_}) {
            field->clear();
        }
        showProfile();
        suggestRigPort();
        noteEdit();
    });
    connect(port_, &QComboBox::editTextChanged, this, &InstrumentChooser::noteEdit);
    for (const QLineEdit* field : {address_, rate_, format_}) {
        connect(field, &QLineEdit::textChanged, this, &InstrumentChooser::noteEdit);
    }
    for (const QLineEdit* field : {serial_, certificate_}) {
        connect(field, &QLineEdit::textChanged, this, &InstrumentChooser::changed);
    }
}

void InstrumentChooser::layOut(const QString& label)
{
    profile_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    profile_->setMinimumContentsLength(24);
    port_->setMinimumContentsLength(16);
    port_->lineEdit()->setPlaceholderText(tr("A serial port, or tcp:HOST:PORT"));
    ignoreWheel(profile_);
    ignoreWheel(port_);
    notes_->setForegroundRole(QPalette::PlaceholderText);
    result_->hide();

    auto* grid = new QGridLayout(details_);
    grid->setContentsMargins(2 * fontMetrics().averageCharWidth(), 0, 0, 0);
    const auto place = [grid](int row, int column, const QString& text, QWidget* field, int span) {
        grid->addWidget(labelFor(field, text), row, column);
        grid->addWidget(field, row, column + 1, 1, span);
    };
    place(0, 0, tr("Port"), port_, 5);
    place(1, 0, tr("Address"), address_, 1);
    place(1, 2, tr("Rate in bit/s"), rate_, 1);
    place(1, 4, tr("Format"), format_, 1);
    place(2, 0, tr("Serial no."), serial_, 1);
    place(2, 2, tr("Certificate no."), certificate_, 1);
    grid->addWidget(test_, 2, 4, 1, 2);
    grid->addWidget(result_, 3, 0, 1, 6);
    grid->addWidget(notes_, 4, 0, 1, 6);

    QLabel* const title = labelFor(profile_, label);
    Fields::alignLabel(title);
    QHBoxLayout* const first = makeRow({title, profile_, file_});
    first->setStretch(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(first);
    column->addWidget(details_);
}

void InstrumentChooser::offer(const InstrumentInfo& info)
{
    // A copy may have kept the title of its original.
    const QString title = info.file.isEmpty() ? info.title : QString("%1: %2").arg(profileFileName(info), info.title);
    const QString caution = info.caution();
    profile_->addItem(caution.isEmpty() ? title : QString("%1 (%2)").arg(title, caution), info.name);
}

// A real port is never suggested, since the profile's requests would go to whatever is on it.
void InstrumentChooser::suggestRigPort()
{
    if (workspace_.rig() == nullptr || (!port_->port().isEmpty() && !port_->port().startsWith("sim:"))) {
        return;
    }
    const std::vector<RigInstrument> ofRig = workspace_.rig()->instruments();
    const auto found = std::ranges::find(ofRig, profile_->currentData().toString(), &RigInstrument::profile);
    if (found != ofRig.end()) {
        port_->setEditText(found->port.name);
    }
}

void InstrumentChooser::askForFile()
{
    askFileToOpen(this, tr("Open an instrument profile"), tr("Profiles (*.json)"),
                  workspace_.services().instruments.folder(), [this](const QString& path) { chooseFile(path); });
}

void InstrumentChooser::chooseFile(const QString& path)
{
    present(InstrumentSpec{
        .profile = path, .port = port_->port(), .serial = serial_->text(), .certificate = certificate_->text()});
}

void InstrumentChooser::present(const std::optional<InstrumentSpec>& spec)
{
    const InstrumentSpec shown = spec.value_or(InstrumentSpec{});
    if (spec && profile_->findData(shown.profile) < 0) {
        // One that cannot be read stays the choice, with its error beside it.
        if (const Result<InstrumentInfo> info = workspace_.services().instruments.check({shown.profile}, use_)) {
            offer(*info);
            profile_->setItemData(profile_->count() - 1, shown.profile);
        } else {
            profile_->addItem(shown.profile, shown.profile);
        }
    }
    profile_->setCurrentIndex(spec ? profile_->findData(shown.profile) : 0);
    port_->setEditText(shown.port);
    address_->setText(shown.address ? QString::number(*shown.address) : QString());
    rate_->setText(shown.baud ? QString::number(*shown.baud) : QString());
    format_->setText(shown.format);
    serial_->setText(shown.serial);
    certificate_->setText(shown.certificate);
    showProfile();
}

void InstrumentChooser::showProfile()
{
    const QString name = profile_->currentData().toString();
    details_->setVisible(!name.isEmpty());
    info_.reset();
    if (name.isEmpty()) {
        return;
    }
    const Result<InstrumentInfo> found = workspace_.services().instruments.check({name}, use_);
    if (found) {
        info_ = *found;
    }
    const InstrumentInfo info = found.value_or(InstrumentInfo{});
    const bool serial = info.protocol != "modbus-tcp";
    address_->setEnabled(info.usual.address.has_value());
    address_->setPlaceholderText(info.usual.address ? QString::number(*info.usual.address) : QString());
    rate_->setEnabled(serial);
    rate_->setPlaceholderText(serial ? QString::number(info.usual.format.baud) : QString());
    format_->setEnabled(serial);
    format_->setPlaceholderText(serial ? info.usual.format.framing() : QString());
    notes_->setText(found ? info.notes : found.error().message);
    notes_->setForegroundRole(found ? QPalette::PlaceholderText : QPalette::WindowText);
    notes_->setHidden(notes_->text().isEmpty());
}

Result<std::optional<InstrumentSpec>> InstrumentChooser::chosen() const
{
    InstrumentSpec spec{.profile = profile_->currentData().toString(),
                        .port = port_->port(),
                        .format = format_->text().trimmed(),
                        .serial = serial_->text().trimmed(),
                        .certificate = certificate_->text().trimmed()};
    if (spec.profile.isEmpty()) {
        return std::nullopt;
    }
    SY_ASSIGN(spec.address, typedWhole(address_, tr("The instrument's address is a whole number, not “%1”.")));
    SY_ASSIGN(spec.baud, typedWhole(rate_, tr("The instrument's rate is a whole number, not “%1”.")));
    SY_ASSIGN(const InstrumentInfo info, workspace_.services().instruments.check(spec, use_));
    if (spec.port.isEmpty()) {
        return fail(ErrorKind::BadInput, tr("%1: choose its port.").arg(info.title));
    }
    return spec;
}

// A result speaks only for what was tested.
void InstrumentChooser::noteEdit()
{
    testing_.request_stop();
    result_->clear();
    result_->hide();
    Q_EMIT changed();
}

void InstrumentChooser::test()
{
    testing_.request_stop();
    // The profile's file may have been edited since it was chosen.
    const auto setPoints = [this] {
        const InstrumentInfo info = info_.value_or(InstrumentInfo{});
        const InstrumentLimits limits = info.setPoint.value_or(InstrumentLimits{});
        return std::tuple(info.unit.symbol(), limits.lowest, limits.highest);
    };
    const auto before = setPoints();
    showProfile();
    if (setPoints() != before) {
        Q_EMIT changed();
    }
    const Result<Instrument> instrument = chosen().and_then([this](const std::optional<InstrumentSpec>& spec) {
        return openInstrument(workspace_, spec.value_or(InstrumentSpec{}), use_);
    });
    if (!instrument) {
        showResult(instrument.error().message, Tone::Bad);
        notes_->setHidden(notes_->isHidden() || !info_); // they would say the same
        return;
    }
    showResult(tr("Reading…"), Tone::Quiet);
    testing_ = workspace_.tasks().run(
        this, [opened = *instrument](const std::stop_token& stop) { return std::pair(opened.read(stop), stop); },
        [this, simulated = instrument->simulated()](const std::pair<Result<InstrumentReading>, std::stop_token>& done) {
            const auto& [reading, stop] = done;
            if (stop.stop_requested()) {
                return;
            }
            if (!reading) {
                showResult(reading.error().message, Tone::Bad);
                return;
            }
            showResult((simulated ? tr("It answers: %1 (simulated).") : tr("It answers: %1.")).arg(reading->text()),
                       reading->valid() ? Tone::Good : Tone::Caution);
        });
}

void InstrumentChooser::showResult(const QString& text, Tone tone)
{
    QPalette colours;
    colours.setColor(QPalette::WindowText, colourOf(tone));
    result_->setPalette(colours);
    result_->setText(text);
    result_->show();
}

} // namespace steelyard::ui
