#!/usr/bin/python3
"""The gateway between puentectl and a pymodbus RTU, in real time, on lines paced at 9600 8N1."""

import json
import math
import random
import statistics
import subprocess
import sys
import time
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "interop"))
from harness import ENVIRONMENT, PUENTECTL, Case

BAUD = 9600
SIZE = {"M_SP_NA_1": 1, "M_ME_NA_1": 3, "M_ME_NC_1": 5}
LAYOUTS = {
    "1,024 single points": [("M_SP_NA_1", 1024, 1)],
    "768 single, 192 normalized, 64 float": [("M_SP_NA_1", 768, 1), ("M_ME_NA_1", 192, 1), ("M_ME_NC_1", 64, 1)],
    "512 single, 512 normalized at stride 16": [("M_SP_NA_1", 512, 1), ("M_ME_NA_1", 512, 16)],
}


def points_of(layout):
    points, ioa, register = [], 1, 0
    for kind, count, stride in layout:
        for index in range(count):
            source = {"table": "discrete_input", "address": index}
            if kind != "M_SP_NA_1":
                source = {"table": "input_register", "address": register, "type": "int16"}
                register += 1
            points.append({"name": f"P{ioa}", "modbus": source, "iec": {"ioa": ioa, "type": kind}})
            ioa += stride
    return points


def fewest_bytes(layout):
    """Both ways, at sizes 1, 1, 1, 2: the request, E5, and a poll and a full frame for each ASDU."""
    poll, envelope, room = 5, 12, 249
    total = 15 + 1 + 2 * (poll + 15)
    for kind, count, stride in layout:
        each, first = (SIZE[kind], 2) if stride == 1 else (SIZE[kind] + 2, 0)
        frames = math.ceil(count / min(127, (room - first) // each))
        total += count * each + frames * (poll + envelope + first)
    return total


class Bench(Case):
    def start(self, layout):
        rtu_line = self.cable(baud=BAUD)
        rtu = self.pymodbus(rtu_line.far)
        path = self.write_map(points_of(layout))
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu_line.near} --map {path}")
        line = self.cable(gateway.port, baud=BAUD)
        self.ctl(f"iec interrogate --port {line.near}")  # Until the RTU has been read once.
        return rtu, rtu_line, line

    def test_interrogation(self):
        for name, layout in LAYOUTS.items():
            *_, line = self.start(layout)
            line.passed.clear()
            line.times.clear()
            self.assertEqual(len(self.json(f"iec interrogate --port {line.near}")["objects"]), 1024)
            first = next(i for i, (outward, data) in enumerate(line.passed) if outward and data[0] == 0x68)
            used, fewest = sum(len(data) for _, data in line.passed[first:]), fewest_bytes(layout)
            seconds = line.times[-1] - line.times[first]
            print(f"{name}: {used} bytes, {used / fewest:.3f} of the fewest ({fewest}); {seconds:.2f} s")
            self.assertLessEqual(used, fewest * 1.05)

    def test_event_delay(self):
        chance = random.Random(101)
        for name, layout in {"16 single points": [("M_SP_NA_1", 16, 1)], **dict([list(LAYOUTS.items())[1]])}.items():
            rtu, rtu_line, line = self.start(layout)
            command = [PUENTECTL, "iec", "watch", "--port", line.near, "--json"]
            with subprocess.Popen(command, stdout=subprocess.PIPE, env=ENVIRONMENT) as watch:
                for _ in points_of(layout):
                    watch.stdout.readline()
                delays = []
                for change in range(40):
                    time.sleep(0.1 + chance.random())
                    start = time.monotonic()
                    rtu.set("2:0", (change + 1) % 2)
                    self.assertEqual(json.loads(watch.stdout.readline())["value"], change % 2 == 0)
                    delays.append(time.monotonic() - start)
                watch.terminate()
            polls = [at for at, (outward, data) in zip(rtu_line.times, rtu_line.passed) if outward and data[1:4] == b"\2\0\0"]
            cycle = statistics.median(b - a for a, b in zip(polls, polls[1:]))
            median, longest = statistics.median(delays), max(delays)
            print(f"{name}: poll cycle {cycle * 1000:.0f} ms; change to event, median {median * 1000:.0f} ms "
                  f"({median / cycle:.2f} cycles), longest {longest * 1000:.0f} ms ({longest / cycle:.2f} cycles)")


if __name__ == "__main__":
    unittest.main()
