#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "app/cli/scale/store_command.h"
#include "core/jobs/scale/customer_records.h"
#include "core/jobs/scale/scale_records.h"
#include "ui/reports/report_files.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

Outcome listedScalesOutcome(const std::vector<ListedScale>& scales, bool withVisits)
{
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const ListedScale& scale : scales) {
        const QString due = scale.due.toString(Qt::ISODate);
        const QString title =
            Scale{.name = scale.name, .customer = scale.customer, .site = scale.site, .simulated = scale.simulated}
                .title();
        rows.push_back({title, due.isEmpty() ? due : Tr::tr("due %1").arg(due), {}, scale.id});
        QJsonArray visits;
        for (const ListedVisit& visit : scale.visits) {
            const QString day = visit.day.toString(Qt::ISODate);
            visits.append(QJsonObject{{"id", visit.id},
                                      {"number", visit.number.isEmpty() ? QJsonValue() : visit.number},
                                      {"date", day},
                                      {"state", nameOf(visit.state)},
                                      {"verdict", visit.verdict ? nameOf(*visit.verdict) : QJsonValue()},
                                      {"technician", visit.technician}});
            if (withVisits) {
                rows.push_back({"  " + day + "  " + visit.number, visit.stateText(), visit.technician, visit.id});
            }
        }
        list.append(QJsonObject{{"id", scale.id},
                                {"name", scale.name},
                                {"customer", scale.customer.name},
                                {"site", scale.site.name},
                                {"simulated", scale.simulated},
                                {"archived", scale.archived},
                                {"due", due.isEmpty() ? QJsonValue() : due},
                                {"visits", visits}});
    }
    return {{{"scales", list}}, scales.empty() ? Tr::tr("No record was found.") : columns(rows), scales.empty()};
}

class ScaleRecordsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records scales"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("List or search the scales by customer and site, with their visits");
    }

    void declare(Options& options) override
    {
        options.list("WORD", words_, Tr::tr("Each must occur"));
        options.flag("--archived", archived_, Tr::tr("The archived scales, in place of the others"));
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const std::vector<ListedScale> all, listScales(store));
        return listedScalesOutcome(filterScales(all, {.words = words_.join(' '), .archived = archived_}), true);
    }

    QStringList words_;
    bool archived_ = false;
};

class DueRecordsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records due"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("List the scales that are due this month, or overdue");
    }

    void declare(Options& options) override
    {
        options.text("--month", month_, Tr::tr("Up to the end of another month, as 2027-03"));
    }

    Result<Outcome> work(const Store& store) override
    {
        const QDate day = month_.isEmpty() ? QDate::currentDate() : QDate::fromString(month_, "yyyy-MM");
        if (!day.isValid()) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1” is not a month. Write it as 2027-03.").arg(month_.left(40)));
        }
        SY_ASSIGN(const std::vector<ListedScale> all, listScales(store));
        std::vector<ListedScale> due = filterScales(all, {.dueBy = endOfMonth(day)});
        std::ranges::stable_sort(due, {}, &ListedScale::due);
        return listedScalesOutcome(due, false);
    }

    QString month_;
};

// Edits one scale, or all those of a customer or of one of its sites.
class ScaleEditCommand : public StoreCommand {
protected:
    void declare(Options& options) override
    {
        options.text("SCALE", scale_, Tr::tr("Its name or id"));
        options.text("--of-customer", customer_, Tr::tr("Every scale of this customer, in place of one scale"));
        options.text("--of-site", site_, Tr::tr("Only those at this site of that customer"));
    }

    [[nodiscard]] Result<QStringList> chosenIds(const Store& store) const
    {
        if (scale_.isEmpty() == customer_.isNull() || (!site_.isNull() && customer_.isNull())) {
            return fail(ErrorKind::BadInput, Tr::tr("Give a scale, or else --of-customer and perhaps --of-site."));
        }
        if (!scale_.isEmpty()) {
            return findScale(store, scale_).map([](const Scale& scale) { return QStringList{scale.id}; });
        }
        SY_ASSIGN(const std::vector<ListedScale> all, listScales(store));
        QStringList ids;
        for (const ListedScale& scale : all) {
            if (scale.customer.name == customer_ && (site_.isNull() || scale.site.name == site_)) {
                ids << scale.id;
            }
        }
        if (ids.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("No scale is on record for that customer and site."));
        }
        return ids;
    }

    static Result<Outcome> apply(const Store& store, const QStringList& ids, const ScaleEdit& edit)
    {
        SY_TRY(editScales(store, ids, edit));
        SY_ASSIGN(std::vector<ListedScale> scales, listScales(store));
        std::erase_if(scales, [&](const ListedScale& scale) { return !ids.contains(scale.id); });
        return listedScalesOutcome(scales, false);
    }

