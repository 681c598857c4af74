"""Both relay cards and the radio board, under mbpoll and through the command line."""

import csv
import subprocess
import unittest

from harness import Case

MEASUREMENTS = "IA IB IC IN DIA DIB DIC DIN PEAKA PEAKB PEAKC PEAKN KSIA KSIB KSIC".split()
INPUTS = ("CHECK_ROM CHECK_RAM CHECK_POWER CHECK_SUPPLY CHECK_OFFSET CHECK_TRIP CHECK_ADC CHECK_GAIN "
          "52A 52B PHASE_TORQUE GROUND_TORQUE INPUT16 TRIP_MONITOR 43A INST_CUTOFF").split()
RANGES = [(15, 30), (1, 200), (0, 200), (18, 999), (0, 9999), (0, 9999), (5, 60)]


class Miserc(Case):
    def ask(self, words):
        return self.mbpoll(f"-m rtu -a 1 -0 -o 5 {words}")

    def refusal(self, words):
        return subprocess.run(f"mbpoll -1 -b 9600 -P none -m rtu -a 1 -0 {words}".split(), capture_output=True, text=True).stderr

    def whole_map(self, firmware):
        board = self.simulate(f"dpu-modbus --port pty {firmware}")
        port = board.port
        for address, name in enumerate(MEASUREMENTS):
            board.set(name, 100 + address)
        self.eventually(lambda: self.ask(f"-t 3 -r 0 -c 15 {port}"), {address: 100 + address for address in range(15)})
        for phase in (0, 1):
            bits = {address: int(address % 3 == 0) ^ phase for address in range(16)}
            for address, name in enumerate(INPUTS):
                board.set(name, bits[address])
            self.eventually(lambda: self.ask(f"-t 1 -r 0 -c 16 {port}"), bits)
            for address in range(8):
                self.assertIsNotNone(self.ask(f"-t 0 -r {address} {port} {bits[address]}"))
            self.assertEqual(self.ask(f"-t 0 -r 0 -c 8 {port}"), {address: bits[address] for address in range(8)})
            for address, ends in enumerate(RANGES):
                self.assertIsNotNone(self.ask(f"-t 4 -r {address} {port} {ends[phase]}"))
            self.assertEqual(self.ask(f"-t 4 -r 0 -c 7 {port}"), {address: ends[phase] for address, ends in enumerate(RANGES)})
        for address, (_, most) in enumerate(RANGES):
            self.assertIn("Illegal data value", self.refusal(f"-t 4 -r {address} {port} {most + 1}"))
        for address in range(8, 15):
            self.assertIn("Illegal data address", self.refusal(f"-t 4 -r {address} {port}"))
            self.assertIn("Illegal data address", self.refusal(f"-t 4 -r {address} {port} 1"))

        for name in ("52A", "52B", "DIA", "DIB", "DIC", "DIN", "IA", "IB", "IC", "IN"):
            board.set(name, "auto" if name[0] == "5" else 0)
        for value, contacts in ((8747, {8: 0, 9: 1}), (7478, {8: 1, 9: 0})):
            self.assertIsNotNone(self.ask(f"-t 4 -r 7 {port} {value}"))
            self.eventually(lambda: self.ask(f"-t 1 -r 8 -c 2 {port}"), contacts)
        self.assertIn(self.ask(f"-t 4 -r 7 {port}")[7], range(13))
        for address in range(8, 16):
            self.assertIsNotNone(self.ask(f"-t 0 -r {address} {port} 1"))
        self.eventually(lambda: self.ask(f"-t 3 -r 12 -c 3 {port}"), {12: 0, 13: 0, 14: 0})
        self.assertFalse({108, 109, 110, 111} & set(self.ask(f"-t 3 -r 8 -c 4 {port}").values()))

    def test_mbpoll_reads_and_writes_the_whole_map(self):
        self.whole_map("")

    def test_and_that_of_an_original_card(self):
        self.whole_map("--original")

    def test_a_trip_needs_yes_and_on_an_original_card_both_values(self):
        link = f"--port {self.simulate('dpu-modbus --port pty --original').port} --slave 1 --profile dpu-modbus"
        self.assertIn("not documented", self.ctl(f"write {link} TRIP=1 --yes", 1).stderr)
        self.ctl(f"write {link} TRIP=1 --trip-value 8747 --yes", 2)
        self.ctl(f"write {link} TRIP=1 --trip-value 8747 --close-value 7478", 2)
        self.assertTrue(self.values(link)["52A"])
        self.ctl(f"write {link} TRIP=1 --trip-value 8747 --close-value 7478 --yes")
        self.assertFalse(self.values(link)["52A"])


