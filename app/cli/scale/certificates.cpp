#include "app/cli/output.h"
#include "app/cli/scale/store_command.h"
#include "core/base/enums.h"
#include "core/jobs/scale/certificate_records.h"

namespace steelyard::cli {

void NameplateOptions::declare(Options& options)
{
    options.text("--make", typed.make, Tr::tr("The scale's make and type"));
    options.text("--serial", typed.serial, Tr::tr("The scale's serial number"));
    options.text("--approval", typed.approval, Tr::tr("The number of its type approval"));
    options.number("--min", typed.minimum, Tr::tr("Its Min, where that is not the one of its class"));
    options.text("--indicator", typed.indicator, Tr::tr("The indicator's make and type"));
    options.text("--indicator-serial", typed.indicatorSerial, Tr::tr("The indicator's serial number"));
}

Nameplate NameplateOptions::appliedTo(const Nameplate& plate) const
{
    return {optionText(typed.make).value_or(plate.make),
            optionText(typed.serial).value_or(plate.serial),
            optionText(typed.approval).value_or(plate.approval),
            typed.minimum ? typed.minimum : plate.minimum,
            optionText(typed.indicator).value_or(plate.indicator),
            optionText(typed.indicatorSerial).value_or(plate.indicatorSerial)};
}

namespace {

class CertificateCommand : public StoreCommand {
protected:
    void declare(Options& options) override
    {
        options.text("VISIT", name_,
                     Tr::tr("Its id or its certificate's number; or a scale's name, for its last visit"),
                     Need::Required);
    }

    [[nodiscard]] Result<Visit> visit(const Store& store) const { return findVisit(store, name_); }

    // An issued certificate stands for the draft that amends it, if there is one.
    [[nodiscard]] Result<Visit> draft(const Store& store) const
    {
        SY_ASSIGN(const Visit named, visit(store));
        SY_ASSIGN(const std::optional<Visit> next, amendmentOf(store, named.id));
        return next && !next->issued() ? *next : named;
    }

