"""Writes the workbooks in this folder. Needs openpyxl, XlsxWriter and LibreOffice."""
import datetime
import subprocess

import openpyxl
import xlsxwriter

ROWS = [(0.1 + 0.2, "007", 0.71), (1.234, "=A1", 0.05), (-2.9e7, "σ 1/2", 1.25)]

book = openpyxl.Workbook()
book.active.title = "Read me"
book.active["A1"] = "Slab study"
sheet = book.create_sheet("Batch 1")
sheet["A1"] = "Deflection of slab 7"
sheet.merge_cells("A1:E1")
sheet["B2"], sheet["C2"] = "Project", 4711
for column, (name, unit) in enumerate(
        [("x", "mm"), ("label", "-"), ("util", "%"), ("twice", "mm"), ("date", None)], 2):
    sheet.cell(4, column, name)
    sheet.cell(5, column, unit)
for row, (x, label, util) in enumerate(ROWS, 6):
    sheet.cell(row, 2, x).number_format = '0.0 "mm"'
    sheet.cell(row, 3, label).data_type = "s"
    sheet.cell(row, 4, util).number_format = "0.0%"
    sheet.cell(row, 5, f"=2*B{row}")
    sheet.cell(row, 6, datetime.date(2024, 3, row))
sheet["H7"] = "looks odd"
sheet["A10"], sheet["B10"] = "Mean", "=AVERAGE(B6:B8)"
sheet["B12"] = "Checked"
hidden = book.create_sheet("Lookup")
hidden.append([1, 2])
hidden.sheet_state = "hidden"
book.save("openpyxl.xlsx")

subprocess.run("soffice --headless --convert-to xlsx --outdir saved openpyxl.xlsx"
               " && mv saved/openpyxl.xlsx libreoffice.xlsx && rmdir saved", shell=True, check=True)

with xlsxwriter.Workbook("xlsxwriter.xlsx") as book:
    for name, value in [("Old", 1), ("New", 2)]:
        sheet = book.add_worksheet(name)
        sheet.write_row(0, 0, ["x", "given", "left", "error", "flag"])
        sheet.write_number(1, 0, value)
        sheet.write_formula(1, 1, "=2*A2", None, 2 * value)
        sheet.write_formula(1, 2, "=3*A2")
        sheet.write_formula(1, 3, "=1/0", None, "#DIV/0!")
        sheet.write_boolean(1, 4, True)
