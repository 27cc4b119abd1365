#include "ui/parameters/parameter_pane.h"

#include "ui/changes/plan_dialog.h"
#include "ui/parameters/parameter_tree.h"
#include "ui/parameters/value_editor.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

namespace steelyard::ui {

ParameterPane::ParameterPane(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tree_(new ParameterTree), search_(new QLineEdit),
      progress_(new QProgressBar), help_(plainLabel()), discard_(new QPushButton(icon("undo"), tr("Discard"))),
      apply_(new QPushButton(icon("check"), {}))
{
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Search parameters"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->addAction(icon("search"), QLineEdit::LeadingPosition);
    auto* onlyChanged = new QCheckBox(tr("Only changed"));
    onlyChanged->setToolTip(tr("Only what differs from the factory's settings, or waits for Apply"));
    auto* refresh = new QPushButton(icon("refresh"), tr("Refresh"));
    refresh->setShortcut(QKeySequence::Refresh);
    progress_->setMaximumWidth(110);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Reading the parameters"));
    QSizePolicy keepsPlace = progress_->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    progress_->setSizePolicy(keepsPlace);
    progress_->hide();
    apply_->setObjectName("apply");
    apply_->setToolTip(tr("Preview the edits, and write them (Ctrl+S)"));
    help_->setFixedHeight(2 * help_->fontMetrics().lineSpacing() + 4);

    auto* top = new QHBoxLayout;
    top->addWidget(search_, 1);
    top->addWidget(progress_);
    top->addWidget(onlyChanged);
    top->addWidget(refresh);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(help_, 1);
    bottom->addWidget(discard_);
    bottom->addWidget(apply_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(top);
    layout->addWidget(tree_, 1);
    layout->addLayout(bottom);

    const auto filter = [this, onlyChanged] { tree_->filter(search_->text(), onlyChanged->isChecked()); };
    connect(search_, &QLineEdit::textChanged, this, filter);
    connect(onlyChanged, &QCheckBox::toggled, this, filter);
    connect(refresh, &QPushButton::clicked, this, [this] { tree_->device()->refresh(); });
    connect(discard_, &QPushButton::clicked, this, [this] { tree_->device()->clearPending(); });
    connect(apply_, &QPushButton::clicked, this, &ParameterPane::applyPending);
    connect(tree_, &QTreeWidget::currentItemChanged, this, &ParameterPane::showHelp);
    connect(tree_, &ParameterTree::refused, &workspace, &Workspace::trouble);
    connect(tree_, &ParameterTree::actionRequested, this, &ParameterPane::runAction);
    connect(tree_, &ParameterTree::clearRequested, this, [this](const ParameterSpec& spec) {
        requestChange(workspace_, *tree_->device(),
                      {.purpose = tr("clear %1").arg(spec.name()), .assignments = {{spec.key, 0.0}}}, this,
                      Preview::IfItMatters);
    });
    connect(&workspace, &Workspace::selectionChanged, this, &ParameterPane::showDevice);
}

void ParameterPane::focusSearch()
{
    search_->setFocus();
    search_->selectAll();
}

void ParameterPane::showDevice(DeviceItem* device)
{
    if (tree_->device() != nullptr) {
        disconnect(tree_->device(), nullptr, this, nullptr);
    }
    tree_->showDevice(device);
    if (device == nullptr) {
        return;
    }
    connect(device, &DeviceItem::pendingChanged, this, &ParameterPane::showPending);
    progress_->setMaximum(
        static_cast<int>(std::ranges::count_if(device->family().parameters().all(), &ParameterSpec::readable)));
    connect(device, &DeviceItem::refreshProgress, this, [this](int unread) {
        progress_->setValue(progress_->maximum() - unread);
        progress_->setVisible(unread > 0);
    });
    device->refresh();
    showPending();
    showHelp();
}

void ParameterPane::showHelp()
{
    const ParameterSpec* const spec = tree_->specAt(tree_->currentIndex());
    if (spec == nullptr) {
        help_->setText(tr("Double-click a value, or press Enter, to edit it. Nothing is written before Apply."));
        return;
    }
    QStringList parts{spec->help};
    if (spec->access == Access::ReadWrite && spec->form != Form::Choice && spec->form != Form::Flags) {
        parts << tr("Allowed: %1.").arg(spec->describeRange());
    }
    if (spec->is(Trait::NeedsRestart)) {
        parts << tr("A change restarts the device.");
    }
    help_->setText(parts.join(' '));
}

void ParameterPane::showPending()
{
    const std::size_t count = tree_->device()->pending().size();
    apply_->setText(count == 0 ? tr("Apply…") : tr("Apply (%1)…").arg(count));
    apply_->setShortcut(QKeySequence::Save);
    apply_->setEnabled(count > 0);
    discard_->setEnabled(count > 0);
}

void ParameterPane::applyPending()
{
    tree_->setFocus(); // which ends an open editor, and keeps its value
    DeviceItem* const device = tree_->device();
    ChangeRequest request{.purpose = tr("edit")};
    for (const auto& [key, value] : device->pending()) {
        request.assignments.push_back({key, value});
    }
    requestChange(workspace_, *device, request, this, Preview::Always, [device] { device->clearPending(); });
}

void ParameterPane::runAction(const ParameterSpec& action)
{
    // Another device may have been chosen by the time that the argument has been typed.
    const auto run = [this, &action, device = QPointer(tree_->device())](std::optional<double> argument) {
        if (!device) {
            Q_EMIT workspace_.trouble(tr("The device is no longer connected."));
            return;
        }
        requestChange(workspace_, *device, {.purpose = action.label, .action = ActionCall{action.key, argument}}, this,
                      Preview::IfItMatters);
    };
    if (action.form == Form::None) {
        run({});
        return;
    }
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(action.label);
    QWidget* const editor = createValueEditor(action, dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    QLabel* const explanation = plainLabel(action.help);
    layout->addWidget(explanation);
    layout->addWidget(editor);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &action] {
        if (const Result<Value> value = editorValue(editor, action)) {
            dialog->accept();
            run(numberOf(*value));
        } else {
            explanation->setText(value.error().message);
        }
    });
    dialog->open();
}

} // namespace steelyard::ui