    static Result<Outcome> outcomeOf(const Store& store, const Visit& shown)
    {
        SY_ASSIGN(const Report report, certificateFor(store, shown));
        SY_ASSIGN(const std::optional<Visit> next, amendmentOf(store, shown.id));
        const auto textOrNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
        const QString replacedBy = next ? next->number() : QString();
        QJsonObject json{{"id", shown.id},
                         {"number", textOrNull(shown.number())},
                         {"draft", !shown.issued()},
                         {"revision", shown.amendment ? shown.amendment->revision : 1},
                         {"replaces", textOrNull(shown.amendment ? shown.amendment->replacesNumber : QString())},
                         {"replaced_by", textOrNull(replacedBy)},
                         {"details", report.record["details"]}};
        report.judgement->addTo(json);
        QStringList lines{QString("%1: %2 (%3)").arg(report.numberText(), verdictText(*report.verdict), shown.id),
                          report.verdictBasis};
        if (!replacedBy.isEmpty()) {
            lines << Tr::tr("It has been replaced by %1.").arg(replacedBy);
        }
        std::vector<QStringList> facts;
        for (const ReportSection& section : report.sections) {
            if (section.factsInTwoColumns) {
                std::ranges::transform(section.facts, std::back_inserter(facts), [](const auto& fact) {
                    return QStringList{fact.first, fact.second};
                });
            }
        }
        return Outcome{json, (lines << columns(facts)).join('\n')};
    }

private:
    QString name_;
};

class ShowCertificateCommand final : public CertificateCommand {
    [[nodiscard]] QString name() const override { return "certificate show"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show a certificate's state, verdict and details"); }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Visit shown, visit(store));
        return outcomeOf(store, shown);
    }
};

class EditCertificateCommand final : public CertificateCommand {
    [[nodiscard]] QString name() const override { return "certificate edit"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Fill in or correct a draft"); }

    void declare(Options& options) override
    {
        CertificateCommand::declare(options);
        nameplate_.declare(options);
        options.text("--language", language_, enumNames(Language()).join(", "));
        options.text("--technician", typed_.technician, Tr::tr("Who did the work"));
        options.text("--seals-before", typed_.sealsBefore, Tr::tr("The seals as they were found"));
        options.text("--seals-after", typed_.sealsAfter, Tr::tr("The seals as they were left"));
        options.number("--temperature", typed_.temperature, Tr::tr("During the tests, in °C"));
        options.text("--remarks", typed_.remarks, Tr::tr("Anything else that the certificate should say"));
        options.text("--next-due", due_, Tr::tr("The next visit, as 2027-03-31"));
        options.number("--load", load_, Tr::tr("The load on the scale"));
        options.number("--shown", shown_, Tr::tr("What the site's indicator shows for it"));
        options.flag("--present-names", presentNames_,
                     Tr::tr("Give an amendment the names and addresses that the records have now"));
    }

    Result<void> change(Visit& edited) const
    {
        CertificateDetails& details = *edited.details;
        details.nameplate = nameplate_.appliedTo(details.nameplate);
        details.technician = optionText(typed_.technician).value_or(details.technician);
        details.sealsBefore = optionText(typed_.sealsBefore).value_or(details.sealsBefore);
        details.sealsAfter = optionText(typed_.sealsAfter).value_or(details.sealsAfter);
        details.remarks = optionText(typed_.remarks).value_or(details.remarks);
        details.temperature = typed_.temperature ? typed_.temperature : details.temperature;
        if (!language_.isNull()) {
            SY_ASSIGN(details.language, enumNamed<Language>(language_));
        }
        if (!due_.isNull()) {
            SY_ASSIGN(details.nextDue, parseDueDate(due_));
        }
        if (load_.has_value() != shown_.has_value()) {
            return fail(ErrorKind::BadInput, Tr::tr("Give both --load and --shown."));
        }
        if (load_) {
            edited.indicator = IndicatorCheck{*load_, *shown_};
        }
        if (edited.amendment && presentNames_) {
            edited.amendment->presentNames = true;
        }
        return {};
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Visit before, draft(store));
        SY_ASSIGN(const Visit after, editDraft(store, before.id, [this](Visit& edited) { return change(edited); }));
        return outcomeOf(store, after);
    }

    NameplateOptions nameplate_;
    CertificateDetails typed_;
    QString language_;
    QString due_;
    std::optional<double> load_;
    std::optional<double> shown_;
    bool presentNames_ = false;
};

class IssueCertificateCommand final : public CertificateCommand {
    [[nodiscard]] QString name() const override { return "certificate issue"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Give a draft its number; it never changes after that");
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Visit before, draft(store));
        SY_ASSIGN(const Visit issued, issueVisit(store, before.id));
        SY_ASSIGN(Outcome outcome, outcomeOf(store, issued));
        outcome.answerIsNo = !issued.allPassed();
        return outcome;
    }
};

class AmendCertificateCommand final : public CertificateCommand {
    [[nodiscard]] QString name() const override { return "certificate amend"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Begin a new revision of an issued certificate, as a draft");
    }

    void declare(Options& options) override
    {
        CertificateCommand::declare(options);
        options.text("--reason", reason_, Tr::tr("It is printed on the new revision"), Need::Required);
    }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Visit old, visit(store));
        SY_ASSIGN(const Visit revision, amendVisit(store, old.id, reason_));
        return outcomeOf(store, revision);
    }

    QString reason_;
};

class DiscardCertificateCommand final : public CertificateCommand {
    [[nodiscard]] QString name() const override { return "certificate discard"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Delete a draft, with its measurements"); }

    Result<Outcome> work(const Store& store) override
    {
        SY_ASSIGN(const Visit unwanted, draft(store));
        SY_TRY(discardDraft(store, unwanted.id));
        return Outcome{{{"id", unwanted.id}}, Tr::tr("The draft has been deleted.")};
    }
};

} // namespace

std::vector<CommandPointer> certificateCommands()
{
    return commandsOf<ShowCertificateCommand, EditCertificateCommand, IssueCertificateCommand, AmendCertificateCommand,
                      DiscardCertificateCommand>();
}

} // namespace steelyard::cli
