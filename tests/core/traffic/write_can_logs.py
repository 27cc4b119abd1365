"""Writes the manuals' frames with each of python-can's writers, into the folder that is given."""
import sys

import can

FRAMES = [
    (0x064, "01 0A"),
    (0x065, "06 0A 42 F6 E9 79"),
    (0x601, "40 18 10 01 00 00 00 00"),
    (0x581, "43 18 10 01 4A 04 00 00"),
    (0x181, "00 00 48 41 10 00 00 00"),
    (0x1234567, "01 0A"),
    (0x1234568, "06 0A C2 C8 00 00"),
    (0x123, "DE AD BE EF"),
    (0x080, ""),
]

for name, kind in (("python.asc", can.ASCWriter), ("python.trc", can.TRCWriter), ("python.log", can.CanutilsLogWriter)):
    with kind(f"{sys.argv[1]}/{name}") as writer:
        for index, (identifier, data) in enumerate(FRAMES):
            writer.on_message_received(can.Message(timestamp=1_700_000_000 + index / 100, arbitration_id=identifier,
                                                   is_extended_id=identifier > 0x7FF, data=bytes.fromhex(data), channel=0))
