"""The kernel's SocketCAN in front of the served simulator. This runs as root in the guest that ./guest boots."""

import contextlib
import os
import socket
import struct
import subprocess
import sys
import time

from harness import BIN, Bench, check, expect, running, tool, wait_for

VIRTUAL, ADAPTER = "can:socketcan:vcan0", "can:socketcan:adapter"
SLCAN_CODES = {20_000: 1, 250_000: 5, 500_000: 6}
PROTOCOLS = ("mantracan", "em100-canopen")


@contextlib.contextmanager
def bridged(bench, bus, rate=500_000, kernel_knows_rate=False):
    """Makes that bus the interface "adapter" through slcand, and joins vcan0 to it through the kernel's gateway."""
    setup = [] if kernel_knows_rate else ["-o", "-c", f"-s{SLCAN_CODES[rate]}"]
    with running(["slcand", "-F", *setup, bench.ports[bus].removeprefix("slcan:"), "adapter"],
                 stdout=subprocess.DEVNULL):
        wait_for(lambda: os.path.exists("/sys/class/net/adapter"), "slcand")
        tool("ip link add vcan0 type vcan")
        try:
            tool("ip link set adapter up" + (f" type can bitrate {rate}" if kernel_knows_rate else ""))
            tool("ip link set vcan0 up")
            tool("cangw -A -s vcan0 -d adapter")
            tool("cangw -A -s adapter -d vcan0 -e")
            yield
        finally:
            tool("ip link delete vcan0")


def streams():
    """Whether node 1 sends its first PDO, which only an operational node does."""
    with socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) as listener:
        listener.setsockopt(socket.SOL_CAN_RAW, socket.CAN_RAW_FILTER, struct.pack("II", 0x181, 0x7FF))
        listener.bind(("adapter",))
        listener.settimeout(2)
        try:
            return bool(listener.recv(16))
        except TimeoutError:
            return False


def rates():
    with check("SocketCAN, a DCell at 250000: found there, moves address, keeps its rate"), Bench() as bench:
        bench.cli(f"set baud=250000 --yes --port {bench.ports['mantracan']} --protocol mantracan")
        with bridged(bench, "mantracan", 250_000):
            device = f"--port {VIRTUAL} --protocol mantracan"
            message = bench.refusal("set baud=500000 --yes " + device, 2)
            expect("out of reach" in message, message)
            bench.cli("set address=9 --yes " + device)
            bench.expect_found(f"--port {VIRTUAL}", "mantracan", 9, 250_000)
    with check("SocketCAN, an EM100 at 20000: the kernel tells the rate, and a wipe is refused"), Bench("lost") as bench:
        with bridged(bench, "module-can", 20_000, kernel_knows_rate=True):
            bench.expect_found(f"--port {ADAPTER}", "em100-canopen", 99, 20_000)
            notes = bench.cli(f"scan --port {VIRTUAL}")["notes"]
            expect("assumed" in " ".join(notes), notes)
            for port in (ADAPTER, VIRTUAL):
                message = bench.refusal(f"do FD --yes --port {port} --protocol em100-canopen --address 99", 2)
                expect("out of reach" in message, message)


def queue():
    read = f"get weight --port {VIRTUAL} --protocol mantracan"
    with Bench() as bench, bridged(bench, "mantracan"):
        tool("tc qdisc add dev vcan0 root pfifo limit 0")
        for locale, full in (("C", "No buffer space"), ("de_DE", "Hauptspeicher"), ("fr_FR", "tampon")):
            with check(f"SocketCAN, a full queue is named as such in the locale {locale}"):
                foreign = {"LC_ALL": f"{locale}.UTF-8", "LOCPATH": str(BIN.parent / "interop" / "locales")}
                # The check means something only where the system's own text for it is in that language.
                text = subprocess.run([sys.executable, "-c", "import errno, locale, os; locale.setlocale(locale.LC_ALL, '');"
                                       "print(os.strerror(errno.ENOBUFS))"], env=foreign, capture_output=True, text=True)
                expect(full in text.stdout, text)
                error = bench.cli(read, 3, **foreign)["error"]
                expect(error["kind"] == "no-reply" and "queue is full" in error["message"], error)
        with check("SocketCAN, an interface that is down or missing is named, and works once it is up"):
            tool("tc qdisc delete dev vcan0 root")
            tool("ip link set vcan0 down")
            for words in (read, read.replace("vcan0", "can7")):
                message = bench.refusal(words, 3)
                expect("ip link set" in message, message)
            tool("ip link set vcan0 up")
            bench.cli(read)


def outage():
    device = f"--port {VIRTUAL} --protocol em100-canopen"
    for outlasts in (False, True):
        name = "until the command has ended" if outlasts else "and up in mid-stream"
        with check(f"SocketCAN, interface down {name}: the EM100 is not left operational"), Bench() as bench:
            with bridged(bench, "em100-canopen"):
                bench.cli("set UR=4 " + device)
                path = bench.folder / "stream.csv"
                with bench.start(f"record --stream --seconds 25 --output {path} {device}") as recorder:
                    wait_for(streams, "the stream")
                    tool("ip link set vcan0 down")
                    if outlasts:
                        recorder.communicate(timeout=120)
                    time.sleep(6)
                    tool("ip link set vcan0 up")
                    recorder.wait(120)
                if outlasts:
                    bench.cli("get weight " + device)
                else:
                    statuses = [line.split(",")[4] for line in path.read_text().splitlines()[1:]]
                    expect(statuses[-1] == "ok" and set(statuses) != {"ok"}, f"{set(statuses)}, then {statuses[-1]}")
                expect(not streams(), "it still streams")


def command_line():
    for protocol in PROTOCOLS:
        with check(f"SocketCAN, {protocol}: the main job on the command line"), Bench() as bench:
            with bridged(bench, protocol):
                bench.main_job(VIRTUAL, protocol, 500_000)


def window():
    for protocol in PROTOCOLS:
        with check(f"SocketCAN, {protocol}: the main job in the window"), Bench() as bench, bridged(bench, protocol):
            environment = {**bench.environment, "STEELYARD_TEST_PORT": VIRTUAL, "STEELYARD_TEST_PROTOCOL": protocol}
            with running([BIN / "interop_window_test", "--gtest_brief=1"], env=environment, stdout=subprocess.PIPE,
                         stderr=subprocess.STDOUT) as test:
                said = ""
                for line in test.stdout:
                    said += line
                    if line.startswith("load "):
                        bench.order(line.strip())
                expect(test.wait() == 0 and "[  PASSED  ] 1 test" in said, said)


if __name__ == "__main__":
    for group in (rates, queue, outage, command_line, window):
        if group.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            group()