private:
    QString scale_;
    QString customer_;
    QString site_;
};

class EditRecordsCommand final : public ScaleEditCommand {
    [[nodiscard]] QString name() const override { return "records edit"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Correct the names and addresses of scales, or a scale's nameplate");
    }

    void declare(Options& options) override
    {
        ScaleEditCommand::declare(options);
        options.text("--name", name_, Tr::tr("The scale's new name"));
        options.text("--customer", newCustomer_.name, Tr::tr("The customer's new name"));
        options.text("--customer-address", newCustomer_.address, Tr::tr("Its address"));
        options.text("--site", newSite_.name, Tr::tr("The site's new name"));
        options.text("--site-address", newSite_.address, Tr::tr("Its address"));
        nameplate_.declare(options);
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const QStringList ids, chosenIds(store));
        ScaleEdit edit{optionText(name_), optionText(newCustomer_.name), optionText(newCustomer_.address),
                       optionText(newSite_.name), optionText(newSite_.address)};
        SY_ASSIGN(auto particulars, allParticulars(store));
        const Nameplate& plate = particulars[ids.front()].nameplate;
        if (ids.size() > 1 && (edit.name || nameplate_.typed != Nameplate())) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A name or a nameplate belongs to one scale, and these are several."));
        }
        if (ids.size() == 1) {
            edit.nameplate = nameplate_.appliedTo(plate);
        }
        return apply(store, ids, edit);
    }

    QString name_;
    Party newCustomer_;
    Party newSite_;
    NameplateOptions nameplate_;
};

class ArchiveRecordsCommand final : public ScaleEditCommand {
    [[nodiscard]] QString name() const override { return "records archive"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Take scales out of the lists, and keep their certificates");
    }

    void declare(Options& options) override
    {
        ScaleEditCommand::declare(options);
        options.flag("--restore", restore_, Tr::tr("Bring them back"));
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const QStringList ids, chosenIds(store));
        SY_ASSIGN(Outcome outcome, apply(store, ids, {.archived = !restore_}));
        outcome.text.prepend((restore_ ? Tr::tr("Back in the lists:") : Tr::tr("Archived:")) + '\n');
        return outcome;
    }

    bool restore_ = false;
};

class AsFoundHistoryCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records history"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a scale's as-found errors over the years"); }

    void declare(Options& options) override
    {
        options.text("SCALE", scale_, Tr::tr("Its name or id"), Need::Required);
        options.output("--output", path_, Tr::tr("A file whose name ends in .pdf, .csv or .json"));
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Scale scale, findScale(store, scale_));
        SY_ASSIGN(const ReportSection history, asFoundHistory(store, scale.id));
        if (!path_.isEmpty()) {
            SY_ASSIGN(const Company company, loadCompany(store));
            SY_TRY(ui::saveReport({.id = scale.id,
                                   .title = scale.title(),
                                   .company = company,
                                   .simulated = scale.simulated,
                                   .sections = {history}},
                                  path_, ui::localPaper()));
        }
        QJsonArray errors;
        for (const std::vector<ReportCell>& row : history.rows) {
            const bool weighing = row[2].text == history.plot->series.front().name;
            errors.append(QJsonObject{{"date", row[0].text},
                                      {"number", row[1].text},
                                      {"part", nameOf(weighing ? TestPart::Weighing : TestPart::Eccentricity)},
                                      {"load", *row[3].number},
                                      {"error", *row[4].number},
                                      {"limit", *row[5].number},
                                      {"unit", row[6].text},
                                      {"passed", !row[7].failed}});
        }
        return Outcome{
            {{"errors", errors}}, errors.isEmpty() ? history.notes.join(' ') : sectionText(history), errors.isEmpty()};
    }

    QString scale_;
    QString path_;
};

} // namespace

std::vector<CommandPointer> customerCommands()
{
    return commandsOf<ScaleRecordsCommand, DueRecordsCommand, EditRecordsCommand, ArchiveRecordsCommand,
                      AsFoundHistoryCommand>();
}

} // namespace steelyard::cli
