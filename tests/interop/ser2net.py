"""ser2net on loopback, raw and with RFC 2217, in front of the served simulator."""

import contextlib
import socket
import subprocess

from harness import Bench, check, expect, running, wait_for

RAW, RFC2217 = "tcp", "telnet(rfc2217),tcp"


@contextlib.contextmanager
def ser2net(bench, bus, accepter, line_format):
    """Gives HOST:PORT."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = bench.folder / "ser2net.yaml"
    terminal = bench.ports[bus].removeprefix("slcan:")
    settings.write_text(f"connection: &cell\n  accepter: {accepter},127.0.0.1,{port}\n"
                        f"  connector: serialdev,{terminal},{line_format},local\n"
                        "  options:\n    kickolduser: true\n")

    def listens():
        with open("/proc/net/tcp") as sockets:
            return f"0100007F:{port:04X} 00000000:0000 0A" in sockets.read()

    with running(["/usr/sbin/ser2net", "-n", "-u", "-c", settings], stderr=subprocess.DEVNULL):
        wait_for(listens, "ser2net")
        yield f"127.0.0.1:{port}"


def raw_at_another_rate(protocol, factory, rate, stop_bits, wipe):
    with check(f"ser2net raw, {protocol} at {rate}: found there, moves address, keeps its rate"), Bench() as bench:
        backup = bench.folder / "factory.json"
        direct = f"--port {bench.ports[protocol]} --protocol {protocol}"
        bench.cli(f"backup {direct} {backup}")
        bench.cli(f"set baud={rate} --yes {direct}")
        with ser2net(bench, protocol, RAW, f"{rate}n8{stop_bits}") as server:
            device = f"--port tcp:{server} --protocol {protocol}"
            for command in (f"set baud={factory}", f"do {wipe}", f"restore {backup} --with-link"):
                message = bench.refusal(f"{command} --yes {device}", 2)
                expect("out of reach" in message, message)
            bench.cli("set address=9 --yes " + device)
            bench.expect_found(device, protocol, 9, rate)


def rfc2217_rates(protocol, rate):
    with check(f"ser2net RFC 2217, {protocol}: followed to {rate}, and found there"), Bench() as bench:
        with ser2net(bench, protocol, RFC2217, "2400n81") as server:
            device = f"--port rfc2217:{server} --protocol {protocol}"
            bench.cli(f"set baud={rate} address=7 --yes {device}")
            bench.expect_found("--first " + device, protocol, 7, rate)


def main():
    raw_at_another_rate("utilcell", 19200, 4800, 1, "RDV")
    raw_at_another_rate("scmbus", 9600, 38400, 2, "factory_settings")
    raw_at_another_rate("em100", 9600, 115200, 1, "FD")
    rfc2217_rates("utilcell", 38400)
    rfc2217_rates("scmbus", 57600)
    rfc2217_rates("em100", 115200)
    with check("ser2net raw, utilcell: the main job"), Bench() as bench:
        with ser2net(bench, "utilcell", RAW, "19200n81") as server:
            bench.main_job("tcp:" + server, "utilcell", 19200)
    with check("ser2net RFC 2217, scmbus: the main job"), Bench() as bench:
        with ser2net(bench, "scmbus", RFC2217, "2400n81") as server:
            bench.main_job("rfc2217:" + server, "scmbus", 9600)
    with check("ser2net RFC 2217, Modbus: 0xFF in a reply"), Bench() as bench:
        with ser2net(bench, "scaime-modbus", RFC2217, "2400n81") as server:
            weight = bench.weight_under(-58, f"--port rfc2217:{server} --protocol scaime-modbus")
            expect(abs(weight - (0.004 - 2.0012 * 0.05) * 250_000) < 40, weight)  # 50 kg pull on the bench's cell
    with check("ser2net RFC 2217, an SLCAN adapter behind it"), Bench() as bench:
        with ser2net(bench, "mantracan", RFC2217, "2400n81") as server:
            bench.expect_found(f"--first --port slcan:rfc2217:{server}", "mantracan", 1, 500_000)
    for accepter, wrong, cure in ((RFC2217, "tcp", "rfc2217"), (RAW, "rfc2217", "tcp")):
        with check(f"ser2net for {cure}: is named as such behind {wrong}:"), Bench() as bench:
            with ser2net(bench, "utilcell", accepter, "19200n81") as server:
                message = bench.refusal(f"get weight --port {wrong}:{server} --protocol utilcell", 3)
                expect(f"{cure}:{server}" in message, message)


if __name__ == "__main__":
    main()
