"""Finding boards, and the traffic as tshark reads it."""

import json
import subprocess
import termios
import time
import unittest

from bad_line import Device, TcpLine, framed
from harness import ENVIRONMENT, PUENTECTL
from test_lines import H, LineCase


class Scan(LineCase):
    def test_every_family_is_found_on_one_line_by_function_3(self):
        boards = self.simulate("genset-alarms:original slave_id=3 register_base=301 dpu-modbus:original slave_id=5 "
                               "iec101-gateway slave_id=9 radio-io slave_id=12 baud=9600 --port pty")
        cable = self.cable(boards.port)
        found = self.json(f"scan --port {cable.near} --slaves 1-20")["boards"]
        self.assertEqual([(each["slave"], each["profile"], each["firmware"]) for each in found],
                         [(3, "genset-alarms", "original"), (5, "dpu-modbus", "original"),
                          (9, "iec101-gateway", "puente"), (12, "radio-io", "puente")])
        self.assertEqual(found[0]["settings"]["register_base"], 301)
        self.assertEqual({(request[0], request[1], len(request)) for request in cable.requests() if request[1] != 3}, {(3, 1, 8)})

    def test_a_slow_device_is_credited_late(self):
        line = self.line(Device({}, slave=4), lambda _, reply: [(0.3, reply)])
        self.assertEqual([(each["slave"], each["profile"]) for each in self.json(f"scan --port {line.port} --slaves 1-20")["boards"]],
                         [(4, None)])
        self.assertEqual([request[0] for request in line.requests[:20]], list(range(1, 21)))

    def test_the_speed_is_found(self):
        line = self.line(Device({}, slave=2), lambda _, reply: [(0, reply)] if line.speed() == termios.B19200 else [])
        board, = self.json(f"scan --port {line.port} --slaves 1-3 --baud auto")["boards"]
        self.assertEqual((board["slave"], board["baud"], board["format"]), (2, 19200, "8N1"))

    def test_a_gateways_absent_slaves_are_no_boards(self):
        def gateway(request, reply):
            return [(0.01, reply or request[:5] + bytes([3, request[6], 0x83, 10 + request[6] % 2]))]

        line = self.line(Device({}, slave=17), gateway, kind=TcpLine)
        self.assertEqual([each["slave"] for each in self.json(f"scan --port {line.port} --slaves 1-30")["boards"]], [17])

    def test_a_gateway_that_works_through_a_queue_is_waited_for(self):
        free = [0]

        def gateway(requests, _):
            pieces = []
            for request in (requests[start:start + 12] for start in range(0, len(requests), 12)):
                free[0] = max(free[0], time.monotonic()) + (0.01 if request[6] in (1, 12) else 0.2)
                pieces += [(free[0] - time.monotonic(), request[:5] + bytes([3, request[6], 0x83, 2]))] * (request[6] in (1, 12))
            return pieces

        found = self.json(f"scan --port {self.line(Device({}), gateway, kind=TcpLine).port} --slaves 1-15")["boards"]
        self.assertEqual([(each["slave"], each.get("problem"), each.get("timeout")) for each in found], [(1, None, None), (12, None, None)])

    def test_no_other_speed_is_tried_once_a_reply_has_begun_well(self):
        speeds = set()
        line = self.line(Device({}), lambda _, reply: speeds.add(line.speed()) or [(0, reply and reply[:-1] + b"\x55")])
        self.assertIn("Two boards may", self.ctl(f"scan --port {line.port} --slaves 1-2 --baud auto", 3).stderr)
        self.assertEqual(speeds, {termios.B9600})

    def test_an_empty_line_is_explained(self):
        for behave, words in ((lambda *_: [], "was silent"), (lambda request, _: [(0, request)], "own echo"),
                              (lambda *_: [(0.005, H("F8 80 00 E0 78"))], "wrong speed or parity"),
                              (lambda *_: [(0.005, framed(H("63 04 00 00 00 01")))], "Another master")):
            result = self.ctl(f"scan --port {self.line(None, behave).port} --slaves 1-2 --json", 3)
            self.assertEqual(json.loads(result.stdout), {"boards": []})
            self.assertIn(words, result.stderr)


class Traffic(LineCase):
    def tshark(self, only, *fields):
        command = ["tshark", "-r", self.folder / "c.pcapng", "-Y", only, "-T", "fields", *(f"-e{field}" for field in fields)]
        return [line.split("\t") for line in subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()]

    def test_tshark_decodes_modbus_with_no_settings(self):
        self.registers([5, 6], "input_register")
        for line in (self.line(Device({5: 412, 6: 9}), lambda request, reply: [(0, request + b"\0" + reply)]),
                     self.line(Device({5: 412, 6: 9}), kind=TcpLine)):
            self.ctl(f"read {self.on(line)} --capture c.pcapng")
            self.assertEqual(self.tshark("modbus", "modbus.func_code", "modbus.reference_num", "modbus.regnum16", "modbus.regval_uint16"),
                             [["4", "5", "", ""], ["4", "", "5,6", "412,9"]])
            self.assertEqual(H(self.tshark("frame.number == 1", "frame.comment")[0][0]), line.requests[0])

    def test_tshark_decodes_iec_101_with_no_settings(self):
        gateway = self.simulate("iec101-gateway --port pty analog_in.count=60 analog_in.ioa=1000 analog_stride=16")
        objects = self.json(f"iec interrogate --port {gateway.port} --capture c.pcapng", None)["objects"]
        decoded = self.tshark("iec60870_asdu.causetx == 20", "iec60870_asdu.ioa")
        self.assertEqual(sorted(int(ioa) for ioas, in decoded for ioa in ioas.split(",")), sorted(each["ioa"] for each in objects))
        self.assertEqual(self.tshark("iec60870_asdu.typeid == 100", "iec60870_asdu.causetx"), [["6"], ["7"], ["10"]])
        self.assertEqual(self.tshark("_ws.malformed", "frame.number"), [])

    def test_listen_pairs_another_masters_frames_and_sends_nothing(self):
        line = self.line(None)
        with subprocess.Popen([PUENTECTL, "listen", "--port", line.port, "--json"], env=ENVIRONMENT, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as listen:
            listen.stderr.readline()
            line.say(H("01 04 00 00 00 01 31 CA  01 04 02 0E"))
            line.say(H("02 3C 91  10 49 01 4A 16"), 0.05)
            summaries = [json.loads(listen.stdout.readline())["summary"] for _ in range(3)]
            listen.terminate()
        self.assertEqual(summaries, ["To slave 1: Read input registers, 0 (30001)", "Slave 1 replies: 0 (30001) = 3586",
                                     "To link 1: Request the link's status"])
        self.assertEqual(line.requests, [])

    def test_decode_names_a_wrong_crc_and_refuses_what_is_not_hex(self):
        self.assertIn("BKROP = 53", self.ctl("decode 15 04 05 03 06 B8").stdout)
        self.assertIn("would be C4 0B, not C4 0C", self.ctl("decode 010300000002C40C", 1).stdout)
        self.assertIn("not hex", self.ctl("decode 01 0G", 2).stderr)


if __name__ == "__main__":
    unittest.main()
