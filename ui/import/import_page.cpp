#include "ui/import/import_page.h"

#include "core/base/tr.h"
#include "ui/import/file_drop.h"
#include "ui/import/grid_view.h"
#include "ui/import/option_fields.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>

namespace steelyard::ui {

namespace {

constexpr auto tableFilePatterns = "*.csv *.tsv *.txt *.log *.dat *.lvm *.xlsx *.ods";

QWidget* widgetAround(QLayout* layout)
{
    auto* widget = new QWidget;
    layout->setContentsMargins(0, 0, 0, 0);
    widget->setLayout(layout);
    return widget;
}

} // namespace

QString tableFilter()
{
    return Tr::tr("Tables and logs (%1)").arg(tableFilePatterns);
}

QString recordingFilter()
{
    return Tr::tr("Recordings and logs (*.syrec %1)").arg(tableFilePatterns);
}

ImportPage::ImportPage(Tasks& tasks, TableKind kind, QWidget* parent)
    : QWidget(parent), tasks_(tasks), kind_(kind),
      name_(plainLabel(tr("Open a file, drop one here, or copy cells and paste them."))), questionLabel_(plainLabel()),
      overGrid_(new QVBoxLayout), fields_(new OptionFields(kind)), grid_(new GridView(kind)),
      plot_(new CurvePlot({}, tr("The result"))), report_(new QPlainTextEdit)
{
    questionLabel_->setObjectName("importQuestion");
    questionLabel_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    scaleFont(questionLabel_, 1, true);
    plot_->setObjectName("importPlot");
    QSizePolicy keepsItsRoom = plot_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    plot_->setSizePolicy(keepsItsRoom);
    plot_->setXTickCount(3);
    report_->setObjectName("importReport");
    report_->setAccessibleName(tr("What was read"));
    report_->setReadOnly(true);
    report_->setTabChangesFocus(true);
    report_->setMinimumHeight(3 * fontMetrics().height());
    report_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    QHBoxLayout* const top = makeRow({makeButton("openImport", tr("&Open…"),
                                                 [this] {
                                                     askFileToOpen(this, tr("Open a table or a log"), tableFilter(), {},
                                                                   [this](const QString& path) { openFile(path); });
                                                 }),
                                      makeButton("paste", tr("&Paste"), [this] { paste(); })});
    top->addWidget(name_, 1);
    overGrid_->addWidget(questionLabel_);
    overGrid_->addWidget(grid_, 1);
    auto* result = new QVBoxLayout;
    result->addWidget(plot_, 3);
    result->addWidget(report_, 2);
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(widgetAround(overGrid_));
    halves->addWidget(widgetAround(result));
    halves->setSizes({5800, 4200}); // shares, since it is never that wide
    auto* middle = new QHBoxLayout;
    middle->addWidget(fields_);
    middle->addWidget(halves, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(top);
    layout->addLayout(middle, 1);

    FileDrop::allow(this, [this](const QString& path) { openFile(path); });
    connect(grid_, &GridView::roleChosen, this, &ImportPage::chooseRole);
    connect(fields_, &OptionFields::edited, this, [this](ImportControl control) {
        // These make other columns.
        if (control == ImportControl::Sheet || control == ImportControl::Separator || control == ImportControl::Shape) {
            roles_.clear();
        }
        read();
    });
    present(preview_);
}

void ImportPage::openFile(const QString& path)
{
    take({.path = path});
}

void ImportPage::paste()
{
    // A file that was copied in a file manager is pasted as its address.
    const QMimeData* const copied = QApplication::clipboard()->mimeData();
    const QList<QUrl> urls = copied != nullptr ? copied->urls() : QList<QUrl>();
    if (urls.size() == 1 && urls.front().isLocalFile()) {
        openFile(urls.front().toLocalFile());
    } else {
        take({.text = QApplication::clipboard()->text()});
    }
}

void ImportPage::take(ImportSource source)
{
    source_ = std::move(source);
    roles_.clear();
    fields_->reset();
    name_->setText(source_->name());
    present(std::make_shared<ImportPreview>());
    read();
    Q_EMIT sourceChanged();
}

void ImportPage::chooseRole(int column, std::optional<ColumnRole> role)
{
    const std::vector<int> readings = preview_->layout.columnsWith(ColumnRole::Reading);
    if (role == ColumnRole::Reading && kind_ == TableKind::Log) {
        // To name one channel would otherwise leave out the rest.
        for (const int other : readings) {
            roles_.try_emplace(other, ColumnRole::Reading);
        }
    } else if (role != ColumnRole::Reading && role != ColumnRole::Ignored && readings.size() < 2) {
        // Only several runs can each have a column of this role.
        std::erase_if(roles_, [role](const auto& chosen) { return chosen.second == role; });
    }
    if (role) {
        roles_[column] = *role;
    } else {
        roles_.erase(column);
    }
    read();
}

Result<ReadOptions> ImportPage::options() const
{
    SY_ASSIGN(ReadOptions options, fields_->options());
    for (const auto& [column, role] : roles_) {
        options.columns.push_back({role, QString::number(column + 1)});
    }
    return options;
}

bool ImportPage::isSettled() const
{
    return source_ && !reading_ && !question_;
}

Result<Table> ImportPage::table() const
{
    if (!isSettled()) {
        return fail(ErrorKind::BadInput, question_ ? question_->text : tr("Open a table first."));
    }
    return preview_->table;
}

// One reading runs at a time, however fast the user types.
void ImportPage::read()
{
    outdated_ = reading_;
    if (reading_ || !source_) {
        return;
    }
    const Result<ReadOptions> wanted = options();
    if (!wanted) {
        present(preview_);
        ask({ImportControl::Rate, wanted.error().message});
        return;
    }
    reading_ = true;
    setCursor(Qt::BusyCursor);
    Q_EMIT settledChanged();
    tasks_.run(
        this,
        [source = *source_, kind = kind_, wanted](const std::stop_token&) {
            return std::make_shared<const ImportPreview>(ImportPreview::of(source, kind, *wanted));
        },
        [this](std::shared_ptr<const ImportPreview> preview) {
            reading_ = false;
            unsetCursor();
            if (outdated_) {
                read();
            } else {
                present(std::move(preview));
                Q_EMIT settledChanged();
            }
        });
}

void ImportPage::present(std::shared_ptr<const ImportPreview> preview)
{
    preview_ = std::move(preview);
    question_.reset();
    questionLabel_->hide();
    fields_->present(*preview_, source_ && source_->path.isEmpty());
    grid_->present(preview_);
    plot_->setVisible(!preview_->curves.empty());
    plot_->setXTitle(preview_->xTitle);
    plot_->setYTitle(preview_->yTitle);
    plot_->present(preview_->curves);
    report_->setPlainText(preview_->sentences.join('\n'));
    if (preview_->question) {
        ask(*preview_->question);
    }
}

void ImportPage::ask(const ImportQuestion& question)
{
    question_ = question;
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, colourOf(Tone::Bad));
    questionLabel_->setPalette(colours);
    questionLabel_->setText("⚠ " + question.text);
    fields_->present(*preview_, source_->path.isEmpty());
    if (question.control == ImportControl::Roles) {
        overGrid_->insertWidget(0, questionLabel_);
    } else {
        fields_->ask(question.control, questionLabel_);
    }
    questionLabel_->show();
    Q_EMIT settledChanged();
}

} // namespace steelyard::ui
