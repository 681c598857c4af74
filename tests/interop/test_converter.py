"""puente-converter between pymodbus meters and masters that are not ours."""

import contextlib
import json
import os
import signal
import socket
import struct
import subprocess
import threading
import time
import unittest

from harness import ENVIRONMENT, PUENTECTL, Case, unused_port
from iec104_master import Master

CONVERTER = PUENTECTL.with_name("puente-converter")
METER = [
    {"name": "IA", "unit": "A", "scale": 0.01, "modbus": {"table": "input_register", "address": 0, "type": "uint16"}},
    {"name": "F", "unit": "Hz", "modbus": {"table": "input_register", "address": 2, "type": "float32", "order": "CDAB"}},
    {"name": "LIMIT", "unit": "A", "scale": 0.1, "access": "read_write",
     "modbus": {"table": "holding_register", "address": 5, "type": "uint16"}},
    {"name": "Q1", "access": "read_write", "modbus": {"table": "coil", "address": 3}},
]


class ConverterCase(Case):
    def start(self, words="", listeners="--modbus-tcp 127.0.0.1:0 --iec104 127.0.0.1:0"):
        log = open(self.folder / "log", "a")
        self.addCleanup(log.close)
        self.service = subprocess.Popen([CONVERTER, "--state", "state", *f"{listeners} {words}".split()], cwd=self.folder,
                                        stdout=subprocess.PIPE, stderr=log, text=True, env=ENVIRONMENT)
        self.addCleanup(self.service.communicate)
        self.addCleanup(self.service.kill)
        ready = self.service.stdout.readline().split()
        self.assertEqual(ready[:1], ["ready"], self.log())
        after = dict(zip(ready, ready[1:]))
        self.scada, self.iec104 = after["ready"], after.get("iec104")
        self.link = f"--port tcp://{after.get('modbus-tcp')} --slave 1"
        return after

    def restart(self, *words):
        self.service.kill()
        self.service.wait()
        return self.start(*words)

    def refusal(self, words, status=2):
        result = subprocess.run([CONVERTER, *words.split()], cwd=self.folder, capture_output=True, text=True, timeout=30,
                                env=ENVIRONMENT)
        self.assertEqual((result.returncode, result.stdout), (status, ""), result.stderr)
        return result.stderr

    def log(self):
        return (self.folder / "log").read_text()

    def see(self, text, times=1):
        self.eventually(lambda: self.log().count(text) >= times or self.log(), True)

    def master(self, **options):
        master = Master(self.iec104, **options)
        self.addCleanup(master.close)
        return master


