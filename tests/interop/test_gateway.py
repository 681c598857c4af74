"""Our gateway between a pymodbus RTU and our master, with tshark as the judge of its frames."""

import itertools
import json
import signal
import struct
import subprocess
import unittest

from harness import ENVIRONMENT, PUENTECTL, Case

SMALL = {"link_address": 3, "asdu_address": 7, "link_address_size": 1, "asdu_address_size": 1, "cot_size": 1, "ioa_size": 2}
LARGE = {"link_address": 258, "asdu_address": 772, "link_address_size": 2, "asdu_address_size": 2, "cot_size": 2, "ioa_size": 3}


def keys(station):
    return " ".join(f"iec.{key}={value}" for key, value in station.items())


class Gateway(Case):
    def start(self, station, first_ioa):
        """Gives the RTU, and a recorded line to a gateway that has just been configured."""
        rtu_line = self.cable()
        rtu = self.pymodbus(rtu_line.far)
        rtu.set("2:0", "1,0")
        rtu.set("4:5", "16384,0xC000")
        self.write_map([
            {"name": name, "modbus": {"table": table, "address": address}, "iec": {"ioa": first_ioa + step}}
            for name, table, address, step in (("Q1", "discrete_input", 0, 0), ("Q2", "discrete_input", 1, 1),
                                               ("V", "input_register", 5, 10), ("P", "input_register", 6, 26))])
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu_line.near}")
        line = self.cable(gateway.port)
        self.ctl(f"config set --port {line.near} --slave 1 --map map.json {keys(station)} iec.threshold=50 --yes")
        line.passed.clear()
        return rtu, line

    def decode(self, line, station):
        """(link address, ASDU address, cause, IOA, value) for each value that tshark finds in the IEC frames."""
        capture = struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 250)
        for outward, pieces in itertools.groupby(line.passed, lambda each: each[0]):
            frame = b"".join(data for _, data in pieces)
            if frame[0] in (0x10, 0x68):
                record = struct.pack(">IIB3x", 0, 0, 1 if outward else 2) + frame
                capture += struct.pack("<IIII", 0, 0, len(record), len(record)) + record
        (self.folder / "iec.pcap").write_bytes(capture)

        options = {"linkaddr_len": "link_address_size", "asdu_addr_len": "asdu_address_size", "cot_len": "cot_size", "asdu_ioa_len": "ioa_size"}
        fields = ("iec60870_101.linkaddr", "iec60870_asdu.addr", "iec60870_asdu.causetx", "iec60870_asdu.ioa",
                  "iec60870_asdu.siq.spi", "iec60870_asdu.normval", "_ws.malformed")
        command = ["tshark", "-n", "-r", self.folder / "iec.pcap", "-d", "rtacser.data,iec60870_101", "-T", "fields"]
        command += [f"-oiec60870_101.{option}:{station[key]} octet" for option, key in options.items()]
        command += [f"-e{field}" for field in fields]
        found = []
        for row in subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines():
            link, address, cause, ioas, bits, numbers, malformed = row.split("\t")
            self.assertEqual(malformed, "")
            if bits or numbers:
                found += [(int(link), int(address), int(cause), int(ioa), float(value))
                          for ioa, value in zip(ioas.split(","), (bits or numbers).split(","), strict=True)]
        return found

    def test_it_answers_an_interrogation_at_its_new_addresses_and_tshark_agrees(self):
        for station, ioa in ((SMALL, 100), (LARGE, 0x123456)):
            with self.subTest(station):
                _, line = self.start(station, ioa)
                objects = self.json(f"iec interrogate --port {line.near} {keys(station)}")["objects"]
                expected = [(ioa, True), (ioa + 1, False), (ioa + 10, 0.5), (ioa + 26, -0.5)]
                self.assertEqual([(each["ioa"], each["value"]) for each in objects], expected)
                self.assertEqual(objects[2], {"ioa": ioa + 10, "type": "M_ME_NA_1", "raw": 16384, "value": 0.5, "quality": "good"})
                self.assertEqual(self.decode(line, station),
                                 [(station["link_address"], station["asdu_address"], 20, *each) for each in expected])
                self.ctl(f"iec interrogate --port {line.near} --timeout 100", status=3)
                self.ctl(f"iec interrogate --port {line.near} {keys({**station, 'asdu_address': 8})}", status=1)

    def test_a_change_under_the_threshold_is_not_reported_and_one_over_it_is(self):
        rtu, line = self.start(SMALL, 100)
        command = f"watch --port {line.near} --slave 1 --profile iec101-gateway --map map.json --interval 50 --count 1200 --json"
        with subprocess.Popen([PUENTECTL, *command.split()], stdout=subprocess.PIPE, cwd=self.folder, env=ENVIRONMENT) as watch:
            self.addCleanup(watch.kill)
            cycles = ({each["name"]: each["value"] for each in json.loads(text)["points"]} for text in watch.stdout)
            self.assertEqual(next(cycles)["V"], 16384)
            rtu.set("4:5", "16433")
            # Two changes of a single point prove that the gateway has made a whole round since.
            for state in (True, False):
                rtu.set("2:1", int(state))
                self.assertEqual(next(cycle for cycle in cycles if cycle["Q2"] == state)["V"], 16384)
            rtu.set("4:5", "16448")
            self.assertEqual(next(cycle for cycle in cycles if cycle["V"] != 16384)["V"], 16448)
            watch.send_signal(signal.SIGINT)
            watch.communicate()
        spontaneous = [(ioa, round(value, 5)) for _, _, cause, ioa, value in self.decode(line, SMALL) if cause == 3]
        self.assertEqual(spontaneous, [(101, 1), (101, 0), (110, round(16448 / 32768, 5))])

    def test_a_silent_rtu_gives_bad_points(self):
        rtu, line = self.start(SMALL, 100)
        rtu.stop()
        interrogate = f"iec interrogate --port {line.near} {keys(SMALL)}"
        self.eventually(lambda: {each["quality"] for each in self.json(interrogate, None)["objects"]}, {"bad"})
        self.ctl(interrogate, status=1)


if __name__ == "__main__":
    unittest.main()
