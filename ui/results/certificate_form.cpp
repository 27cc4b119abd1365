#include "ui/results/certificate_form.h"

#include "core/base/enums.h"
#include "ui/parameters/value_editor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace steelyard::ui {

namespace {

QLineEdit* addDetailLine(QFormLayout* form, const QString& name, const QString& label)
{
    auto* line = new QLineEdit;
    line->setObjectName(name);
    line->setAccessibleName(label);
    form->addRow(label, line);
    return line;
}

Result<std::optional<double>> detailNumberIn(QLineEdit* line)
{
    return NumberField(line, line->accessibleName()).optionalNumber();
}

void showDetailNumber(QLineEdit* line, std::optional<double> number)
{
    line->setText(number ? localNumber(*number) : QString());
}

} // namespace

NameplateFields::NameplateFields(QFormLayout* form)
    : make_(addDetailLine(form, "scaleMake", tr("Make and type"))),
      serial_(addDetailLine(form, "scaleSerial", tr("Serial number"))),
      approval_(addDetailLine(form, "scaleApproval", tr("Approval number"))),
      minimum_(addDetailLine(form, "scaleMinimum", tr("Min"))),
      indicator_(addDetailLine(form, "scaleIndicator", tr("Indicator"))),
      indicatorSerial_(addDetailLine(form, "indicatorSerial", tr("Its serial number")))
{}

void NameplateFields::present(const Nameplate& plate, const Scale& scale) const
{
    make_->setText(plate.make);
    serial_->setText(plate.serial);
    approval_->setText(plate.approval);
    showDetailNumber(minimum_, plate.minimum);
    const bool hasClass = scale.tolerances.standard != Standard::Process;
    minimum_->setPlaceholderText(hasClass ? Quantity{scale.tolerances.minimum(), scale.unit}.text()
                                          : scale.unit.symbol());
    indicator_->setText(plate.indicator);
    indicatorSerial_->setText(plate.indicatorSerial);
}

Result<Nameplate> NameplateFields::typed() const
{
    SY_ASSIGN(const std::optional<double> minimum, detailNumberIn(minimum_));
    return Nameplate{make_->text().trimmed(),      serial_->text().trimmed(),
                     approval_->text().trimmed(),  minimum,
                     indicator_->text().trimmed(), indicatorSerial_->text().trimmed()};
}

