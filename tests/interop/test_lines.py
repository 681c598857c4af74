"""What goes wrong on real lines, and what Puente then says."""

import glob
import itertools
import json
import random
import subprocess
import time
import unittest

from bad_line import Device, Line, TcpLine, framed
from harness import ENVIRONMENT, PUENTECTL, Case

H = bytes.fromhex


class LineCase(Case):
    def line(self, device, *behave, kind=Line):
        line = kind(device, *behave)
        self.addCleanup(line.close)
        return line

    def registers(self, addresses, table="holding_register", **members):
        path = self.write_map([{"name": f"R{address}", "access": "read_write" if table[0] == "h" else "read",
                                "modbus": {"table": table, "address": address}} for address in addresses])
        path.write_text(json.dumps({**json.loads(path.read_text()), **members}))

    def on(self, line):
        return f"--port {line.port} --slave 1 --map map.json"

    def cycles(self, line, words):
        result = self.ctl(f"watch {self.on(line)} --json {words}", None)
        return [json.loads(cycle)["points"] for cycle in result.stdout.splitlines()], result.stderr

    def good(self, cycles):
        return {(point["name"], point["value"]) for points in cycles for point in points if point["quality"] == "good"}

    def watch(self, words, environment=()):
        process = subprocess.Popen([PUENTECTL, "watch", "--json", *words.split()], cwd=self.folder, text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE, env={**ENVIRONMENT, **dict(environment)})
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def until(self, process, quality):
        for cycle in itertools.islice(process.stdout, 300):
            if (point := json.loads(cycle)["points"][0])["quality"] == quality:
                return point
        self.fail(f"never {quality}")


