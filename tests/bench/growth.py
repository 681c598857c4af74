#!/usr/bin/python3
"""Floods of IEC 104 events, and the jobs whose cost must grow no faster than their input."""

import json
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "interop"))
from harness import PUENTECTL, ROOT  # noqa: E402
from iec104_server import EventServer  # noqa: E402

MOST_GROWTH = 13  # For ten times the input.


def write_map(folder: Path, points: list[dict[str, object]]) -> Path:
    (folder / "map.json").write_text(json.dumps({"format": "puente-point-map", "version": 1, "points": points}))
    return folder / "map.json"


def keeps_up(folder: Path, rate: int) -> bool:
    """The value of the point is the time at which it was due, so each cycle shows how old it is."""
    server, ages = EventServer([], rate), []
    path = write_map(folder, [{"name": "T", "iec": {"ioa": 2, "type": "M_ME_NC_1"}}])
    command = [str(PUENTECTL), "watch", "--port", server.port, "--map", str(path), "--count", "20", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as watch:
        for line in watch.stdout or []:
            point = json.loads(line)["points"][0]
            ages.append((time.time() - point["value"] + 1) % 1000 - 1 if point["quality"] == "good" else 1000)
    print(f"watch, {rate} events a second: a value is at most {max(ages) * 1000:.0f} ms old, "
          f"and a TESTFR waits at most {server.longest_test * 1000:.0f} ms", flush=True)
    return len(ages) == 20 and max(ages) < 0.5 and server.longest_test < 0.5


def cost(command: list[object]) -> tuple[float, float]:
    """Returns the seconds, and the MiB at most."""
    start = time.monotonic()
    process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                               env={**os.environ, "QT_QPA_PLATFORM": "offscreen"})
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed")
    return time.monotonic() - start, usage.ru_maxrss / 1024


def alarms(_: Path, count: int) -> list[object]:
    return [PUENTECTL.with_name("alarm_flood_bench"), count]


def intouch(folder: Path, count: int) -> list[object]:
    path = write_map(folder, [{"name": f"A_NAME_THAT_SHARES_ITS_FIRST_32_CHARACTERS_{address}",
                               "modbus": {"table": "coil", "address": address}} for address in range(count)])
    return [PUENTECTL, "map", "convert", path, "-", "--as", "intouch"]


def journal(folder: Path, count: int) -> list[object]:
    for name in ("site.json", "site.journal.sqlite"):
        shutil.copy(ROOT / "tests/data/v1" / name, folder)
    with sqlite3.connect(folder / "site.journal.sqlite") as database:
        database.executemany("INSERT INTO entries (time, kind, board, text) VALUES (?, 'alarm', 'G1', ?)",
                             (("2026-03-14T09:00:00.000Z", f"Alarm {number}") for number in range(count)))
    database.close()
    return [PUENTECTL, "site", "journal", folder / "site.json", "--json"]


def grows_in_step(folder: Path, name: str, prepare: Callable[[Path, int], list[object]], count: int) -> bool:
    (tenth, _), (seconds, memory) = (cost(prepare(folder, size)) for size in (count // 10, count))
    print(f"{name}, {count}: {seconds:.2f} s, {seconds / tenth:.1f} times a tenth; {memory:.0f} MiB", flush=True)
    return seconds / tenth <= MOST_GROWTH


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        results = [grows_in_step(Path(scratch), "site journal --json", journal, 1_000_000),
                   grows_in_step(Path(scratch), "alarms at once, in the window", alarms, 40_000),
                   grows_in_step(Path(scratch), "InTouch names that share 32 characters", intouch, 40_000),
                   keeps_up(Path(scratch), 1000), keeps_up(Path(scratch), 5000)]
    sys.exit(0 if all(results) else 1)
