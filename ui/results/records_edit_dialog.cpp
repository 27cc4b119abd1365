#include "ui/results/records_edit_dialog.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/results/certificate_form.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace steelyard::ui {

namespace {

struct PartyEditors {
    QLineEdit* name = nullptr;
    QPlainTextEdit* address = nullptr;

    void addTo(QFormLayout* form, const QString& objectName, const QString& label, const Party& party)
    {
        name = new QLineEdit(party.name);
        name->setObjectName(objectName);
        address = new QPlainTextEdit(party.address);
        address->setTabChangesFocus(true);
        address->setMaximumHeight(4 * address->fontMetrics().height());
        form->addRow(label, name);
        form->addRow(RecordsEditDialog::tr("Its address"), address);
    }

    void readInto(std::optional<QString>& typedName, std::optional<QString>& typedAddress) const
    {
        if (name != nullptr) {
            typedName = name->text();
            typedAddress = address->toPlainText();
        }
    }
};

} // namespace

RecordsEditDialog::RecordsEditDialog(Workspace& workspace, RecordTree::Kind kind, const ListedScale& shown,
                                     const QStringList& ids, QWidget* parent)
    : WorkDialog(workspace, tr("Edit the record"), parent)
{
    resizeInLetters(this, 90, 12);
    const Store& store = workspace.services().store;
    auto* form = new QFormLayout;
    body()->addLayout(form);
    body()->addWidget(plainLabel(tr("Certificates that have been issued stay as they are.")));
    QLineEdit* name = nullptr;
    std::optional<NameplateFields> nameplate;
    if (kind == RecordTree::Kind::Scale) {
        name = new QLineEdit(shown.name);
        name->setObjectName("editedScale");
        form->addRow(tr("Scale"), name);
        nameplate.emplace(form);
    }
    PartyEditors customer;
    PartyEditors site;
    if (kind != RecordTree::Kind::Site) {
        customer.addTo(form, "editedCustomer", tr("Customer"), shown.customer);
    }
    if (kind != RecordTree::Kind::Customer) {
        site.addTo(form, "editedSite", tr("Site"), shown.site);
    }
    findChild<QLineEdit*>()->setFocus();

    addButtons({makeButton("saveRecord", tr("&Save"), [=, this, &store] {
        ScaleEdit edit;
        customer.readInto(edit.customer, edit.customerAddress);
        site.readInto(edit.site, edit.siteAddress);
        if (nameplate) {
            const Result<Nameplate> plate = nameplate->typed();
            if (!plate) {
                showError(plate.error());
                return;
            }
            edit.name = name->text();
            edit.nameplate = *plate;
        }
        run([&store, ids, edit](const std::stop_token&) { return editScales(store, ids, edit); }, [this] { accept(); });
    })});
    if (nameplate) {
        run(
            [&store, id = shown.id](const std::stop_token&) -> Result<std::pair<Scale, Nameplate>> {
                SY_ASSIGN(const Scale scale, findScale(store, id));
                SY_ASSIGN(auto particulars, allParticulars(store));
                return std::pair(scale, particulars[id].nameplate);
            },
            [nameplate](const std::pair<Scale, Nameplate>& read) { nameplate->present(read.second, read.first); });
    }
}

} // namespace steelyard::ui
