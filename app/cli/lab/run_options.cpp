#include "app/cli/lab/run_options.h"

#include "app/cli/lab/lab.h"
#include "app/wiring/environment.h"
#include "core/base/enums.h"
#include "core/jobs/lab/stored_fields.h"
#include "core/jobs/scale/weights.h"
#include "protocols/registry/families.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace steelyard::cli {
namespace {

Result<LabEquipment> parseLabEquipment(const QString& text)
{
    // A comma that no "name=" follows belongs to the text before it.
    const QStringList parts = text.split(QRegularExpression(R"(,\s*(?=\w+=))"));
    LabEquipment equipment;
    SY_ASSIGN(equipment.role, enumNamed<EquipmentRole>(parts.front().trimmed()));
    for (const QString& part : parts.mid(1)) {
        const QString key = part.section('=', 0, 0);
        const QString value = part.section('=', 1).trimmed();
        if (key == "description") {
            equipment.description = value;
        } else if (key == "serial") {
            equipment.serial = value;
        } else if (key == "certificate") {
            equipment.certificate = value;
        } else if (key == "uncertainty") {
            SY_TRY(equipment.setUncertainty(value));
        } else if (key == "due") {
            SY_ASSIGN(equipment.due, parseDueDate(value));
        } else {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.")
                            .arg(key.left(40), "description, serial, certificate, uncertainty, due"));
        }
    }
    return equipment;
}

} // namespace

void RunOptions::declare(Options& options)
{
    options.text("--chamber", chamber,
                 Tr::tr("An instrument that sets the temperature, as PROFILE@PORT[,address=N][,baud=N][,format=8N1]"));
    options.text("--loader", loader, Tr::tr("An instrument that puts the load on, in the same form"));
    options.text("--thermometer", thermometer,
                 Tr::tr("An instrument that gives the temperature, or a device as PORT,PROTOCOL[,ADDRESS[,BAUD]]"));
    options.text("--reference", reference, Tr::tr("An instrument or a cell that gives the load, in the same forms"));
    options.text("--operator", stated.operatorName, Tr::tr("Who takes it"));
    options.text("--laboratory", stated.laboratory, Tr::tr("Where it is taken"));
    options.number("--room-temperature", stated.roomTemperature, Tr::tr("In °C"));
    options.number("--humidity", stated.humidity, Tr::tr("Of the room, in %"));
    options.number("--pressure", stated.pressure, Tr::tr("Of the air, in hPa"));
    options.text("--notes", stated.notes, Tr::tr("Any text for the report"));
    options.list("--equipment", equipment,
                 Tr::tr("For the report: ROLE,description=TEXT[,serial=TEXT][,certificate=TEXT][,uncertainty=0.1°C]"
                        "[,due=YYYY-MM-DD], where ROLE is one of %1")
                     .arg(enumNames(EquipmentRole()).join(", ")));
    options.input("--rig-clock", rigClock, Tr::tr("Keep the fast time of “simulate --rig-clock”, on its ports only"));
}

bool RunOptions::namesDevice(const QString& text)
{
    return text.contains(',') && !(text.contains('@') && text.contains('='));
}

bool RunOptions::statesParticulars() const
{
    return !equipment.isEmpty() || toArchive(stated) != toArchive(LabParticulars());
}

Result<LabJob::SetUp> RunOptions::setUp() const
{
    using enum EquipmentRole;
    LabJob::SetUp all{.particulars = stated};
    for (const auto& [role, text] :
         {std::pair{Chamber, chamber}, {Thermometer, thermometer}, {Loader, loader}, {Reference, reference}}) {
        if (!text.isEmpty() && (role == Chamber || role == Loader || !namesDevice(text))) {
            SY_ASSIGN(InstrumentSpec spec, InstrumentSpec::parse(text));
            SY_ASSIGN(const InstrumentInfo info, app::instrumentProfiles().check(spec, useOf(role)));
            // The run may be resumed from another folder.
            if (const QFileInfo file(spec.profile); !info.file.isEmpty() && file == QFileInfo(info.file)) {
                spec.profile = file.absoluteFilePath();
            }
            all.instruments.push_back({role, spec});
        }
    }
    for (const QString& text : equipment) {
        SY_ASSIGN(all.particulars.equipment.emplace_back(), parseLabEquipment(text));
    }
    return all.particulars.check().map([&] { return all; });
}

void StoredRunOptions::declare(Options& options)
{
    options.text("RUN", id, Tr::tr("Its id; the latest if not given"));
    options.text("--port", port, Tr::tr("Where its cells are now, if that has changed"));
    laboratory.declare(options);
}

Result<std::unique_ptr<LabJob>> StoredRunOptions::openJob(Context& context) const
{
    if (RunOptions::namesDevice(laboratory.thermometer) || RunOptions::namesDevice(laboratory.reference)) {
        return fail(ErrorKind::BadInput, Tr::tr("A run keeps the devices that it began with."));
    }
    SY_TRY(context.keepRigClock(laboratory.rigClock));
    SY_ASSIGN(const LabJob::SetUp setUp, laboratory.setUp());
    SY_ASSIGN(const LabRun found, storedRun(context, id));
    auto job = std::make_unique<LabJob>(allFamilies(), **context.store());
    SY_TRY(job->openRun(found.id));
    SY_TRY(job->moveTo(port, setUp.instruments));
    // The check that follows in the same night is under the run's own conditions.
    if (found.finished.isValid()) {
        job->describeCheck(setUp.particulars);
    } else if (laboratory.statesParticulars()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A run keeps the operator, conditions and equipment that it began with."));
    }
    return job;
}

} // namespace steelyard::cli
