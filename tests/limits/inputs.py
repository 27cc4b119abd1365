"""Writes files that are as large as the limits in docs/ allow. Each holds a figure that the command must find."""

import itertools
import json
import math
import zipfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
MB = 1_000_000
ROWS = 50_000


def fill(path, limit, head, lines):
    """Writes whole lines for as long as they fit."""
    with open(path, "w", encoding="ascii") as file:
        limit -= file.write(head)
        for line in lines:
            limit -= len(line)
            if limit < 0:
                break
            file.write(line)


def exchanges():
    """A master reads SYS of DCell 100 every 4 ms, and gets 1.0. Gives the time, identifier and bytes of each frame."""
    for count in itertools.count():
        yield count * 0.004, 0x64, "01 0A"
        yield count * 0.004 + 0.001, 0x65, "06 0A 3F 80 00 00"


def candump(path, limit):
    fill(path, limit, "", (f"({1.8e9 + time:.6f}) can0 {id:03X}#{data.replace(' ', '')}\n" for time, id, data in exchanges()))


def vector(path, limit):
    fill(path, limit, "base hex  timestamps absolute\n", (f" {time:.6f} 1  {id:X}  Rx  d {len(data) // 3 + 1} {data}\n" for time, id, data in exchanges()))


def peak(path, limit):
    frames = enumerate(exchanges(), 1)
    fill(path, limit, ";$FILEVERSION=2.1\n;$COLUMNS=N,O,T,B,I,d,R,L,D\n", (f" {number} {1000 * time:.3f} DT 1 {id:04X} Rx - {len(data) // 3 + 1} {data}\n" for number, (time, id, data) in frames))


def clock(seconds):
    minutes, rest = divmod(round(1000 * seconds), 60_000)
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}:{rest / 1000:06.3f}"


def traced():
    return (f"2027-01-02T{clock(time)}Z can {'>' if id == 0x64 else '<'} {id:03X}: {data}" for time, id, data in exchanges())


def trace(path, limit):
    fill(path, limit, "", (line + "\n" for line in traced()))


def replay(path, limit):
    fill(path, limit, "", itertools.cycle((TESTS / "replays/simulated-mantracan.trace").read_text().splitlines(True)))


def serial_hex(path, limit):
    turns = itertools.cycle(("TX: " + b"VAL01\r".hex(" "), "RX: " + b" 0000001\r".hex(" ")))
    fill(path, limit, "", (f"{count * 0.02:.2f} {turn}\n" for count, turn in enumerate(turns)))


def serial_hex_in_one_line(path, limit):
    """The weight is 7, and only the last reply is 1."""
    last = b"VAL01\r 0000001\r".hex()
    fill(path, limit - len(last), "", itertools.repeat(b"VAL01\r 0000007\r".hex() + " "))
    with open(path, "a", encoding="ascii") as file:
        file.write(last)


def serial_raw(path, limit):
    fill(path, limit, "", itertools.repeat("VAL01\r 0000001\r"))


def document(sample):
    body = json.loads((TESTS / sample).read_text(encoding="utf-8"))
    return body | {"checksum": "edited"} if "checksum" in body else body


def grow(path, limit, body, key, entries):
    """Writes a document whose list under that key holds as many entries as fit."""
    body[key] = []
    limit -= len(json.dumps(body))
    for entry in entries:
        limit -= len(json.dumps(entry)) + 2
        if limit < 0:
            break
        body[key].append(entry)
    Path(path).write_text(json.dumps(body))


def bundle(path, limit):
    grow(path, limit, document("fuzz/seeds/bundle.json"), "traffic", traced())


def bundle_of_devices(path, limit):
    body = document("fuzz/seeds/bundle.json")
    grow(path, limit, body, "devices", itertools.repeat(body["devices"][0]))


def survey(path, limit):
    body = document("core/samples/survey-v1.json")
    grow(path, limit, body, "traffic", itertools.cycle(body["traffic"]))


def visits(path, limit):
    body = document("core/samples/records-v1.json")
    visit, *others = body["ledger"]
    copies = (visit | {"id": f"{count:012x}", "body": visit["body"] | {"id": f"{count:012x}"}} for count in itertools.count())
    grow(path, limit, body, "ledger", itertools.chain(others, copies))


def device_records(path, limit):
    body = document("core/samples/records-v1.json")
    device = body["devices"][0]
    grow(path, limit, body, "devices", (device | {"serial": str(count)} for count in itertools.count()))


def test_weights(path, limit):
    body = document("core/samples/records-v1.json")
    weight = body["ledger"][-1]
    grow(path, limit, body, "ledger", (weight | {"id": f"{count:012x}", "body": weight["body"] | {"id": f"{count:012x}"}} for count in itertools.count()))