class Faults(LineCase):
    def test_an_adapter_hears_itself(self):
        self.registers([0], "input_register")
        line = self.line(None, lambda request, _: [(0, request), (0.01, H("01 04 02 0E 02 3C 91"))])
        self.assertEqual(self.values(self.on(line)), {"R0": 3586})
        self.assertEqual(line.requests, [H("01 04 00 00 00 01 31 CA")])

    def test_its_echo_of_a_write_is_no_success(self):
        self.registers([0])
        line = self.line(None, lambda request, _: [(0, request)])
        self.assertIn("only our own echo", self.ctl(f"write {self.on(line)} R0=5 --yes --timeout 100", 3).stderr)

    def test_a_frame_is_cut_at_any_byte(self):
        self.registers([0, 1])
        cuts = [(cut, pause) for pause in (0.016, 0.12) for cut in range(1, 9)]
        reply, remaining = H("01 03 04 00 0A 00 0B 9B F6"), iter(cuts)
        line = self.line(None, lambda *_: (lambda cut, pause: [(0, reply[:cut]), (pause, reply[cut:])])(*next(remaining)))
        cycles, _ = self.cycles(line, f"--interval 0 --retries 0 --count {len(cuts)}")
        self.assertEqual([[(each["value"], each["quality"]) for each in points] for points in cycles],
                         [[(10, "good"), (11, "good")]] * len(cuts))

    def test_driver_noise_is_skipped_and_counted(self):
        line = self.line(Device({}), lambda _, reply: [(0, b"\0" + reply + b"\xff")])
        result = self.json(f"linktest --port {line.port} --slave 1 --count 10")
        self.assertEqual(result["good"], 10)
        self.assertIn(result["noise_bytes"], (19, 20))

    def test_a_late_reply_is_never_another_registers(self):
        self.registers([0, 100])
        for lateness, retries in itertools.product((0.25, 0.39), (0, 1)):
            line = self.line(Device({0: 7, 100: 9}), lambda request, reply: [(lateness if request[3] == 0 else 0, reply)])
            cycles, _ = self.cycles(line, f"--interval 0 --count 2 --timeout 200 --retries {retries}")
            self.assertLessEqual(self.good(cycles), {("R0", 7), ("R100", 9)})
            self.assertIn(("R100", 9), self.good(cycles))

    def test_the_silence_between_frames_is_never_cut_short(self):
        self.registers([0, 100])
        for baud, silence in ((9600, 35 / 9600), (115200, 0.00175)):
            line = self.line(Device({0: 7, 100: 9}))
            self.cycles(line, f"--interval 0 --count 100 --baud {baud}")
            self.assertEqual(len(line.requests), 200)
            self.assertGreaterEqual(min(line.silences), silence)

    def test_an_adapter_is_unplugged_and_plugged_in(self):
        self.registers([0])
        first, path = self.line(Device({0: 7})), self.folder / "ttyUSB0"
        path.symlink_to(first.port)
        watch = self.watch(f"--port {path} --slave 1 --map map.json --interval 100")
        self.until(watch, "good")
        first.behave, asked = lambda *_: [], len(first.requests)
        self.eventually(lambda: len(first.requests) > asked, True)
        path.unlink()
        first.close()
        self.assertEqual(self.until(watch, "stale")["value"], 7)
        time.sleep(2)
        handles = subprocess.run(["ls", "-l", f"/proc/{watch.pid}/fd"], capture_output=True, text=True).stdout
        self.assertNotIn(first.port, handles)
        path.symlink_to(self.line(Device({0: 8})).port)
        self.assertEqual(self.until(watch, "good")["value"], 8)
        watch.terminate()
        self.assertEqual(len(watch.stderr.read().splitlines()), 1)

    def test_tcp_replies_come_stale_in_pieces_or_two_in_one(self):
        self.registers([0])

        def stale(reply):
            return (int.from_bytes(reply[:2], "big") - 1).to_bytes(2, "big") + reply[2:-1] + b"\x63"

        for behave in (lambda _, reply: [(0, stale(reply)), (0.02, reply)], lambda _, reply: [(0, stale(reply) + reply)],
                       lambda _, reply: [(0.005 * index, bytes([byte])) for index, byte in enumerate(reply)]):
            cycles, _ = self.cycles(self.line(Device({0: 7}), behave, kind=TcpLine), "--interval 0 --count 3 --retries 0")
            self.assertEqual([(points[0]["value"], points[0]["quality"]) for points in cycles], [(7, "good")] * 3)

    def test_a_commands_reply_is_lost(self):
        self.write_map([{"name": "GO", "access": "write", "modbus": {"table": "holding_register", "address": 0}}])
        line = self.line(Device({0: 0}), lambda request, reply: [] if request[1] == 6 else [(0, reply)])
        self.assertEqual(self.json(f"write {self.on(line)} GO=1 --yes --retries 3", 1)["writes"][0]["status"], "unknown")
        self.assertEqual([request[1] for request in line.requests if request[1] != 3], [6])

    def test_holes_are_read_only_with_read_gaps_and_a_refusal_is_remembered(self):
        registers = {11174: 4, 11176: 6, 11177: 7}
        refusals = (lambda _, reply: [(0, reply)], lambda _, reply: [] if reply[1] & 0x80 else [(0, reply)],
                    lambda _, reply: [(0, framed(H("01 03 06 0004 0006 0007")) if reply[1] & 0x80 else reply)])
        for read_gaps, refuse in itertools.product((False, True), refusals):
            self.registers(registers, read_gaps=read_gaps)
            line = self.line(Device(registers), refuse)
            cycles, _ = self.cycles(line, "--interval 0 --count 3 --timeout 400")
            self.assertEqual([[each["value"] for each in points] for points in cycles], [[4, 6, 7]] * 3)
            counts = [request[5] for request in line.requests]
            self.assertEqual((4 in counts, counts[-4:]), (read_gaps, [1, 2, 1, 2]))

    def test_one_bad_point_leaves_the_rest_live(self):
        self.registers(range(8998, 9003))
        line = self.line(Device({address: 1 for address in range(8998, 9003) if address != 9000}))
        result = self.ctl(f"read {self.on(line)} --json", 1)
        self.assertEqual([each.get("reason") for each in json.loads(result.stdout)["points"]],
                         [None, None, "exception 2 (no such address)", None, None])
        self.assertEqual(result.stderr, "")

    def test_each_word_order_is_read_and_written(self):
        orders = {"ABCD": (0x42F6, 0xE979), "CDAB": (0xE979, 0x42F6), "BADC": (0xF642, 0x79E9), "DCBA": (0x79E9, 0xF642)}
        self.write_map([{"name": order, "access": "read_write",
                         "modbus": {"table": "holding_register", "address": 2 * index, "type": "float32", "order": order}}
                        for index, order in enumerate(orders)])
        line = self.line(Device(dict.fromkeys(range(8), 0)))
        self.ctl(f"write {self.on(line)} --yes " + " ".join(f"{order}=123.456" for order in orders))
        self.assertEqual(list(line.device.registers.values()), [word for words in orders.values() for word in words])
        self.assertEqual(self.values(self.on(line)), dict.fromkeys(orders, 123.456))

    def test_a_device_has_function_16_but_not_6(self):
        self.registers([1])
        line = self.line(Device({1: 0}, functions=(3, 16)))
        self.ctl(f"write {self.on(line)} R1=3 --yes")
        self.assertIn(H("01 06 00 01 00 03 98 0B"), line.requests)
        self.assertEqual(line.device.registers, {1: 3})

    def test_a_two_octet_link_address_and_negative_measurements(self):
        self.write_map([{"name": name, "modbus": {"table": "input_register", "address": ioa, "type": "int16"},
                         "iec": {"ioa": ioa, "type": kind}} for name, ioa, kind in (("N", 1, "M_ME_NA_1"), ("S", 2, "M_ME_NB_1"))])
        keys = "iec.link_address_size=2 iec.link_address=258"
        rtu = self.line(Device({1: 0xC000, 2: 0xFFFF}))
        cable = self.cable(self.simulate(f"iec101-gateway --port pty --device-port {rtu.port} --map {self.folder}/map.json {keys}").port)
        self.eventually(lambda: [each["value"] for each in self.json(f"iec interrogate --port {cable.near} {keys}", None)["objects"]],
                        [-0.5, -1])
        cable.passed.clear()
        self.ctl(f"iec interrogate --port {cable.near} {keys}")
        self.assertEqual([data for _, data in cable.passed[:2]], [H("10 49 02 01 4C 16"), H("10 0B 02 01 0E 16")])

    def test_the_computers_clock_jumps_an_hour_during_a_request(self):
        self.registers([0])
        clock, hours = self.folder / "clock", itertools.count(1)
        clock.write_text("+0h")

        def behave(_, reply):
            (self.folder / "next").write_text(f"+{next(hours)}h")
            (self.folder / "next").replace(clock)
            return [(0.15, reply)]

        line = self.line(Device({0: 7}), behave)
        watch = self.watch(f"{self.on(line)} --count 3 --interval 0 --retries 0", {
            "LD_PRELOAD": glob.glob("/usr/lib/*/faketime/libfaketime.so.1")[0], "FAKETIME_TIMESTAMP_FILE": str(clock),
            "FAKETIME_NO_CACHE": "1", "FAKETIME_DONT_FAKE_MONOTONIC": "1"})
        self.assertEqual([json.loads(cycle)["points"][0]["quality"] for cycle in watch.stdout], ["good"] * 3)

    def test_all_at_once_never_give_a_wrong_value(self):
        registers = {address: 1000 + address for address in (0, 10, 20, 30, 31)}
        self.registers(registers)
        chance, free = random.Random(5), [0]

        def behave(request, reply):
            luck, data = chance.random(), bytearray(b"\0" + reply + b"\xff")
            if luck < 0.05:
                return [(0, request)]
            if luck < 0.1:
                data[chance.randrange(1, len(reply))] ^= 1 << chance.randrange(8)
            start = max(0.13 if luck > 0.93 else 0.002, free[0] - time.monotonic())
            cut, free[0] = chance.randrange(len(data)), time.monotonic() + start + 0.02
            return [(0, request), (start, bytes(data[:cut])), (start + 0.016, bytes(data[cut:]))]

        cycles, _ = self.cycles(self.line(Device(registers), behave), "--interval 0 --count 30 --timeout 100")
        self.assertEqual(self.good(cycles), {(f"R{address}", value) for address, value in registers.items()})


