import os
import pty
import shutil
import signal
import subprocess
import termios
import unittest

from harness import Case, frames_in, needs_terminal, vfd, wait_until


@needs_terminal
class Term(Case):
    def test_a_pipe_needs_no_carriage_returns_and_a_log_fills_both_rows(self):
        self.assertEqual(self.frames("term", stdin="a\nb\nc\n")[-1], ["c", ""])
        self.assertEqual(self.frames("term", "--log", stdin="a\nb\nc\n")[-1], ["b", "c"])
        self.assertEqual(self.frames("term", stdin="\033(0lqk\033(B")[-1], ["+-+", ""])
        self.assertTrue(self.trace("term").startswith("# vfd-trace 1 m402sd64ab\n"))

    def test_a_command_gets_a_pty_of_the_right_size_and_gives_its_status(self):
        script = 'printf "%s $TERM" "$(stty size)"; exit 7'
        done = vfd("term", "sh", "-c", script)
        self.assertEqual((done.returncode, frames_in(done.out)[-1]), (7, ["2 40 xterm", ""]))
        done = vfd("term", "--size", "80x24", "--", "sh", "-c", "seq 30; " + script)
        self.assertEqual(frames_in(done.out)[-1], ["30", "24 80 xterm"])
        self.assertEqual(vfd("term", "--", "sh", "-c", "kill -9 $$").returncode, 137)
        self.assert_fails(vfd("term", "--", "no-such-program"), 1, "no-such-program")
        self.assert_fails(vfd("term", "--size", "5000x5000"), 1, "limit")

    def test_the_end_of_input_does_not_end_the_command(self):
        script = "read line; timeout --foreground 0.3 cat; printf 'got %s, %s' $line $?"
        self.assertEqual(
            self.frames("term", "--", "sh", "-c", script, stdin="hi\n")[-1], ["hi", "got hi, 124"]
        )

    def test_what_the_built_in_font_lacks_comes_from_an_installed_one(self):
        def dots(text):
            return self.trace("-m", "gp9002a03a", "term", stdin=text)

        dots("음료\n" * 9)
        self.assertEqual(self.err.count("--font"), 1)
        if self.trace("text", "❯") == self.trace("text", "\U0010fffd"):
            self.skipTest("no installed font has the character")
        self.assertNotEqual(dots("❯"), dots("❮"))
        self.assertEqual(self.err, "")

    def test_queries_are_answered(self):
        script = r"stty -echo; printf 'abc\033[6n'; read -r -d R reply; printf ' %s' ${reply#??}"
        self.assertEqual(self.frames("term", "--", "bash", "-c", script)[-1], ["abc 1;4", ""])

    def test_a_flood_is_not_slowed_to_the_baud_rate(self):
        """At 9600 baud its 2 MB would take over half an hour."""
        module = self.module()
        self.assertEqual(vfd(*module.options, "term", "--log", "--", "seq", "300000").returncode, 0)
        self.assertEqual(module.rows(), ["299999", "300000"])

    def test_the_users_terminal_is_restored_after_a_signal(self):
        keys, tty = pty.openpty()
        before = termios.tcgetattr(tty)
        for number in (signal.SIGTERM, signal.SIGHUP):
            process = self.start("-d", "trace:/dev/null", "term", "--", "sleep", "100", stdin=tty)
            self.assertTrue(wait_until(lambda: termios.tcgetattr(tty) != before))
            process.send_signal(number)
            self.assertEqual(process.wait(), -number)
            self.assertEqual(termios.tcgetattr(tty), before)
        os.close(keys)
        os.close(tty)


@needs_terminal
@unittest.skipUnless(all(map(shutil.which, ["tmux", "less", "vim.tiny"])), "no tmux, less or vi")
class BesideTmux(Case):
    """The same keys go to tmux at 40x2 and to a module at the far end of a pty."""

    def tmux(self, *arguments):
        command = ["tmux", "-S", str(self.folder / "socket"), "-f", self.settings, *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    def tmux_rows(self):
        return [row.rstrip() for row in self.tmux("capture-pane", "-p").splitlines()]

    def compare(self, command, *steps):
        self.settings = self.write("tmux.conf", "set -g status off\nset -g escape-time 0\n")
        self.write("notes", "".join(f"line {i} of the notes\n" for i in range(1, 31)))
        command = [
            "env",
            "-C",
            str(self.folder),
            f"HOME={self.folder}",
            "PS1=$ ",
            "LESS=",
            *command,
        ]
        self.tmux("new-session", "-d", "-x", "40", "-y", "2", *command)
        self.addCleanup(self.tmux, "kill-server")
        module = self.module()
        process = self.start(*module.options, "term", "--", *command)
        for keys, sign in steps:
            if keys:
                self.tmux("send-keys", "-H", *keys.encode().hex(" ").split())
                process.stdin.write(keys.encode())
            wait_until(
                lambda: sign in "\n".join(self.tmux_rows()) and module.rows() == self.tmux_rows()
            )
            self.assertIn(sign, "\n".join(self.tmux_rows()))
            self.assertEqual(module.rows(), self.tmux_rows(), repr(keys))

    def test_bash(self):
        self.compare(
            ["bash", "--norc", "--noprofile"],
            ("", "$"),
            ("echo $((6*7))\r", "42\n$"),
            ("echo " + "0123456789" * 5, "$ echo 0"),
            ("\x01\x1b[C\x1b[Cxx", "ecxxho"),
            ("\x05\x15tail -n 1 notes\r", "line 30"),
            ("\x0c", "$\n"),
        )

    def test_less(self):
        self.compare(
            ["less", "notes"],
            ("", "line 1 "),
            ("jj", "line 3 "),
            ("G", "END"),
            ("?line 7\r", "line 7 "),
            ("k", "line 6 "),
        )

    def test_vi(self):
        self.compare(
            ["vim.tiny", "-u", "NONE", "-n", "notes"],
            ("", "line 1 "),
            ("9G", "line 9 "),
            ("wcwnine\x1b", "line nine of"),
            ("dd", "line 10 "),
            (":3", ":3"),
            ("\r", "line 3 "),
        )
