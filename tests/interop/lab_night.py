"""An OIML R 60 night on twenty simulated cells, driven only through profiles over pseudo-terminals.

The thermometer stops answering for a while. Afterwards the tables are written, checked between the fitted points, and
held against the simulator's own temperature and load. An argument names a new folder that keeps the data and reports.
"""

import concurrent.futures
import json
import pathlib
import sys
import tempfile

from harness import Bench, check, expect

CELLS = 20
INTERVAL = 1000 / 3000  # kg


def follow(process, log, on_line=lambda line: None):
    """Logs what a command says until it ends, and gives its JSON."""
    # The JSON is more than a pipe holds, so it is read on another thread.
    with concurrent.futures.ThreadPoolExecutor() as pool:
        output = pool.submit(process.stdout.read)
        for line in process.stderr:
            print(line, end="", file=log, flush=True)
            on_line(line)
        return json.loads(output.result())


def night(bench, clock, log):
    plan = bench.folder / "plan.json"
    bench.cli(f"lab plan r60 --capacity 1000 --output {plan}")
    named = {name: f"{entry['profile']}@{entry['port']}" for name, entry in bench.instruments.items()}
    words = (f"lab run {plan} --port {bench.ports['cells']} --protocol mantracan --baud 500000 --rig-clock {clock} "
             f"--chamber {named['chamber']} --thermometer {named['thermometer']} --loader {named['loader']} "
             f"--reference {named['indicator']} --operator A.Tester --laboratory Simulator --room-temperature 21.5 "
             "--humidity 45 --pressure 1009 "
             "--equipment thermometer,description=Pt100,serial=T-12,certificate=C-481,uncertainty=0.05°C,due=2099-06-30 "
             "--equipment reference,description=Standard,serial=F-3,certificate=C-77,uncertainty=0.002%,due=2099-03-31")
    orders = [("40 °C: Run 2", "silence thermometer on"), ("Interrupted", "silence thermometer off")]

    def disturb(line):
        if orders and line.startswith(orders[0][0]):
            bench.order(orders.pop(0)[1])

    with bench.start(words) as process:
        return follow(process, log, disturb)


def weights(bench, celsius, load):
    """Gives what each cell shows at no load and at that one, once it has soaked."""
    shown = []
    bench.order(f"temperature {celsius}")
    for kilograms, seconds in ((0, 7200), (load, 20)):
        bench.order(f"load {kilograms}")
        bench.order(f"leap {seconds}")
        device = f"--port {bench.ports['cells']} --protocol mantracan"
        addresses = ",".join(str(10 + 2 * cell) for cell in range(CELLS))
        read = bench.cli(f"get weight {device} --address {addresses}")
        shown.append([entry["values"]["weight"] for entry in read["devices"]])
    bench.order("load 0")
    return shown


def true_errors(bench, log):
    """Gives each cell's largest error of span and of zero in intervals, where neither run nor check has been."""
    zero, full = weights(bench, 20, 750)
    per_kg = [(full[cell] - zero[cell]) / 750 for cell in range(CELLS)]
    spans, zeros = [0] * CELLS, [0] * CELLS
    for celsius, load in ((-3, 330), (34, 930)):
        empty, loaded = weights(bench, celsius, load)
        for cell in range(CELLS):
            spans[cell] = max(spans[cell], abs((loaded[cell] - empty[cell]) / per_kg[cell] - load) / INTERVAL)
            zeros[cell] = max(zeros[cell], abs(empty[cell] - zero[cell]) / per_kg[cell] / INTERVAL)
    bench.order("temperature 20")
    for name, errors in (("span", spans), ("zero", zeros)):
        print(f"True errors of {name} in v:", *(f"{error:.3f}" for error in errors), file=log, flush=True)
    # The sixth creeps and the seventh has hysteresis, which no table mends.
    return spans[:5] + spans[7:], zeros


def main(kept):
    clock = kept / "clock"
    with Bench("chamber20", "--rig-clock", str(clock)) as bench, open(kept / "log.txt", "w") as log:
        bench.environment["STEELYARD_DATA_DIR"] = str(kept / "data")
        with check("lab: an R 60 run on 20 cells survives a silent thermometer"):
            run = night(bench, clock, log)
            (kept / "run.json").write_text(json.dumps(run, indent=1))
            expect(run.get("finished") and run["simulated"], run)
            remarks = [cell["remark"] for cell in run["cells"]]
            expect(remarks == [""] * 5 + ["creep", "hysteresis", "zero drift"] + [""] * 12, remarks)
            expect([cell["verdict"] for cell in run["cells"]].count("passed") == 17, run["cells"])
            expect((kept / "log.txt").read_text().count("The step is taken again") >= 1, "no interruption")
        with check("lab: without tables, every cell is more than a tenth of an interval from the truth"):
            spans, zeros = true_errors(bench, log)
            expect(min(spans + zeros) > 0.1, (spans, zeros))
        with check("lab: its tables are written afterwards, and confirmed between the points"):
            with bench.start(f"lab apply --check --operator B.Checker --rig-clock {clock}") as process:
                applied = follow(process, log)
            (kept / "apply.json").write_text(json.dumps(applied, indent=1))
            expect(len({change["cell"] for change in applied.get("changes", [])}) == CELLS, applied)
            # No table mends the hysteresis of the seventh.
            confirmed = [cell["confirmed"] for cell in applied["review"]]
            expect(confirmed == [cell != 6 for cell in range(CELLS)], applied["review"])
        with check("lab: with them, every cell is within a tenth of an interval"):
            spans, zeros = true_errors(bench, log)
            expect(max(spans + zeros) < 0.1, (spans, zeros))
        with check("lab: the reports are written"):
            bench.cli(f"lab report --output {kept / 'reports'}", status=1)
            expect(len(list((kept / "reports").glob("*.pdf"))) >= CELLS, "too few PDFs")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        pathlib.Path(sys.argv[1]).mkdir()
        main(pathlib.Path(sys.argv[1]).resolve())
    else:
        with tempfile.TemporaryDirectory() as folder:
            main(pathlib.Path(folder))
