import os
import re
import shlex
import subprocess

from harness import AT, MODELS, SAMPLE, SOURCE, VFD, Case, vfd

COMMANDS = "text image term clock ticker gauge run render lint demo list check replay".split()


class Usage(Case):
    def test_every_command_has_help_with_examples_that_parse(self):
        for command in COMMANDS:
            self.assertRegex(vfd("--help").out, rf"\n  {command} ")
            text = vfd(command, "--help").out
            self.assertLessEqual(max(map(len, text.splitlines())), 80, command)
            examples = re.findall(
                r"(?:^  |\| |&& )vfd (.*?)(?= &&|$)", text.split("Examples:")[1], re.M
            )
            self.assertTrue(examples, command)
            for example in examples:
                self.assertEqual(vfd("--help", *shlex.split(example)).returncode, 0, example)
        self.assertRegex(vfd("--version").out, r"^vfd \d+\.\d+\.\d+\n$")

    def test_the_manual_has_every_option(self):
        manual = (SOURCE / "docs/command.md").read_text()
        for command in COMMANDS:
            for option in re.findall(r"^  (?:-., )?(--[a-z-]+)", vfd(command, "--help").out, re.M):
                self.assertIn(option, manual)

    def test_a_slip_of_the_hand_gets_a_suggestion(self):
        for line, part in [
            ("txet a", "did you mean 'text'"),
            ("-m m402sd46ab text a", "did you mean 'm402sd64ab'"),
            ("text --alin left a", "did you mean '--align'"),
            ("-model x text a", "did you mean '--model'"),
            ("-d preveiw text a", "did you mean 'preview'"),
            ("image --fit covr a.png", "did you mean 'cover'"),
            ("clock --style analogue", "--style: unknown value 'analogue'; did you mean 'analog'"),
            ("clock --wrap", "not an option of 'vfd clock'"),
            ("clock now", "no use for 'now'"),
            ("image", "needs FILE"),
            ("text --brightness", "needs PERCENT"),
            ("text --brightness 101 a", "from 0 to 100"),
            ("clock --at 2026-02-30T10:00", "takes a time"),
            ("-d /dev/null text a", "name the model"),
            ("-d /dev/null term", "name the model"),
        ]:
            done = vfd(*line.split())
            self.assert_fails(done, 2, part)
            self.assertEqual(done.out, "")
        self.assertEqual(vfd().returncode, 2)

    def test_options_stand_anywhere_and_the_environment_gives_defaults(self):
        expected = vfd("-m", "M202SD16LA", "-d", "trace:-", "text", "-5").out
        self.assertTrue(expected.startswith("# vfd-trace 1 m202sd16la\n"))
        self.assertEqual(vfd("text", "-5", "--device=trace:-", "-mm202sd16la").out, expected)
        environment = dict(os.environ, VFD_MODEL="m202sd16la", VFD_DEVICE="trace:-")
        self.assertEqual(vfd("text", "--", "-5", env=environment).out, expected)

    def test_list_shows_every_model(self):
        pages = "".join(path.read_text() for path in SOURCE.glob("docs/modules/*.md"))
        self.assertEqual([model for model in MODELS if model not in pages.lower()], [])
        for part in ("127x64", "40x2", "240 steps", "triangle marks", "read-back", "parallel"):
            self.assertIn(part, vfd("list").out)

    def test_a_closed_pipe_ends_it_quietly(self):
        for arguments in (
            ["clock", *AT],
            ["-d", "trace:-", "ticker", "a", *AT],
            ["list"],
            ["--help"],
        ):
            reader, writer = os.pipe()
            os.close(reader)
            done = subprocess.run(
                [VFD, *arguments], stdout=writer, stderr=subprocess.PIPE, timeout=60
            )
            os.close(writer)
            self.assertEqual((done.stderr, done.returncode), (b"", 0), arguments)

    def test_a_full_disk_is_an_error(self):
        self.assert_fails(vfd("-d", "trace:/dev/full", "image", SAMPLE), 1, "/dev/full", "No space")

    def test_stats_agree_with_the_trace(self):
        trace = self.trace("--stats", "-m", "m402sd64ab", "text", stdin="a\fa\fb")
        count = sum(len(line.split()) - 1 for line in trace.splitlines() if line[0] in "CD")
        self.assertEqual(self.err, f"frames: 3\ndropped: 0\nbytes: {count}\n")
