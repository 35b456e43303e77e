"""What feeds a screen besides single lines: groups, the night, readings and JSON."""
import os

from harness import Case, vfd

PAIR = "[label a]\n[gauge b]\n"


class Groups(Case):
    def shown(self, lines):
        frames = self.frames("run", self.write("s.ini", PAIR), stdin=lines)
        return [(rows[0], rows[1].split()[-1]) for rows in frames[1:]]

    def test_a_group_is_one_update(self):
        self.assertEqual(self.shown("begin\na=x\nb=5\nCOMMIT\na=y\n"), [("x", "5"), ("y", "5")])
        self.assertEqual(self.err, "")

    def test_a_bad_line_drops_its_group_and_no_more(self):
        for bad in ("b=soup", "nonsense", "key up", "begin"):
            self.assertEqual(self.shown(f"begin\na=x\n{bad}\ncommit\nb=7\n"), [("", "7")], bad)
            self.assertIn("standard input:4: nothing is set", self.err)

    def test_a_group_that_is_left_open_is_dropped(self):
        self.assertEqual(self.shown("b=1\nbegin\na=x\n"), [("", "1")])
        self.assertIn("without a commit", self.err)


class Night(Case):
    def brightness(self, at, *options, zone="UTC"):
        """The M402SD64AB's codes for it, in each of three minutes."""
        clock = ["-m", "m402sd64ab", "-d", "trace:-", "clock", "--format", "%H:%M", "--frames", "3"]
        done = vfd(*clock, "--at", at, *options, env=dict(os.environ, TZ=zone))
        codes = []
        for update in done.out.split("F\n")[:3]:
            is_set = " 04 " in update
            codes.append(update.split(" 04 ")[-1][:2].lower() if is_set else codes[-1])
        return codes

    def test_it_dims_and_brightens_on_the_minute(self):
        night = ["--night", "23:00-07:00"]
        self.assertEqual(self.brightness("2026-12-21T22:58:30", *night), ["ff", "ff", "20"])
        self.assertEqual(self.brightness("2026-12-21T06:58:30", *night), ["20", "20", "ff"])
        noon = ["--night", "12:00-12:01"]
        self.assertEqual(self.brightness("2026-12-21T11:59", *noon), ["ff", "20", "ff"])

    def test_it_goes_by_local_time_and_never_brightens(self):
        night = ["--night", "23:00-24:00"]
        self.assertEqual(self.brightness("2026-12-21T20:59Z", *night, zone="EET-2")[1], "20")
        dim = ["--brightness", "20", "--night-brightness", "100"]
        self.assertEqual(self.brightness("2026-12-21T23:10", *night, *dim), ["20"] * 3)

    def test_bad_hours_are_refused(self):
        for hours in ("23:00", "23:00-25:00", "7:00-07:00", "23:00-07:00x", ""):
            self.assert_fails(vfd("clock", "--night", hours), 2, "such as 23:00-07:00")
        self.assert_fails(vfd("clock", "--night-brightness", "5"), 2, "needs --night")
