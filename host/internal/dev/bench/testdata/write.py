"""Writes the cases and their formulas in openpyxl's fastest mode, and prints the seconds that took."""
import csv
import json
import sys
import time

import openpyxl

layout_path, cases_path, out_path = sys.argv[1:]
with open(layout_path, encoding="utf-8") as file:
    layout = json.load(file)
with open(cases_path, encoding="utf-8") as file:
    cases = [[float(field) for field in row] for row in list(csv.reader(file))[1:]]
formulas = [("=" + formula).split("\0") for formula in layout["Formulas"]]

start = time.perf_counter()
book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet()
sheet.append(layout["Header"])
for number, case in enumerate(cases, start=2):
    row = str(number)
    sheet.append(case + [row.join(pieces) for pieces in formulas])
book.save(out_path)
print(time.perf_counter() - start)
