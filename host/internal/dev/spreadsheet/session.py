"""Edits workbooks in one headless LibreOffice, as a person at its window would.

The arguments are the program and its profile's URL. Each line of input is a command as JSON,
and is answered by one line: an empty JSON string, or what went wrong.
"""
import json
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet.FillDirection import TO_BOTTOM
from com.sun.star.table import TableSortField


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(office, pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while office.poll() is None:
        try:
            context = resolver.resolve(f"uno:{pipe};StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start")


def sort(cells, column, ascending):
    field = TableSortField(Field=column - 1, IsAscending=ascending)
    fields = uno.Any("[]com.sun.star.table.TableSortField", (field,))
    cells.sort(properties(SortFields=fields, ContainsHeader=False))


def edit(book, command):
    action, text = command["action"], command["text"]
    sheet = book.Sheets.getByName(command["sheet"])
    cells = sheet.getCellRangeByName(command["cells"] or "A1")
    at = cells.RangeAddress
    rows, columns = at.EndRow - at.StartRow + 1, at.EndColumn - at.StartColumn + 1
    actions = {
        "copy sheet": lambda: book.Sheets.copyByName(sheet.Name, text, at.Sheet + 1),
        "rename sheet": lambda: sheet.setName(text),
        "insert rows": lambda: sheet.Rows.insertByIndex(at.StartRow, rows),
        "delete rows": lambda: sheet.Rows.removeByIndex(at.StartRow, rows),
        "insert columns": lambda: sheet.Columns.insertByIndex(at.StartColumn, columns),
        "delete columns": lambda: sheet.Columns.removeByIndex(at.StartColumn, columns),
        "sort up": lambda: sort(cells, int(text), True),
        "sort down": lambda: sort(cells, int(text), False),
        "move": lambda: sheet.moveRange(sheet.getCellRangeByName(text).CellAddress, at),
        "copy": lambda: sheet.copyRange(sheet.getCellRangeByName(text).CellAddress, at),
        "drag down": lambda: cells.fillAuto(TO_BOTTOM, 1),
        "type": lambda: cells.setFormula(text),
    }
    actions[action]()


def serve(desktop):
    book = None
    for line in sys.stdin:
        command, failure = json.loads(line), ""
        try:
            if command["action"] == "open":
                if book:
                    book.close(True)
                book = desktop.loadComponentFromURL(uno.systemPathToFileUrl(command["text"]), "_blank", 0, properties(Hidden=True))
            elif command["action"] == "save":
                book.storeToURL(uno.systemPathToFileUrl(command["text"]), properties(FilterName="Calc MS Excel 2007 XML"))
            else:
                edit(book, command)
        except Exception as error:
            failure = repr(error)
        print(json.dumps(failure), flush=True)


def main(program, profile):
    pipe = f"pipe,name=kugi{os.getpid()};urp"
    arguments = [program, "-env:UserInstallation=" + profile, "--headless", "--norestore", "--accept=" + pipe]
    office = subprocess.Popen(arguments, stdin=subprocess.DEVNULL, stdout=sys.stderr)
    desktop = connect(office, pipe)
    try:
        serve(desktop)
    finally:
        desktop.terminate()
        office.wait()


main(*sys.argv[1:])
