"""A whole site from the command line: audit, apply, the journal as SQLite reads it, and the report as poppler does."""

import json
import shutil
import sqlite3
import subprocess
import unittest

from harness import ROOT, Case, unused_port

LOOPBACK = "--port raw://127.0.0.1:0"


class Site(Case):
    def site(self, *boards):
        (self.folder / "site.json").write_text(json.dumps({"format": "puente-site", "version": 1, "name": "North", "boards": boards}))

    def board(self, name, port, slave=1, profile="genset-alarms", **settings):
        return {"name": name, "port": port, "slave": slave, "profile": profile, "settings": settings}

    def statuses(self, words, status):
        return [board["status"] for board in self.json(words, status)["boards"]]

    def text(self, name):
        return subprocess.run(["pdftotext", "-layout", self.folder / name, "-"], capture_output=True, text=True, check=True).stdout

    def test_drift_is_previewed_then_corrected_and_a_dead_line_stops_nothing(self):
        good, drifted = (self.simulate(f"genset-alarms {LOOPBACK}").port for _ in range(2))
        self.site(self.board("DEAD", f"raw://127.0.0.1:{unused_port()}"), self.board("G1", good, register_base=1601),
                  self.board("G2", drifted, register_base=2001))
        boards = self.json("site audit site.json", 1)["boards"]
        self.assertEqual([board["status"] for board in boards], ["unreachable", "ok", "drift"])
        self.assertEqual(boards[2]["differences"], [{"key": "register_base", "expected": 2001, "actual": 1601}])

        self.assertRegex(self.ctl("site apply site.json", 2).stderr, r"G2 +register_base +1601 +2001")
        self.assertEqual(self.statuses("site audit site.json", 1)[2], "drift")
        self.assertEqual(self.statuses("site apply site.json --yes --by night-shift", 1), ["unreachable", "ok", "ok"])
        self.assertEqual(self.json(f"config get --port {drifted} --slave 1")["settings"]["register_base"], 2001)

        with sqlite3.connect(self.folder / "site.journal.sqlite") as journal:
            rows = journal.execute("SELECT user, board, data FROM entries WHERE kind = 'settings'").fetchall()
        self.assertEqual([(user, board, json.loads(data)["state"]["settings"]["register_base"]) for user, board, data in rows],
                         [("night-shift", "G2", 1601), ("night-shift", "G2", 2001)])
        self.assertEqual(len(self.json("site journal site.json --search verified")["entries"]), 1)

    def test_a_device_behind_a_gateway_is_not_asked_and_is_counted_once(self):
        (self.folder / "meter.csv").write_text("Name,Address,Type\nVolts,400001,u16\nAmps,400002,u16\n")
        self.ctl("map convert meter.csv meter.json")
        self.ctl("map assign meter.csv gateway.json --device 7")
        gateway = self.simulate(f"iec101-gateway {LOOPBACK}").port
        self.ctl(f"config set --map gateway.json --port {gateway} --slave 1 --yes")
        cable = self.cable()
        meter = {"name": "M1", "port": cable.near, "slave": 7, "map": "meter.json", "paused": True,
                 "served_by": {"gateway": "GW", "slave": 7}}
        site = {"format": "puente-site", "version": 2, "name": "North",
                "boards": [{**self.board("GW", gateway, profile="iec101-gateway"), "map": "gateway.json"}, meter]}
        (self.folder / "site.json").write_text(json.dumps(site))
        self.assertEqual(self.statuses("site audit site.json", 0), ["ok", "served"])
        self.ctl("site handover site.json out")
        report = self.text("out/report.pdf")
        self.assertIn("Behind GW, slave 7", " ".join(report.split()))
        self.assertIn("Points not tested: 2.", report)
        self.assertFalse((self.folder / "out/scada/node-red.json").exists())
        self.assertNotRegex((self.folder / "out/readme.txt").read_text(), "Node-RED|Kepware")

        meter["served_by"]["slave"] = 8  # Of which the gateway has no point.
        (self.folder / "site.json").write_text(json.dumps(site))
        self.assertEqual(self.statuses("site audit site.json", 1), ["ok", "unreachable"])

    def test_duplicate_slave_ids_are_caught_before_anything_is_sent(self):
        cable = self.cable()
        self.site(self.board("G1", cable.near, 1, slave_id=2), self.board("G2", cable.near, 2))
        for command in ("audit site.json", "apply site.json --yes"):
            self.assertIn("G1 and G2 both have slave ID 2", self.ctl("site " + command, 2).stderr)
        self.assertEqual(cable.passed, [])

    def test_the_four_byte_frame_is_refused_where_a_second_board_would_take_it(self):
        cable = self.cable(self.simulate("genset-alarms:original genset-alarms slave_id=2 --port pty").port)
        first = self.board("G1", cable.near, register_base=2001)
        self.site(first, self.board("G2", cable.near, 2))
        result = self.json("site apply site.json --yes", 1)["boards"]
        self.assertEqual([board["status"] for board in result], ["drift", "ok"])
        self.assertIn("G2", result[0]["reason"])
        self.assertEqual({len(request) for request in cable.requests()}, {8})

    def test_an_original_that_is_alone_gets_the_frame(self):
        self.site(self.board("G1", self.simulate(f"genset-alarms --original {LOOPBACK}").port, register_base=2001))
        self.assertEqual(self.statuses("site apply site.json --yes", 0), ["ok"])

    def test_another_kind_of_board_is_never_written(self):
        port = self.simulate(f"dpu-modbus {LOOPBACK}").port
        self.site(self.board("G1", port, slave_id=5))
        self.assertIn("Another kind of board", self.json("site apply site.json --yes", 1)["boards"][0]["reason"])
        self.assertEqual(self.json(f"config get --port {port} --slave 1")["slave"], 1)

    def test_a_damaged_journal_stops_a_write_and_a_report_and_is_kept(self):
        self.site(self.board("G1", self.simulate(f"genset-alarms {LOOPBACK}").port, register_base=2001))
        (self.folder / "site.journal.sqlite").write_text("x" * 5000)
        for command in ("apply site.json --yes", "report site.json", "journal site.json"):
            self.assertIn("is damaged", self.ctl("site " + command, 2).stderr)
        self.assertEqual(self.statuses("site audit site.json", 1), ["drift"])
        self.assertEqual((self.folder / "site.journal.sqlite").read_text(), "x" * 5000)
        self.assertEqual(self.statuses("site apply site.json --yes --no-journal", 0), ["ok"])

    def test_the_report_has_failures_first_in_either_language(self):
        shutil.copy(ROOT / "tests/data/v1/site.journal.sqlite", self.folder)
        self.site({"name": "G1", "virtual": "puente", "slave": 1, "profile": "genset-alarms"})
        for language, words in (("en", ["virtual board", "Witnessed by", "Crossed", "Settings as read back", "✓ Pass", "○ Untested"]),
                                ("es", ["tarjeta virtual", "Presenciado por", "Cruzado", "Ajustes releídos", "✓ Correcto", "○ Sin probar"])):
            self.ctl(f"site report site.json --lang {language}")
            text = self.text("site.pdf")
            places = [text.index(word) for word in words]
            self.assertEqual(places, sorted(places), text)

    def test_a_hand_over_has_every_point_as_text_and_overwrites_nothing(self):
        self.write_map([{"name": f"P{index}_", "description": "<b>x</b> & y", "modbus": {"table": "input_register", "address": index % 15},
                         } for index in range(15)])
        self.site({**self.board("../F1", self.simulate(f"dpu-modbus {LOOPBACK}").port, profile="dpu-modbus"), "map": "map.json"})
        folders = [self.folder / self.json("site handover site.json out")["folder"] for _ in range(2)]
        self.assertEqual(folders[1].parent, folders[0])
        [report], [points] = folders[1].glob("*.pdf"), folders[1].glob("*.json")
        self.assertEqual(len(json.loads(points.read_text())["points"]), 15)
        text = self.text(report)
        self.assertIn("<b>x</b> & y", text)
        self.assertIn("was simulated", text)
        # Among the scales, and with its results. Limits that are off are not listed.
        self.assertEqual([text.count(f"P{index}_") for index in range(15)], [2] * 15)

    def test_an_alarm_board_that_was_never_read_is_handed_over_without_a_map(self):
        self.site(self.board("DEAD", f"raw://127.0.0.1:{unused_port()}"))
        self.ctl("site handover site.json out")
        self.assertEqual(sorted(path.name for path in (self.folder / "out").iterdir()), ["journal.csv", "report.pdf"])
        self.assertIn("its addresses are not known", " ".join(self.text("out/report.pdf").split()))


if __name__ == "__main__":
    unittest.main()
