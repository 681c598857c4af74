"""protocols/ and firmware/, as built for Cortex-M3, need no heap, exceptions, clock or I/O."""

import os
import re
import subprocess
import unittest
from pathlib import Path

BUILD = Path(os.environ["PUENTE_BUILD"]) / "cortex-m3"
ALLOWED = {"memchr", "memcmp", "memcpy", "memmove", "memset", "strlen"}
ARITHMETIC = re.compile(r"__aeabi_(u?ldivmod|[df](add|sub|mul|div|cmp..)|(u?i|d|f)2[df]|f2uiz)")


def symbols(which):
    libraries = [BUILD / "protocols/libpuente_protocols.a", BUILD / "firmware/libpuente_firmware.a"]
    listing = subprocess.run(["arm-none-eabi-nm", "--just-symbols", which, *libraries], capture_output=True, text=True, check=True)
    return set(listing.stdout.split())


class Freestanding(unittest.TestCase):
    def test_they_call_nothing_outside_but_memory_and_arithmetic_routines(self):
        defined = symbols("--defined-only")
        self.assertTrue(any("Board4poll" in name for name in defined))
        self.assertEqual({name for name in symbols("--undefined-only") - defined - ALLOWED if not ARITHMETIC.fullmatch(name)}, set())


if __name__ == "__main__":
    unittest.main()
