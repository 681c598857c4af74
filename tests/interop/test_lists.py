"""Point lists through the command line, with openpyxl at the other end."""

import csv
import datetime
import json
import unittest
import zipfile

import openpyxl

from harness import Case

POINTS = [
    {"name": "=1+1", "description": "<b>x</b>", "unit": "°C", "modbus": {"table": "input_register", "address": 0, "type": "uint16"},
     "scale": 0.1, "alarm": {"high": 400}},
    {"name": "LOW_OIL", "description": "@oil", "modbus": {"table": "coil", "address": 1601}, "alarm": {"when": True}},
    {"name": "ONLY_IEC", "iec": {"ioa": 5, "type": "M_SP_NA_1"}},
]


class Lists(Case):
    def points(self, words):
        return json.loads(self.ctl(f"map convert {words} -").stdout)["points"]

    def rows(self, name):
        with open(self.folder / name, encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    def test_openpyxl_finds_no_formula_in_our_workbook_and_its_copy_is_the_same_map(self):
        self.write_map(POINTS)
        self.ctl("map convert map.json a.xlsx")
        book = openpyxl.load_workbook(self.folder / "a.xlsx")
        self.assertEqual({cell.data_type for row in book.active for cell in row}, {"s", "n"})
        self.assertEqual((book.active["A2"].value, book.active.freeze_panes), ("=1+1", "B2"))
        book.save(self.folder / "b.xlsx")
        self.assertEqual(self.points("b.xlsx"), POINTS)
        self.ctl("map convert map.json a.csv")
        self.assertEqual([row[:2] for row in self.rows("a.csv")[1:3]], [["'=1+1", "<b>x</b>"], ["LOW_OIL", "'@oil"]])

    def test_the_sheet_and_its_headings_are_found_and_a_typo_is_named(self):
        book = openpyxl.Workbook()
        book.active.append(["Revision notes"])
        sheet = book.create_sheet("Meter")
        for row in (["Power meter"], [], [None, "Signal Name", "Type", "Gain", "Address", "Table"],
                    [None, "V", "uint32", 100, 32260, "holding"], [None, "I", "unit32", 10, 32262]):
            sheet.append(row)
        sheet.merge_cells("F4:F5")
        book.save(self.folder / "m.xlsx")
        (self.folder / "out.json").write_text("earlier")
        self.assertRegex(self.ctl("map convert m.xlsx out.json", 2).stderr, r"(?s)--addresses.*row 5, column C \(Type\).*did you mean uint32")
        self.assertEqual((self.folder / "out.json").read_text(), "earlier")
        self.assertEqual([(each["modbus"]["table"], each["modbus"]["address"], each["scale"])
                          for each in self.points("m.xlsx --addresses wire --correct unit32=uint32")],
                         [("holding_register", 32260, 0.01), ("holding_register", 32262, 0.1)])
        book.copy_worksheet(sheet)["D4"] = "=10*10"
        book.save(self.folder / "m.xlsx")
        self.assertIn("--sheet", self.ctl("map check m.xlsx --addresses wire", 2).stderr)
        self.assertIn("formula with no saved result", self.ctl("map check m.xlsx --addresses wire --sheet 3", 2).stderr)

    def test_what_excel_makes_of_a_cell_is_not_believed(self):
        book = openpyxl.Workbook()
        for row in (["Name", "Address", "Scale"], ["A", 40001.09], ["B", 40001.1], ["C", 17]):
            book.active.append(row)
        book.active["B3"].number_format, book.active["B4"].number_format = "0.00", "00000"
        book.save(self.folder / "m.xlsx")
        self.assertEqual([(each["modbus"]["address"], each["modbus"].get("bit")) for each in self.points("m.xlsx")], [(0, 9), (0, 10), (16, None)])
        book.active["C2"] = datetime.date(2026, 1, 10)
        book.save(self.folder / "m.xlsx")
        self.assertIn('"2026-01-10" is not a number', self.ctl("map check m.xlsx", 2).stderr)

    def test_a_workbook_that_unzips_beyond_the_limit_is_refused(self):
        with zipfile.ZipFile(self.folder / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/worksheets/sheet1.xml", b" " * (65 << 20))
        self.assertIn("64 MiB", self.ctl("map check big.xlsx", 2).stderr)

    def test_tag_lists_warn_of_what_they_cannot_carry(self):
        self.write_map(POINTS)
        warnings = self.ctl("map convert map.json k.csv --as kepware").stderr
        self.assertRegex(warnings, "(?s)ONLY_IEC: left out.*alarm is not carried")
        self.assertEqual([row[1:3] + row[6:11] for row in self.rows("k.csv")[1:]],
                         [["300001", "Word", "Linear", "0", "65535", "0", "6553.5"], ["001602", "Boolean", "", "", "", "", ""]])
        self.assertIn("renamed", self.ctl("map convert map.json i.csv --as intouch").stderr)
        rows = self.rows("i.csv")
        self.assertEqual([row[0] for row in rows], [":mode=ask", ":IOAccess", "Modbus", ":IODisc", "LOW_OIL", ":IOReal", "T_1_1"])
        bit, real = dict(zip(rows[3], rows[4], strict=True)), dict(zip(rows[5], rows[6], strict=True))
        self.assertEqual((bit["ItemName"], bit["AlarmState"], real["ItemName"], real["MaxEU"], real["HiAlarmValue"]),
                         ("01602", "On", "30001", "6553.5", "400"))

    def test_diff_goes_field_by_field_across_formats(self):
        self.write_map(POINTS)
        self.write_map([{**POINTS[0], "scale": 0.01}, {**POINTS[2], "name": "NEW"}, POINTS[1]], "b.json")
        self.ctl("map convert map.json a.csv")
        self.ctl("map diff map.json a.csv")
        self.assertEqual(self.json("map diff a.csv b.json", 1), {"added": ["NEW"], "removed": ["ONLY_IEC"], "map": [], "changed": [
            {"name": "=1+1", "fields": [{"field": "scale", "before": "0.1", "after": "0.01"}]}]})

    def test_a_gateway_is_loaded_from_a_list_and_read_back(self):
        (self.folder / "l.csv").write_text("Señal;Registro;IOA;Umbral\nI;30001;1000;50\nQ1;10004;7\n")
        link = f"--port {self.simulate('iec101-gateway --port pty').port} --slave 1"
        self.ctl(f"config set {link} --map l.csv --yes")
        self.ctl(f"map export {link} back.xlsx")
        self.assertEqual([(each["modbus"]["table"], each["modbus"]["address"], each["iec"]["ioa"]) for each in self.points("back.xlsx")],
                         [("discrete_input", 3, 7), ("input_register", 0, 1000)])


if __name__ == "__main__":
    unittest.main()
