"""Real programs under vfd term, and on its link."""
import os
import shutil
import signal
import subprocess
import time
import unittest

from harness import BUILD, OTHER_GROUP, Case, needs_terminal, replayed, vfd, wait_until

MENU = ["--menu", "Pick", "15", "40", "4", "1", "Espresso", "2", "Latte", "3", "Tea"]
QUESTION = ["--yesno", "Erase card?", "8", "30"]
UP, DOWN, TAB = b"\033[A", b"\033[B", b"\t"


def needs(*programs):
    path = os.environ["PATH"] + ":/sbin"
    found = all(shutil.which(program, path=path) for program in programs)
    return unittest.skipUnless(found, "no " + " or ".join(programs))


def text_rows(trace):
    """The 21x8 cells of a GP9002, each as its dots, from the trace of its gray RAM."""
    ram, start, last, address = bytearray(2048), 0, "", 0
    for line in trace.splitlines():
        data = bytes.fromhex(line[2:]) if line.startswith("D") else b""
        if line == "C 06":
            ram = bytearray(2048)
        elif data and last in ("C 0e", "C 0f"):
            address = data[0] if last == "C 0e" else address | data[0] << 8
        elif data and last in ("C 0a", "C 0b"):
            start = data[0] if last == "C 0a" else start | data[0] << 8
        elif data and last == "C 08":
            ram[address : address + len(data)] = data
        last = line
    return [
        [
            tuple(
                ram[(start + 16 * (6 * column + x) + 2 * row + y // 4) % 2048] >> 6 - y % 4 * 2 & 3
                for x in range(5)
                for y in range(7)
            )
            for column in range(21)
        ]
        for row in range(8)
    ]


@needs_terminal
class Programs(Case):
    def run_program(self, model, *arguments):
        self.model, self.log = model, self.folder / model
        self.log.write_text("")
        self.process = self.start("-m", model, "-d", f"trace:{self.log}", "term", *arguments)

    def has(self, text, markers):
        """With markers on cells, which on dots is in reverse. None is any markers."""
        trace = self.log.read_text().rpartition("\nF\n")[0] + "\nF\n"
        if not trace.startswith("#"):
            return False
        if self.model == "m402sd64ab" and markers is None:
            return any(text in row for row in replayed(trace)[-1])
        if self.model == "m402sd64ab":
            return any(markers[:1] + text + markers[1:] in row for row in replayed(trace)[-1])
        style = ["--reverse"] if markers != "" else []
        sought = text_rows(self.trace("text", text))[0][: len(text)]
        sought = [tuple(3 - dot if style else dot for dot in cell) for cell in sought]
        return any(
            row[at : at + len(text)] == sought for row in text_rows(trace) for at in range(21)
        )

    def expect(self, text, markers=""):
        self.assertTrue(wait_until(lambda: self.has(text, markers)), f"{text} on {self.model}")

    def drive(self, command, *steps):
        for model in ("m402sd64ab", "gp9002a03a"):
            self.run_program(model, "--size", "80x24", "--", *command)
            for keys, text, markers in steps:
                self.process.stdin.write(keys)
                self.expect(text, markers)
            self.process.terminate()

    @needs("whiptail")
    def test_whiptail(self):
        self.drive(["whiptail", *MENU], (b"", "1 Espresso", "><"), (DOWN, "2 Latte", "><"))
        self.drive(["whiptail", *QUESTION], (b"", "<Yes>", "**"), (TAB, "<No>", "**"))
        self.drive(["whiptail", *QUESTION[:3], "60"], (b"", "Erase card?", ""))
        items = "a Apple off b Banana off c Fig off".split()
        checklist = ["whiptail", "--checklist", "Pick", "14", "60", "4", *items]
        self.drive(checklist, (b"", "Apple", None), (2 * DOWN, "Fig", None))
        field = ["whiptail", "--inputbox", "Name", "8", "70"]
        self.drive(field, (b"", "____", None), (50 * b"a" + b"END", "END", None))

    @needs("dialog")
    def test_dialog(self):
        self.drive(["dialog", *MENU], (b"", "1  Espresso", "><"), (2 * DOWN, "3  Tea", "><"))
        self.drive(["sh", "-c", "dialog --infobox Working 5 30; read _"], (b"", "Working", ""))

    @needs("watch", "top")
    def test_watch_and_top_show_their_headings_and_the_keyboard_pans(self):
        shift_down = b"\033[1;2B"
        self.drive(
            ["watch", "seq", "111", "130"], (b"", "Every 2", ""), (9 * shift_down, "119", "")
        )
        self.drive(["top"], (b"", "top -", ""))

    @needs("htop")
    def test_htop_shows_the_selected_process(self):
        sleepers = [subprocess.Popen(["sleep", "1000"]) for _ in range(6)]
        for sleeper in sleepers:
            self.addCleanup(sleeper.wait)
            self.addCleanup(sleeper.kill)
        pids = sorted(sleeper.pid for sleeper in sleepers)
        htop = ["htop", "--readonly", "--sort-key=PID", "--pid=" + ",".join(map(str, pids))]
        steps = [(b"", pids[0]), (5 * DOWN, pids[5]), (3 * UP, pids[2])]
        self.drive(
            ["env", f"HOME={self.folder}", *htop], *((keys, f"{pid} ", None) for keys, pid in steps)
        )

    @needs("nano")
    def test_nano_shows_the_edited_text_its_question_and_its_messages(self):
        notes = self.write("notes", "".join(f"line {i}\n" for i in range(1, 60)))
        self.drive(
            ["nano", "--ignorercfiles", notes],
            (b"", "line 1", ""),
            (40 * DOWN + b"edited ", "edited line 41", ""),
            (b"\x18", "modified buffer?", None),
            (b"\x03", "Cancelled", None),
            (b"again ", "again line 41", ""),
        )

    def test_bash_shows_what_is_typed_and_searched(self):
        bash = ["env", "PS1=$ ", "HISTFILE=", "INPUTRC=/dev/null", "bash", "--norc"]
        for options in (["--size", "80x24"], ["--long-lines", "cut"], ["--long-lines", "scroll"]):
            self.run_program("m402sd64ab", *options, *bash)
            for keys, text in [
                (b"", "$"),
                (b": " + 60 * b"x" + b" END", "xx END"),
                (b"\x01", "$ : xx"),
                (b"\r: cp old new\r\x12old", "`old': : cp old new"),
            ]:
                self.process.stdin.write(keys)
                self.expect(text)
            self.process.terminate()

    def link(self, model, *options):
        self.path = self.folder / "tty"
        self.run_program(model, "--link", str(self.path), *options)
        self.assertTrue(wait_until(lambda: self.path.exists() and self.log.read_text()))

    def test_writers_come_and_go_and_the_link_goes_at_exit(self):
        (self.folder / "tty").symlink_to("/dev/pts/99999")
        self.link("m402sd64ab", "--log", "--link-mode", "600", "--link-group", str(OTHER_GROUP))
        self.assertEqual(self.path.stat().st_gid, OTHER_GROUP)
        self.assertEqual(self.path.stat().st_mode & 0o777, 0o600)
        for word in ("one", "two\033[c", "ready"):
            subprocess.run(["sh", "-c", 'echo "$0" > "$1"', word, self.path], check=True)
        self.expect("ready")
        self.path.write_text("\033]0;cut off")
        time.sleep(1.5)
        self.path.write_text("two\nready again\n")
        self.expect("again")
        self.assertEqual(replayed(self.log.read_text())[-1], ["two", "ready again"])
        self.assert_fails(vfd("term", "--link", str(self.path)), 1, "in use")
        self.assert_fails(vfd("term", "--link", self.write("plain", "")), 1, "not a stale link")
        self.process.terminate()
        self.assertEqual(self.process.wait(), -signal.SIGTERM)
        self.assertFalse(self.path.is_symlink())

    @needs("agetty")
    def test_agetty_prompts_and_hears_the_keyboard(self):
        for model in ("m402sd64ab", "gp9002a03a"):
            self.link(model)
            script = 'exec /sbin/agetty --noissue --nohostname -l /bin/echo - <>"$0" >&0 2>&0'
            with subprocess.Popen(["setsid", "-w", "sh", "-c", script, self.path]) as getty:
                self.expect("login:")
                keys = self.process.stdin
                self.assertTrue(wait_until(lambda: keys.write(b"x\r") and getty.poll() is not None))
            self.path.write_text("\033cafter")
            self.expect("after")
            self.process.terminate()
            self.process.wait()


@needs_terminal
@needs("tmux", "vttest")
class Vttest(Case):
    """Each screen, as tmux shows it and as our terminal makes it of the same bytes."""

    def tmux(self, *arguments):
        command = ["tmux", "-u", "-S", str(self.folder / "socket"), "-f", "/dev/null", *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    def screens(self):
        output = self.folder / "output"
        dump = subprocess.run(
            BUILD / "tests/render/terminal/dump", input=output.read_bytes(), capture_output=True
        )
        texts = (dump.stdout.decode(), self.tmux("capture-pane", "-p"))
        return [[row.rstrip() for row in text.splitlines()] for text in texts]

    def settle(self, size):
        """Until vttest has written more and waits for a key."""
        output = self.folder / "output"
        wait_until(lambda: output.stat().st_size > size)
        while size < (size := output.stat().st_size):
            time.sleep(0.2)
        return size

    def assert_margins_in_order(self, rows):
        """What vttest asks for. tmux is no judge here: it backs up wrongly from a pending wrap."""
        letters = [row for row in rows if len(row) == 80 and not row[1:-1].strip()]
        self.assertEqual("".join(row[0] for row in letters), "IJKLMNOPQRSTUVWXYZ")
        self.assertEqual("".join(row[-1] for row in letters), "ijklmnopqrstuvwxyz")

    def test_the_cursor_and_editing_screens(self):
        self.write("output", "")
        start = "read go; exec vttest 24x80.80"
        self.tmux("new-session", "-d", "-x", "80", "-y", "24", "sh", "-c", start)
        self.addCleanup(self.tmux, "kill-server")
        self.tmux("pipe-pane", f"cat >> {self.folder}/output")
        self.tmux("send-keys", "Enter")
        wait_until(lambda: "Enter choice" in "".join(self.screens()[0]))
        size, compared = self.settle(0), 0
        for choice in "18":
            self.tmux("send-keys", choice, "Enter")
            while True:
                size = self.settle(size)
                ours, theirs = self.screens()
                if "Enter choice" in "".join(theirs):
                    break
                if "autowrap" in "".join(ours):
                    self.assert_margins_in_order(ours)
                else:
                    self.assertEqual(ours, theirs, f"screen {compared}")
                compared += 1
                self.tmux("send-keys", "Enter")
        self.assertGreaterEqual(compared, 18)
