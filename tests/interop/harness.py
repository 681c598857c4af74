"""Runs puentectl and its peers as processes, on pseudo-terminals and on 127.0.0.1."""

import json
import os
import re
import select
import socket
import subprocess
import sys
import tempfile
import threading
import time
import tty
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PUENTECTL = Path(os.environ.get("PUENTE_BUILD", ROOT / "build")) / "bin" / "puentectl"
ENVIRONMENT = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "en"}


class Cable:
    """Joins two ports, and records what passes. An end that is not given is a new pseudo-terminal.
    With a speed, bytes take as long as they would at 8N1, and only one end talks at a time."""

    def __init__(self, far=None, baud=None):
        self._baud = baud
        self.loses_replies = lambda request: False  # Once it is true of a request, nothing more comes back.
        self._is_cut = False
        self.times = []  # When each piece had passed.
        self.passed = []  # (whether it went from near to far, bytes)
        self._open = []
        self._near, self.near = self._pty()
        self._far, self.far = self._pty() if far is None else (os.open(far, os.O_RDWR | os.O_NOCTTY), far)
        self._running = True
        self._thread = threading.Thread(target=self._relay)
        self._thread.start()

    def _pty(self):
        ours, theirs = os.openpty()
        tty.setraw(theirs)
        self._open.append(theirs)
        return ours, os.ttyname(theirs)

    def _relay(self):
        while self._running:
            for end in select.select([self._near, self._far], [], [], 0.05)[0]:
                data = os.read(end, 4096)
                if end == self._near:
                    self._is_cut = self._is_cut or self.loses_replies(data)
                elif self._is_cut:
                    continue
                if self._baud:
                    time.sleep(len(data) * 10 / self._baud)
                self.times.append(time.monotonic())
                self.passed.append((end == self._near, data))
                os.write(self._far if end == self._near else self._near, data)

    def requests(self):
        return [data for outward, data in self.passed if outward]

    def close(self):
        self._running = False
        self._thread.join()
        for end in (self._near, self._far, *self._open):
            os.close(end)


class Server:
    """A process that prints "ready ..." once it listens, and "ok ..." for each line that it has obeyed."""

    def __init__(self, command):
        self._process = subprocess.Popen(
            [str(word) for word in command], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=ENVIRONMENT)
        self.ready = self._expect("ready")
        self.port = self.ready[1]

    def _expect(self, word):
        ready = select.select([self._process.stdout], [], [], 30)[0]
        line = self._process.stdout.readline() if ready else "(nothing)"
        if not line.startswith(word):
            self.stop()
            raise AssertionError(f"expected {word}, got: {line}")
        return line.split()

    def set(self, name, value):
        print("set", name, value, file=self._process.stdin, flush=True)
        self._expect("ok")

    def close_input(self):
        self._process.stdin.close()

    def stop(self):
        """As a power cut would."""
        with self._process:
            self._process.kill()


class Case(unittest.TestCase):
    patience = 120  # Seconds, for one command.

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def ctl(self, words, status=0):
        result = subprocess.run([PUENTECTL, *words.split()], capture_output=True, text=True, timeout=self.patience,
                                stdin=subprocess.DEVNULL, cwd=self.folder,
                                env={**ENVIRONMENT, "XDG_CONFIG_HOME": str(self.folder / "config")})
        if status is not None:
            self.assertEqual(result.returncode, status, f"{words}\n{result.stdout}{result.stderr}")
        return result

    def json(self, words, status=0):
        return json.loads(self.ctl(words + " --json", status).stdout)

    def values(self, words, status=0):
        return {point["name"]: point["value"] for point in self.json("read " + words, status)["points"]}

    def serve(self, command):
        server = Server(command)
        self.addCleanup(server.stop)
        return server

    def simulate(self, words):
        return self.serve([PUENTECTL, "simulate", *words.split()])

    def pymodbus(self, port, framing="rtu"):
        return self.serve([sys.executable, "-B", Path(__file__).with_name("pymodbus_server.py"), port, framing])

    def cable(self, far=None, baud=None):
        cable = Cable(far, baud)
        self.addCleanup(cable.close)
        return cable

    def write_map(self, points, name="map.json", version=1):
        (self.folder / name).write_text(json.dumps({"format": "puente-point-map", "version": version, "points": points}))
        return self.folder / name

    def mbpoll(self, words):
        """What mbpoll read, by register number. None if it failed."""
        result = subprocess.run(["mbpoll", "-1", "-b", "9600", "-P", "none", *words.split()],
                                capture_output=True, text=True, timeout=30)
        found = re.findall(r"^\[(\d+)\]:\s+(\d+)", result.stdout, re.MULTILINE)
        return {int(number): int(value) for number, value in found} if result.returncode == 0 else None

    def eventually(self, read, expected):
        give_up = time.monotonic() + 30
        while (found := read()) != expected and time.monotonic() < give_up:
            time.sleep(0.1)
        self.assertEqual(found, expected)


def unused_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]
