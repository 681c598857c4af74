"""Our boards under mbpoll, and our tool against pymodbus."""

import unittest

from harness import Case


def point(name, table, address, **more):
    outer = {key: more.pop(key) for key in ("scale", "unit", "access", "alarm") if key in more}
    return {"name": name, "modbus": {"table": table, "address": address, **more}, **outer}


class AlarmBoard(Case):
    def test_mbpoll_reads_it_at_its_new_slave_id_and_base_after_a_restart(self):
        for firmware in ("", "--original"):
            with self.subTest(firmware):
                start = f"genset-alarms --port pty --state {self.folder}/state{firmware} {firmware}"
                board = self.simulate(start)
                self.ctl(f"config set --port {board.port} --slave 1 slave_id=7 register_base=2001 --yes")
                board.stop()

                board = self.simulate(start + " slave_id=3")
                board.set("LOW_OIL", 1)
                expected = {number: int(number == 2002) for number in range(2001, 2017)}
                self.eventually(lambda: self.mbpoll(f"-m rtu -a 7 -t 0 -r 2001 -c 16 {board.port}"), expected)
                self.assertIsNone(self.mbpoll(f"-m rtu -a 7 -t 0 -r 1601 -c 16 {board.port}"))
                self.assertIsNone(self.mbpoll(f"-m rtu -a 1 -t 0 -r 2001 -c 16 -o 0.3 {board.port}"))

    def test_an_original_gets_only_eight_byte_requests_and_its_frame_under_both_numberings(self):
        for numbering, first in (("standard", 2000), ("direct", 2001)):
            with self.subTest(numbering):
                board = self.simulate(f"genset-alarms --port pty --original --numbering {numbering}")
                board.set("OVERSPEED", 1)
                line = self.cable(board.port)
                after = self.json(f"config set --port {line.near} --slave 1 slave_id=7 register_base=2001 --yes")
                self.assertEqual((after["firmware"], after["first_wire_address"]), ("original", first))
                self.assertEqual(self.json(f"config get --port {line.near} --slave 7")["settings"],
                                 {"slave_id": 7, "register_base": 2001})

                self.ctl(f"map export --port {line.near} --slave 7 g.json")
                for points in ("--profile genset-alarms register_base=2001", "--map g.json"):
                    values = self.values(f"--port {line.near} --slave 7 {points}")
                    self.assertEqual((len(values), [name for name in values if values[name]]), (16, ["OVERSPEED"]))
                self.assertEqual([data.hex() for data in line.requests() if len(data) != 8], ["ff0707d1"])


class RelayCard(Case):
    def test_mbpoll_reads_and_writes_it_over_tcp(self):
        board = self.simulate("dpu-modbus --port tcp://127.0.0.1:0 slave_id=12")
        board.set("IA", 412)
        target = f"-a 12 -p {board.port.rsplit(':', 1)[1]} 127.0.0.1"
        self.eventually(lambda: self.mbpoll(f"-t 3 -r 1 {target}"), {1: 412})
        for write in ("-t 4 -r 2 {} 55", "-t 4 -r 3 {} 20 99", "-t 0 -r 1 {} 1", "-t 0 -r 3 {} 1 0 1"):  # 6, 16, 5, 15
            self.assertIsNotNone(self.mbpoll(write.format(target)), write)
        values = self.values(f"--port {board.port} --slave 12 --profile dpu-modbus")
        self.assertEqual([values[name] for name in ("ED79CO", "CLTIME", "COCTI", "TGTMOD", "PVOTE", "GNDLOC", "TCMODE")],
                         [55, 20, 99, True, True, False, True])


class Pymodbus(Case):
    def servers(self):
        line = self.cable()
        yield self.pymodbus(line.far), line.near
        server = self.pymodbus("tcp")
        yield server, server.port

    def test_read_gives_its_values_over_rtu_and_tcp(self):
        self.write_map([
            point("IA", "input_register", 0, scale=0.1, unit="A", alarm={"high": 400}),
            point("T", "input_register", 1, type="int16"),
            point("P", "holding_register", 10, type="float32", order="CDAB"),
            point("ID", "holding_register", 20, type="string", length=2),
            point("FLAG", "holding_register", 20, bit=4),
            point("DOOR", "discrete_input", 3, alarm={"when": True}),
            point("PUMP", "coil", 99),
            point("ABSENT", "coil", 2000),
        ])
        for server, port in self.servers():
            for place, values in (("4:0", "4123,0xFFF6"), ("3:10", "0xE979,0x42F6"), ("3:20", "0x4450,0x5500"), ("2:3", "1")):
                server.set(place, values)
            points = self.json(f"read --port {port} --slave 1 --map map.json", status=1)["points"]
            self.assertEqual(points[0], {"name": "IA", "value": 412.3, "unit": "A", "quality": "good", "alarm": "high"})
            self.assertEqual([each["value"] for each in points[1:]], [-10, 123.456, "DPU", True, True, False, None])
            self.assertEqual(points[5]["alarm"], "active")
            self.assertEqual((points[7]["quality"], points[7]["reason"]), ("bad", "exception 2 (no such address)"))
            self.assertIsNone(self.json(f"config get --port {port} --slave 1")["profile"])
            self.ctl(f"read --port {port} --slave 1 --profile genset-alarms", status=1)

    def test_write_changes_only_what_was_named(self):
        self.write_map([
            point("SET", "holding_register", 0, type="int32", scale=0.5, access="read_write"),
            point("BIT", "holding_register", 2, bit=1, access="read_write"),
            point("PUMP", "coil", 4, access="read_write"),
            *(point(f"R{address}", "holding_register", address) for address in (2, 3)),
        ])
        for server, port in self.servers():
            server.set("3:2", "0xF0,7")
            target = f"--port {port} --slave 1 --map map.json"
            self.assertIn("--yes", self.ctl(f"write {target} PUMP=true", status=2).stderr)
            self.assertFalse(self.values(target)["PUMP"])
            writes = self.json(f"write {target} SET=-1.5 BIT=1 PUMP=true --yes")["writes"]
            self.assertEqual([each["status"] for each in writes], ["verified"] * 3)
            self.assertEqual(self.values(target), {"SET": -1.5, "BIT": True, "PUMP": True, "R2": 0xF2, "R3": 7})


if __name__ == "__main__":
    unittest.main()