CertificateForm::CertificateForm(QWidget* parent)
    : QWidget(parent), left_(new QFormLayout), right_(new QFormLayout), nameplate_(left_), language_(new QComboBox),
      technician_(addDetailLine(right_, "certificateTechnician", tr("Technician"))),
      temperature_(addDetailLine(right_, "certificateTemperature", tr("Temperature (°C)"))),
      sealsBefore_(addDetailLine(right_, "sealsBefore", tr("Seals before"))),
      sealsAfter_(addDetailLine(right_, "sealsAfter", tr("Seals after"))),
      nextDue_(addDetailLine(right_, "nextDue", tr("Next visit due"))), remarks_(new QPlainTextEdit),
      amendment_(new QWidget),
      presentNames_(new QCheckBox(tr("Take the names and addresses that the records have now")))
{
    for (const Language language : {Language::English, Language::German, Language::French}) {
        language_->addItem(languageName(language));
    }
    language_->setObjectName("certificateLanguage");
    ignoreWheel(language_);
    right_->addRow(tr("Certificate's language"), language_);
    nextDue_->setPlaceholderText(tr("year-month-day"));
    remarks_->setObjectName("certificateRemarks");
    remarks_->setAccessibleName(tr("Remarks"));
    remarks_->setPlaceholderText(tr("Remarks"));
    remarks_->setTabChangesFocus(true);
    remarks_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    remarks_->setMinimumHeight(3 * fontMetrics().height());

    auto* amendment = new QFormLayout(amendment_);
    amendment->setContentsMargins(0, 0, 0, 0);
    reason_ = addDetailLine(amendment, "amendmentReason", tr("Reason for this revision"));
    auto* check = new QHBoxLayout;
    auto* loadForm = new QFormLayout;
    auto* shownForm = new QFormLayout;
    load_ = addDetailLine(loadForm, "amendedLoad", tr("Check on the indicator: load"));
    shown_ = addDetailLine(shownForm, "amendedIndication", tr("Indication"));
    check->addLayout(loadForm, 1);
    check->addLayout(shownForm, 1);
    amendment->addRow(check);
    presentNames_->setObjectName("presentNames");
    amendment->addRow(presentNames_);
    amendment_->hide();

    auto* columns = new QHBoxLayout;
    columns->addLayout(left_, 1);
    columns->addSpacing(fontMetrics().height());
    columns->addLayout(right_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(amendment_);
    layout->addLayout(columns);
    layout->addWidget(remarks_, 1);

    for (QLineEdit* line : findChildren<QLineEdit*>()) {
        connect(line, &QLineEdit::textChanged, this, &CertificateForm::edited);
    }
    connect(remarks_, &QPlainTextEdit::textChanged, this, &CertificateForm::edited);
    connect(language_, &QComboBox::currentIndexChanged, this, &CertificateForm::edited);
    connect(presentNames_, &QCheckBox::toggled, this, &CertificateForm::edited);
}

void CertificateForm::present(const Visit& visit)
{
    const QSignalBlocker quiet(this);
    const CertificateDetails details =
        visit.details.value_or(CertificateDetails{.language = programLanguage(), .technician = visit.technician});
    nameplate_.present(details.nameplate, visit.scale);
    language_->setCurrentIndex(static_cast<int>(details.language));
    technician_->setText(details.technician);
    showDetailNumber(temperature_, details.temperature);
    sealsBefore_->setText(details.sealsBefore);
    sealsAfter_->setText(details.sealsAfter);
    nextDue_->setText(details.nextDue.toString(Qt::ISODate));
    remarks_->setPlainText(details.remarks);

    const Amendment amendment = visit.amendment.value_or(Amendment());
    amendment_->setVisible(visit.amendment.has_value());
    reason_->setText(amendment.reason);
    presentNames_->setChecked(amendment.presentNames);
    showDetailNumber(load_, visit.indicator ? std::optional(visit.indicator->load) : std::nullopt);
    showDetailNumber(shown_, visit.indicator ? std::optional(visit.indicator->shown) : std::nullopt);
    load_->setPlaceholderText(visit.scale.unit.symbol());
    shown_->setPlaceholderText(visit.scale.unit.symbol());

    for (QLineEdit* line : findChildren<QLineEdit*>()) {
        line->setReadOnly(visit.issued());
    }
    remarks_->setReadOnly(visit.issued());
    language_->setEnabled(!visit.issued());
    presentNames_->setEnabled(!visit.issued());
}

Result<CertificateForm::Change> CertificateForm::typed() const
{
    CertificateDetails details{.language = static_cast<Language>(language_->currentIndex()),
                               .technician = technician_->text().trimmed(),
                               .sealsBefore = sealsBefore_->text().trimmed(),
                               .sealsAfter = sealsAfter_->text().trimmed(),
                               .remarks = remarks_->toPlainText().trimmed()};
    SY_ASSIGN(details.nameplate, nameplate_.typed());
    SY_ASSIGN(details.temperature, detailNumberIn(temperature_));
    SY_ASSIGN(details.nextDue, parseDueDate(nextDue_->text()));
    SY_ASSIGN(const std::optional<double> load, detailNumberIn(load_));
    SY_ASSIGN(const std::optional<double> shown, detailNumberIn(shown_));
    if (load.has_value() != shown.has_value()) {
        return fail(ErrorKind::BadInput, tr("The check on the indicator needs both its load and its indication."));
    }
    return [details, check = load ? std::optional(IndicatorCheck{*load, *shown}) : std::nullopt,
            reason = reason_->text().trimmed(), presentNames = presentNames_->isChecked()](Visit& draft) {
        draft.details = details;
        // The measurements of a first draft are corrected in its job.
        if (draft.amendment) {
            draft.amendment->reason = reason;
            draft.amendment->presentNames = presentNames;
            draft.indicator = check;
        }
        return Result<void>();
    };
}

// A barcode scanner ends a serial number with Enter, which must not end the job around this form.
void CertificateForm::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        focusNextChild();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace steelyard::ui
