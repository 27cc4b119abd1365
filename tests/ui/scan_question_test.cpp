#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/serve/rig_server.h"
#include "tests/ui/window.h"

#include <QMessageBox>

namespace steelyard {

TEST_F(WindowTest, AnAdapterThatCannotListenTriesRatesOnlyAfterAYes)
{
    const auto rig = must(sim::makeRig("bench", clock));
    const auto server = must(sim::RigServer::start(*rig, clock, sim::SlcanDialect::Canable));
    const auto search = [&](const QVariant& rate) {
        trigger("find");
        type("port", server->ports().front().port);
        choose("rate", rate);
        pressOk();
    };
    const auto awaitEnd = [this](qsizetype devices) {
        await("the scan", [&] { return !workspace.scanning() && workspace.devices().size() == devices; });
    };

    search({});
    click(shown<QMessageBox>()->button(QMessageBox::Cancel));
    awaitEnd(0);
    EXPECT_EQ(rig->messageCount("mantracan"), 0);

    search({});
    click("tryRates");
    awaitEnd(1);
    workspace.disconnectDevice(workspace.devices().front());

    search(500'000);
    awaitEnd(1);
}

} // namespace steelyard
