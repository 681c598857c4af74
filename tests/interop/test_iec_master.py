"""The iec commands as processes: on a pymodbus RTU behind our gateway, and on a scripted IEC 104 server."""

import json
import os
import socket
import struct
import subprocess
import threading
import unittest

from harness import ENVIRONMENT, PUENTECTL, Case


class Server104:
    """Confirms and terminates whatever it is sent, and has one float. It records the client's frames."""

    def __init__(self):
        self.frames = []
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = f"tcp://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        try:
            while True:
                with self._listener.accept()[0] as client, client.makefile("rb") as stream:
                    self._serve(client, stream)
        except OSError:
            pass  # Closed at the end of the test.

    def _serve(self, client, stream):
        sent = received = 0
        while start := stream.read(2):
            frame = start + stream.read(start[1])
            self.frames.append(frame)
            if frame[2] == 0x07:
                client.sendall(bytes.fromhex("68040B000000"))
            if len(frame) == 6:
                continue
            received += 1
            asdu = frame[6:]
            echo = lambda cause: asdu[:2] + bytes([cause, 0]) + struct.pack("<H", 900) + asdu[6:]
            value = bytes([36, 1, 20, 0]) + struct.pack("<HHBfB", 900, 0x3456, 0x12, 49.95, 0) + bytes.fromhex("55D11A090E031A")
            for reply in [echo(7), *[value] * (asdu[0] == 100), *[echo(10)] * (asdu[0] in (46, 100))]:
                client.sendall(struct.pack("<BBHH", 0x68, len(reply) + 4, sent << 1, received << 1) + reply)
                sent += 1

    def close(self):
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()


class IecMaster(Case):
    def test_a_command_reaches_the_rtu_once_and_only_with_consent(self):
        rtu_line = self.cable()
        self.pymodbus(rtu_line.far)
        gateway = self.simulate(f"iec101-gateway --port pty --device-port {rtu_line.near} digital_out.count=2 analog_out.count=1")
        writes = lambda: [data[:6].hex() for data in rtu_line.requests() if data[1] in (5, 6)]
        link = f"--port {gateway.port}"
        self.assertIn("operates equipment", self.ctl(f"iec command {link} 2002=on", status=2).stderr)
        self.assertEqual(writes(), [])
        self.assertEqual(self.json(f"iec command {link} 2002=on --select --pulse short --yes")["status"], "terminated")
        self.assertEqual(self.json(f"iec setpoint {link} 3001=-0.5 --yes")["status"], "terminated")
        self.assertEqual(self.json(f"iec command {link} 2003=on --yes", status=1)["cause"], 47)
        self.assertEqual(writes(), ["01050001ff00", "010500010000", "01060000c000"])

    def test_an_alarm_board_is_detected_watched_and_listed(self):
        board = self.simulate("genset-alarms --port pty")
        link = f"--port {board.port}"
        self.ctl(f"config set {link} --slave 1 iec.enabled=true iec.time_tags=true iec.link_address=9 iec.ioa_size=3 --yes")
        keys = self.ctl(f"iec detect {link}").stdout
        self.ctl(f"map export {link} --slave 1 g.json")
        self.ctl(f"iec clock {link} {keys} --time 2026-03-14T09:26:00 --yes")
        command = f"iec watch {link} {keys} --map g.json --count 41 --duration 60 --json"
        with subprocess.Popen([PUENTECTL, *command.split()], stdout=subprocess.PIPE, cwd=self.folder, env=ENVIRONMENT) as watch:
            self.assertEqual([json.loads(watch.stdout.readline())["cause"] for _ in range(40)], [20] * 40)
            board.set("LOW_OIL", "on")
            event = json.loads(watch.stdout.readline())
        self.assertEqual((event["name"], event["value"], event["cause"], event["time"][:15]), ("LOW_OIL", True, 3, "2026-03-14T09:2"))
        self.assertRegex(self.ctl(f"iec interoperability {link} --slave 1").stdout, r"Link address +9 \(1 octet\)")

    def test_iec_104_is_detected_read_and_commanded_and_tshark_agrees(self):
        server = Server104()
        self.addCleanup(server.close)
        link = f"--port {server.port}"
        self.assertEqual(self.json(f"iec detect {link}"), {"settings": {"iec.asdu_address": 900}})
        link += " iec.asdu_address=900"
        self.write_map([{"name": "F", "iec": {"ioa": 0x123456, "type": "M_ME_TF_1"}, "alarm": {"low": 50}}])
        self.assertEqual(self.json(f"read {link} --map map.json")["points"],
                         [{"name": "F", "value": 49.95, "unit": "", "quality": "good", "alarm": "low"}])
        self.assertEqual(self.json(f"iec interrogate {link}")["objects"][0]["time"], "2026-03-14T09:26:53.589")
        self.ctl(f"iec interrogate {link} iec.ioa_size=2", status=2)
        server.frames.clear()
        self.ctl(f"iec command {link} 70000=off --type double --pulse long --yes")

        tags = struct.pack(">HH8sHHIHHII", 14, 8, b"tcp.port", 32, 4, 2404, 24, 4, 2, 0)
        capture = struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 252)
        for frame in server.frames[:2]:
            capture += struct.pack("<IIII", 0, 0, len(tags + frame), len(tags + frame)) + tags + frame
        (self.folder / "104.pcap").write_bytes(capture)
        fields = ["104.utype", "asdu.typeid", "asdu.addr", "asdu.ioa", "asdu.dco.on", "asdu.dco.qu"]
        decoded = subprocess.run(["tshark", "-n", "-r", self.folder / "104.pcap", "-T", "fields", *(f"-eiec60870_{field}" for field in fields)],
                                 capture_output=True, text=True, check=True).stdout
        self.assertEqual([row.split() for row in decoded.splitlines()], [["0x00000001"], ["46", "900", "70000", "1", "2"]])

    def configure_original(self, board, words):
        """Presses reset when asked. Gives the exit status and all that was printed."""
        command = [PUENTECTL, "config", "set", "--port", board.port, "--original", "--yes", *words.split()]
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                              env={**ENVIRONMENT, "XDG_CONFIG_HOME": str(self.folder)}) as tool:
            next(line for line in tool.stdout if "reset button now" in line)
            board.set("RESET", "on")
            printed = tool.stdout.read()
        return tool.returncode, printed

    def test_an_original_gateway_stops_at_a_prompt_until_the_users_file_has_it(self):
        board = self.simulate("iec101-gateway --port pty --original")
        board.set("UNKNOWN_PROMPT", "on")
        status, printed = self.configure_original(board, "iec.link_address=3 iec.threshold=5")
        self.assertEqual(status, 1)
        self.assertIn("Retardo entre consultas en ms", printed)

        os.mkdir(self.folder / "puente")
        (self.folder / "puente/prompts.json").write_text(json.dumps(
            {"format": "puente-dialogue", "version": 1, "prompts": {"iec.threshold": ["Retardo entre consultas en ms"]}}))
        self.assertEqual(self.configure_original(board, "iec.link_address=3 iec.threshold=5")[0], 0)
        self.assertEqual(self.json(f"iec interrogate --port {board.port} iec.link_address=3")["objects"][-1]["ioa"], 1049)
        board.set("RESTART", "on")
        self.ctl(f"iec interrogate --port {board.port} iec.link_address=3 --timeout 100", status=3)


if __name__ == "__main__":
    unittest.main()
