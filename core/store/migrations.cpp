#include "core/store/migrations.h"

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
                // The order of the ledger and the records, which until now was that of their times. A row that is
                // dated in the future goes before the next row that was written.
                "ALTER TABLE ledger ADD COLUMN sequence INTEGER NOT NULL DEFAULT 0",
                "ALTER TABLE records ADD COLUMN sequence INTEGER NOT NULL DEFAULT 0",
                R"(CREATE TEMP TABLE ordered AS WITH
            present (now) AS (SELECT strftime('%Y-%m-%dT%H:%M:%fZ')),
            written (in_ledger, number, time) AS (
                SELECT 1, rowid, changed FROM ledger UNION ALL SELECT 0, key, time FROM records),
            believed AS (
                SELECT in_ledger, number, iif(time <= now, time,
                    min(time, now, min(time) OVER (PARTITION BY in_ledger ORDER BY number DESC))) AS believed_time
                FROM written, present)
            SELECT in_ledger, number, row_number() OVER (ORDER BY believed_time, number) AS place FROM believed)",
                "UPDATE ledger SET sequence = place FROM ordered WHERE in_ledger AND number = ledger.rowid",
                "UPDATE records SET sequence = place FROM ordered WHERE NOT in_ledger AND number = key",
                "DROP TABLE ordered",
                // Of two states of one entry, on any computers, the higher came later.
                "ALTER TABLE ledger ADD COLUMN revision INTEGER NOT NULL DEFAULT 0",
                "UPDATE ledger SET revision = coalesce(unixepoch(changed) * 1000 + substr(changed, 21, 3), 0)",
                "CREATE INDEX ledger_in_sequence ON ledger (sequence)",
                "CREATE INDEX records_in_sequence ON records (sequence)",
                "CREATE INDEX records_by_time ON records (device, kind, time)",
                "CREATE INDEX devices_by_identity ON devices (product, simulated, serial, port, address)",
            }};
}

} // namespace steelyard
