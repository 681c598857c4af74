#!/usr/bin/python3
"""Polling, planning and scanning on a paced line, with other masters beside ours. It takes about four minutes."""

import functools
import json
import os
import random
import select
import statistics
import subprocess
import sys
import tempfile
import time
import tty
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "interop"))
from bad_line import Device, framed
from harness import PUENTECTL

POLLS = 300
FOLDER = tempfile.TemporaryDirectory()

PYMODBUS = """import sys
from pymodbus.client import ModbusSerialClient
client = ModbusSerialClient(sys.argv[1], baudrate=int(sys.argv[2]), timeout=1)
for _ in range(int(sys.argv[3])):
    assert client.read_input_registers(0, 15, slave=1).registers[14] == 14"""
LIBMODBUS = """import ctypes as c, sys
lib = c.CDLL("libmodbus.so.5")
lib.modbus_new_rtu.restype = c.c_void_p
line, words = c.c_void_p(lib.modbus_new_rtu(sys.argv[1].encode(), int(sys.argv[2]), ord("N"), 8, 1)), (c.c_uint16 * 15)()
assert lib.modbus_set_slave(line, 1) == 0 and lib.modbus_connect(line) == 0
for _ in range(int(sys.argv[3])):
    assert lib.modbus_read_input_registers(line, 0, 15, words) == 15 and words[14] == 14"""


def silence_at(baud):
    return 35 / baud if baud <= 19200 else 0.00175


def run_on_line(command, device, baud, echo=False, noise=b"", delay=None):
    """A reply arrives when it would have on the wire. One that meets a request is garbled, and so is the request.
    Returns the master's exit status and output, its requests, and how long after each reply the next began."""
    end, terminal = os.openpty()
    tty.setraw(terminal)
    requests, turnarounds, due, replied, character = [], [], [], None, 10 / baud
    with tempfile.TemporaryFile() as output:
        master = subprocess.Popen([str(word) for word in command(os.ttyname(terminal))], stdout=output, stderr=subprocess.DEVNULL)
        while master.poll() is None:  # It spins, since a sleep ends late.
            if select.select([end], [], [], 0)[0]:
                now, request = time.perf_counter(), os.read(end, 256)
                requests.append(request)
                if replied:
                    turnarounds.append(now - replied)
                replied, over = None, now + len(request) * character
                met = [piece for piece in due if piece[0] - len(piece[1]) * character < over]
                for piece in met:
                    piece[1] = bytes(byte ^ 0x5A for byte in piece[1])
                if echo:
                    due.append([over, request, False])
                if reply := not met and device.answer(request[:-2]):
                    due.append([over + (delay or silence_at(baud)) + (len(reply) + 2) * character, noise + framed(reply), True])
            if due and time.perf_counter() >= due[0][0]:
                _, data, is_reply = due.pop(0)
                replied = time.perf_counter() if is_reply else None
                os.write(end, data)
        output.seek(0)
        printed = output.read()
    os.close(end)
    os.close(terminal)
    return master.returncode, printed, requests, turnarounds


def map_of(addresses):
    path = Path(FOLDER.name) / "map.json"
    path.write_text(json.dumps({"format": "puente-point-map", "version": 1, "read_gaps": True, "points": [
        {"name": f"R{address}", "modbus": {"table": "input_register", "address": address}} for address in addresses]}))
    return path


def watch(path, count, baud):
    return lambda port: [PUENTECTL, "watch", "--port", port, "--baud", baud, "--slave", 1, "--map", path,
                         "--interval", 0, "--count", count, "--retries", 0, "--json"]


