"""A Wine prefix of its own, with a display, that cannot reach the computer's serial ports."""

import contextlib
import os
import pathlib
import subprocess
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = ROOT / "build-windows"
QUIET = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


@contextlib.contextmanager
def fresh_prefix():
    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as ending:
        display = subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp"], stdout=subprocess.PIPE,
                                   stderr=subprocess.DEVNULL, text=True)
        ending.callback(display.terminate)
        os.environ.update(WINEPREFIX=folder, WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe,winemenubuilder.exe=",
                          DISPLAY=":" + display.stdout.readline().strip(), LC_ALL="C.UTF-8", STEELYARD_LANGUAGE="en")
        os.environ.pop("STEELYARD_DATA_DIR", None)
        # The services that the first program starts would otherwise hold its output open.
        subprocess.run(["wineserver", "-p"], check=True, **QUIET)
        ending.callback(subprocess.run, ["wineserver", "-w"])
        ending.callback(subprocess.run, ["wineserver", "-k"])
        subprocess.run(["wine", "wineboot", "--init"], check=True, **QUIET)
        prefix = pathlib.Path(folder)
        for port in prefix.glob("dosdevices/com*"):
            port.unlink()
        yield prefix