class Direct(Case):
    def test_no_command_that_reads_sends_it_anything_but_function_3_until_it_is_known(self):
        line = self.cable(self.simulate("dpu-direct --port pty --original slave_id=21").port)
        link = f"--port {line.near} --slave 21"
        self.assertEqual(self.json(f"config get {link}")["profile"], "dpu-direct")
        self.ctl("map export --profile dpu-modbus later.json")
        self.ctl(f"map export {link} own.json")
        self.ctl(f"linktest {link} --count 3")
        for points in ("--profile genset-alarms", "--profile dpu-modbus", "--profile radio-io", "--profile iec101-gateway",
                       "--map later.json"):
            for command in ("read", "watch --count 1"):
                result = self.ctl(f"{command} {link} {points}", 1)
                self.assertIn("2001 relay card", result.stderr + result.stdout)
        self.assertIn("2001 relay card", self.ctl(f"write {link} --map later.json GNDLOC=1 --yes", 1).stderr)
        self.assertEqual({data[1] for data in line.requests()}, {3})

        for points in ("--profile dpu-direct", "--map own.json"):
            self.assertEqual(self.values(f"{link} {points}")["BKROP"], 53)
        self.assertEqual({len(data) for data in line.requests() if data[1] != 3}, {4})


class Radio(Case):
    def test_two_boards_share_a_radio_and_mbpoll_agrees(self):
        line = self.simulate("radio-io slave_id=1 radio-io:original slave_id=2 --port pty --radio --paced")
        line.set("2/AI1", 777)
        self.ctl(f"write --port {line.port} --slave 2 --profile radio-io OUT4=on --yes")
        self.assertEqual(self.mbpoll(f"-m rtu -a 2 -0 -t 3 -r 0 {line.port}"), {0: 777})
        self.assertEqual([self.mbpoll(f"-m rtu -a {slave} -0 -t 0 -r 3 {line.port}") for slave in (1, 2)], [{3: 0}, {3: 1}])

    def test_linktest_counts_what_passed_on_the_cable_and_adds_rows_to_a_survey(self):
        board = self.simulate("radio-io --port pty --loss 10 --corruption 10 --seed 3")
        line = self.cable(board.port)
        link = f"--port {line.near} --slave 1 --timeout 250"
        result = self.json(f"linktest {link} --count 30 --csv survey.csv --label 8m")
        replies = sum(not outward for outward, _ in line.passed)
        self.assertEqual((result["sent"], len(line.requests())), (30, 30))
        self.assertEqual((result["timeouts"], result["good"] + result["corrupt"]), (30 - replies, replies))
        self.assertGreater(min(result["timeouts"], result["corrupt"]), 0)
        board.set("LINE_LOSS", 100)
        self.assertEqual(self.json(f"linktest {link} --count 2 --csv survey.csv --label =far", 3)["latency_ms"], None)
        with open(self.folder / "survey.csv", encoding="utf-8-sig") as file:
            self.assertEqual([(row["label"], row["good"]) for row in csv.DictReader(file)],
                             [("8m", str(result["good"])), ("'=far", "0")])

    def test_to_linktest_an_exception_from_pymodbus_is_a_good_reply(self):
        cable = self.cable()
        self.pymodbus(cable.far)
        self.assertEqual(self.json(f"linktest --port {cable.near} --slave 1 --count 5")["good"], 5)


if __name__ == "__main__":
    unittest.main()
