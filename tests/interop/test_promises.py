"""No wrong value shown as good, no change that nobody asked for, nothing lost: puentectl against stand-ins."""

import fcntl
import itertools
import json
import os
import signal
import socket
import subprocess
import termios
import time
import unittest
from pathlib import Path

from bad_line import Device, Line, framed
from harness import ENVIRONMENT, PUENTECTL, Case
from iec104_server import UNUSUAL, EventServer, change

H = bytes.fromhex


class PromiseCase(Case):
    def line(self, device, *behave):
        line = Line(device, *behave)
        self.addCleanup(line.close)
        return line

    def registers(self, addresses):
        return self.write_map([{"name": f"R{address}", "access": "read_write",
                                "modbus": {"table": "holding_register", "address": address},
                                "iec": {"ioa": address + 1, "type": "M_ME_NB_1"}} for address in addresses])

    def start(self, words, **options):
        process = subprocess.Popen([PUENTECTL, *words.split()], cwd=self.folder, env=ENVIRONMENT, text=True, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process


def in_order(turnaround, repeats):
    """For a device that works through its requests. `repeats` tells whether a reply comes again, 10 ms later."""
    free, slow = [0.0], [False]

    def behave(request, reply):
        free[0] = max(free[0], time.monotonic()) + turnaround + (0.05 if slow[0] else 0)
        delay, slow[0] = free[0] - time.monotonic(), repeats(request)
        return [(delay, reply)] + [(delay + 0.01, reply)] * slow[0]

    return behave


class RepeatedReplies(PromiseCase):
    BLOCKS = {0: 1000, 100: 1100, 200: 1200}

    def test_no_register_shows_its_neighbours_value(self):
        self.registers(self.BLOCKS)
        for repeated in (0, 3, 4, 5):
            turn = itertools.count()
            line = self.line(Device(self.BLOCKS), in_order(0.005, lambda _: next(turn) == repeated))
            result = self.ctl(f"watch --port {line.port} --slave 1 --map map.json --interval 0 --count 5 --json")
            good = {(point["name"], point["value"]) for cycle in result.stdout.splitlines()
                    for point in json.loads(cycle)["points"] if point["quality"] == "good"}
            self.assertEqual(good, {("R0", 1000), ("R100", 1100), ("R200", 1200)})

    def test_nor_does_the_gateway_serve_it(self):
        armed = []
        rtu = self.line(Device(self.BLOCKS), in_order(0.03, lambda _: bool(armed and armed.pop())))
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu.port} --map {self.registers(self.BLOCKS)}")
        watch = self.start(f"iec watch --port {gateway.port} --json --duration 60", stdout=subprocess.PIPE)
        events = (json.loads(line) for line in watch.stdout)
        seen = {}
        while seen != {1: 1000, 101: 1100, 201: 1200}:
            event = next(events)
            seen[event["ioa"]] = event["value"]
        armed.append(True)
        self.eventually(lambda: armed, [])
        rtu.device.registers[200] = 1201
        event = next(events)
        self.assertEqual((event["ioa"], event["value"]), (201, 1201))

    def test_a_bit_is_not_written_with_its_neighbours_other_bits(self):
        self.write_map([{"name": name, "access": "read_write",
                         "modbus": {"table": "holding_register", "address": address, "type": "bool", "bit": 0}}
                        for name, address in (("A0", 0), ("B0", 100))])
        line = self.line(Device({0: 0, 100: 0xFF00}), in_order(0.005, lambda request: request[1:4] == H("03 00 64")))
        self.ctl(f"write --port {line.port} --slave 1 --map map.json A0=1 B0=1 --yes")
        self.assertEqual(line.device.registers, {0: 1, 100: 0xFF01})

    def test_when_every_reply_comes_twice_the_values_come_with_a_warning(self):
        self.registers(self.BLOCKS)
        line = self.line(Device(self.BLOCKS), lambda _, reply: [(0, reply + reply)])
        result = self.ctl(f"read --port {line.port} --slave 1 --map map.json --json")
        self.assertEqual([point["value"] for point in json.loads(result.stdout)["points"]], [1000, 1100, 1200])
        self.assertIn("come twice", result.stderr)

    def test_a_second_board_is_found_out_though_its_first_register_is_the_same(self):
        self.registers([0, 100])
        twin = Device({0: 7, 100: 8})
        line = self.line(Device({0: 7, 100: 9}),
                         lambda request, reply: [(0, reply), (0.02, framed(twin.answer(request[:-2])))])
        points = self.json(f"read --port {line.port} --slave 1 --map map.json", 1)["points"]
        self.assertEqual([point["quality"] for point in points], ["good", "bad"])


