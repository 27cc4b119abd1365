BEGIN TRANSACTION;
CREATE TABLE changes (
            plan INTEGER NOT NULL REFERENCES plans, parameter TEXT NOT NULL, old_value, new_value,
            unstored INTEGER NOT NULL, UNIQUE (plan, parameter));
INSERT INTO "changes" VALUES(1,'FIL',4.0,2.0,0);
INSERT INTO "changes" VALUES(2,'NOM',200000.0,29978.0,0);
INSERT INTO "changes" VALUES(2,'GAI',1.0,0.499993,0);
INSERT INTO "changes" VALUES(2,'ZER',0.0,76.0,0);
CREATE TABLE devices (
            key INTEGER PRIMARY KEY, product TEXT NOT NULL, protocol TEXT NOT NULL, model TEXT, serial TEXT,
            simulated INTEGER NOT NULL, port TEXT NOT NULL, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL, sealed INTEGER NOT NULL DEFAULT 0);
INSERT INTO "devices" VALUES(1,'740d','utilcell','740D','456789',1,'sim:bench/utilcell',1,19200,0,1);
CREATE TABLE plans (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL, user TEXT,
            purpose TEXT, action TEXT, temporary INTEGER NOT NULL, state TEXT NOT NULL, owner TEXT NOT NULL,
            seal_before INTEGER, seal_after INTEGER);
INSERT INTO "plans" VALUES(1,1,'2026-12-25T00:26:34.978Z','installer','edit',NULL,0,'done','e28725d9bcbe4a2d87d4a365612d33b1',NULL,NULL);
INSERT INTO "plans" VALUES(2,1,'2026-12-25T00:26:35.017Z','installer','calibration',NULL,0,'done','ef069536000b48f3ba48b49061dba159',NULL,NULL);
CREATE TABLE records (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL,
            kind TEXT NOT NULL, body TEXT NOT NULL);
INSERT INTO "records" VALUES(1,1,'2026-12-25T00:26:35.030Z','calibration','{"changes":[{"after":29978,"before":200000,"key":"NOM"},{"after":0.499993,"before":1,"key":"GAI"},{"after":76,"before":0,"key":"ZER"}],"check_expected":1500.0044084713186,"check_shown":1500,"gain":0.07494401241425525,"input_unit":"counts","offset":37.996614294027495,"points":[{"count":52,"deviation":0,"load":0,"mean":507,"temperature":null,"used":true},{"count":51,"deviation":0.23763541031440175,"load":1500,"mean":20521.941176470587,"temperature":null,"used":true}],"simulated":true,"stage":"user","version":1}');
CREATE TABLE waypoints (
            plan INTEGER NOT NULL REFERENCES plans, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL);
INSERT INTO "waypoints" VALUES(1,1,19200,0);
INSERT INTO "waypoints" VALUES(2,1,19200,0);
CREATE INDEX plans_by_device ON plans (device);
CREATE INDEX waypoints_by_plan ON waypoints (plan);
COMMIT;
PRAGMA user_version = 1;
