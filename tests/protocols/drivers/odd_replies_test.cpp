// One odd reply costs that one key, and not the device.

#include "core/changes/backup.h"
#include "core/jobs/support/health.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

// A loaded device, of which one key may answer oddly.
class OddDevice : public Lab {
public:
    OddDevice(const QString& protocol, const QString& key, sim::OddForm form)
    {
        add(protocol, {.serialNumber = 4711}, {.deadLoad = 300});
        must(rig->setOddKey(0, key, form));
        connect(protocol);
    }

    // The settings as a backup holds them, and all else that can be read.
    std::map<QString, Result<Value>> readAll()
    {
        std::map<QString, Result<Value>> values;
        const Backup backup = must(session->run(takeBackup));
        for (const auto& [key, value] : backup.settings) {
            values.emplace(key, value);
        }
        for (const auto& [key, cause] : backup.unread) {
            values.emplace(key, fail(ErrorKind::OddReply, cause));
        }
        for (const ParameterSpec& spec : session->family().parameters().all()) {
            if (spec.readable() && !spec.isSetting()) {
                values.emplace(spec.key, must(session->readOneOfMany(spec)));
            }
        }
        return values;
    }
};

class OddReplies : public testing::TestWithParam<std::tuple<std::string, sim::OddForm>> {
protected:
    // Returns the keys that are lost.
    QStringList expectNoWrongValue(const std::map<QString, Result<Value>>& values)
    {
        QStringList lost;
        for (const auto& [key, usual] : usualValues) {
            SCOPED_TRACE(key.toStdString());
            const ParameterSpec& spec = familyNamed(protocol).parameters().at(key);
            const Result<Value>& value = values.at(key);
            if (!usual) {
                EXPECT_FALSE(value);
            } else if (!value) {
                lost << key;
                EXPECT_FALSE(value.error().message.contains("wiring") || value.error().message.contains("termination"))
                    << value.error().message.toStdString();
            } else if (spec.is(Trait::Live) && spec.form != Form::Flags) {
                EXPECT_NEAR(numberOf(*value), numberOf(*usual), 1 + 1e-3 * std::abs(numberOf(*usual)));
            } else if (spec.form != Form::Text && !spec.is(Trait::Live)) { // any text may be the true one
                EXPECT_EQ(*value, *usual);
            }
        }
        return lost;
    }

    void expectHealthAndAnotherSettingToWork(OddDevice& device, const QStringList& lost)
    {
        for (const Finding& finding : must(checkHealth(*device.session, device.store))) {
            EXPECT_FALSE(finding.message.contains("cable") || finding.message.contains("wiring"))
                << finding.message.toStdString();
        }
        if (const std::optional<FamilyFixture::Writes>& writes = fixtureOf(protocol).writes) {
            const QString key = writes->spareKeys.at(lost.contains(writes->spareKeys.front()) ? 1 : 0);
            must(device.set({{key, 2.0}}));
            EXPECT_EQ(device.rig->truth(0).stored.at(key.toStdString()), 2);
        }
    }

    const QString protocol = QString::fromStdString(std::get<0>(GetParam()));
    const sim::OddForm form = std::get<1>(GetParam());
    std::map<QString, Result<Value>> usualValues;
};

std::string oddRepliesName(const testing::TestParamInfo<OddReplies::ParamType>& test)
{
    return testName({std::get<0>(test.param) + '-' + std::string(sim::nameOf(std::get<1>(test.param))), test.index});
}

} // namespace

TEST_P(OddReplies, CostThatKeyAlone)
{
    OddDevice usual(protocol, {}, form);
    usualValues = usual.readAll();
    const QStringList keys = usual.rig->oddKeys(0);
    QStringList everLost;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        SCOPED_TRACE("odd key " + keys[index].toStdString());
        try {
            OddDevice device(protocol, keys[index], form);
            const sim::Truth before = device.rig->truth(0);
            const QStringList lost = expectNoWrongValue(device.readAll());
            EXPECT_EQ(device.rig->truth(0).stored, before.stored);
            // One reply can hold eight packed settings, or the status that every reading needs.
            const auto isSetting = [&](const QString& key) {
                return usual.session->family().parameters().at(key).isSetting();
            };
            const auto settings = std::ranges::count_if(lost, isSetting);
            EXPECT_LE(settings, 8) << lost.join(' ').toStdString();
            everLost << lost;
            // A device with hundreds of plain settings would take minutes, so those share the forms out.
            if (keys.size() < 100 || settings != lost.size() ||
                sim::oddForms.at(index % sim::oddForms.size()) == form) {
                expectHealthAndAnotherSettingToWork(device, lost);
            }
        } catch (const std::exception& error) {
            ADD_FAILURE() << error.what();
        }
    }
    if (form == sim::OddForm::Silence) {
        EXPECT_GE(everLost.size(), keys.size() / 2);
    }
}

INSTANTIATE_TEST_SUITE_P(Every, OddReplies,
                         testing::Combine(testing::ValuesIn(allProtocols()), testing::ValuesIn(sim::oddForms)),
                         oddRepliesName);

} // namespace steelyard