class NothingUnasked(PromiseCase):
    def test_a_scan_stores_nothing_in_an_alarm_board_that_is_out_of_step(self):
        line = self.line(None, lambda *_: [])
        result = self.ctl(f"scan --port {line.port} --slaves 90-110", 3)
        self.assertGreater(len(line.requests), 20)
        self.assertNotIn(0xFF, b"".join(line.requests))
        self.assertIn("turn it off and on", result.stderr)

    def test_an_original_gateway_gets_no_select_and_no_pulse(self):
        line = self.line(None, lambda *_: [])
        for words in ("command 2001=on --select", "command 2001=on --pulse long", "setpoint 3001=0.5 --select"):
            self.assertIn("no select and no pulse", self.ctl(f"iec {words} --port {line.port} --original --yes", 1).stderr)
        self.assertEqual(line.requests, [])

    def test_a_balanced_master_operates_nothing(self):
        rtu = self.line(Device({}))
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu.port} iec.link_address=3 digital_out.count=1")
        command = H("F3 03 2D 01 06 01 D1 07 01")
        with open(gateway.port, "r+b", buffering=0) as port:
            for frame in (H("10 C9 03 CC 16"), H("10 C0 03 C3 16"),
                          H("68 09 09 68") + command + bytes([sum(command) & 255, 0x16])):
                port.write(frame)
                time.sleep(0.1)
        self.ctl(f"iec command --port {gateway.port} iec.link_address=3 2001=off --yes", None)
        self.assertEqual([request[:6] for request in rtu.requests if request[1] == 5], [H("01 05 00 00 00 00")])

    def test_ctrl_c_during_the_first_write_keeps_the_rest_from_being_sent(self):
        self.registers(range(8))
        writer = []

        def behave(request, reply):
            if request[1] == 6:
                writer[0].send_signal(signal.SIGINT)
            return [(0.05 if request[1] == 6 else 0, reply)]

        line = self.line(Device({address: 100 + address for address in range(8)}), behave)
        values = " ".join(f"R{address}=1" for address in range(8))
        writer.append(self.start(f"write --port {line.port} --slave 1 --map map.json {values} --yes --json",
                                 stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        statuses = [each["status"] for each in json.loads(writer[0].stdout.read())["writes"]]
        self.assertEqual((writer[0].wait(), statuses), (1, ["verified"] + ["not_sent"] * 7))
        self.assertEqual(sum(request[1] == 6 for request in line.requests), 1)

    def test_with_closed_standard_streams_only_frames_go_out(self):
        self.registers([0])
        for closed in (">&- 2>&-", "<&- >&-", "<&- 2>&-", "<&- >&- 2>&-"):
            line = self.line(Device({0: 7}))
            command = f"{PUENTECTL} write --port {line.port} --slave 1 --map map.json R0=8 --yes {closed}"
            self.assertEqual(subprocess.run(command, shell=True, cwd=self.folder, capture_output=True).returncode, 0)
            self.assertEqual([request for request in line.requests if framed(request[:6]) != request], [])

    def test_a_proxy_is_never_used(self):
        board = self.simulate("genset-alarms --port tcp://127.0.0.1:0")
        with socket.create_server(("127.0.0.1", 0)) as proxy:
            proxy.setblocking(False)
            address = f"http://127.0.0.1:{proxy.getsockname()[1]}"
            # Qt sends no loopback name to a proxy, so the board gets a name of its own.
            (self.folder / "hosts").write_text("127.0.0.1 board.test\n")
            environment = {**ENVIRONMENT, "http_proxy": address, "no_proxy": "", "NO_PROXY": "",
                           "LD_PRELOAD": "libnss_wrapper.so", "NSS_WRAPPER_HOSTS": str(self.folder / "hosts")}
            command = [PUENTECTL, "config", "get", "--port", board.port.replace("127.0.0.1", "board.test"), "--slave", "1"]
            result = subprocess.run(command, capture_output=True, env=environment)
            self.assertRaises(BlockingIOError, proxy.accept)
        self.assertEqual(result.returncode, 0, result.stderr)

    def test_another_programs_lock_is_left_alone(self):
        self.registers([0])
        line = self.line(Device({0: 7}))
        read = f"read --port {line.port} --slave 1 --map map.json --baud 1200"
        speed = line.speed()
        with open(line.port, "rb") as held:
            fcntl.flock(held, fcntl.LOCK_EX)
            self.assertIn("is busy", self.ctl(read, 3).stderr)
        lock = Path("/var/lock") / f"LCK..pts_{Path(line.port).name}"
        self.addCleanup(lock.unlink, missing_ok=True)
        for content in (b"%10d\n" % os.getpid(), b"%05d minicom root\n" % os.getpid(), os.getpid().to_bytes(4, "little")):
            lock.write_bytes(content)
            self.assertIn("is busy", self.ctl(read, 3).stderr)
            self.assertEqual(lock.read_bytes(), content)
        self.assertEqual((line.requests, line.speed()), ([], speed))
        self.assertNotEqual(speed, termios.B1200)
        with subprocess.Popen(["true"]) as ended:
            ended.wait()
        lock.write_bytes(b"%10d\n" % ended.pid)
        self.ctl(read)

    def test_an_unsigned_register_as_a_normalized_value_is_warned_of(self):
        self.write_map([{"name": "U", "modbus": {"table": "input_register", "address": 0, "type": "uint16"},
                         "iec": {"ioa": 1, "type": "M_ME_NA_1"}}])
        checked = self.ctl("map check map.json", None)
        self.assertIn("negative normalized", checked.stdout + checked.stderr)
        rtu = self.line(Device({0: 40000}))
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu.port}")
        self.assertIn("U: a uint16 above", self.ctl(f"config set --port {gateway.port} --slave 1 --map map.json --yes").stderr)
        self.eventually(lambda: "40000, but SCADA gets -0.779" in
                        self.ctl(f"iec interrogate --port {gateway.port} --map map.json", None).stdout, True)


class NothingLost(PromiseCase):
    def server(self, *arguments):
        server = EventServer(*arguments)
        self.addCleanup(server.close)
        return server

    def test_protection_events_and_unknown_types_are_shown(self):
        result = self.ctl(f"iec watch --port {self.server(UNUSUAL).port} --count 2 --json")
        trip, unknown = map(json.loads, result.stdout.splitlines())
        self.assertEqual((trip["type"], trip["text"], trip["time"]),
                         ("M_EP_TF_1", "trip: general, L1; 45 ms", "2026-03-14T09:00:00.000"))
        self.assertEqual((unknown["type"], unknown["bytes"][-5:]), ("136", "CA FE"))
        self.write_map([{"name": "Q", "iec": {"ioa": 1, "type": "M_SP_NA_1"}}])
        for command in ("iec interrogate", "read --map map.json"):
            told = self.ctl(f"{command} --port {self.server(UNUSUAL).port}").stderr
            self.assertRegex(told, "IOA 7: trip(.|\n)*IOA 8, type 136")

    def test_a_watch_takes_a_whole_backlog_and_serves_the_connection_between_cycles(self):
        self.write_map([{"name": "Q", "iec": {"ioa": 1, "type": "M_SP_NA_1"}}])
        server = self.server([])
        watch = self.start(f"watch --port {server.port} --map map.json --interval 600000 --json", stdout=subprocess.PIPE)
        watch.stdout.readline()
        server.queue[:0] = [change(number) for number in range(20000)]
        self.eventually(lambda: len(server.queue), 0)

    def test_output_that_fails_is_a_failure(self):
        board = self.simulate("genset-alarms --port raw://127.0.0.1:0")
        for words in (f"read --port {board.port} --slave 1 --profile genset-alarms", "map export --profile radio-io -"):
            with open("/dev/full", "w") as full:
                process = self.start(words, stdout=full, stderr=subprocess.PIPE)
            self.assertEqual((process.wait(), "could not be written" in process.stderr.read()), (2, True))

    def test_a_watch_ends_with_its_reader(self):
        board = self.simulate("genset-alarms --port raw://127.0.0.1:0 iec.enabled=true")
        for words in ("watch --slave 1 --profile genset-alarms --json", "watch --slave 1 --profile genset-alarms", "iec watch"):
            watch = self.start(f"{words} --port {board.port}", stdout=subprocess.PIPE)
            watch.stdout.readline()
            watch.stdout.close()
            self.assertNotEqual(watch.wait(30), 0)


if __name__ == "__main__":
    unittest.main()
