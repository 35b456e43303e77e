"""Runs the built command, and reads what it sent by replaying that through the emulator."""
import os
import pty
import select
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

BUILD = Path(os.environ["VFD_BUILD_DIR"])
SOURCE = Path(os.environ["VFD_SOURCE_DIR"])
VFD = str(BUILD / "vfd")
SAMPLE = str(BUILD / "tools/sample.png")
MODELS = subprocess.check_output([VFD, "list", "--names"], text=True).split()
AT = ["--at", "2026-12-21T23:58:30"]
PATIENCE = 60
# One that files can be given to, and that they do not get by themselves if there is such.
OTHER_GROUP = min({*os.getgroups()} - {os.getgid()}, default=os.getgid()) if os.getuid() else 1

for name in ("VFD_MODEL", "VFD_DEVICE", "VFD_SOCKET", "NO_COLOR", "TMUX"):
    os.environ.pop(name, None)
# Under nohup it is ignored, and vfd would keep to that.
signal.signal(signal.SIGHUP, signal.SIG_DFL)
os.environ.update(LC_ALL="C.UTF-8", TZ="UTC")

needs_terminal = unittest.skipUnless(
    "HAVE_VTERM 1" in (BUILD / "config.h").read_text(), "no libvterm"
)
needs_qr = unittest.skipUnless(
    "HAVE_QRENCODE 1" in (BUILD / "config.h").read_text(), "no libqrencode"
)
needs_sans = unittest.skipUnless(
    "HAVE_SANS 1" in (BUILD / "config.h").read_text(), "no builtin-sans"
)


def vfd(*arguments, stdin=b"", **options):
    stdin = stdin.encode() if isinstance(stdin, str) else stdin
    done = subprocess.run(
        [VFD, *arguments], input=stdin, capture_output=True, timeout=PATIENCE, **options
    )
    done.out, done.err = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    return done


def frames_in(preview):
    """The rows of each frame that a preview into a pipe has printed."""
    frames = [frame.splitlines() for frame in preview.split("\n┌") if "│" in frame]
    return [[line[1:-1].rstrip() for line in lines if line.startswith("│")] for lines in frames]


def replayed(trace):
    done = vfd("replay", "-", stdin=trace)
    assert done.returncode == 0, done.err
    return frames_in(done.out)


def wait_until(condition):
    """Returns its last result."""
    end = time.monotonic() + PATIENCE
    while not (result := condition()) and time.monotonic() < end:
        time.sleep(0.02)
    return result


class Module:
    """An M402SD64AB at the far end of a pty."""

    def __init__(self):
        self.far_end, self.port = pty.openpty()
        self.options = ["-m", "m402sd64ab", "-d", os.ttyname(self.port)]
        self.received = b""

    def rows(self):
        while select.select([self.far_end], [], [], 0)[0]:
            self.received += os.read(self.far_end, 65536)
        done = vfd(
            "replay", "-", stdin=f"# vfd-trace 1 m402sd64ab\nD {self.received.hex(' ')}\nF\n"
        )
        return frames_in(done.out)[-1] if self.received and done.returncode == 0 else done.err

    def close(self):
        os.close(self.far_end)
        os.close(self.port)


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return str(path)

    def trace(self, *arguments, stdin=b""):
        done = vfd("-d", "trace:-", *arguments, stdin=stdin)
        self.assertEqual(done.returncode, 0, done.err)
        self.err = done.err
        return done.out

    def frames(self, *arguments, stdin=b""):
        return replayed(self.trace("-m", "m402sd64ab", *arguments, stdin=stdin))

    def assert_updates(self, trace, count):
        self.assertEqual(trace.splitlines().count("F"), count)

    def assert_fails(self, done, status, *parts):
        self.assertEqual(done.returncode, status, done.err)
        self.assertEqual(len(done.err.splitlines()), 1, done.err)
        for part in parts:
            self.assertIn(part, done.err)

    def module(self):
        module = Module()
        self.addCleanup(module.close)
        return module

    def start(self, *arguments, **options):
        options.setdefault("stdin", subprocess.PIPE)
        process = subprocess.Popen([VFD, *arguments], stderr=subprocess.PIPE, bufsize=0, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_shows(self, module, rows):
        wait_until(lambda: module.rows() == rows)
        self.assertEqual(module.rows(), rows)
