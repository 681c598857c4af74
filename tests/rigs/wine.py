#!/usr/bin/python3
"""Installs the Windows package in a new Wine prefix, for a user called José, and uses it there: wine.py BUILD [TEST...]

BUILD is the folder of the "windows" preset, with its tests and its packages built. The virtual board is served by the Linux
build. It needs a display, wine, fonts-wine and xdotool. It takes about half an hour, and is not part of ./test.sh.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

import openpyxl

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "interop"))
from harness import ROOT, Case  # noqa: E402

BUILD = Path(sys.argv.pop(1)).resolve()
PREFIX = Path(tempfile.mkdtemp(prefix="puente-wine-"))
INSTALLED = PREFIX / "drive_c/Program Files/Puente"
WORK = PREFIX / "drive_c/users/José/Estación Norte"
WINE = {**os.environ, "WINEPREFIX": str(PREFIX), "USER": "José", "LC_ALL": "C.UTF-8", "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe="}
SUITES = [*"pages plan commissioning desktop devices events relay runtime scada update".split(),
          "tour nothingIsClippedOrNameless:en", "tour nothingIsClippedOrNameless:es"]
# Qt complains of these for each window.
WINE_LACKS = ("EnableNonClientDpiScaling", "queryDarkBorder")


def wine(*words, folder=PREFIX, **more):
    return subprocess.run(["wine", *map(str, words)], env={**WINE, **more}, cwd=folder, stdin=subprocess.DEVNULL,
                          capture_output=True, timeout=900)


def wineserver(option):
    subprocess.run(["wineserver", option], env=WINE, stderr=subprocess.DEVNULL)


def start_wine():
    """Wine's services would otherwise hold the first program's output open."""
    wineserver("-k")
    wineserver("-w")
    wineserver("-p")
    subprocess.run(["wine", "wineboot"], env=WINE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)


def setUpModule():
    unittest.addModuleCleanup(shutil.rmtree, PREFIX)
    unittest.addModuleCleanup(wineserver, "-k")
    start_wine()
    # Wine names Tahoma as the system's font, but does not list its own copy to Qt.
    for font in Path("/usr/share/wine/fonts").glob("tahoma*.ttf"):
        shutil.copy(font, PREFIX / "drive_c/windows/Fonts")
    start_wine()
    WORK.mkdir(parents=True)
    wine(max(BUILD.glob("puente-*-win64.exe")), "/S").check_returncode()
    assert INSTALLED.exists(), "The installer left nothing."


class Package(Case):
    """The tests run in the order of their names, so the uninstaller is last."""

    def ran(self, result, status=0):
        lines = (result.stdout + result.stderr).decode(errors="replace").splitlines()
        said = "\n".join(line for line in lines if not any(noise in line for noise in WINE_LACKS))
        self.assertEqual(result.returncode, status, said[-6000:])
        return result.stdout.decode()

    def windows(self, words, status=0):
        return self.ran(wine(INSTALLED / "bin/puentectl.exe", *words.split(), folder=WORK), status)

    def run_tests(self, program, *words):
        """Runs one of the build's test programs beside the installed DLLs."""
        tests = PREFIX / "drive_c/tests"
        if not tests.exists():
            shutil.copytree(INSTALLED / "bin", tests)
            for path in (*BUILD.glob("bin/*_tests.exe"), Path(os.environ["MINGW_PREFIX"], "bin/Qt6Test.dll")):
                shutil.copy(path, tests)
        # They name their data by Linux paths, which hold only outside drive C.
        # Wine passes WINEQT_* on as QT_*. The two programs turn the JIT off themselves, in prepareProcess().
        result = wine(tests / program, *words, folder=self.folder, WINEQT_LOGGING_TO_CONSOLE="1", WINEQT_ENABLE_REGEXP_JIT="0")
        print(self.ran(result).strip()[-200:])

    def test_a_board_is_commissioned_and_handed_over_through_a_com_port(self):
        board = self.simulate("genset-alarms --port pty")
        self.ran(wine("reg", "add", r"HKLM\Software\Wine\Ports", "/v", "COM10", "/d", board.port, "/f"))
        start_wine()
        found = json.loads(self.windows("scan --port COM10 --slaves 1-3 --json"))
        self.assertIn("genset-alarms", json.dumps(found))
        self.windows("config set --port com10 --slave 1 slave_id=7 register_base=2001 --yes")
        self.assertEqual(len(self.mbpoll(f"-m rtu -t 0 -a 7 -r 2001 -c 2 {board.port}")), 2)
        board.set("LOW_OIL", "1")
        seven = r"--port \\.\COM10 --slave 7 --profile genset-alarms"
        self.eventually(lambda: [point["value"] for point in json.loads(self.windows(f"read {seven} --json"))["points"]
                                 if point["name"] == "LOW_OIL"], [True])
        rows = self.windows("map export --port COM10 --slave 7 --as csv -")
        self.assertEqual((rows.count("\r\n") > 1, "\r\r" in rows), (True, False))
        self.assertIn("ó", self.windows("--help --lang es"))
        self.windows("read --port COM77 --slave 7 --profile genset-alarms", 3)

        self.windows("firmware sample 9.0.0 versión.update")
        self.assertEqual(json.loads(self.windows("firmware update --port COM10 --slave 7 versión.update --yes --json"))["status"],
                         "updated")
        self.windows("map export --port COM10 --slave 7 señales.xlsx")
        self.assertGreater(openpyxl.load_workbook(WORK / "señales.xlsx").active.max_row, 16)
        self.windows("map check señales.xlsx")
        (WORK / "sitio.json").write_text(json.dumps({"format": "puente-site", "version": 1, "name": "Estación", "boards": [
            {"name": "CON", "port": "com10", "slave": 7, "profile": "genset-alarms", "settings": {"register_base": 2001}}]}))
        self.windows("site audit sitio.json")
        self.windows("site handover sitio.json entrega --lang es")
        self.assertEqual([path for path in (WORK / "entrega").rglob("*") if path.name.upper().startswith("CON.")], [])
        report = subprocess.check_output(["pdftotext", next((WORK / "entrega").glob("*.pdf")), "-"], text=True)
        for text in ("Estación", "José", "9.0.0"):
            self.assertIn(text, report)

    def test_files_of_the_first_release_open(self):
        shutil.copytree(ROOT / "tests/data/v1", WORK / "v1")
        self.assertTrue(json.loads(self.windows("site journal v1/site.json --json"))["entries"])
        for path in (WORK / "v1").glob("*map*"):
            self.windows(f"map check v1/{path.name}")

    def test_the_installed_window_opens_the_demo(self):
        with subprocess.Popen(["wine", INSTALLED / "bin/puente.exe", "--demo"], env=WINE) as window:
            try:
                self.eventually(lambda: subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "Demo.*Puente"],
                                                       capture_output=True).returncode, 0)
                time.sleep(5)
                self.assertIsNone(window.poll())
            finally:
                window.terminate()

    def test_the_portable_zip_runs_the_demo_and_has_its_licences(self):
        with zipfile.ZipFile(max(BUILD.glob("puente-*-win64.zip"))) as package:
            package.extractall(WORK / "portátil")
            self.assertTrue(any("/licences/qt6-base/" in name for name in package.namelist()))
        self.ran(wine(next((WORK / "portátil").rglob("puentectl.exe")), "demo", folder=WORK))

    def test_the_tests_of_the_core_pass(self):
        self.run_tests("unit_tests.exe", "--gtest_brief=1")

    def test_the_tests_of_the_window_pass(self):
        for suite in SUITES:
            with self.subTest(suite):
                self.run_tests("window_tests.exe", *suite.split())

    def test_the_uninstaller_leaves_sites_alone(self):
        sites = [WORK / "mine.json", INSTALLED / "mine.json"]
        for site in sites:
            site.write_text("{}")
        self.ran(wine(INSTALLED / "Uninstall.exe", "/S"))
        self.eventually(lambda: [path.name for path in INSTALLED.rglob("*")], ["mine.json"])
        self.assertEqual([site.read_text() for site in sites], ["{}", "{}"])


if __name__ == "__main__":
    unittest.main()
