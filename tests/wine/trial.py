"""Installs Steelyard silently, does its jobs through COM ports to the simulator on Linux, and uninstalls it."""

import json
import os
import pty
import select
import shutil
import sqlite3
import subprocess
import time
import zipfile

import openpyxl

from wine import BUILD, QUIET, ROOT

LINUX_CLI = ROOT / "build/bin/steelyard-cli"
SAMPLES = ROOT / "tests/core/samples"
FOLDER = "Prüfung à Orléans 測定"


def check(holds, claim, seen=""):
    print("ok    " if holds else "FAILED", claim, "" if holds else seen, flush=True)
    check.failures += not holds


check.failures = 0


def json_of(command, **more):
    done = subprocess.run([*command, "--json"], stdin=subprocess.DEVNULL, capture_output=True, **more)
    return json.loads(done.stdout or "{}") | {"status": done.returncode}


class Trial:
    def __init__(self, prefix):
        self.prefix = prefix
        self.installed = prefix / "drive_c/Program Files/Steelyard"
        self.program = ["wine", self.installed / "steelyard-cli.exe"]
        self.files = prefix / "drive_c" / FOLDER
        self.files.mkdir()
        self.rig = subprocess.Popen([LINUX_CLI, "simulate", "bench"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                    stderr=subprocess.PIPE, text=True, env=self.data_in("rig"))
        self.ports = {each["bus"]: each["port"] for each in json.loads(self.rig.stdout.readline())["ports"]}
        for name, bus in (("com33", "utilcell"), ("com34", "mantracan"), ("com35", "em100")):
            (prefix / "dosdevices" / name).symlink_to(self.ports[bus].removeprefix("slcan:"))
        self.cell = ["--port", "com33", "--protocol", "utilcell"]
        self.dcell = ["--port", "slcan:COM34", "--protocol", "mantracan"]
        self.module = ["--port", "COM35", "--protocol", "em100"]

    def data_in(self, name):
        return os.environ | {"STEELYARD_DATA_DIR": str(self.files / name)}

    def path(self, name):
        return f"C:\\{FOLDER}\\{name}"

    def windows(self, *words, data=None):
        return json_of([*self.program, *words], env=os.environ | ({"STEELYARD_DATA_DIR": self.path(data)} if data else {}))

    def linux(self, *words, data="linux"):
        return json_of([LINUX_CLI, *words], env=self.data_in(data))

    def load(self, kilograms):
        print("load", kilograms, file=self.rig.stdin, flush=True)
        self.rig.stderr.readline()

    def registry(self, key):
        return subprocess.run(["wine", "reg", "query", key, "/s"], stdin=subprocess.DEVNULL, capture_output=True).stdout

    def install(self):
        subprocess.run(["wine", next(BUILD.glob("steelyard-*-setup.exe")), "/S"], check=True, **QUIET)
        for name in ("steelyard.exe", "translations/qtbase_de.qm", "docs/windows.md", "profiles/watlow-f4.json",
                     "licences/qt6-base", "plugins/canbus/qtpeakcanbus.dll"):
            check((self.installed / name).exists(), f"{name} is installed")
        check(list(self.prefix.glob("drive_c/ProgramData/**/Steelyard.lnk")), "there is a Start menu entry")
        check(b"steelyard.exe" in self.registry(r"HKCR\Steelyard.Recording"), "recordings are associated")

    def calibrate(self):
        found = self.windows("scan", "--port", "COM33", "--first")
        check(found.get("devices", [{}])[0].get("protocol") == "utilcell", "a scan of COM33 finds the 740D", found)
        for device in (self.cell, self.dcell):
            job = subprocess.Popen([*self.program, "calibrate", *device, "--loads", "0,500", "--unit", "kg", "--yes"],
                                   stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
            loads = iter((0, 500))
            for line in job.stderr:
                if line.endswith("press Enter.\n"):
                    self.load(next(loads))
                    print("\r", file=job.stdin, flush=True)
            self.load(250)
            time.sleep(5)
            read = self.windows("get", *device, "weight")
            check(job.wait() == 0 and abs(read.get("values", {}).get("weight", 0) - 250) < 0.5, f"calibrated on {device[1]}, 250 kg read as such", read)

    def interrupt_in_a_console(self):
        before = self.windows("get", *self.module, "AZ", "DP", "NR", "CE")
        process, console = pty.fork()
        if process == 0:
            os.execvpe("wine", [*self.program, "calibrate", *self.module, "--loads", "0,500"], os.environ | {"STEELYARD_LANGUAGE": "de"})
        shown = b""

        def wait_for(text):
            nonlocal shown
            start = len(shown)
            while text.encode() not in shown[start:] and select.select([console], [], [], 60)[0]:
                shown += os.read(console, 4096)
            time.sleep(1)  # Wine takes the terminal over only once the program reads
            return text.encode() in shown[start:]

        check(wait_for("[y/N]") and "Siegelzähler".encode() in shown, "a question in the console has its accents", shown)
        os.write(console, b"y\r")
        check(wait_for("Eingabetaste"), "its answer is read from the console", shown)
        os.write(console, b"\r")
        check(wait_for("500"), "Enter is read from the console", shown)
        os.write(console, b"\x03")
        status = os.waitstatus_to_exitcode(os.waitpid(process, 0)[1])
        after = self.windows("get", *self.module, "AZ", "DP", "NR", "CE")
        check(status == 3 and after == before, "Ctrl-C puts the device back", (status, before, after))

    def outlive_a_killed_job(self):
        path = self.path("long.syrec")
        job = subprocess.Popen([*self.program, "record", *self.cell, "--seconds", "600", "--output", path], **QUIET)
        while job.poll() is None and not ((self.files / "long.syrec").exists() and (self.files / "long.syrec").stat().st_size > 1000):
            time.sleep(0.5)
        again = ("record", *self.module, "--samples", "5", "--output", path)
        check(self.windows(*again)["status"] == 2, "a recording that is under way is not replaced")
        refused = subprocess.run(["wine", next(BUILD.glob("steelyard-*-setup.exe")), "/S"], **QUIET)
        check(refused.returncode != 0, "the installer refuses while Steelyard is running")
        subprocess.run(["wine", "taskkill", "/f", "/im", "steelyard-cli.exe"], **QUIET)
        job.wait()
        kept = self.windows(*again)
        check(kept["status"] == 0 and self.windows("inspect", self.path("long.1.syrec"))["channels"][0]["valid"] > 0, "that of a killed job is kept, and its lock is gone", kept)

    def print_and_import(self):
        self.windows("records", "import", str(SAMPLES / "records-v1.json"))
        visit = next(each for each in self.windows("records", "list")["records"] if each["kind"] == "visit")
        made = self.windows("report", visit["id"], "--output", self.path("Eichschein.pdf"))
        text = subprocess.run(["pdftotext", self.files / "Eichschein.pdf", "-"], capture_output=True, text=True).stdout
        check("Müller & Söhne" in text and "Passed" in text, "a certificate is printed as PDF", made)
        book = openpyxl.Workbook()
        for row in (("load", "reading"), (0, 10), (500, 1010), (1000, 2010)):
            book.active.append(row)
        book.save(self.files / "Gewichte.xlsx")
        fit = self.windows("fit", "span", self.path("Gewichte.xlsx"))
        check(abs(fit.get("gain", 0) - 0.5) < 1e-9 and abs(fit["offset"] - 5) < 1e-9, "a workbook is imported", fit)
        thrown_away = self.windows("records", "export", "NUL", "--trace", "nul")
        check(thrown_away["status"] == 0, "NUL takes an output", thrown_away)

    def compare_stores(self, name, claim):
        """Each system opens a copy of its own, since one may migrate it."""
        shutil.copytree(self.files / name, self.files / (name + " copy"))
        for words in (("history",), ("records", "list"), ("records", "scales"), ("store", "check")):
            here, there = self.windows(*words, data=name), self.linux(*words, data=name + " copy")
            for each in (here, there):
                each.pop("copies", None)
                each.pop("file", None)
            check(here == there and here["status"] in (0, 1), f"{claim}: {' '.join(words)} is the same on both", (here, there))

    def compare_files(self, backup, recording, claim):
        same = self.windows("diff", str(backup), str(backup)), self.linux("diff", backup, backup)
        check(same[0] == same[1] and same[0]["status"] == 0, f"{claim}: the backup opens on both", same)
        self.windows("export", str(recording), "--output", self.path("here.csv"))
        self.linux("export", recording, "--output", self.files / "there.csv")
        here, there = ((self.files / name).read_bytes() for name in ("here.csv", "there.csv"))
        check(here == there and here.count(b"\n") > 1, f"{claim}: the recording exports the same on both")

    def exchange(self):
        on_linux = ["--port", self.ports["utilcell"], "--protocol", "utilcell"]
        self.linux("records", "import", SAMPLES / "records-v1.json")
        self.linux("set", *on_linux, "FIL=3")
        self.linux("backup", *on_linux, self.files / "linux.json")
        self.linux("record", *on_linux, "--samples", "50", "--output", self.files / "linux.syrec")
        self.compare_stores("linux", "made on Linux")
        self.compare_files(self.files / "linux.json", self.files / "linux.syrec", "made on Linux")
        check(self.windows("diff", *self.cell, self.path("linux.json"))["status"] == 0, "the cell matches the backup from Linux")

        self.windows("backup", *self.cell, self.path("windows.json"))
        self.windows("record", *self.cell, "--samples", "50", "--output", self.path("windows.syrec"))
        shutil.copytree(self.data_folder(), self.files / "windows")
        self.compare_stores("windows", "made on Windows")
        self.compare_files(self.files / "windows.json", self.files / "windows.syrec", "made on Windows")
        check(self.linux("diff", *on_linux, self.files / "windows.json")["status"] == 0, "the cell matches the backup from Windows")

        (self.files / "first").mkdir()
        store = sqlite3.connect(self.files / "first/steelyard.db")
        store.executescript((SAMPLES / "store-v3.sql").read_text())
        store.close()
        self.compare_stores("first", "stored by 0.1")
        self.compare_files(SAMPLES / "backup-v1.json", SAMPLES / "recording-v1.syrec", "stored by 0.1")
        for words in (("bundle", SAMPLES / "support-v1.json"), ("lab", "run", SAMPLES / "plan-v1.json", "--port", "sim:chamber/cells", "--dry-run")):
            check(self.windows(*words)["status"] == 0, f"stored by 0.1: {words[0]} opens its file")

    def data_folder(self):
        return next(self.prefix.glob("drive_c/users/*/AppData/Local/steelyard"))

    def run_portably(self):
        zipfile.ZipFile(next(BUILD.glob("steelyard-*-portable.zip"))).extractall(self.files / "stick")
        folder = next((self.files / "stick").iterdir())
        done = json_of(["wine", folder / "steelyard-cli.exe", "set", *self.cell, "FIL=4"])
        check(done["status"] == 0 and (folder / "steelyard-data/steelyard.db").exists(), "the portable copy keeps its data beside itself", done)
        check((folder / "steelyard-data/logs/steelyard-cli.log").exists(), "and its log")

    def uninstall(self):
        (self.installed / "mine.txt").write_text("kept")
        subprocess.run(["wine", self.installed / "uninstall.exe", "/S"], check=True, **QUIET)
        # It hands over to a copy of itself.
        deadline = time.monotonic() + 60
        while (self.installed / "uninstall.exe").exists() and time.monotonic() < deadline:
            time.sleep(0.5)
        left = [each.name for each in self.installed.iterdir()]
        check(left == ["mine.txt"] and b"steelyard" not in self.registry(r"HKCR\Steelyard.Recording"), "uninstalling removes its own alone", left)
        check((self.data_folder() / "steelyard.db").exists(), "and leaves the records")


def run(prefix):
    trial = Trial(prefix)
    try:
        for step in (trial.install, trial.calibrate, trial.interrupt_in_a_console, trial.outlive_a_killed_job,
                     trial.print_and_import, trial.exchange, trial.run_portably, trial.uninstall):
            step()
    finally:
        trial.rig.terminate()
    return 1 if check.failures else 0
