"""With `write`, makes a log of a million frames with python-can. With `read`, prints the CPU seconds that reading it takes."""
import struct
import sys
import time

import can

FRAMES = 1_000_000


def frames():
    """An EM100 says who made it and streams, while a master polls four DCells. Every weight is its round's number."""
    yield 0x601, bytes.fromhex("40 18 10 01 00 00 00 00")
    yield 0x581, bytes.fromhex("43 18 10 01 4A 04 00 00")
    for number in range(FRAMES):
        weight = number / 8
        for cell in (100, 102, 104, 106):
            yield cell, b"\x01\x0a"
            yield cell + 1, b"\x06\x0a" + struct.pack(">f", weight)
        yield 0x181, struct.pack("<fHH", weight, 0x10, 0)
        yield 0x321, struct.pack("<Q", number)


verb, path = sys.argv[1:]
if verb == "write":
    with can.Logger(path) as writer:
        for index, (identifier, data) in zip(range(FRAMES), frames()):
            writer.on_message_received(can.Message(timestamp=1_700_000_000 + index / 2000, arbitration_id=identifier,
                                                   is_extended_id=False, data=data, channel=0))
else:
    start = time.process_time()
    count = sum(1 for _ in can.LogReader(path))
    print(time.process_time() - start if count == FRAMES else 0)