def polling():
    def peer(*start):
        return lambda count, baud: lambda port: [*start, port, baud, count]

    masters = {"Puente": functools.partial(watch, map_of(range(15))), "Qt SerialBus": peer(PUENTECTL.with_name("serialbus_peer")),
               "pymodbus": peer(sys.executable, "-c", PYMODBUS), "libmodbus": peer(sys.executable, "-c", LIBMODBUS)}
    device, passed = Device({address: address for address in range(15)}), True
    for name, master in masters.items():
        cells = []
        for baud, target in ((9600, 0.98), (115200, 0.96)):
            status, _, _, turnarounds = run_on_line(master(POLLS, baud), device, baud)
            limit, median = (8 + 35) * 10 / baud + 2 * silence_at(baud), statistics.median(turnarounds)
            share, is_short = limit / (limit - silence_at(baud) + median), min(turnarounds) < silence_at(baud)
            cells.append(f"{baud}: {share:.3f}" + (" (cuts the silence short)" if is_short else ""))
            passed &= name != "Puente" or (status == 0 and share >= target and not is_short)
        for fault, options in (("echo", {"echo": True}), ("00 first", {"noise": b"\0"})):
            status, _, requests, _ = run_on_line(master(5, 9600), device, 9600, **options)
            works = (status, len(requests)) == (0, 5)
            cells.append(f"{fault}: {'works' if works else 'fails'}")
            passed &= name != "Puente" or works
        print(f"{name:13}", ";  ".join(cells), flush=True)
    return passed


def equal_blocks():
    """By the whole time of many cycles, so that every pause and every extra request counts."""
    passed, addresses = True, [first + offset for first in (0, 200, 400, 600) for offset in range(15)]
    for name, value, targets in (("different values", lambda address: address, (0.98, 0.96)), ("all zeros", lambda _: 0, (0.9, 0.9))):
        cells = []
        for baud, cycles, target in zip((9600, 115200), (140, 700), targets):
            device = Device({address: value(address) for address in addresses})
            status, printed, requests, turnarounds = run_on_line(watch(map_of(addresses), cycles, baud), device, baud)
            second = [index for index, request in enumerate(requests) if request == requests[0]][1]
            spent = sum((13 + 2 * request[5]) * 10 / baud + silence_at(baud) + turnaround
                        for request, turnaround in zip(requests[second:], turnarounds[second - 1:]))
            share = 4 * (cycles - 1) * (43 * 10 / baud + 2 * silence_at(baud)) / spent
            cells.append(f"{baud}: {share:.3f}, {len(requests) - 4 * cycles} extra requests")
            passed &= status == 0 and share >= target and printed.count(b'"good"') == 60 * cycles
        print(f"4 blocks of 15, {name}:", ";  ".join(cells), flush=True)
    return passed


def planning():
    passed = True
    for span in (400, 2000, 8000):
        addresses = sorted(random.Random(span).sample(range(span), 200))

        def cost(count):
            return 8 + 5 + 7 + 2 * count

        @functools.cache
        def best(first):
            return 0 if first == 200 else min(cost(addresses[last] - addresses[first] + 1) + best(last + 1)
                                              for last in range(first, 200) if addresses[last] - addresses[first] < 125)

        status, _, requests, _ = run_on_line(watch(map_of(addresses), 1, 9600), Device({address: address for address in range(span)}), 9600)
        ratio = sum(cost(request[5]) for request in requests) / best(0)
        print(f"200 registers among {span}: {len(requests)} requests, {ratio:.3f} of the least wire time", flush=True)
        passed &= status == 0 and ratio <= 1.05
    return passed


def scanning():
    passed = True
    for delay in (0.3, 0.315):  # At 9600 baud, the second runs into a later probe.
        start = time.monotonic()
        _, printed, requests, _ = run_on_line(lambda port: [PUENTECTL, "scan", "--port", port, "--json"], Device({}, slave=200), 9600, delay=delay)
        seconds, found = time.monotonic() - start, [board["slave"] for board in json.loads(printed)["boards"]]
        print(f"scan of 1-247, a device that takes {delay * 1000:.0f} ms: found {found} in {seconds:.1f} s, {len(requests)} requests", flush=True)
        passed &= found == [200] and seconds <= 15
    return passed


if __name__ == "__main__":
    sys.exit(0 if all([polling(), equal_blocks(), planning(), scanning()]) else 1)
