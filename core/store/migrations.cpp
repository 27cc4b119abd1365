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
            },
            {
                // With these, lists and searches read no record's body.
                "CREATE INDEX ledger_by_kind ON ledger (kind, parent, sequence, id, title, words, changed, revision)",
                R"(CREATE TABLE visits (
            id TEXT PRIMARY KEY, scale TEXT, started TEXT, worked TEXT, finished TEXT, verdict TEXT,
            number TEXT COLLATE NOCASE, technician TEXT, next_due TEXT, revision INTEGER, original TEXT, replaces TEXT))",
                "CREATE INDEX visits_by_scale ON visits (scale)",
                "CREATE INDEX visits_by_number ON visits (number)",
                // The table is a copy of this view, which the triggers keep up to date.
                R"(CREATE VIEW visits_in_ledger AS SELECT id, parent, body ->> '$.started',
            nullif(body ->> '$.worked', ''), nullif(body ->> '$.finished', ''), body ->> '$.verdict',
            body ->> '$.issue.number', coalesce(body ->> '$.details.technician', body ->> '$.technician'),
            body ->> '$.details.next_due', coalesce(body ->> '$.amendment.revision', 1),
            body ->> '$.amendment.original', body ->> '$.amendment.replaces'
            FROM ledger WHERE +kind IN ('visit', 'amendment') AND json_valid(body))",
                "INSERT INTO visits SELECT * FROM visits_in_ledger",
                R"(CREATE TRIGGER visit_stored AFTER INSERT ON ledger BEGIN
            INSERT OR REPLACE INTO visits SELECT * FROM visits_in_ledger WHERE id = new.id; END)",
                "CREATE TRIGGER visit_removed AFTER DELETE ON ledger BEGIN DELETE FROM visits WHERE id = old.id; END",
                // The last line of defence: the code refuses this first, in plainer words.
                R"(CREATE TRIGGER issued_visit_kept BEFORE INSERT ON ledger
            WHEN EXISTS (SELECT 1 FROM visits WHERE id = new.id AND finished IS NOT NULL)
            BEGIN SELECT raise(ABORT, 'an issued certificate never changes'); END)",
            }};
}

} // namespace steelyard
