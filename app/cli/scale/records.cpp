#include "app/cli/output.h"
#include "app/cli/scale/store_command.h"
#include "core/base/enums.h"
#include "core/jobs/catalogue.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/transfer.h"
#include "ui/reports/report_files.h"

#include <QDir>
#include <QJsonArray>

namespace steelyard::cli {

namespace {

class ListRecordsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records list"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Search customers, sites, scales, weights, certificates and calibrations");
    }
    void declare(Options& options) override { options.list("WORD", words_, Tr::tr("Each must occur")); }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const std::vector<RecordSummary> found, findRecords(store, words_.join(' ')));
        QJsonArray list;
        std::vector<QStringList> rows;
        for (const RecordSummary& record : found) {
            list.append(QJsonObject{{"id", record.id},
                                    {"kind", record.kind},
                                    {"time", record.time.toString(Qt::ISODate)},
                                    {"title", record.title}});
            rows.push_back(
                {localTime(record.time), record.kindText(), record.printable ? record.id : QString(), record.title});
        }
        return Outcome{
            {{"records", list}}, found.empty() ? Tr::tr("No record was found.") : columns(rows), found.empty()};
    }

    QStringList words_;
};

class ExportRecordsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records export"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Save the records as one file, for another computer");
    }

    void declare(Options& options) override
    {
        options.output("FILE", path_, Tr::tr("The file to write"), Need::Required);
        options.text("--scale", scale_, Tr::tr("Only this scale's job"));
    }

    Result<Outcome> work(const Store& store) override
    {
        std::optional<Scale> only;
        if (!scale_.isEmpty()) {
            SY_ASSIGN(only, findScale(store, scale_));
        }
        SY_ASSIGN(const int count, exportRecords(store, path_, only));
        return Outcome{{{"records", count}}, Tr::tr("%1 records are in %2.").arg(count).arg(path_)};
    }

    QString path_;
    QString scale_;
};

class ImportRecordsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "records import"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Add the records of such a file"); }
    void declare(Options& options) override
    {
        options.input("FILE", path_, Tr::tr("As saved by records export"), Need::Required);
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Imported counts, importRecords(store, path_));
        return Outcome{{{"added", counts.added},
                        {"updated", counts.updated},
                        {"kept", counts.kept},
                        {"warnings", QJsonArray::fromStringList(counts.warnings)}},
                       counts.describe()};
    }

    QString path_;
};

class ReportCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "report"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Write a certificate, or any procedure's record, as PDF, CSV or JSON");
    }

    void declare(Options& options) override
    {
        options.text("RECORD", id_, Tr::tr("Its id or its certificate's number; or a scale's name, for its last visit"),
                     Need::Required);
        options.output(
            "--output", path_,
            Tr::tr(
                "A file whose name ends in .pdf, .csv or .json; or a folder, for a PDF that is named after its number"),
            Need::Required);
        options.text("--paper", paper_, enumNames(ui::Paper()).join(", "));
        options.text("--language", language_, enumNames(Language()).join(", "));
        options.flag("--budget", options_.withBudget, Tr::tr("Add the budget of the uncertainty to a certificate"));
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const ui::Paper paper, paper_.isEmpty() ? ui::localPaper() : enumNamed<ui::Paper>(paper_));
        std::optional<Language> language;
        if (!language_.isEmpty()) {
            SY_ASSIGN(language, enumNamed<Language>(language_));
        }
        SY_ASSIGN(const Report report, reportFor(store, id_, options_, language));
        const QString number = report.number.isEmpty() ? report.id : report.number;
        const QString path =
            QFileInfo(path_).isDir() ? QDir(path_).filePath(certificateFileName(number) + ".pdf") : path_;
        SY_TRY(ui::saveReport(report, path, paper));
        Outcome outcome{{{"id", report.id}, {"file", path}, {"draft", report.draft}},
                        Tr::tr("%1 %2 is in %3.").arg(report.title, number, path)};
        if (report.draft) {
            outcome.text += ' ' + Tr::tr("It is a draft, and marked as one.");
        } else {
            outcome.json.insert("number", number);
        }
        return outcome;
    }

    QString id_;
    QString path_;
    QString paper_;
    QString language_;
    CertificateOptions options_;
};

class WeightsCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "weights"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("List the test weights; add, change or remove one");
    }

    void declare(Options& options) override
    {
        options.text("NAME", name_, Tr::tr("The weight to add, change or remove"));
        options.number("--kg", kilograms_, Tr::tr("The mass of each piece"));
        options.whole("--count", count_, Tr::tr("How many pieces"));
        options.text("--class", accuracy_, enumNames(WeightClass()).join(", "));
        options.text("--certificate", certificate_, Tr::tr("Its number"));
        options.text("--laboratory", laboratory_, Tr::tr("Who issued that certificate"));
        options.text("--due", due_, Tr::tr("The next calibration, as 2027-03-31"));
        options.number("--certified-kg", certified_,
                       Tr::tr("The conventional mass of each piece, from its certificate"));
        options.number("--uncertainty-kg", uncertainty_, Tr::tr("The expanded uncertainty of that mass, at k = 2"));
        options.flag("--remove", remove_, Tr::tr("Certificates that name it keep it"));
    }

    Result<void> edit(const Store& store) const
    {
        SY_ASSIGN(const std::vector<TestWeight> all, allWeights(store));
        const auto known = std::ranges::find(all, name_, &TestWeight::name);
        if (remove_) {
            return known != all.end()
                       ? removeEntry(store, known->id)
                       : fail(ErrorKind::BadInput, Tr::tr("There is no weight “%1”.").arg(name_.left(60)));
        }
        TestWeight weight = known != all.end() ? *known : TestWeight{.name = name_};
        // Another mass or another certificate makes the old certified values void.
        const bool isOther = kilograms_.value_or(weight.kilograms) != weight.kilograms ||
                             givenText(certificate_).value_or(weight.certificate) != weight.certificate;
        if (isOther || certified_ || uncertainty_) {
            weight.certifiedKilograms = certified_;
            weight.uncertaintyKilograms = uncertainty_;
        }
        weight.kilograms = kilograms_.value_or(weight.kilograms);
        weight.count = count_.value_or(weight.count);
        weight.certificate = givenText(certificate_).value_or(weight.certificate);
        weight.laboratory = optionText(laboratory_).value_or(weight.laboratory);
        SY_ASSIGN(weight.accuracy, accuracy_.isEmpty() ? weight.accuracy : enumNamed<WeightClass>(accuracy_));
        SY_ASSIGN(weight.due, due_.isEmpty() ? weight.due : parseDueDate(due_));
        return saveWeight(store, weight);
    }

    Result<Outcome> work(const Store& store) override
    {
        if (!name_.isEmpty()) {
            SY_TRY(edit(store));
        }
        SY_ASSIGN(const std::vector<TestWeight> all, allWeights(store));
        QJsonArray list;
        std::vector<QStringList> rows;
        for (const TestWeight& weight : all) {
            QJsonObject json = toJson(weight);
            json.insert("tolerance_kg", weight.tolerance());
            list.append(json);
            rows.push_back({weight.describe(),
                            Tr::tr("%1 kg ± %2 g")
                                .arg(localNumber(weight.certifiedKilograms.value_or(weight.kilograms)),
                                     localSignificant(1000 * weight.doubt(), 4)),
                            weight.certificate, weight.due.toString(Qt::ISODate),
                            weight.overdueOn(QDate::currentDate()) ? Tr::tr("overdue") : QString()});
        }
        return Outcome{{{"weights", list}}, all.empty() ? Tr::tr("No weights are on record.") : columns(rows)};
    }

    QString name_;
    std::optional<double> kilograms_;
    std::optional<double> certified_;
    std::optional<double> uncertainty_;
    std::optional<int> count_;
    QString accuracy_;
    QString certificate_;
    QString laboratory_;
    QString due_;
    bool remove_ = false;
};

class CompanyCommand final : public StoreCommand {
    [[nodiscard]] QString name() const override { return "company"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show or set what heads your certificates"); }

    void declare(Options& options) override
    {
        options.text("--name", name_, Tr::tr("Your company"));
        options.text("--address", address_, Tr::tr("Its address"));
        options.input("--logo", logo_, Tr::tr("A PNG or JPEG file"));
        options.text("--number-pattern", pattern_,
                     Tr::tr("How this computer numbers certificates, as K-{YYYY}-{NNNN}"));
        options.whole("--next-number", nextCount_, Tr::tr("The running number to go on from"));
        options.whole("--months", months_, Tr::tr("The usual time between two visits to a scale"));
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(Company company, loadCompany(store));
        company.name = givenText(name_).value_or(company.name);
        company.address = givenText(address_).value_or(company.address);
        SY_ASSIGN(company.logo, logo_.isEmpty() ? company.logo : ui::readLogo(logo_));
        SY_ASSIGN(CertificateSettings settings, certificateSettings(store));
        settings.pattern = optionText(pattern_).value_or(settings.pattern);
        settings.monthsBetweenVisits = months_.value_or(settings.monthsBetweenVisits);
        if (!pattern_.isNull() || nextCount_ || months_) {
            SY_TRY(saveCertificateSettings(store, settings, nextCount_));
        }
        SY_ASSIGN(const QString next, nextCertificateNumber(store));
        if (!QString(name_ + address_ + logo_).isEmpty()) {
            SY_TRY(saveCompany(store, company));
        }
        return Outcome{{{"name", company.name},
                        {"address", company.address},
                        {"has_logo", !company.logo.isEmpty()},
                        {"number_pattern", settings.pattern},
                        {"next_number", next},
                        {"months", settings.monthsBetweenVisits}},
                       QStringList{company.name, company.address, Tr::tr("The next certificate will be %1.").arg(next)}
                           .join('\n')
                           .trimmed()};
    }

    QString name_;
    QString address_;
    QString logo_;
    QString pattern_;
    std::optional<int> nextCount_;
    std::optional<int> months_;
};

} // namespace

std::vector<CommandPointer> storeCommands()
{
    std::vector<CommandPointer> commands = commandsOf<ListRecordsCommand, ExportRecordsCommand, ImportRecordsCommand,
                                                      ReportCommand, WeightsCommand, CompanyCommand>();
    std::ranges::move(customerCommands(), std::back_inserter(commands));
    std::ranges::move(certificateCommands(), std::back_inserter(commands));
    return commands;
}

} // namespace steelyard::cli
