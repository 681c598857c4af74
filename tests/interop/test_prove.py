"""The test with SCADA and the hand-over, with pymodbus, mbpoll and a master of IEC 104 in SCADA's place."""

import csv
import json
import os
import re
import struct
import subprocess
import time
import unittest
from datetime import datetime, timedelta

import openpyxl
from pymodbus.client import ModbusTcpClient

from harness import PUENTECTL, Case, unused_port
from iec104_master import Master

GENERATOR = "--slave 1 --profile genset-alarms"


def findings(verdict):
    return {each["name"]: " ".join(str(each[key]) for key in ("finding", "with", "factor", "order") if key in each)
            for each in verdict["points"] if each["finding"] != "pass"}


class Prove(Case):
    def save_log(self, rows, name="log.csv", encoding="utf-8", **dialect):
        with open(self.folder / name, "w", newline="", encoding=encoding) as file:
            csv.writer(file, **dialect).writerows(rows)
        return name

    def test_a_force_shows_everywhere_and_ends_on_release(self):
        port = self.simulate("genset-alarms --port pty").port
        link = f"--port {port} {GENERATOR}"
        self.assertIn("control centre will see alarms", self.ctl(f"force {link} LOW_OIL=on --for 1m", 2).stderr)
        self.assertIn("one hour", self.ctl(f"force {link} LOW_OIL=on --for 2h --yes", 2).stderr)
        self.assertEqual(self.mbpoll(f"-m rtu -t 0 -r 1602 {port}"), {1602: 0})
        self.assertEqual(self.json(f"force {link} LOW_OIL=on AI1=4.2 --for 1m --yes")["forced"], ["LOW_OIL", "AI1"])
        self.assertEqual((self.mbpoll(f"-m rtu -t 0 -r 1602 {port}"), self.mbpoll(f"-m rtu -t 1 -r 61441 {port}")),
                         ({1602: 1}, {61441: 1}))
        forced = [each for each in self.json(f"read {link}", 1)["points"] if each.get("forced")]
        self.assertEqual([(each["value"], each["quality"], each["code"]) for each in forced],
                         [(True, "bad", "forced"), (4.2, "bad", "forced")])
        self.ctl(f"force {link} --release")
        self.assertEqual(self.mbpoll(f"-m rtu -t 1 -r 61441 {port}"), {61441: 0})
        original = self.simulate("genset-alarms --original --port pty").port
        self.assertIn("change the contact by hand",
                      self.ctl(f"force --port {original} {GENERATOR} LOW_OIL=on --for 9 --yes", 1).stderr)

    def test_a_pattern_whose_start_is_not_confirmed_keeps_its_record(self):
        cable = self.cable(self.simulate("genset-alarms --port pty").port)
        play = 4
        cable.loses_replies = lambda request: request[1:2] == b"\x10" and request[9:10] == bytes([play])
        said = self.ctl(f"prove play --port {cable.near} {GENERATOR} --timeout 300 --retries 0 record.json --yes", 3).stderr
        self.assertIn("its record is record.json.unfinished", said)
        self.assertFalse((self.folder / "record.json").exists())
        self.assertEqual(len(json.loads((self.folder / "record.json.unfinished").read_text())["points"]), 24)

    def test_pymodbus_with_four_wrong_tags_is_told_exactly_those(self):
        port = self.simulate("genset-alarms --port tcp://127.0.0.1:0").port
        played = self.json(f"prove play --port {port} {GENERATOR} --after 1 --step 1 record.json --yes")
        names = [each["point"]["name"] for each in json.loads((self.folder / "record.json").read_text())["points"]]
        names[1], names[2] = names[2], names[1]
        rows, last = [], {}
        with ModbusTcpClient("127.0.0.1", int(port.rsplit(":", 1)[1])) as scada:
            end = time.monotonic() + played["steps"] + 3
            while time.monotonic() < end:
                values = [*scada.read_coils(1600, 16, 1).bits,
                          *(raw / 1000 for raw in scada.read_input_registers(1600, 8, 1).registers)]
                values[3], values[17] = not values[3], round(values[17] * 10, 2)
                now = datetime.now() - timedelta(days=400, seconds=1234)
                rows += [(now, name, value) for name, value in zip(names, values) if last.get(name) != value]
                last = dict(zip(names, values))
                time.sleep(0.1)
        log = self.save_log([("Time", "Tag", "Value"), *rows])
        self.assertEqual(findings(self.json(f"prove check record.json {log}", 1)), {
            "LOW_OIL": "crossed OVERCRANK", "OVERCRANK": "crossed LOW_OIL", "OVERSPEED": "inverted", "AI2": "scaled 10"})
        cut = self.json(f"prove check record.json {self.save_log(rows[:len(rows) * 2 // 3])}", 1)
        self.assertEqual((cut["complete"], {each["finding"] for each in cut["points"]}), (False, {"missing"}))

    def test_over_iec_104_each_value_is_substituted_and_each_fault_is_named(self):
        points = [{"name": f"S{n}", "modbus": {"table": "coil", "address": n}, "iec": {"ioa": n, "type": "M_SP_NA_1"}}
                  for n in range(1, 9)]
        points += [{"name": f"M{n}", "scale": 0.01, "modbus": {"table": "holding_register", "address": n},
                    "iec": {"ioa": n, "type": "M_ME_NC_1", "send": "engineering", "deadband": 100}} for n in range(11, 15)]
        self.write_map(points, version=2)
        gateway = self.simulate(f"iec101-gateway --map {self.folder}/map.json --port pty --iec104 127.0.0.1:0")
        master = Master(gateway.ready[gateway.ready.index("iec104") + 1].removeprefix("tcp://"))
        self.addCleanup(master.close)
        master.interrogate()
        self.ctl(f"prove play --port {gateway.port} --slave 1 --map map.json --after 2 --step 1 record.json --yes")
        tags = {point["iec"]["ioa"]: point["name"] for point in points} | {1: "S2", 2: "S1", 8: "unused"}
        rows, qualities = [], set()
        while (asdu := master.take(8)) is not None:
            size = {1: 4, 13: 8}.get(asdu[0], 0)
            for item in (asdu[at:at + size] for at in range(6, len(asdu), size)) if size else ():
                ioa, data = int.from_bytes(item[:3], "little"), item[3:7]
                value = ((item[3] & 1) ^ (ioa == 3) if size == 4
                         else struct.unpack("<f", data[2:] + data[:2] if ioa == 11 else data)[0])
                rows.append((f"{time.time():.3f}", "RTU7/" + tags[ioa], value * 2 if ioa == 12 else value))
                qualities.add(item[-1] & 0xF0)
        self.assertIn(0x20, qualities)
        self.assertEqual(findings(self.json(f"prove check record.json {self.save_log(rows)}", 1)), {
            "S1": "crossed S2", "S2": "crossed S1", "S3": "inverted", "S8": "missing", "M11": "scaled CDAB", "M12": "scaled 2"})

    def events(self, words=(0, 1)):
        """What a faultless SCADA would log of a new pattern, across midnight."""
        port = self.simulate("genset-alarms --port pty").port
        self.ctl(f"prove play --port {port} {GENERATOR} --after 1h record.json --yes")
        start, rows = datetime(2026, 3, 4, 23, 59, 30), []
        for each in json.loads((self.folder / "record.json").read_text())["points"]:
            values = words if each["high"] == 1 else (each["low"], each["high"])
            rows += [(start + timedelta(seconds=5 * step + 0.4), each["point"]["name"], values[int(bit)])
                     for step, bit in enumerate(each["code"]) if step == 0 or bit != each["code"][step - 1]]
        return sorted(rows)

    def test_logs_are_read_as_other_programs_save_them(self):
        events = self.events(("Normal", "ALARMA"))
        noise = [(when, "G2_" + name, "Normal") for when, name, _ in events]
        self.save_log([("Registro de eventos",), (), ("Fecha", "Hora", "Señal", "Descripción", "Valor", "Calidad")] + [
            (f"{when:%d/%m/%Y}", f"{when:%H:%M:%S}", name if "G2" in name else "G1_" + name, "Año",
             str(value).replace(".", ","), "Buena")
            for when, name, value in sorted(events + noise, reverse=True)], "spanish.csv", "cp1252", delimiter=";")
        self.save_log([("Event Time", "Station", "Point", "Old Value", "New Value")] + [
            (f"{when:%m/%d/%Y %I:%M:%S %p}", "G1", name.lower() + ".PV", 0, value) for when, name, value in events],
            "wide.txt", "utf-16", delimiter="\t")
        names, last = sorted({name for _, name, _ in events}), {}
        columns = [("time", *names)]
        for when, name, value in events:
            last[name] = value
            columns.append((f"{when:%H:%M:%S}", *map(last.get, names)))
        self.save_log(columns, "columns.csv")
        book = openpyxl.Workbook()
        book.active.append(["Exported by the control centre"])
        sheet = book.create_sheet()
        for row in [("Id", "Date", "Time", "Tag", "State")] + [
                (n, when.date(), when.time(), "[default]North/G1/" + name, value)
                for n, (when, name, value) in enumerate(events)]:
            sheet.append(row)
        book.save(self.folder / "log.xlsx")
        for name in ("spanish.csv", "wide.txt", "columns.csv", "log.xlsx"):
            with self.subTest(name):
                self.assertEqual(findings(self.json(f"prove check record.json {name}")), {})

    def test_historians_and_alarm_lists_are_read_and_a_bad_value_passes_nothing(self):
        events = self.events()
        contacts = [event for event in events if not event[1].startswith("AI")]
        analog = {f"AI{n}": "missing" for n in range(1, 9)}
        logs = [
            ([("tagpath", "intvalue", "floatvalue", "dataintegrity", "t_stamp")] + [
                (name, *(("", value) if name.startswith("AI") else (value, "")), 0 if name == "AI2" else 192, when)
                for when, name, value in events], {"AI2": "missing"}),
            ([("Time", "Tag", "Value", "Quality")] + [(*event, "Bad" if event[1] == "LOW_OIL" else "Good") for event in events],
             {"LOW_OIL": "missing"}),
            ([("Time", "Point", "Message")] + [
                (when, name, name.replace("_", " ") + (" ALARM" if value else " NORMAL")) for when, name, value in contacts],
             analog),
            ([("Time", "Number", "Status", "Message text")] + [
                (when, sum(name.encode()), "-+"[int(value)], name) for when, name, value in contacts], analog)]
        for rows, expected in logs:
            with self.subTest(rows[0]):
                self.assertEqual(findings(self.json(f"prove check record.json {self.save_log(rows)}", 1)), expected)

    def test_a_pattern_at_two_boards_tags_passes_only_for_the_one_that_is_named(self):
        log = self.save_log([(when, f"{board}.{name}", 1 - value if (board, name) == ("G1", "LOW_OIL") else value)
                             for when, name, value in self.events() for board in ("G2", "G1")])
        self.assertIn("--prefix", self.ctl(f"prove check record.json {log}", 2).stderr)
        self.assertEqual(findings(self.json(f"prove check record.json {log} --prefix G1", 1)), {"LOW_OIL": "inverted"})

    def test_words_that_cannot_be_told_are_asked_for_and_results_go_into_a_site(self):
        log = self.save_log(self.events(("Quiet", "Loud")))
        self.assertIn("--on WORD", self.ctl(f"prove check record.json {log}", 2).stderr)
        self.assertEqual(set(findings(self.json(f"prove check record.json {log} --on Quiet", 1)).values()), {"inverted"})
        (self.folder / "site.json").write_text(json.dumps({"format": "puente-site", "version": 1, "boards": [
            {"name": "G1", "port": self.simulate("genset-alarms --port pty").port, "slave": 1, "profile": "genset-alarms"}]}))
        self.ctl(f"prove check record.json {log} --on Quiet --site site.json --board G1", 1)
        self.ctl(f"prove check record.json {log} --on Loud --site site.json --board G1 --by Tester")
        self.ctl("site report site.json")
        text = subprocess.run(["pdftotext", "-layout", self.folder / "site.pdf", "-"], capture_output=True, text=True).stdout
        self.assertRegex(text, r"Passed +0 +24")
        self.assertRegex(text, r"found and mended +0 +16")

    def test_listening_names_what_mbpoll_reads_wrongly(self):
        scada = self.cable(self.simulate("genset-alarms --port pty").port)
        for words in ("-t 0 -r 1602 -c 16", "-t 4 -r 1601 -c 8"):
            self.mbpoll(f"-m rtu {words} {scada.near}")
        tap, theirs = os.openpty()
        self.addCleanup(os.close, tap)
        self.addCleanup(os.close, theirs)
        self.ctl("map export --profile genset-alarms map.json")
        with subprocess.Popen([PUENTECTL, "listen", "--port", os.ttyname(theirs), "--slave", "1", "--map", "map.json", "--json",
                               "--duration", "3"], cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              text=True) as listener:
            listener.stderr.readline()
            for _, data in scada.passed:
                os.write(tap, data)
                time.sleep(0.1)
            found = {each["name"]: each["finding"] for each in json.loads(listener.communicate()[0].splitlines()[-1])["findings"]}
        self.assertEqual((found["LOW_OIL"], found["AI3"], found["AI1_HIGH"]), ("off_by_one", "wrong_table", "never_read"))


