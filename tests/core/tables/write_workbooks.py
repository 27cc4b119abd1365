"""Writes workbooks into the folder given, with three other people's libraries."""
import datetime
import os
import sys
import zipfile

import openpyxl
import xlsxwriter
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

os.chdir(sys.argv[1])
MIDNIGHT = datetime.datetime(2025, 5, 7)
STAMPS = [MIDNIGHT + datetime.timedelta(seconds=offset) for offset in (-1, 0, 1)]
LOG = list(zip(STAMPS, (1.5, 2.5, -3)))


def with_openpyxl(name, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(name)


def with_odfpy(name, rows):
    table = Table(name="Sheet")
    for row in rows:
        line = TableRow(parent=table)
        for value in row:
            kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
            cell = TableCell(parent=line, **(value if isinstance(value, dict) else kind))
            cell.addElement(P(text=value if isinstance(value, str) else "rounded"))
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(table)
    book.save(name)


with_openpyxl("points-inline.xlsx", [["Load (kg)", "Reading"], [0, 0], [500, 0.5], [1000, "1,25"]])
with_openpyxl("log-dates.xlsx", [["Time", "Force"]] + LOG)
with_openpyxl("uncomputed.xlsx", [["load", "reading"], [0, 1], [5, "=B2*2"], [7, 3]])
with_openpyxl("error.xlsx", [["load", "reading"], [0, 1], ["#N/A", "#N/A"], [7, 3]])

with xlsxwriter.Workbook("points-formula.xlsx") as book:
    book.add_worksheet("Notes").write(0, 0, "Nuts & bolts")
    sheet = book.add_worksheet("Cell")
    for index, row in enumerate([["Load (kg)", "Reading"], [0, 0], [500], [1000, 1.25]]):
        sheet.write_row(2 + index, 1, row)
    sheet.write_formula(4, 2, "=C6*0.4", None, 0.5)

with xlsxwriter.Workbook("log-clock.xlsx") as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["Time", "Force"])
    for index, (stamp, force) in enumerate(LOG):
        sheet.write_datetime(1 + index, 0, stamp.time(), book.add_format({"num_format": "hh:mm:ss"}))
        sheet.write(1 + index, 1, force, book.add_format({"num_format": '0.0 "kgs"'}))

with xlsxwriter.Workbook("sheets.xlsx") as book:
    for name, reading in ("Before", 2), ("After", 3):
        sheet = book.add_worksheet(name)
        for index, row in enumerate([["load", "reading"], [0, 1], [5, reading]]):
            sheet.write_row(index, 0, row)

with_odfpy("points.ods", [["Load (kg)", "Reading"],
                          [{"valuetype": "float", "value": 0, "numbercolumnsrepeated": 2}],
                          [500, {"valuetype": "percentage", "value": 0.5}],
                          [1000, {"valuetype": "float", "value": 1.25, "formula": "of:=[.A4]/800"}]])
with_odfpy("log-dates.ods",
           [["Time", "Force"]] + [[{"valuetype": "date", "datevalue": at.isoformat()}, force] for at, force in LOG])
with_odfpy("log-clock.ods",
           [["Time", "Force"]] + [[{"valuetype": "time", "timevalue": f"{at:PT%HH%MM%SS}"}, force] for at, force in LOG])

with zipfile.ZipFile("swollen.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
    archive.writestr("xl/workbook.xml", bytes(100_000_001))
