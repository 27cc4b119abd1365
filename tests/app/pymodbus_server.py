"""Debian's pymodbus as two slaves, over RTU on a pseudo-terminal and over TCP on 127.0.0.1.

It prints both ports on one line. For each line "ADDRESS REGISTER COUNT" on standard input, it prints those holding
registers in hexadecimal.
"""

import asyncio
import os
import sys
import tty

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.payload import BinaryPayloadBuilder
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer


def words(kind, value, order=Endian.Big):
    builder = BinaryPayloadBuilder(byteorder=Endian.Big, wordorder=order)
    getattr(builder, "add_" + kind)(value)
    return builder.to_registers()


def slave(temperature):
    holding, inputs = ModbusSequentialDataBlock(0, [0] * 400), ModbusSequentialDataBlock(0, [0] * 20)
    holding.setValues(100, words("16bit_int", temperature))
    inputs.setValues(0, words("32bit_float", -12.625, Endian.Little))
    inputs.setValues(2, words("32bit_int", -1234567))
    inputs.setValues(4, words("32bit_uint", 4000000001, Endian.Little))
    inputs.setValues(6, words("16bit_uint", 65000))
    inputs.setValues(7, words("32bit_float", float("nan")))
    inputs.setValues(9, [0b0100])
    return ModbusSlaveContext(hr=holding, ir=inputs, zero_mode=True)


def linked_terminals(loop):
    """Gives the names of two pseudo-terminals that are joined as by a null-modem cable."""
    ends = [os.openpty(), os.openpty()]
    for (master, terminal), (other, _) in zip(ends, reversed(ends)):
        tty.setraw(terminal)
        loop.add_reader(master, lambda source=master, sink=other: os.write(sink, os.read(source, 4096)))
    return [os.ttyname(terminal) for _, terminal in ends]


async def main():
    loop = asyncio.get_running_loop()
    context = ModbusServerContext(slaves={1: slave(-123), 2: slave(456)}, single=False)
    ours, theirs = linked_terminals(loop)
    serial = ModbusSerialServer(context, ModbusRtuFramer, port=ours, baudrate=9600, ignore_missing_slaves=True)
    await serial.start()
    tcp = ModbusTcpServer(context, address=("127.0.0.1", 0))
    serving = asyncio.create_task(tcp.serve_forever())
    await tcp.serving
    print(theirs, "tcp:127.0.0.1:%d" % tcp.server.sockets[0].getsockname()[1], flush=True)
    while line := await loop.run_in_executor(None, sys.stdin.readline):
        address, register, count = map(int, line.split())
        print(*("%04X" % word for word in context[address].getValues(3, register, count)), flush=True)
    serving.cancel()


asyncio.run(main())
