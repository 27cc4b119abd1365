#include "wizards/scale/scale_form.h"

#include "core/base/enums.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>

namespace steelyard::wizards {

namespace {

std::vector<std::pair<QString, QVariant>> keyedChoices(const QStringList& texts, const QStringList& keys)
{
    std::vector<std::pair<QString, QVariant>> choices;
    choices.reserve(texts.size());
    for (qsizetype index = 0; index < texts.size(); ++index) {
        choices.emplace_back(texts[index], keys[index]);
    }
    return choices;
}

} // namespace

ScaleForm::ScaleForm(ScaleDescription fresh) : fresh_(std::move(fresh))
{
    auto* choice = new ui::Fields;
    which_ = choice->addChoice("which", tr("&Which scale"), {{tr("A new scale"), QString()}});
    auto* columns = new QHBoxLayout;
    columns->setSpacing(fontMetrics().height());
    columns->addWidget(buildNames(), 1);
    columns->addWidget(buildRating(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(choice);
    layout->addLayout(columns);
    // Two columns leave no room for the usual wide labels.
    for (QLabel* label : findChildren<QLabel*>()) {
        label->setMinimumWidth(19 * fontMetrics().averageCharWidth());
    }
    for (QLineEdit* line : findChildren<QLineEdit*>()) {
        line->setProperty("optional", !QStringList{"name", "max", "e"}.contains(line->objectName()));
    }
    connect(which_, &QComboBox::currentIndexChanged, this, [this] {
        present(chosen() != nullptr ? descriptionOf(*chosen()) : fresh_);
        Q_EMIT choiceChanged();
    });
    present(fresh_);
}

ui::Fields* ScaleForm::buildNames()
{
    auto* fields = new ui::Fields;
    name_ = fields->addText("name", tr("Na&me"));
    customer_ = {fields->addText("customer", tr("Customer")),
                 fields->addText("customerAddress", tr("Customer's address"))};
    site_ = {fields->addText("site", tr("Site")), fields->addText("siteAddress", tr("Site's address"))};
    technician_ = fields->addText("technician", tr("&Technician"), {}, tr("As on the last visit"));
    layout_ = fields->addChoice(
        "layout", tr("&Kind"),
        keyedChoices({layoutText(Layout::Platform), layoutText(Layout::Truck), layoutText(Layout::Tank)},
                     enumNames(Layout())));
    return fields;
}

ui::Fields* ScaleForm::buildRating()
{
    auto* fields = new ui::Fields;
    standard_ = fields->addChoice(
        "standard", tr("Standa&rd"),
        keyedChoices({"OIML R 76", "NIST Handbook 44", tr("Process: not for trade")}, enumNames(Standard())));
    class_ =
        fields->addChoice("class", tr("Class"), keyedChoices(enumNames(AccuracyClass()), enumNames(AccuracyClass())));
    QLineEdit* const percent = fields->addText("tolerance", tr("T&olerance"), {}, tr("In % of Max, for a process"));
    percent_ = {percent, tr("Tolerance")};
    unit_ = fields->addChoice("unit", tr("Un&it"), keyedChoices(loadUnits(), loadUnits()));
    maxima_ = fields->addNumber("max", tr("Ca&pacity, Max"), {}, tr("With several ranges: 2; 5; 15"));
    intervals_ = fields->addNumber("e", tr("Interval, &e"), {}, tr("One for each range"));
    countSize_ = fields->addNumber("countSize", tr("One count weighs"), {}, tr("Empty to ask the cells"));
    const auto follow = [this, percent] {
        const bool process = static_cast<Standard>(standard_->currentIndex()) == Standard::Process;
        class_->setEnabled(!process);
        percent->setEnabled(process);
    };
    connect(standard_, &QComboBox::currentIndexChanged, this, follow);
    follow();
    return fields;
}

void ScaleForm::offerParties(const PartyLines& lines, Party Scale::*member)
{
    QMap<QString, QString> addresses;
    for (const Scale& scale : scales_) {
        addresses.insert((scale.*member).name, (scale.*member).address);
    }
    addresses.remove({});
    auto* completer = new QCompleter(addresses.keys(), lines.name);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    lines.name->setCompleter(completer);
    connect(completer, qOverload<const QString&>(&QCompleter::activated), lines.address,
            [line = lines.address, addresses](const QString& name) { line->setText(addresses[name]); });
}

void ScaleForm::offer(const std::vector<Scale>& scales)
{
    scales_ = scales;
    for (const Scale& scale : scales_) {
        which_->addItem(QString("%1: %2").arg(scale.title(), scale.stateText()), scale.id);
    }
    offerParties(customer_, &Scale::customer);
    offerParties(site_, &Scale::site);
    if (!scales_.empty() && isVisible()) {
        which_->setFocus();
    }
}

void ScaleForm::settleOn(const Scale& scale, const QString& technician)
{
    const QSignalBlocker quiet(which_);
    scales_ = {scale};
    which_->clear();
    which_->addItems({QString(), scale.title()});
    which_->setCurrentIndex(1);
    which_->setEnabled(false);
    present(descriptionOf(scale));
    technician_->setText(technician);
    Q_EMIT choiceChanged();
}

const Scale* ScaleForm::chosen() const
{
    return which_->currentIndex() > 0 ? &scales_.at(which_->currentIndex() - 1) : nullptr;
}

void ScaleForm::present(const ScaleDescription& scale)
{
    name_->setText(scale.name);
    for (const auto& [lines, party] : {std::pair(customer_, scale.customer), std::pair(site_, scale.site)}) {
        lines.name->setText(party.name);
        lines.address->setText(party.address);
    }
    const Tolerances& tolerances = scale.tolerances;
    layout_->setCurrentIndex(static_cast<int>(scale.layout));
    standard_->setCurrentIndex(static_cast<int>(tolerances.standard));
    class_->setCurrentIndex(static_cast<int>(tolerances.accuracy));
    percent_.show(tolerances.processPercent > 0 ? std::vector{tolerances.processPercent} : std::vector<double>());
    unit_->setCurrentText(scale.unit.symbol());
    std::vector<double> maxima;
    std::vector<double> intervals;
    std::ranges::transform(tolerances.ranges, std::back_inserter(maxima), &WeighingRange::maximum);
    std::ranges::transform(tolerances.ranges, std::back_inserter(intervals), &WeighingRange::interval);
    maxima_.show(maxima);
    intervals_.show(intervals);
    countSize_.show(scale.countSize ? std::vector{*scale.countSize} : std::vector<double>());
}

Result<ScaleDescription> ScaleForm::description() const
{
    const auto partyIn = [](const PartyLines& lines) {
        return Party{lines.name->text().trimmed(), lines.address->text().trimmed()};
    };
    ScaleDescription scale{.id = chosen() != nullptr ? chosen()->id : QString(),
                           .name = name_->text().trimmed(),
                           .customer = partyIn(customer_),
                           .site = partyIn(site_),
                           .layout = static_cast<Layout>(layout_->currentIndex()),
                           .unit = Unit(unit_->currentText()),
                           .tolerances = {.standard = static_cast<Standard>(standard_->currentIndex())},
                           .technician = technician_->text().trimmed()};
    if (scale.tolerances.standard == Standard::Process) {
        SY_ASSIGN(scale.tolerances.processPercent, percent_.number());
    } else {
        scale.tolerances.accuracy = static_cast<AccuracyClass>(class_->currentIndex());
    }
    SY_ASSIGN(const std::vector<double> maxima, maxima_.list());
    SY_ASSIGN(const std::vector<double> intervals, intervals_.list());
    SY_ASSIGN(scale.tolerances.ranges, rangesFrom(maxima, intervals));
    SY_ASSIGN(scale.countSize, countSize_.optionalNumber());
    return scale;
}

} // namespace steelyard::wizards
