#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class PortsCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "ports"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("List the ports, without opening any"); }
    void declare(Options& /*options*/) override {}

    Result<Outcome> run(Context& context) override
    {
        SY_TRY(context.ports().rig("bench"));
        QJsonArray list;
        std::vector<QStringList> rows;
        for (const Port& port : context.ports().list()) {
            list.append(
                QJsonObject{{"port", port.name}, {"description", port.description}, {"simulated", port.simulated}});
            rows.push_back({port.name, port.description});
        }
        return Outcome{{{"ports", list}}, columns(rows)};
    }
};

} // namespace

CommandPointer portsCommand()
{
    return std::make_unique<PortsCommand>();
}

} // namespace steelyard::cli
