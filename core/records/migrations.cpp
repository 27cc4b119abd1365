#include "core/records/migrations.h"

namespace steelyard {

std::vector<QStringList> migrations()
{
    return {{
                R"(CREATE TABLE devices (
            key INTEGER PRIMARY KEY, product TEXT NOT NULL, protocol TEXT NOT NULL, model TEXT, serial TEXT,
            simulated INTEGER NOT NULL, port TEXT NOT NULL, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL, sealed INTEGER NOT NULL DEFAULT 0))",
                R"(CREATE TABLE plans (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL, user TEXT,
            purpose TEXT, action TEXT, temporary INTEGER NOT NULL, state TEXT NOT NULL, owner TEXT NOT NULL,
            seal_before INTEGER, seal_after INTEGER))",
                // The values have no declared type, so that numbers stay numbers and text stays text.
                R"(CREATE TABLE changes (
            plan INTEGER NOT NULL REFERENCES plans, parameter TEXT NOT NULL, old_value, new_value,
            unstored INTEGER NOT NULL, UNIQUE (plan, parameter)))",
                R"(CREATE TABLE waypoints (
            plan INTEGER NOT NULL REFERENCES plans, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL))",
                R"(CREATE TABLE records (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL,
            kind TEXT NOT NULL, body TEXT NOT NULL))",
                "CREATE INDEX plans_by_device ON plans (device)",
                "CREATE INDEX waypoints_by_plan ON waypoints (plan)",
            },
            {
                "ALTER TABLE plans ADD COLUMN sequel_of INTEGER REFERENCES plans",
                "ALTER TABLE plans ADD COLUMN after_cut INTEGER NOT NULL DEFAULT 0",
                "ALTER TABLE plans ADD COLUMN undoes INTEGER NOT NULL DEFAULT 0",
                // Of two devices without serial numbers that were last at one place, the higher came later.
                "ALTER TABLE devices ADD COLUMN seen INTEGER NOT NULL DEFAULT 0",
            },
            {
                R"(CREATE TABLE ledger (
            id TEXT PRIMARY KEY, kind TEXT NOT NULL, parent TEXT, title TEXT, words TEXT, changed TEXT NOT NULL,
            body TEXT NOT NULL))",
            },
            {
                // What a driver has switched for its own use, and must put back.
                R"(CREATE TABLE loans (
            device INTEGER NOT NULL REFERENCES devices, protocol TEXT NOT NULL, what TEXT NOT NULL, found REAL NOT NULL,
            owner TEXT PRIMARY KEY))",
                // A value that the setting has only while the plan's other settings are written.
                "ALTER TABLE changes ADD COLUMN passing_value",
                // A job has a row of its own in `plans`, which the plans that it carries out name.
                "ALTER TABLE plans ADD COLUMN job INTEGER REFERENCES plans",
                "CREATE INDEX plans_by_job ON plans (job)",
                "CREATE TABLE jobs (key INTEGER PRIMARY KEY REFERENCES plans, kind TEXT NOT NULL, progress TEXT)",
            }};
}

} // namespace steelyard
