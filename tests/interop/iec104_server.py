"""An IEC 104 server that shares no code with Puente, and sends events as fast as it is told to.

IOA 1 is a contact, and IOA 2 a float that holds the time at which the event was due, in seconds modulo 1000.
Run as a program, it prints "ready PORT", sends two unusual events and then as many changes as its argument says.
"""

import datetime
import select
import socket
import struct
import sys
import threading
import time

WINDOW = 12
FIRST_TAG = datetime.datetime(2026, 3, 14, 9, 0)


def asdu(kind: int, cause: int, ioa: int, element: bytes) -> bytes:
    return bytes([kind, 1, cause, 0, 1, 0]) + ioa.to_bytes(3, "little") + element


def tag(when: datetime.datetime) -> bytes:
    return struct.pack("<HBBBBB", when.second * 1000 + when.microsecond // 1000,
                       when.minute, when.hour, when.day, when.month, when.year - 2000)


def change(number: int) -> bytes:
    """The contact closes at even numbers and opens at odd ones, 10 ms apart."""
    return asdu(30, 3, 1, bytes([1 - number % 2]) + tag(FIRST_TAG + datetime.timedelta(milliseconds=10 * number)))


def measurement(due: float, cause: int = 3) -> bytes:
    return asdu(13, cause, 2, struct.pack("<fB", due % 1000, 0))


UNUSUAL = [asdu(40, 3, 7, bytes([3, 0, 45, 0]) + tag(FIRST_TAG)), asdu(136, 3, 8, b"\xca\xfe")]


class EventServer:
    """Sends `backlog` first, and then `rate` measurements a second. It answers an interrogation in its turn."""

    def __init__(self, backlog: list[bytes], rate: int = 0) -> None:
        self.queue, self.rate = list(reversed(backlog)), rate
        self.longest_test = 0.0  # The longest that a TESTFR has waited for its answer.
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = f"tcp://127.0.0.1:{self._listener.getsockname()[1]}"
        self._sent = self._acknowledged = self._received = self._measured = 0
        self._started: float | None = None
        self._tested: float | None = None
        self._last_test = 0.0
        self.thread = threading.Thread(target=self._serve, daemon=True)
        self.thread.start()

    def close(self) -> None:
        self._listener.close()

    def _take(self, frame: bytes) -> bytes:
        if frame[2] == 0x07:
            self._started = time.time()
            return bytes.fromhex("68040B000000")
        if frame[2] == 0x43:
            return bytes.fromhex("680483000000")
        if frame[2] == 0x83 and self._tested:
            self.longest_test, self._tested = max(self.longest_test, time.time() - self._tested), None
        if frame[2] & 3 != 3:
            self._acknowledged = int.from_bytes(frame[4:6], "little") >> 1
        if frame[2] & 1 == 0:
            self._received += 1
            self.queue[:0] = reversed([asdu(100, 7, 0, b"\x14"), asdu(1, 20, 1, b"\0"),
                                       measurement(time.time(), 20), asdu(100, 10, 0, b"\x14")])
        return b""

    def _due(self) -> bytes:
        now, frames = time.time(), b""
        while self._started and (self._sent - self._acknowledged) % 32768 < WINDOW:
            if self.queue:
                data = self.queue.pop()
            elif self._measured < (now - self._started) * self.rate:
                self._measured += 1
                data = measurement(self._started + self._measured / self.rate)
            else:
                break
            frames += struct.pack("<BBHH", 0x68, len(data) + 4, self._sent << 1, self._received << 1) + data
            self._sent = (self._sent + 1) % 32768
        if self._started and not self._tested and now > self._last_test + 0.5:
            self._tested = self._last_test = now
            frames += bytes.fromhex("680443000000")
        return frames

    def _serve(self) -> None:
        try:
            with self._listener.accept()[0] as client:
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                held = b""
                while True:
                    if select.select([client], [], [], 0.001)[0]:
                        if not (data := client.recv(65536)):
                            return
                        held += data
                    while len(held) >= 2 and len(held) >= held[1] + 2:
                        frame, held = held[:held[1] + 2], held[held[1] + 2:]
                        client.sendall(self._take(frame))
                    client.sendall(self._due())
        except OSError:
            pass  # The client has gone.


if __name__ == "__main__":
    server = EventServer(UNUSUAL + [change(number) for number in range(int(sys.argv[1]))])
    print("ready", server.port, flush=True)
    server.thread.join()
