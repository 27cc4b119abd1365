#pragma once

#include "core/device/instrument.h"
#include "protocols/instruments/profile_library.h"
#include "tests/support/lab.h"

#include <QDir>

namespace steelyard {

class Instruments : public testing::Test, public Lab {
protected:
    Instruments() : Lab("chamber")
    {
        const Port port{.name = "script", .open = [this]() -> Result<std::unique_ptr<Link>> {
                            return std::make_unique<ScriptedLink>(*this);
                        }};
        buses["script"] = std::make_unique<Bus>(port, clock, traffic);
    }

    Result<Instrument> openSpec(const QString& text, InstrumentUse use = InstrumentUse::Any)
    {
        SY_ASSIGN(const InstrumentSpec spec, InstrumentSpec::parse(text));
        return Instrument::open(profiles, spec, {std::shared_ptr<Bus>(), &bus(spec.port)}, use);
    }

    // Saves a copy of a shipped profile in the user's folder as "mine", with one piece of its text replaced.
    void alter(const QString& shipped, const QByteArray& before, const QByteArray& after)
    {
        QFile original(STEELYARD_SOURCE_DIR "/resources/profiles/" + shipped + ".json");
        ASSERT_TRUE(original.open(QIODevice::ReadOnly));
        QByteArray text = original.readAll();
        ASSERT_TRUE(text.contains(before)) << before.toStdString();
        save("mine", text.replace(text.indexOf(before), before.size(), after));
    }

    void save(const QString& name, const QByteArray& text)
    {
        QDir().mkpath(profiles.folder());
        QFile file(profiles.folder() + '/' + name + ".json");
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(text);
    }

    void saveIndicator(const QByteArray& fields)
    {
        save("mine", R"({"format": "steelyard-instrument", "version": 1, "title": "Mine", "kind": "indicator",
                        "unit": "kg", )" +
                         fields + '}');
    }

    // The far end of the port "script". A request gets what `answer` gives, after the `latency`.
    struct ScriptedLink final : SerialLink {
        explicit ScriptedLink(Instruments& fixture) : test(fixture) {}
        Result<void> configure(SerialFormat /*format*/) override { return {}; }
        Result<void> write(const QByteArray& bytes) override
        {
            test.heard << bytes;
            test.lastHeard = test.clock.now();
            test.coming.emplace(test.lastHeard + test.latency, test.answer(bytes));
            return {};
        }
        Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
        {
            if (closed) {
                return fail(ErrorKind::PortLost, "closed");
            }
            const bool comes = !test.coming.empty() && test.coming.begin()->first <= deadline;
            test.clock.sleepUntil(comes ? test.coming.begin()->first : deadline, stop);
            closed = comes && test.hangsUp;
            return comes ? test.coming.extract(test.coming.begin()).mapped() : QByteArray();
        }
        Instruments& test;
        bool closed = false;
    };

    Result<InstrumentReading> readScripted(const QString& profile, const QByteArray& request, const QByteArray& reply)
    {
        script = {{request, reply}};
        return must(openSpec(profile + "@script")).read();
    }

    const Unit celsiusUnit{"°C"};
    instruments::ProfileLibrary profiles{folder.filePath("profiles")};
    QMap<QByteArray, QByteArray> script;
    std::function<QByteArray(const QByteArray&)> answer = [this](const QByteArray& asked) {
        return script.value(asked);
    };
    Duration latency{};
    bool hangsUp = false;
    QByteArrayList heard;
    Instant lastHeard;
    std::multimap<Instant, QByteArray> coming;
};

} // namespace steelyard
