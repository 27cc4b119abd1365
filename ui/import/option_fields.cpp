#include "ui/import/option_fields.h"

#include "core/base/enums.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QScrollBar>
#include <QTimer>

namespace steelyard::ui {

namespace {

template <typename Enum>
std::optional<Enum> optionNamed(const QString& key)
{
    return key.isEmpty() ? std::nullopt : std::optional(enumNamed<Enum>(key).value());
}

std::optional<int> typedLineNumber(const QString& text)
{
    return text.isEmpty() ? std::nullopt : std::optional(text.toInt());
}

} // namespace

OptionFields::OptionFields(TableKind kind) : kind_(kind), form_(new QGridLayout)
{
    using Control = ImportControl;
    auto* content = new QWidget;
    content->setLayout(form_);
    form_->setContentsMargins(0, 0, 4, 0);
    form_->setVerticalSpacing(4);
    addList(Control::Sheet, "sheet", tr("Sheet"), {}, {});
    const QStringList encodings{"UTF-8",        "UTF-16LE",     "UTF-16BE",  "windows-1252",
                                "windows-1250", "windows-1251", "Shift_JIS", "GB18030"};
    addList(Control::Encoding, "encoding", tr("Encoding"), encodings, encodings);
    addList(Control::Separator, "separator", tr("Separator"),
            {tr("Tab"), tr("Semicolon"), tr("Bar"), tr("Comma"), tr("Spaces")}, enumNames(Separator()));
    const QStringList shapes{tr("In columns"), tr("In rows"), tr("All are one")};
    addList(Control::Shape, "shape", tr("Series"), shapes.first(kind == TableKind::Log ? 3 : 2),
            enumNames(TableShape()));
    auto* lineNumbers = new QRegularExpressionValidator(QRegularExpression("[1-9][0-9]{0,8}"), this);
    addLine(Control::FirstLine, "firstLine", tr("First line"))->setValidator(lineNumbers);
    addLine(Control::LastLine, "lastLine", tr("Last line"))->setValidator(lineNumbers);
    addList(Control::DecimalMark, "decimalMark", tr("Decimal mark"), {tr("Point: 1.5"), tr("Comma: 1,5")},
            enumNames(DecimalMark()));
    addList(Control::TimeUnit, "timeUnit", tr("Unit of time"), {"s", "ms", "µs", "ns", "min", "h", tr("days")},
            enumNames(TimeUnit()));
    addList(Control::DateOrder, "dateOrder", tr("Dates"), {tr("Day first"), tr("Month first"), tr("Year first")},
            enumNames(DateOrder()));
    addLine(Control::Rate, "sampleRate", tr("Rows a second"));
    addLine(Control::Missing, "missingMark", tr("No value is"))->setPlaceholderText(tr("such as -999"));
    form_->setRowStretch(form_->rowCount(), 1);
    form_->setColumnStretch(1, 1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(form_->minimumSize().width() + verticalScrollBar()->sizeHint().width());
}

void OptionFields::addField(ImportControl control, const QString& name, const QString& label, QWidget* field)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    const int row = form_->rowCount();
    labels_[control] = new QLabel(label);
    form_->addWidget(labels_[control], row, 0);
    form_->addWidget(field, row, 1);
    fields_[control] = field;
    QWidget* const place = questionPlaces_[control] = new QWidget;
    (new QVBoxLayout(place))->setContentsMargins(0, 0, 0, 4);
    form_->addWidget(place, row + 1, 0, 1, 2);
    place->hide();
}

QComboBox* OptionFields::addList(ImportControl control, const QString& name, const QString& label,
                                 const QStringList& texts, const QStringList& keys)
{
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(9);
    box->addItem(tr("Automatic"), QString());
    for (qsizetype index = 0; index < texts.size(); ++index) {
        box->addItem(texts[index], keys[index]);
    }
    addField(control, name, label, box);
    connect(box, &QComboBox::currentIndexChanged, this, [this, control] { Q_EMIT edited(control); });
    return box;
}

QLineEdit* OptionFields::addLine(ImportControl control, const QString& name, const QString& label)
{
    auto* editor = new QLineEdit;
    editor->setPlaceholderText(tr("Automatic"));
    editor->setAcceptDrops(false);
    addField(control, name, label, editor);
    connect(editor, &QLineEdit::textChanged, this, [this, control] { Q_EMIT edited(control); });
    return editor;
}

QComboBox* OptionFields::list(ImportControl control) const
{
    return qobject_cast<QComboBox*>(fields_.at(control));
}

QLineEdit* OptionFields::line(ImportControl control) const
{
    return qobject_cast<QLineEdit*>(fields_.at(control));
}

QString OptionFields::valueOf(ImportControl control) const
{
    return list(control) != nullptr ? list(control)->currentData().toString() : line(control)->text().trimmed();
}

Result<ReadOptions> OptionFields::options() const
{
    using Control = ImportControl;
    ReadOptions options;
    options.sheet = valueOf(Control::Sheet);
    options.encoding = valueOf(Control::Encoding);
    options.separator = optionNamed<Separator>(valueOf(Control::Separator));
    options.shape = optionNamed<TableShape>(valueOf(Control::Shape));
    options.firstLine = typedLineNumber(valueOf(Control::FirstLine));
    options.lastLine = typedLineNumber(valueOf(Control::LastLine));
    options.mark = optionNamed<DecimalMark>(valueOf(Control::DecimalMark));
    options.timeUnit = optionNamed<TimeUnit>(valueOf(Control::TimeUnit));
    options.dateOrder = optionNamed<DateOrder>(valueOf(Control::DateOrder));
    options.missing = valueOf(Control::Missing);
    if (const QString rate = valueOf(Control::Rate); !rate.isEmpty()) {
        SY_ASSIGN(options.rate, parseNumber(rate, localDecimalMark()));
    }
    return options;
}

void OptionFields::reset()
{
    const QSignalBlocker quiet(this);
    for (const auto& [control, field] : fields_) {
        list(control) != nullptr ? list(control)->setCurrentIndex(0) : line(control)->clear();
    }
}

void OptionFields::offer(ImportControl control, bool matters)
{
    QWidget* const field = fields_.at(control);
    const bool offered = matters || field->hasFocus() || !valueOf(control).isEmpty();
    field->setVisible(offered);
    labels_.at(control)->setVisible(offered);
}

void OptionFields::present(const ImportPreview& preview, bool pasted)
{
    using Control = ImportControl;
    const TableLayout& layout = preview.layout;
    const bool any = !preview.rows.empty();
    const bool timed = !layout.columnsWith(ColumnRole::Time).empty();
    if (QComboBox* const sheets = list(Control::Sheet); sheets->currentIndex() == 0) {
        const QSignalBlocker quiet(this);
        while (sheets->count() > 1) {
            sheets->removeItem(1);
        }
        for (const QString& sheet : preview.sheets) {
            sheets->addItem(sheet, sheet);
        }
    }
    offer(Control::Sheet, preview.sheets.size() > 1);
    offer(Control::Encoding, !pasted && preview.lostLetters);
    offer(Control::Separator, any && preview.separator);
    for (const Control control :
         {Control::Shape, Control::FirstLine, Control::LastLine, Control::DecimalMark, Control::Missing}) {
        offer(control, any);
    }
    // Times that a table cannot be sure of are left out with a note, and these two bring them in.
    const bool timesLeftOut = kind_ == TableKind::CellTest && !timed && !layout.notes.isEmpty();
    offer(Control::TimeUnit, timesLeftOut || (timed && layout.time.dateOrders.empty()));
    offer(Control::DateOrder, timesLeftOut || !layout.time.dateOrders.empty());
    offer(Control::Rate, any && kind_ == TableKind::Log);
    for (const auto& [control, place] : questionPlaces_) {
        place->hide();
    }
}

void OptionFields::ask(ImportControl control, QWidget* question)
{
    QWidget* const place = questionPlaces_.at(control);
    offer(control, true);
    place->layout()->addWidget(question);
    place->show();
    // Once the form has been laid out again.
    QTimer::singleShot(0, this, [this, place] { ensureWidgetVisible(place, 0, 0); });
}

} // namespace steelyard::ui
