"""EM100s on pseudo-terminals that stream 0, 1, 2 ... as their weights, so that a missing sample shows.

Usage: counting_devices.py RATE,RATE,... [SKIP]. Prints an SLCAN port with a CANopen node at each rate, and a serial port
with one module at 1200 a second. Like a USB adapter, each port delivers once a millisecond and drops what does not fit.
With SKIP, each device leaves out that many samples from number 2000 on. It shares no code with the simulator.
"""

import os
import select
import struct
import sys
import time
import tty

FILTER_FOR_RATE = {1200: (0, 0), 600: (0, 3), 200: (1, 3)}  # FM and FL
SKIPPED = range(2000, 2000 + (int(sys.argv[2]) if len(sys.argv) > 2 else 0))


class Counter:
    def __init__(self, rate, encode):
        self.rate, self.encode, self.start, self.sent = rate, encode, None, 0

    def run(self, on):
        self.start, self.sent = (time.monotonic() if on else None), 0

    def due(self, now):
        if self.start is None:
            return b""
        first, self.sent = self.sent, max(self.sent, int((now - self.start) * self.rate))
        return b"".join(self.encode(number) for number in range(first, self.sent) if number not in SKIPPED)


def frame(identifier, data):
    return b"t%03X%d%s\r" % (identifier, len(data), data.hex().upper().encode())


def data_string(number):
    text = b"W+%06d+%06d01" % (number % 999_000, number % 999_000)
    return text + b"%02X\r" % (-sum(text) & 0xFF)


nodes = {node: Counter(int(rate), lambda number, node=node: frame(0x180 + node, struct.pack("<fI", number, 0x10)))
         for node, rate in enumerate(sys.argv[1].split(","), 1)}
module = Counter(1200, data_string)


def answer_can(line):
    if not line.startswith(b"t"):
        return b"V1013\r" if line == b"V" else b"\r"
    identifier, data = int(line[1:4], 16), bytes.fromhex(line[5:].decode())
    node = identifier - 0x600
    if identifier == 0:
        for each in nodes if data[1] == 0 else [data[1]]:
            nodes[each].run(data[0] == 1)
    elif node in nodes and data[0] == 0x40:
        mode, level = FILTER_FOR_RATE[nodes[node].rate]
        objects = {(0x1018, 1): 0x44A, (0x1800, 1): 0x180 + node, (0x1800, 2): 0xFF, (0x2900, 12): node,
                   (0x2100, 9): mode, (0x2100, 4): level}
        return frame(0x580 + node, b"\x43" + data[1:4] + struct.pack("<I", objects.get(struct.unpack("<HB", data[1:4]), 0)))
    return b""


def answer_serial(line):
    module.run(line == b"SW")
    replies = {b"SW": b"", b"": b"", b"AD": b"A:000\r", b"FPN": b"P:EM100-C\r", b"FFV": b"V:1\r", b"RS": b"S:1\r", b"DX": b"X:001\r",
               b"DP": b"P+00000\r", b"FM": b"M+00000\r", b"FL": b"F+00000\r", b"UR": b"U+00000\r", b"CE": b"E+00001\r",
               b"IS": b"S:000000\r", b"GW": data_string(0), b"CI": b"I-999999\r", b"CM 1": b"M+999999\r",
               b"CM 2": b"M+000000\r", b"CM 3": b"M+000000\r"}
    return replies.get(line, b"ERR\r")


def main():
    ports = {}
    for prefix, answer, counters in (("slcan:", answer_can, nodes.values()), ("", answer_serial, [module])):
        master, slave = os.openpty()
        tty.setraw(slave)
        os.set_blocking(master, False)
        ports[master] = [b"", answer, counters]
        print(prefix + os.ttyname(slave), end=" ")
    print(flush=True)
    while True:
        readable = select.select(ports, [], [], 0.001 - time.monotonic() % 0.001)[0]
        for master, port in ports.items():
            *lines, port[0] = (port[0] + (os.read(master, 4096) if master in readable else b"")).split(b"\r")
            output = b"".join(map(port[1], lines)) + b"".join(counter.due(time.monotonic()) for counter in port[2])
            try:
                os.write(master, output)
            except BlockingIOError:
                pass


main()
