"""Modbus slaves that share no code with Puente, on a line that misbehaves as a test tells it to."""

import os
import select
import socket
import struct
import termios
import threading
import time
import tty


def framed(body):
    crc = 0xFFFF
    for byte in body:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return bytes(body) + struct.pack("<H", crc)


class Device:
    """One table of registers, for functions 3, 4, 6 and 16. It takes and gives frames without their CRC."""

    def __init__(self, registers, slave=1, functions=(3, 4, 6, 16)):
        self.registers, self.slave, self.functions = dict(registers), slave, functions

    def answer(self, request):
        slave, function, address, count = struct.unpack(">BBHH", request[:6])
        if slave != self.slave:
            return None
        addresses = range(address, address + (1 if function == 6 else count))
        if function not in self.functions or not all(each in self.registers for each in addresses):
            return bytes([slave, function | 0x80, 2 if function in self.functions else 1])
        if function in (3, 4):
            return struct.pack(f">BBB{count}H", slave, function, 2 * count, *map(self.registers.get, addresses))
        self.registers.update(zip(addresses, [count] if function == 6 else struct.unpack(f">{count}H", request[7:])))
        return request[:6]


class Line:
    """Calls `behave(request, reply)` for each request. It returns what to send: pairs of a delay and bytes."""

    def __init__(self, device, behave=lambda request, reply: [(0, reply)]):
        self.device, self.behave = device, behave
        self.requests, self.silences = [], []
        self._due, self._spoke, self._running = [], 0, True
        self._open()
        self._thread = threading.Thread(target=self._run)
        self._thread.start()

    def _open(self):
        self._end, self._terminal = os.openpty()
        tty.setraw(self._terminal)
        self.port = os.ttyname(self._terminal)

    def _readable(self, patience):
        return select.select([self._end], [], [], patience)[0]

    def _exchange(self, request):
        reply = self.device and self.device.answer(request[:-2])
        return framed(reply) if reply else b""

    def speed(self):
        return termios.tcgetattr(self._terminal)[4]

    def say(self, data, delay=0):
        self._due.append((time.monotonic() + delay, data))

    def _run(self):
        while self._running:
            self._due.sort(key=lambda piece: piece[0])
            while self._due and self._due[0][0] <= time.monotonic():
                self._spoke = time.monotonic()
                os.write(self._end, self._due.pop(0)[1])
            if self._readable(0.002) and (request := os.read(self._end, 4096)):
                self.requests.append(request)
                self.silences.append(time.monotonic() - self._spoke)
                for delay, data in self.behave(request, self._exchange(request)):
                    if data:
                        self.say(data, delay)

    def close(self):
        if self._running:
            self._running = False
            self._thread.join()
            self._close()

    def _close(self):
        os.close(self._end)
        os.close(self._terminal)


class TcpLine(Line):
    """The same over Modbus TCP, for one connection."""

    def _open(self):
        self._server, self._client = socket.create_server(("127.0.0.1", 0)), None
        self.port = f"tcp://127.0.0.1:{self._server.getsockname()[1]}"

    def _readable(self, patience):
        if not self._client and select.select([self._server], [], [], patience)[0]:
            self._client = self._server.accept()[0]
            self._client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._end = self._client.fileno()
        return self._client and super()._readable(patience)

    def _exchange(self, request):
        reply = self.device.answer(request[6:])
        return request[:4] + struct.pack(">H", len(reply)) + reply if reply else b""

    def _close(self):
        self._server.close()
        if self._client:
            self._client.close()