def table(path, limit, header, rows):
    """Has the most rows, and fills the room with a column of remarks."""
    width = limit // (ROWS + 1)
    fill(path, limit, header + ",remark\n", ((row + ",").ljust(width - 1, "x") + "\n" for row in itertools.islice(rows, ROWS - 1)))


def loads(path, limit):
    """Load = reading × 2 − 10."""
    table(path, limit, "load,reading", (f"{count},{count / 2 + 5}" for count in itertools.count()))


def bowed_loads(path, limit):
    """The readings lie up to 12.5 above the loads."""
    table(path, limit, "load,reading", (f"{count},{count + 2e-8 * count * (ROWS - count):.6f}" for count in itertools.count()))


def soaks(path, limit):
    """The zero rises by 0.001 mV/V in 20 °C."""
    points = ((-10 + count % 6 * 10, count // 6) for count in itertools.count())
    table(path, limit, "temperature,load,reading", (f"{celsius},{load},{load / 5000 + (celsius - 20) / 20_000:.7f}" for celsius, load in points))


def indications(path, limit):
    table(path, limit, "load,reading", (f"{count % 3000},{count % 3000}" for count in itertools.count()))


def cell_test(path, limit):
    """A flawless cell, in runs up and down at four temperatures."""
    run = (0, 250, 500, 750, 1000, 750, 500, 250, 0)
    rows = (f"{celsius},{load},{load * 100}" for celsius in (20, 40, -10, 20) for load in run * (ROWS // 4 // len(run)))
    table(path, limit, "temperature,load,reading", rows)


def ripple(count):
    """Swings by 2 about 50."""
    return f"{50 + 2 * math.sin(count * math.pi / 4):.4f}"


def log_of(channels):
    def write(path, limit):
        rests = itertools.cycle([f",{ripple(count)}" * channels + "\n" for count in range(8)])
        header = "time (ms)" + "".join(f",force {number}" for number in range(channels)) + "\n"
        fill(path, limit, header, (str(count) + rest for count, rest in enumerate(rests)))

    return write


def log_newest_first(path, limit):
    fill(path, limit, "time (ms),force\n", (f"{count},{ripple(count)}\n" for count in range(9_999_999, 0, -1)))


def log_in_rows(path, limit):
    """Each line is nearly as long as a line may be."""
    series = "".join(f",{ripple(count)}" for count in range(124_000))
    fill(path, limit, "", (f"force {number}{series}\n" for number in itertools.count()))


def workbook(path, parts, sheet_name, head, rows, tail):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(name, text, zipfile.ZIP_STORED)
        archive.writestr(sheet_name, head + "".join(rows) + tail)


def rows_within(limit, rows):
    """Leaves room for the workbook's other parts."""
    for row in rows:
        limit -= len(row)
        if limit < 5000:
            return
        yield row


def xlsx(path, limit):
    schemas = "http://schemas.openxmlformats.org"
    main = f'xmlns="{schemas}/spreadsheetml/2006/main"'
    kinds = f"{schemas}/officeDocument/2006/relationships"
    types = "application/vnd.openxmlformats-officedocument.spreadsheetml"

    def relation(kind, target):
        return f'<Relationships xmlns="{schemas}/package/2006/relationships"><Relationship Id="rId1" Type="{kinds}/{kind}" Target="{target}"/></Relationships>'

    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="{types}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{types}.worksheet+xml"/></Types>',
        "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{kinds}"><sheets><sheet name="Log" sheetId="1" r:id="rId1"/></sheets></workbook>',
    }
    declaration = '<?xml version="1.0" encoding="UTF-8"?>'
    rows = ("<row>" + f"<c><v>{ripple(count)}</v></c>" * 16 + "</row>" for count in range(250_000))
    workbook(path, {name: declaration + text for name, text in parts.items()}, "xl/worksheets/sheet1.xml", f"{declaration}<worksheet {main}><sheetData>", rows_within(limit, rows), "</sheetData></worksheet>")


def ods(path, limit):
    names = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table"))
    head = f'<?xml version="1.0" encoding="UTF-8"?><office:document-content {names}><office:body><office:spreadsheet><table:table table:name="Log">'
    rows = ("<table:table-row>" + f'<table:table-cell office:value-type="float" office:value="{ripple(count)}"/>' * 4 + "</table:table-row>" for count in itertools.count())
    tail = "</table:table></office:spreadsheet></office:body></office:document-content>"
    workbook(path, {"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}, "content.xml", head, rows_within(limit, rows), tail)
