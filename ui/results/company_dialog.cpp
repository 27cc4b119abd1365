#include "ui/results/company_dialog.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/reports/report_files.h"
#include "ui/style/widgets.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace steelyard::ui {

CompanyDialog::CompanyDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Your company"), parent), name_(new QLineEdit), address_(new QPlainTextEdit),
      picture_(new QLabel)
{
    resizeInLetters(this, 80, 18);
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
    body()->addLayout(form);

    const Store& store = workspace.services().store;
    addButtons({makeButton("saveCompany", tr("&Save"), [this, &store] {
        run([&store, company = Company{name_->text().trimmed(), address_->toPlainText().trimmed(), logo_}](
                const std::stop_token&) { return saveCompany(store, company); },
            [this] { accept(); });
    })});
    run([&store](const std::stop_token&) { return loadCompany(store); },
        [this](const Company& company) {
            name_->setText(company.name);
            address_->setPlainText(company.address);
            showLogo(company.logo);
        });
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
