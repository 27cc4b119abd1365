#include "ui/changes/message_dialog.h"

#include "core/changes/numeric_settings.h"
#include "ui/changes/plan_dialog.h"
#include "ui/parameters/value_editor.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::ui {

MessageDialog::MessageDialog(Workspace& workspace, DeviceItem& device, QWidget* parent)
    : QDialog(parent), workspace_(workspace), device_(&device), table_(device.family().parameters()),
      composer_(*device.family().composer()), messages_(composer_.messages(device.session()->link())),
      chosen_(new QComboBox), presets_(new QComboBox), layout_(new QVBoxLayout(this)), form_(new QWidget),
      sample_(new QLineEdit(localNumber(123.456))), bytes_(plainLabel(tr("Reading the present values…"))),
      write_(new QPushButton(tr("&Apply…")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Stream messages of %1").arg(device.title()));
    QStringList keys;
    for (const MessageSlot& each : messages_) {
        chosen_->addItem(each.label);
        keys << each.parameters;
    }
    keys.removeDuplicates();
    presets_->setObjectName("presets");
    bytes_->setObjectName("bytes");
    write_->setObjectName("apply");
    bytes_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    scaleFont(bytes_, 1.3, true);
    auto* top = new QFormLayout;
    top->addRow(tr("&Frame"), chosen_);
    top->addRow(tr("&Start from"), presets_);
    auto* result = new QFormLayout;
    result->addRow(tr("For the &value"), sample_);
    result->addRow(tr("On the bus"), bytes_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(write_, QDialogButtonBox::AcceptRole);
    layout_->addLayout(top);
    layout_->addWidget(form_, 1);
    layout_->addLayout(result);
    layout_->addWidget(buttons);
    for (QWidget* waiting : std::initializer_list<QWidget*>{chosen_, presets_, sample_, write_}) {
        waiting->setEnabled(false);
        ignoreWheel(waiting);
    }

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &MessageDialog::write);
    connect(chosen_, &QComboBox::currentIndexChanged, this, &MessageDialog::showMessage);
    connect(sample_, &QLineEdit::textEdited, this, &MessageDialog::takeEdits);
    connect(presets_, &QComboBox::activated, this, [this](int index) {
        for (const auto& [key, value] : index > 0 ? message().presets.at(index - 1).settings : NumericSettings()) {
            edited_[key] = value;
        }
        showMessage();
        presets_->setCurrentIndex(index);
    });
    workspace.tasks().run(
        this,
        [session = device.session(), keys](const std::stop_token& stop) { return readSettings(*session, keys, stop); },
        [this](const Result<NumericSettings>& settings) {
            if (!settings) {
                Q_EMIT workspace_.trouble(settings.error().message);
                reject();
                return;
            }
            edited_ = read_ = *settings;
            chosen_->setEnabled(true);
            presets_->setEnabled(true);
            showMessage();
        });
}

const MessageSlot& MessageDialog::message() const
{
    return messages_.at(chosen_->currentIndex());
}

void MessageDialog::showMessage()
{
    presets_->clear();
    presets_->addItem(tr("the present settings"));
    for (const MessagePreset& preset : message().presets) {
        presets_->addItem(preset.label);
    }
    auto* form = new QWidget;
    auto* halves = new QHBoxLayout(form);
    const std::array columns{new QFormLayout, new QFormLayout};
    halves->addLayout(columns[0], 1);
    halves->addSpacing(16);
    halves->addLayout(columns[1], 1);
    const QStringList& keys = message().parameters;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        const ParameterSpec& spec = table_.at(keys[index]);
        QWidget* const editor = createValueEditor(spec, form);
        setEditorValue(editor, edited_.at(spec.key));
        editor->setToolTip(spec.help);
        onEdited(editor, [this] { takeEdits(); });
        columns.at(2 * index < keys.size() ? 0 : 1)->addRow(spec.label, editor);
    }
    delete layout_->replaceWidget(form_, form);
    delete std::exchange(form_, form);
    sample_->setEnabled(message().carriesValue);
    takeEdits();
}

void MessageDialog::takeEdits()
{
    const Result<CanFrame> frame = [this]() -> Result<CanFrame> {
        for (const QString& key : message().parameters) {
            SY_ASSIGN(const Value value, editorValue(form_->findChild<QWidget*>(key), table_.at(key)));
            edited_[key] = numberOf(value);
        }
        SY_ASSIGN(const double sample, parseNumber(sample_->text(), localDecimalMark()));
        return composer_.compose(message(), edited_, sample);
    }();
    bytes_->setText(frame ? TrafficEntry{.payload = *frame}.rawText() : frame.error().message);
    write_->setEnabled(frame && edited_ != read_);
}

void MessageDialog::write()
{
    if (!device_) {
        Q_EMIT workspace_.trouble(tr("The device is no longer connected."));
        reject();
        return;
    }
    NumericSettings changed = edited_;
    std::erase_if(changed, [this](const auto& setting) { return read_.at(setting.first) == setting.second; });
    requestChange(workspace_, *device_, {.purpose = tr("stream message"), .assignments = toAssignments(changed)}, this,
                  Preview::Always, [alive = QPointer(this)] {
                      if (alive) {
                          alive->accept();
                      }
                  });
}

} // namespace steelyard::ui