class HandOver(Case):
    def hand_over(self, boards, **more):
        site = {"format": "puente-site", "version": 2, "name": "North", "boards": boards,
                "lines": [{"name": "Bus A", "port": f"raw://127.0.0.1:{unused_port()}"}], **more}
        (self.folder / "site.json").write_text(json.dumps(site))
        server = self.serve([PUENTECTL, "site", "serve", self.folder / "site.json"])
        self.ctl("site handover site.json out")
        server.stop()
        return subprocess.run(["pdftotext", "-layout", self.folder / "out/report.pdf", "-"],
                              capture_output=True, text=True).stdout

    def test_thirty_like_boards_take_under_35_pages_and_the_first_can_be_signed(self):
        text = self.hand_over([{"name": f"G{n}", "line": "Bus A", "slave": n, "profile": "genset-alarms",
                                "settings": {"register_base": 100 * n, "AI1.high": 4.2}} for n in range(1, 31)],
                              project={"client": "<b>Power & Light</b>", "work_order": "WO-17", "instruments": ["Calibrator 12"]})
        pages = text.split("\f")[:-1]
        self.assertLess(len(pages), 35)
        for part in ("<b>Power & Light</b>", "WO-17", "Calibrator 12", "Signature"):
            self.assertIn(part, pages[0])
        self.assertEqual((len(re.findall(r"^ *LOW_OIL ", text, re.MULTILINE)), text.count("High limit")), (30, 1))

    def test_the_workbook_has_every_point_and_the_desk_copy_answers_at_the_same_addresses(self):
        self.write_map([{"name": "=1+1", "description": "-48 V battery", "scale": 0.1 + 0.2,
                         "modbus": {"table": "holding_register", "address": 9, "type": "uint32"}},
                        {"name": "FLAG", "modbus": {"table": "holding_register", "address": 11, "bit": 0}}])
        self.hand_over([{"name": "CON", "line": "Bus A", "slave": 7, "profile": "genset-alarms",
                         "settings": {"register_base": 2001, "iec.enabled": True, "iec.link_address": 9}},
                        {"name": "Meter", "line": "Bus A", "slave": 8, "map": "map.json"}])
        out = self.folder / "out"
        headings, *rows = openpyxl.load_workbook(out / "points.xlsx").active.iter_rows(values_only=True)
        points = {row[1]: dict(zip(headings, row)) for row in rows}
        self.assertEqual([points["LOW_OIL"][each] for each in ("Line", "Speed", "Slave ID", "Register", "Wire address", "IOA")],
                         ["Bus A", 9600, 7, "02002", 2001, 2])
        self.assertEqual(points["=1+1"]["Scale"], 0.3)
        self.assertTrue((out / "CON-.map.json").exists())
        self.assertIn("☒ &lt;1&gt; M_SP_NA_1", (out / "scada/CON-.iec101.html").read_text())
        self.assertIn("k = 12", (out / "scada/CON-.iec104.html").read_text())
        for part in ("-48 V battery", "40010 U", "40012:16"):
            self.assertIn(f",{part},", (out / "scada/Meter.intouch.csv").read_text())
        self.assertNotIn("0.30000000000000004",
                         "".join(path.read_text() for path in out.rglob("*.*") if path.suffix in (".csv", ".json")))
        desk = self.serve([PUENTECTL, "site", "serve", out / "virtual/site.json"])
        desk.set("CON/LOW_OIL", "on")
        self.eventually(lambda: self.values(f"--port {desk.port} --slave 7 coil:2001"), {"coil:2001": True})
        self.assertEqual({each["status"] for each in self.json("site audit out/virtual/site.json")["boards"]}, {"ok"})


if __name__ == "__main__":
    unittest.main()
