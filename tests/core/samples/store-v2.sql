BEGIN TRANSACTION;
CREATE TABLE changes (
            plan INTEGER NOT NULL REFERENCES plans, parameter TEXT NOT NULL, old_value, new_value,
            unstored INTEGER NOT NULL, UNIQUE (plan, parameter));
INSERT INTO "changes" VALUES(1,'FIL',3.0,2.0,0);
INSERT INTO "changes" VALUES(2,'FIL',4.0,3.0,0);
CREATE TABLE devices (
            key INTEGER PRIMARY KEY, product TEXT NOT NULL, protocol TEXT NOT NULL, model TEXT, serial TEXT,
            simulated INTEGER NOT NULL, port TEXT NOT NULL, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL, sealed INTEGER NOT NULL DEFAULT 0, seen INTEGER NOT NULL DEFAULT 0);
INSERT INTO "devices" VALUES(1,'740d','utilcell','740D','456789',1,'sim:bench/utilcell',1,19200,0,0,2);
CREATE TABLE plans (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL, user TEXT,
            purpose TEXT, action TEXT, temporary INTEGER NOT NULL, state TEXT NOT NULL, owner TEXT NOT NULL,
            seal_before INTEGER, seal_after INTEGER, sequel_of INTEGER REFERENCES plans, after_cut INTEGER NOT NULL DEFAULT 0, undoes INTEGER NOT NULL DEFAULT 0);
INSERT INTO "plans" VALUES(1,1,'2026-12-25T02:24:29.131Z',NULL,'edit',NULL,0,'undone','5a6b539ba96c40bd8ec14b9977a448ab',NULL,NULL,NULL,0,0);
INSERT INTO "plans" VALUES(2,1,'2026-12-25T02:24:29.365Z',NULL,'undo of 1: edit',NULL,0,'done','2a82eecb9b9f45de8637eb83696fbfd5',NULL,NULL,1,0,1);
CREATE TABLE records (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL,
            kind TEXT NOT NULL, body TEXT NOT NULL);
INSERT INTO "records" VALUES(1,1,'2026-12-25T02:24:29.128Z','backup','{"device":{"address":1,"baud":19200,"extended":false,"firmware":"01.009","model":"740D","protocol":"utilcell","seal_counter":null,"serial":"456789","signal":0.002535},"settings":{"ADR":1,"BAU":19200,"FIL":4,"GAI":1,"NOM":200000,"ZER":0},"simulated":true,"time":"2026-12-25T02:24:29Z","version":1}');
CREATE TABLE waypoints (
            plan INTEGER NOT NULL REFERENCES plans, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL);
INSERT INTO "waypoints" VALUES(1,1,19200,0);
INSERT INTO "waypoints" VALUES(2,1,19200,0);
CREATE INDEX plans_by_device ON plans (device);
CREATE INDEX waypoints_by_plan ON waypoints (plan);
COMMIT;
PRAGMA user_version = 2;