class Converter(ConverterCase):
    def serve_meter(self, words=""):
        meter = self.pymodbus("tcp")
        meter.set("4:0", "4123,0,0x0A3D,0x4248")
        self.start(f"--device {meter.port} {words}")
        self.ctl(f"map assign {self.write_map(METER)} gateway.json --commands --health {self.link} --yes")
        return meter

    def tshark(self, master, *fields):
        master.save(self.folder / "104.pcap")
        command = ["tshark", "-n", "-r", self.folder / "104.pcap", "-T", "fields", "-e_ws.malformed"]
        command += [f"-eiec60870_asdu.{field}" for field in fields]
        rows = [row.split("\t") for row in subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL).splitlines()]
        self.assertEqual({row[0] for row in rows}, {""})
        return [row[1:] for row in rows if row[-1]]

    def test_commissioning_adds_no_points_that_were_not_planned(self):
        port = self.start()["modbus-tcp"]
        (self.folder / "site.json").write_text(json.dumps({
            "format": "puente-site", "version": 2, "name": "North", "lines": [{"name": "LAN", "port": f"tcp://{port}"}],
            "boards": [{"name": "GW", "line": "LAN", "slave": 11, "profile": "iec101-gateway", "planned": True}]}))
        self.ctl("site commission site.json --board GW --yes")
        self.assertEqual(self.json("site audit site.json")["boards"], [{"name": "GW", "status": "ok"}])
        self.assertEqual(self.json(f"iec interrogate --port tcp://{self.iec104}")["objects"], [])

    def test_tshark_decodes_its_104_to_the_values_in_the_maps_units(self):
        meter = self.serve_meter()
        master = self.master()
        master.interrogate()
        meter.set("4:0", "4200")
        master.until(13, 3)
        master.send(bytes.fromhex("32 01 06 07 0100") + (3001).to_bytes(3, "little") + struct.pack("<fB", 63.5, 0))
        master.until(50, 10)
        self.assertEqual(self.values(f"--port {meter.port} --slave 1 holding_register:5"), {"holding_register:5": 635})
        rows = self.tshark(master, "causetx", "oa", "ioa", "float")
        self.assertEqual(rows[:3], [["20", "0", "1001,1002,1003", "41.23,50.01,0"], ["3", "0", "1001", "42"],
                                    ["7", "7", "3001", "63.5"]])
        self.assertIn(["3", "0", "1003", "63.5"], rows)

    def test_the_tool_treats_it_as_a_real_board_and_reaches_its_device(self):
        self.serve_meter()
        shown = self.ctl(f"config get {self.link}").stdout
        self.assertIn("converter service", shown)
        self.assertNotIn("irtual", shown)
        self.assertEqual(self.values(f"{self.link} --map gateway.json --profile iec101-gateway")["IA"], 41.23)
        self.assertEqual(self.values(f"{self.link} --through 1 input_register:0"), {"input_register:0": 4123})
        found = self.json(f"explore {self.link} --through 1 input_register:1900-2100")
        self.assertEqual(found["ranges"], [{"table": "input_register", "first": 1900, "last": 1999}])

    def test_a_second_device_is_added_from_its_list_with_only_the_commands_that_are_named(self):
        self.ctl(f"map assign {self.write_map(METER)} gateway.json --device 7 --health")
        (self.folder / "feeder.csv").write_text("Name,Address,Type,Scale,Unit,Access,Deadband\nF,400001,uint16,0.01,Hz,R,0.05\n"
                                                "A,400002,uint16,1,,R/W,\nB,400003,uint16,1,,R/W,\n")
        self.ctl("map assign feeder.csv gateway.json --add-to gateway.json", 2)
        self.ctl("map assign feeder.csv gateway.json --device 3 --add-to gateway.json --commands --points B")
        points = {each["name"]: each for each in json.loads((self.folder / "gateway.json").read_text())["points"]}
        self.assertEqual([name for name, each in points.items() if each["iec"]["type"].startswith("C_")], ["feeder_B_SET"])
        self.assertEqual((points["IA"]["modbus"]["slave"], points["feeder_F"]["modbus"]["slave"]), (7, 3))
        self.assertEqual(points["feeder_F"]["iec"]["deadband"], 0.05)

    def test_a_silent_device_a_wrong_address_and_a_missing_port_look_different(self):
        meter = self.pymodbus("tcp")
        self.start(f"--device 1={meter.port} --device 2=pty --device 3=tcp://127.0.0.1:{unused_port()}")
        self.write_map([{"name": f"P{slave}", "iec": {"ioa": slave, "type": "M_ME_NB_1"},
                         "modbus": {"table": "input_register", "address": 9000, "type": "int16", "slave": slave}}
                        for slave in (1, 2, 3)])
        self.ctl(f"config set {self.link} --map map.json --yes")

        def errors():
            devices = self.json(f"gateway devices {self.link}", None)["devices"]
            return [(each["answering"], (each["last_error"] or {}).get("code")) for each in devices]
        self.eventually(errors, [(True, "exception"), (False, "timeout"), (False, "no_link")])
        self.see("Slave 2: does not answer")

    def test_it_serves_101_and_104_at_once_and_keeps_its_settings_through_a_kill(self):
        meter = self.serve_meter("--scada pty")
        self.ctl(f"config set {self.link} iec.link_address=3 --yes")
        self.restart(f"--device {meter.port} --scada pty")
        for link in (f"--port {self.scada} iec.link_address=3", f"--port tcp://{self.iec104}"):
            objects = self.json(f"iec interrogate {link} --map gateway.json")["objects"]
            self.assertIn((1001, 41.23), [(each["ioa"], each["value"]) for each in objects])
        self.ctl(f"config set {self.link} iec.balanced=true --yes")
        self.ctl(f"iec command --port {self.scada} iec.link_address=3 iec.balanced=true --map gateway.json Q1_SET=on"
                 " --time-tag --yes")
        self.assertEqual(self.values(f"--port {meter.port} --slave 1 coil:3"), {"coil:3": True})

    def test_a_lost_serial_port_is_opened_again(self):
        port = self.folder / "ttyMETER"
        self.start(f"--device {port}")
        self.ctl(f"map assign {self.write_map(METER)} gateway.json {self.link} --yes")
        self.see("cannot be opened")
        for turn in (1, 2):
            meter = self.simulate(f"--map {self.folder}/map.json --port pty")
            port.symlink_to(meter.port)
            self.see("Slave 1: answers", turn)
            port.unlink()
            meter.stop()
            self.see("ttyMETER: lost", turn)
            self.see("Slave 1: does not answer", turn + (self.log().find("does not") < self.log().find(": answers")))

    def test_bad_peers_cost_only_their_own_connections(self):
        self.serve_meter()
        masters = [self.master() for _ in range(4)]
        for master in masters:
            master.interrogate()
        with self.assertRaises(ConnectionError):
            self.master().interrogate()
        masters[1].socket.sendall(b"GET / HTTP/1.0\r\n\r\n")
        self.see("malformed frame")
        with socket.create_connection(("127.0.0.1", int(self.link.split()[1].rsplit(":", 1)[1]))) as deaf:
            with self.assertRaises(ConnectionError):
                for _ in range(1_000_000):
                    deaf.sendall(bytes.fromhex("0001 0000 0006 01 03 F200 0078"))
        self.see("it does not read")
        self.assertTrue(masters[0].interrogate() and self.master().interrogate())
        self.ctl(f"config get {self.link}")

    def test_events_wait_for_a_master_that_is_away(self):
        meter = self.serve_meter()
        master = self.master()
        master.interrogate()
        master.close()
        for count in (100, 200, 300):
            meter.set("4:0", count)
            self.eventually(lambda: self.values(f"{self.link} --map gateway.json --profile iec101-gateway")["IA"], count / 100)
        self.ctl(f"config set {self.link} iec.link_address=9 --yes")
        master = self.master()
        events = [asdu[at + 3:at + 7] for asdu in master.interrogate() if asdu[2] == 3 for at in range(6, len(asdu), 8)]
        self.assertEqual([struct.unpack("<f", each)[0] for each in events], [1, 2, 3])

    def test_it_ends_a_pulse_before_it_stops(self):
        meter = self.serve_meter()
        master = self.master()
        master.interrogate()
        master.send(bytes.fromhex("2D 01 06 00 0100") + (2001).to_bytes(3, "little") + b"\x09")
        self.assertEqual(master.until(45, 7)[-1][2], 7)
        self.service.send_signal(signal.SIGTERM)
        self.assertEqual(self.service.wait(60), 0)
        self.assertEqual(self.values(f"--port {meter.port} --slave 1 coil:3"), {"coil:3": False})

    def test_a_device_that_closes_after_each_reply_takes_a_double_command(self):
        listener = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        writes, reads = [], []

        def serve():
            with contextlib.suppress(OSError):
                while True:
                    with listener.accept()[0] as client, contextlib.suppress(ConnectionError):
                        if request := client.recv(12):
                            (writes if request[7] == 5 else reads).append(request[8:].hex())
                            client.sendall(request if request[7] == 5 else request[:5] + b"\4" + request[6:8] + b"\1\0")
                            time.sleep(0.002)
        threading.Thread(target=serve, daemon=True).start()
        self.start(f"--device tcp://127.0.0.1:{listener.getsockname()[1]}")
        self.write_map([{"name": "S", "modbus": {"table": "coil", "address": 0}, "iec": {"ioa": 1}},
                        {"name": "Q", "modbus": {"table": "coil", "address": 4}, "iec": {"ioa": 2, "type": "C_DC_NA_1"}}])
        self.ctl(f"config set {self.link} --map map.json device1.timeout=5000 --yes")
        self.eventually(lambda: len(reads) > 5, True)
        self.ctl(f"iec command --port tcp://{self.iec104} --map map.json Q=on --yes")
        self.assertEqual(writes, ["00050000", "0004ff00", "00040000"])

    def test_only_those_allowed_may_connect(self):
        self.assertIn("--allow", self.refusal("--state state --iec104 192.0.2.1:2404"))
        self.start("--allow 127.0.0.2,127.0.1.0/24")
        for source in ("127.0.0.2", "127.0.1.9"):
            self.assertTrue(self.master(source=source).interrogate())
        with self.assertRaises(ConnectionError):
            self.master().interrogate()
        self.see("--allow does not list it")

    def test_a_lost_key_is_cleared_at_the_computer(self):
        self.start()
        (self.folder / "key").write_text("a long enough key")
        self.ctl(f"config key {self.link} --new-key-file key --yes")
        self.assertEqual(os.stat(self.folder / "state").st_mode & 0o777, 0o600)
        self.assertIn("Another puente-converter", self.refusal("--state state --clear-key"))
        self.restart()
        self.ctl(f"config set {self.link} iec.asdu_address=9 --yes", 1)
        self.service.kill()
        self.service.wait()
        subprocess.run([CONVERTER, "--state", self.folder / "state", "--clear-key"], check=True, capture_output=True)
        self.start()
        self.ctl(f"config set {self.link} iec.asdu_address=9 --yes")

    def test_wrong_options_and_files_are_refused_by_name(self):
        (self.folder / "notes").write_text("not settings")
        (self.folder / "zeros").write_bytes(bytes(128 * 1024))
        for words, cause in (("--iec104 127.0.0.1:0", "--state"), ("--state s", "where to serve"),
                             ("--state s --iec104 2404", "HOST:PORT"), ("--state s --scada pty --device 0=pty", "1 to 247"),
                             ("--state s --scada pty --allow 10.0.0", "10.0.0"), ("--state s --scada pty --port", "--port"),
                             ("--state notes --scada pty", "holds no settings"), ("--state zeros --scada pty", "Restore it"),
                             ("--state missing/s --scada pty", "No such file")):
            self.assertIn(cause, self.refusal(words))
        self.assertEqual((self.folder / "notes").read_text(), "not settings")
        self.start()
        self.assertIn("in use", self.refusal(f"--state s --iec104 {self.iec104}", 3))

    def test_a_virtual_board_has_the_same_listeners(self):
        board = self.simulate("iec101-gateway --port pty --iec104 127.0.0.1:0 --modbus-tcp 127.0.0.1:0")
        after = dict(zip(board.ready, board.ready[1:]))
        self.iec104 = after["iec104"]
        self.ctl(f"map assign {self.write_map(METER)} gateway.json --port tcp://{after['modbus-tcp']} --slave 1 --yes")
        master = self.master()
        master.interrogate()
        self.assertEqual(json.loads((self.folder / "gateway.json").read_text())["version"], 2)
        self.assertEqual(self.tshark(master, "ioa", "float")[0][0], "1001,1002,1003")


if __name__ == "__main__":
    unittest.main()
