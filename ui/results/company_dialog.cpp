#include "ui/results/company_dialog.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/reports/report_files.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace steelyard::ui {

CompanyDialog::CompanyDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Your company"), parent), name_(new QLineEdit), address_(new QPlainTextEdit),
      picture_(new QLabel), pattern_(new QLineEdit), nextCount_(new QLineEdit), example_(plainLabel()),
      months_(new QSpinBox)
{
    resizeInLetters(this, 90, 24);
    name_->setObjectName("companyName");
    address_->setTabChangesFocus(true);
    const auto chooseLogo = [this] {
        askFileToOpen(this, tr("Logo"), tr("Images (*.png *.jpg *.jpeg)"), {}, [this](const QString& path) {
            run([path](const std::stop_token&) { return readLogo(path); },
                [this](const QByteArray& image) { showLogo(image); });
        });
    };
    auto* form = new QFormLayout;
    form->addRow(tr("&Name"), name_);
    form->addRow(tr("&Address"), address_);
    form->addRow(tr("Logo"), makeRow({picture_, nullptr, makeButton("chooseLogo", tr("C&hoose…"), chooseLogo),
                                      makeButton("removeLogo", tr("&Remove"), [this] { showLogo({}); })}));
    addNumbering(form);
    body()->addLayout(form);
    addButtons({makeButton("saveCompany", tr("&Save"), [this] { save(); })});

    struct Stored {
        Company company;
        CertificateSettings settings;
        QString nextNumber;
    };
    name_->setFocus();
    run(
        [&store = workspace.services().store](const std::stop_token&) -> Result<Stored> {
            Stored stored;
            SY_ASSIGN(stored.company, loadCompany(store));
            SY_ASSIGN(stored.settings, certificateSettings(store));
            SY_ASSIGN(stored.nextNumber, nextCertificateNumber(store));
            return stored;
        },
        [this](const Stored& stored) {
            name_->setText(stored.company.name);
            address_->setPlainText(stored.company.address);
            showLogo(stored.company.logo);
            settings_ = stored.settings;
            pattern_->setText(settings_.pattern);
            months_->setValue(settings_.monthsBetweenVisits);
            example_->setText(tr("The next certificate will be %1.").arg(stored.nextNumber));
        });
}

void CompanyDialog::addNumbering(QFormLayout* form)
{
    pattern_->setObjectName("numberPattern");
    nextCount_->setObjectName("nextNumber");
    nextCount_->setPlaceholderText(tr("the one after the last"));
    months_->setRange(1, 120);
    form->addRow(tr("&Pattern of the numbers"), pattern_);
    form->addRow({}, example_);
    form->addRow({}, plainLabel(tr("{NNNN} is the running number; {YYYY}, {YY} and {MM} are the year and the month. "
                                   "Give each of your computers a pattern of its own.")));
    form->addRow(tr("Next r&unning number"), nextCount_);
    form->addRow(tr("&Months between visits"), months_);
    connect(pattern_, &QLineEdit::textEdited, this, [this](const QString& text) {
        const Result<NumberPattern> pattern = NumberPattern::parse(text, QDate::currentDate());
        example_->setText(pattern ? tr("For example: %1").arg(pattern->numberFor(1))
                                  : tr("This is not a pattern yet."));
    });
}

void CompanyDialog::save()
{
    std::optional<int> next;
    if (!nextCount_->text().trimmed().isEmpty()) {
        const Result<int> typed = NumberField(nextCount_, tr("Next running number")).whole();
        if (!typed) {
            showError(typed.error());
            return;
        }
        next = *typed;
    }
    settings_.pattern = pattern_->text().trimmed();
    settings_.monthsBetweenVisits = months_->value();
    run(
        [&store = workspace().services().store, next, settings = settings_,
         company = Company{name_->text().trimmed(), address_->toPlainText().trimmed(), logo_}](const std::stop_token&) {
            return saveCertificateSettings(store, settings, next).and_then([&] { return saveCompany(store, company); });
        },
        [this] { accept(); });
}

void CompanyDialog::showLogo(const QByteArray& image)
{
    logo_ = image;
    QPixmap pixmap;
    if (pixmap.loadFromData(image)) {
        picture_->setPixmap(pixmap.scaled(200, 60, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    } else {
        picture_->setText(tr("none"));
    }
}

} // namespace steelyard::ui
