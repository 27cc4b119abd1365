#include "app/cli/batch.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/store/procedure_records.h"

namespace steelyard::cli {

namespace {

class GetCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "get"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Read parameters"); }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.list("KEY", keys_, Tr::tr("What to read, such as weight"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Family* const family, devices_.family());
        for (const QString& key : keys_) {
            SY_ASSIGN(const ParameterSpec* const spec, family->parameters().find(key));
            if (!spec->readable()) {
                return fail(ErrorKind::BadInput, Tr::tr("%1 is an action, and has no value.").arg(spec->key));
            }
        }
        return devices_.forEach([&](const DeviceOptions& device) { return read(context, device); });
    }

private:
    Result<Outcome> read(Context& context, const DeviceOptions& device) const
    {
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        const Family* const family = &session->family();
        const bool weighs = std::ranges::any_of(keys_, [family](const QString& key) {
            return family->parameters().at(key).unitSource != UnitSource::Table;
        });
        SY_ASSIGN(const WeightFormat format, weighs ? context.weightFormat(*session) : WeightFormat());
        if (!format.remark.isEmpty()) {
            tell(format.remark);
        }
        QJsonObject values;
        QJsonObject units;
        QJsonObject causes;
        std::vector<QStringList> rows;
        for (const QString& key : keys_) {
            const ParameterSpec& spec = family->parameters().at(key);
            const Unit unit = format.unitOf(spec);
            units.insert(key, unit.symbol());
            SY_ASSIGN(const Result<Value> value, session->readOneOfMany(spec, context.stop()));
            if (!value) {
                values.insert(key, QJsonValue());
                causes.insert(key, value.error().message);
                rows.push_back({key, Tr::tr("no value (%1)").arg(value.error().message)});
                continue;
            }
            values.insert(key, toJson(*value));
            rows.push_back({key, unit.after(spec.describe(*value))});
        }
        Outcome outcome{{{"values", values}, {"units", units}, {"status", causes}}, columns(rows), !causes.isEmpty()};
        if (weighs) {
            outcome.json.insert("weight_format", format.toJson());
        }
        return outcome;
    }

    BatchOptions devices_;
    QStringList keys_;
};

} // namespace

CommandPointer getCommand()
{
    return std::make_unique<GetCommand>();
}

} // namespace steelyard::cli
