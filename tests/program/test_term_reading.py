"""Reading more than two rows: scrollback, pacing, and a mirror of the console."""
import fcntl
import os
import pty
import struct
import termios
import time

from harness import AT, Case, needs_terminal, replayed, vfd, wait_until

SHIFT_UP, SHIFT_DOWN, SHIFT_PAGE_UP = b"\033[1;2A", b"\033[1;2B", b"\033[5;2~"
BURST = "".join(f"line {number}\n" for number in range(1, 51))


class Watched(Case):
    def watch(self, *arguments, **options):
        self.log = self.folder / "trace"
        self.log.write_text("")
        self.process = self.start("-d", f"trace:{self.log}", "term", *arguments, **options)

    def seen(self):
        """The frames so far, with single spaces."""
        trace, end, _ = self.log.read_text().rpartition("\nF\n")
        frames = replayed(trace + end) if end else [[]]
        return [[" ".join(row.split()) for row in rows] for rows in frames]

    def expect(self, *rows):
        wait_until(lambda: self.seen()[-1] == list(rows))
        self.assertEqual(self.seen()[-1], list(rows))


@needs_terminal
class Scrollback(Watched):
    def test_shift_scrolls_and_any_other_key_returns_and_reaches_the_program(self):
        self.watch("--", "sh", "-c", "seq 20; exec cat")
        self.expect("20", "")
        for keys, rows in [
            (SHIFT_UP, ["19", "20 [+1]"]),
            (2 * SHIFT_PAGE_UP, ["15", "16 [+5]"]),
            (SHIFT_DOWN, ["16", "17 [+4]"]),
            (b"x", ["20", "x"]),
        ]:
            self.process.stdin.write(keys)
            self.expect(*rows)

    def test_a_program_on_the_second_page_gets_the_keys(self):
        self.watch("--", "sh", "-c", r"seq 20; printf '\033[?1049h\033[Hgo'; exec cat")
        self.expect("go", "")
        self.process.stdin.write(SHIFT_UP)
        self.expect("go^[[1;2A", "")

    def test_limits(self):
        self.assert_fails(vfd("term", "--scrollback", "-1"), 2, "--scrollback")
        self.assert_fails(vfd("term", "--scrollback", "99999", "--long-lines", "cut"), 1, "20000")
        self.assert_fails(vfd("term", "--pace", "slow"), 2, "or key")


@needs_terminal
class Pacing(Watched):
    def test_each_line_of_a_burst_reaches_the_glass(self):
        pairs = [[f"line {number}", f"line {number + 1}"] for number in range(1, 50)]
        for source in ([], ["--", "printf", BURST]):
            stdin = "" if source else BURST
            frames = self.frames(*AT, "term", "--log", "--pace", "2", *source, stdin=stdin)
            # A command's first line may come alone, and have had its time when the others come.
            self.assertIn("line 1", [rows[0] for rows in frames])
            self.assertEqual([pair for pair in pairs[1:] if pair not in frames], [])
            self.assertEqual(frames[-1], pairs[-1])

    def test_the_writer_is_not_slowed_and_the_glass_counts_what_is_skipped(self):
        done = self.folder / "done"
        self.watch("--log", "--pace", "3600", "--", "sh", "-c", f"seq 200000; touch {done}")
        self.assertTrue(wait_until(done.exists))
        self.expect("1", "2")
        frames = self.frames(*AT, "term", "--log", "--pace", "1", "--scrollback", "8", stdin=BURST)
        at = frames.index(["line 1", "line 2"])
        self.assertEqual(frames[at + 1], ["[38 lines skipped]", "line 41"])

    def test_a_link_is_paced(self):
        link = self.folder / "tty"
        self.watch("--link", str(link), "--log", "--pace", "0.05")
        self.assertTrue(wait_until(link.exists))
        start = time.monotonic()
        link.write_text("a\nb\nc\nd\ne\n")
        self.expect("d", "e")
        self.assertGreaterEqual(time.monotonic() - start, 0.15)
        self.assertIn(["b", "c"], self.seen())

    def test_with_a_pipe_the_keys_come_from_the_users_terminal(self):
        keys, tty = pty.openpty()
        self.addCleanup(os.close, keys)
        self.addCleanup(os.close, tty)
        before = termios.tcgetattr(tty)
        self.watch(
            "--log", "--pace", "key", start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(tty, termios.TIOCSCTTY, 0),
        )
        self.process.stdin.write(b"a\nb\nc\nd\ne\nf\n")
        self.process.stdin.close()
        self.expect("a", "b [+4]")
        os.write(keys, b"\033[15~")
        self.expect("c", "d [+2]")
        os.write(keys, b" ")
        self.assertEqual(self.process.wait(), 0)
        self.assertEqual(self.seen()[-1], ["e", "f"])
        self.assertEqual(termios.tcgetattr(tty), before)

    def test_it_does_not_wait_for_keys_that_cannot_come(self):
        self.assert_fails(vfd("term", "--pace", "key", start_new_session=True), 2, "--keys")
        self.assertEqual(self.frames("term", "--pace", "key", "seq", "9")[-1], ["9", ""])
        self.assertIn("keys have ended", self.err)


def vcsa(lines, columns=80, rows=5):
    """A console with the cursor after its last line."""
    lines = lines[-rows:]
    text = "".join(line.ljust(columns) for line in lines).ljust(columns * rows).encode("cp437")
    header = bytes([rows, min(columns, 255), len(lines[-1]), len(lines) - 1])
    return header + struct.pack(f"={len(text)}H", *(0x0700 | glyph for glyph in text))


@needs_terminal
class Mirror(Watched):
    def test_it_follows_a_file_that_is_rewritten_replaced_and_resized(self):
        path = self.write("screen", vcsa(["Debian", "login: "]))
        self.watch("--mirror", path)
        self.expect("Debian", "login:")
        self.write("screen", vcsa(["Debian", "login: pi", "Grün \033c"]))
        self.expect("login: pi", "Grün c")
        os.rename(self.write("new", vcsa(["wide", "$"], columns=300)), path)
        self.expect("wide", "$")

    def test_what_scrolls_off_the_console_goes_into_the_scrollback(self):
        lines = [f"boot {number}" for number in range(1, 8)]
        path = self.write("screen", vcsa([*lines[:4], ""]))
        self.watch("--mirror", path, "--log")
        self.expect("boot 3", "boot 4")
        self.write("screen", vcsa(lines[:5]))
        self.expect("boot 4", "boot 5")
        self.write("screen", vcsa([*lines, ""]))
        self.expect("boot 6", "boot 7")
        self.process.stdin.write(9 * SHIFT_UP)
        self.expect("boot 1", "boot 2 [+5]")

    def test_other_files_are_refused(self):
        for path in (self.write("text", "hello, world\n"), "/dev/null", str(self.folder)):
            self.assert_fails(vfd("term", "--mirror", path), 2, path, "/dev/vcsa1")
        self.assert_fails(vfd("term", "--mirror", str(self.folder / "none")), 1, "No such file")
        self.assert_fails(vfd("term", "--mirror", "/dev/null", "ls"), 2, "takes the place")
