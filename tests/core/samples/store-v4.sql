BEGIN TRANSACTION;
CREATE TABLE changes (
            plan INTEGER NOT NULL REFERENCES plans, parameter TEXT NOT NULL, old_value, new_value,
            unstored INTEGER NOT NULL, passing_value, UNIQUE (plan, parameter));
INSERT INTO "changes" VALUES(2,'NOM',200000.0,29979.0,0,NULL);
INSERT INTO "changes" VALUES(2,'GAI',1.0,0.500004,0,NULL);
INSERT INTO "changes" VALUES(2,'ZER',0.0,76.0,0,NULL);
INSERT INTO "changes" VALUES(3,'ZER',76.0,1676.0,0,NULL);
CREATE TABLE devices (
            key INTEGER PRIMARY KEY, product TEXT NOT NULL, protocol TEXT NOT NULL, model TEXT, serial TEXT,
            simulated INTEGER NOT NULL, port TEXT NOT NULL, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL, sealed INTEGER NOT NULL DEFAULT 0, seen INTEGER NOT NULL DEFAULT 0);
INSERT INTO "devices" VALUES(1,'740d','utilcell','740D','456789',0,'COM3',1,19200,0,0,1);
CREATE TABLE jobs (key INTEGER PRIMARY KEY REFERENCES plans, kind TEXT NOT NULL, progress TEXT);
INSERT INTO "jobs" VALUES(1,'calibration','{"points":[{"capture":{"count":50,"deviation":0,"mean":507,"temperature":null},"kind":"known","load":0,"named_unit":"","soak":null,"unit":"","used":true},{"capture":{"count":51,"deviation":0.2376354103144018,"mean":11181.058823529413,"temperature":null},"kind":"known","load":800,"named_unit":"","soak":null,"unit":"","used":true}],"set_up":{"loads_unit":"","recipe":{"kind":0,"value":{"loads":[0,800]}},"stage":"","unit":""},"version":1}');
CREATE TABLE ledger (
            id TEXT PRIMARY KEY, kind TEXT NOT NULL, parent TEXT, title TEXT, words TEXT, changed TEXT NOT NULL,
            body TEXT NOT NULL, sequence INTEGER NOT NULL DEFAULT 0, revision INTEGER NOT NULL DEFAULT 0);
CREATE TABLE loans (
            device INTEGER NOT NULL REFERENCES devices, protocol TEXT NOT NULL, what TEXT NOT NULL, found REAL NOT NULL,
            owner TEXT PRIMARY KEY);
INSERT INTO "loans" VALUES(1,'utilcell','CHK',0.0,'146e450b382c4861b7aa38eb7b9a8eb8');
CREATE TABLE plans (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL, user TEXT,
            purpose TEXT, action TEXT, temporary INTEGER NOT NULL, state TEXT NOT NULL, owner TEXT NOT NULL,
            seal_before INTEGER, seal_after INTEGER, sequel_of INTEGER REFERENCES plans, after_cut INTEGER NOT NULL DEFAULT 0, undoes INTEGER NOT NULL DEFAULT 0, job INTEGER REFERENCES plans);
INSERT INTO "plans" VALUES(1,1,'2026-12-29T05:49:54.397Z',NULL,'calibration',NULL,0,'done','bf8d6dda17034f0fa27ef650d9ac090b',NULL,NULL,NULL,0,0,NULL);
INSERT INTO "plans" VALUES(2,1,'2026-12-29T05:50:00.115Z',NULL,'calibration',NULL,0,'done','ab5dc9dbc2a14d50b415d1f12a1ba267',NULL,NULL,NULL,0,0,1);
INSERT INTO "plans" VALUES(3,1,'2026-12-29T05:50:04.891Z',NULL,'“ZER01?” was taken for a command',NULL,0,'accident','',NULL,NULL,NULL,0,0,NULL);
CREATE TABLE records (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL,
            kind TEXT NOT NULL, body TEXT NOT NULL, sequence INTEGER NOT NULL DEFAULT 0);
INSERT INTO "records" VALUES(1,1,'2026-12-29T05:50:00.110Z','automatic-backup','{"device":{"address":1,"baud":19200,"extended":false,"firmware":"01.009","model":"740D","protocol":"utilcell","seal_counter":null,"serial":"456789","signal":0.055905},"settings":{"ADR":1,"BAU":19200,"FIL":4,"GAI":1,"NOM":200000,"ZER":0},"simulated":false,"time":"2026-12-29T05:49:59Z","unreadable":{},"version":1}',1);
INSERT INTO "records" VALUES(2,1,'2026-12-29T05:50:02.562Z','calibration','{"changes":[{"after":29979,"before":200000,"key":"NOM"},{"after":0.500004,"before":1,"key":"GAI"},{"after":76,"before":0,"key":"ZER"}],"check_expected":800.0029391396035,"check_shown":800,"gain":0.07494805989231726,"in_device":true,"input_unit":"counts","method":"weights","offset":37.9986663654048,"points":[{"count":50,"deviation":0,"load":0,"mean":507,"temperature":null,"used":true},{"count":51,"deviation":0.2376354103144018,"load":800,"mean":11181.058823529413,"temperature":null,"used":true}],"simulated":false,"stage":"user","unit":"","version":1}',2);
CREATE TABLE waypoints (
            plan INTEGER NOT NULL REFERENCES plans, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL);
INSERT INTO "waypoints" VALUES(1,1,19200,0);
INSERT INTO "waypoints" VALUES(2,1,19200,0);
INSERT INTO "waypoints" VALUES(3,1,19200,0);
CREATE INDEX plans_by_device ON plans (device);
CREATE INDEX waypoints_by_plan ON waypoints (plan);
CREATE INDEX plans_by_job ON plans (job);
CREATE INDEX ledger_in_sequence ON ledger (sequence);
CREATE INDEX records_in_sequence ON records (sequence);
CREATE INDEX records_by_time ON records (device, kind, time);
CREATE INDEX devices_by_identity ON devices (product, simulated, serial, port, address);
COMMIT;
PRAGMA user_version = 4;
