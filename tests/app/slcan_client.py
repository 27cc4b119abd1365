"""Sends frames given as ID#DATA through an SLCAN adapter with python-can, and prints the reply to each."""

import sys

import can

bus = can.Bus(interface="slcan", channel=sys.argv[1], bitrate=500000, sleep_after_open=0.1)
for frame in sys.argv[2:]:
    identifier, data = frame.split("#")
    bus.send(can.Message(arbitration_id=int(identifier, 16), data=bytes.fromhex(data), is_extended_id=False))
    for _ in range(20):  # python-can returns nothing for each of the adapter's acknowledgements
        reply = bus.recv(0.5)
        if reply is not None:
            print(f"{reply.arbitration_id:03X}#{reply.data.hex().upper()}")
            break
bus.shutdown()
