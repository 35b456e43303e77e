"""Each option changes what is sent, so that none can be ignored unnoticed."""
import re
import shlex

from harness import AT, SAMPLE, Case, needs_terminal, replayed, vfd

LONG = "'A line that is far too long for the glass to hold, by 20'"
TICKER, GAUGE = f"--frames 40 ticker {LONG}", "--frames 3 gauge 40"
CLOCK, IMAGE = "--frames 3 clock --style plain", f"image {SAMPLE}"
LINES = "a\n" * 9 + "a line that is longer than any of the modules is wide\n"

# The command, and the options that are added to it one at a time.
EFFECTS = {
    f"text {LONG}": "--wrap|--align right|--valign bottom|--bold|--dim|--underline|--reverse"
    "|--font builtin-narrow|--font-size 16|--model gp1294ai|--brightness 50|--levels 2"
    "|--on-exit blank",
    "-m m202md12ba text a": "--blink",
    TICKER: "--bold|--reverse|--dim|--valign top|--font-size 8",
    f"{TICKER} --blink": "--mode bounce|--pause 2|--speed 9",
    CLOCK: "--format %M|--style analog|--align left|--frames 4|--at 2026-01-01T00:00|--blink"
    "|--repair 1|--drift 1|--dim-after 1|--off-after 1|--night 23:00-07:00",
    f"{CLOCK} --night 23:00-07:00": "--night-brightness 60",
    GAUGE: "--min 20|--max 50|--origin 50|--label Oil|--unit l|--decimals 2|--bare|--style dial",
    IMAGE: "--fit none|--dither ordered|--tone exact|--invert|--ground clear",
    f"{IMAGE} --tone exact": "--gamma 2",
    f"{IMAGE} --frames 3": "--loop",
    "--frames 99 demo bars": "--interval 0.5",
}
TERMINAL_EFFECTS = {
    "term": "--log|--long-lines cut|--size 80x24|--pace 1",
    "term --pace 1": "--scrollback 2",
    "term --size 40x20": "--view top",
}

# These do not show in a trace, and have tests beside what they belong to.
ELSEWHERE = (
    "device encoding help lcdproc link link-group link-mode mirror names socket socket-group"
    " socket-mode state stats version wait watch peak json keys key-map lcdproc-size"
)


class Options(Case):
    def check(self, effects, stdin=""):
        for command, options in effects.items():
            plain = self.trace(*AT, *shlex.split(command), stdin=stdin)
            for option in options.split("|"):
                changed = self.trace(*AT, *shlex.split(f"{command} {option}"), stdin=stdin)
                self.assertTrue(plain != changed, f"{command} {option}")

    def test_each_has_an_effect(self):
        self.check(EFFECTS)
        self.check({"--frames 9 gauge": "--peak 9"}, "90\n10\n")

    @needs_terminal
    def test_those_of_the_terminal_too(self):
        self.check(TERMINAL_EFFECTS, LINES)

    def test_none_is_left_out(self):
        commands = re.findall(r"^  ([a-z]+)  ", vfd("--help").out.split("Options:")[0], re.M)
        helps = "".join(vfd(command, "--help").out for command in commands)
        tried = re.findall(r"--([a-z-]+)", str([*EFFECTS.values(), *TERMINAL_EFFECTS.values()]))
        offered = re.findall(r"^  (?:-., )?--([a-z-]+)", helps, re.M)
        self.assertEqual(set(offered), {*tried, *ELSEWHERE.split()})

    def test_the_saver_dims_and_then_switches_off(self):
        options = ["--dim-after", "2", "--off-after", "4", "--frames", "5", *AT]
        trace = self.trace("-m", "m402sd64ab", "clock", *options)
        updates = trace.split("F\n")
        self.assertEqual(["04 20" in update for update in updates[:4]], [False, False, True, False])
        self.assertEqual([rows[0].strip()[-2:] for rows in replayed(trace)][3:], ["33", ""])

    def test_a_suggestion_is_an_option_of_the_command_at_hand(self):
        self.assertIn("'--link'", vfd("term", "--lnk").err)
        for arguments in (["term", "--blinc"], ["--blinc", "term"]):
            self.assertNotIn("--blink", vfd(*arguments).err)

    def test_the_check_shows_four_bands_of_gray(self):
        updates = self.trace("check").split("F\n")
        bands = re.compile("( 55){500}( 55)*( aa){512}( ff){400}")
        self.assertTrue(any(bands.search(update) for update in updates))

    def test_a_replay_counts_its_frames_and_leaves_the_last_in_its_picture(self):
        trace = self.trace("text", stdin="a\fb")
        done = vfd("replay", "-", "--stats", "-d", f"png:{self.folder}/a.png", stdin=trace)
        self.assertIn("frames: 2", done.err)
        vfd("-d", f"png:{self.folder}/b.png", "text", "b")
        self.assertEqual((self.folder / "a.png").read_bytes(), (self.folder / "b.png").read_bytes())