class Diagnoses(LineCase):
    def says(self, behave, words, status=3, options=""):
        self.registers([0])
        line = self.line(Device({0: 7}), behave)
        result = self.ctl(f"read {self.on(line)} --timeout 200 {options}", status)
        self.assertIn(words, result.stderr)

    def test_silence(self):
        self.says(lambda *_: [], "does not answer. Check the cable")

    def test_only_our_echo(self):
        self.says(lambda request, _: [(0, request)], "only our own echo")

    def test_garbage(self):
        self.says(lambda *_: [(0.01, H("F8 80 00 E0 78 FE 80 1C"))], "wrong speed or parity")

    def test_two_boards_that_answer_together(self):
        other = framed(H("01 03 02 00 19"))
        self.says(lambda _, reply: [(0, bytes(a & b for a, b in zip(reply, other)))], "Two boards may have this slave ID")

    def test_two_boards_that_answer_in_turn(self):
        for delay in (0, 0.04):
            self.says(lambda _, reply: [(0, reply), (delay, framed(H("01 03 02 00 19")))], "Two boards answer as slave 1")

    def test_a_second_board_that_is_much_slower_is_found_out_in_a_watch(self):
        self.registers([0])
        line = self.line(Device({0: 7}), lambda _, reply: [(0, reply), (0.2, framed(H("01 03 02 00 19")))])
        self.assertIn("Two boards answer", self.cycles(line, "--interval 400 --count 3")[1])

    def test_a_reply_that_comes_twice_is_not_the_next_registers(self):
        self.registers([0, 100])
        turn = itertools.count()
        line = self.line(Device({0: 7, 100: 9}), lambda _, reply: [(0.02, reply)] + [(0.03, reply)] * (next(turn) == 4))
        self.assertEqual(self.good(self.cycles(line, "--interval 0 --count 6")[0]), {("R0", 7), ("R100", 9)})

    def test_the_reply_to_another_masters_damaged_request_is_not_taken(self):
        self.says(lambda *_: [(0, H("01 03 00 64 40 01 C5 D5")), (0.01, framed(H("01 03 02 00 63")))], "damaged")

    def test_replies_just_past_the_timeout(self):
        self.says(lambda _, reply: [(0.27, reply)], "Raise the timeout", options="--retries 0")
        self.says(lambda _, reply: [(0.27, reply)], "Raise the timeout", status=0)

    def test_another_master_is_named_and_its_replies_are_not_taken(self):
        theirs, their_reply = framed(H("01 03 00 64 00 01")), framed(H("01 03 02 00 63"))
        self.says(lambda _, reply: [(0, theirs), (0.01, their_reply), (0.03, reply)], "Another master")
        self.says(lambda _, reply: [(0, reply), (0.02, theirs), (0.03, their_reply)], "Another master", status=0)

    def test_a_map_that_is_off_by_one(self):
        for mapped, words in ((range(11, 16), "one lower"), (range(9, 14), "one higher")):
            self.registers(mapped)
            line = self.line(Device({address: address for address in range(10, 15)}))
            self.assertRegex(self.ctl(f"read {self.on(line)}", 1).stderr, "off by one.*" + words)


if __name__ == "__main__":
    unittest.main()
