"""What the checks share: the command line, a served rig, other programs, and the tally."""

import contextlib
import json
import os
import pathlib
import subprocess
import tempfile
import time

BIN = pathlib.Path(__file__).resolve().parents[2] / "build" / "bin"
PASSED, FAILED = "passed  ", "FAILED  "


class Mismatch(Exception):
    pass


def expect(condition, seen):
    if not condition:
        raise Mismatch(seen)


@contextlib.contextmanager
def check(name):
    """Prints one line, which says whether the block ran to its end."""
    try:
        yield
    except Exception as error:
        print(f"{FAILED}{name}: {type(error).__name__}: {' '.join(str(error).split())[-900:]}", flush=True)
    else:
        print(PASSED + name, flush=True)


def wait_for(condition, what):
    deadline = time.monotonic() + 60
    while not condition():
        expect(time.monotonic() < deadline, f"waited in vain for {what}")
        time.sleep(0.1)


def tool(line):
    done = subprocess.run(line.split(), capture_output=True, text=True)
    expect(done.returncode == 0, f"{line}: {done.stderr}")


@contextlib.contextmanager
def running(arguments, **options):
    with subprocess.Popen(arguments, text=True, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


class Bench:
    """A served rig, and the command line with a data folder of its own."""

    def __init__(self, rig="bench", *options):
        self._rig_arguments = [rig, *options]

    def __enter__(self):
        self._stack = contextlib.ExitStack()
        self.folder = pathlib.Path(self._stack.enter_context(tempfile.TemporaryDirectory()))
        self.environment = {**os.environ, "STEELYARD_DATA_DIR": str(self.folder), "LC_ALL": "C.UTF-8",
                            "STEELYARD_LANGUAGE": "en"}
        self._rig = self._stack.enter_context(self.start("simulate " + " ".join(self._rig_arguments)))
        served = json.loads(self._rig.stdout.readline())
        self.ports = {entry["bus"]: entry["port"] for entry in served["ports"]}
        self.instruments = {entry["name"]: entry for entry in served["instruments"]}
        return self

    def __exit__(self, *exception):
        self._stack.close()

    def order(self, line):
        print(line, file=self._rig.stdin, flush=True)
        answer = self._rig.stderr.readline()
        expect(answer == "ok\n", answer)

    def start(self, words, **environment):
        return running([BIN / "steelyard-cli", *words.split(), "--json"], env={**self.environment, **environment},
                       stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def cli(self, words, status=0, loads=(), **environment):
        """Gives the command's JSON. The loads are put on in turn, one at each prompt."""
        with self.start(words, **environment) as process:
            said, waiting = "", list(loads)
            while waiting and (line := process.stderr.readline()):
                said += line
                if line.endswith("press Enter.\n"):
                    self.order(f"load {waiting.pop(0)}")
                    print(file=process.stdin, flush=True)
            output, errors = process.communicate(timeout=300)
        expect(process.returncode == status, f"{words}: status {process.returncode}: {said}{errors}")
        return json.loads(output)

    def refusal(self, words, status, **environment):
        return self.cli(words, status, **environment)["error"]["message"]

    def expect_found(self, words, protocol, address, baud):
        report = self.cli("scan " + words)
        found = [(device["protocol"], device["address"], device["baud"]) for device in report["devices"]]
        expect(found == [(protocol, address, baud)], report)
        return report

    def weight_under(self, load, device):
        self.order(f"load {load}")
        time.sleep(4)
        return self.cli("get weight " + device)["values"]["weight"]

    def main_job(self, port, protocol, baud):
        """Find, calibrate, undo, calibrate again, and record."""
        device = f"--port {port} --protocol {protocol}"
        self.expect_found(f"--first --port {port}", protocol, 1, baud)
        found = self.weight_under(300, device)
        self.cli("calibrate --yes --loads 0,800 " + device, loads=(0, 800))
        weight = self.weight_under(300, device)
        expect(abs(weight - 300) <= 1, f"300 kg read as {weight}")
        self.cli("undo --yes " + device)
        weight = self.weight_under(300, device)
        expect(abs(weight - found) <= abs(found) / 300, f"{found} before, and {weight} after the undo")
        self.cli("calibrate --yes --loads 0,500 " + device, loads=(0, 500))
        self.weight_under(650, device)
        path = self.folder / f"{protocol}.csv"
        self.cli(f"record --samples 30 --output {path} {device}")
        rows = [line.split(",") for line in path.read_text().splitlines()[1:]]
        expect(len(rows) == 30 and all(row[4] == "ok" and abs(float(row[2]) - 650) <= 1 for row in rows), rows)
