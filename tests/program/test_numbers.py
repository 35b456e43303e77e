"""Numbers, dates and colours on their way in through the command."""
import os
import subprocess
import unittest
from pathlib import Path

from harness import Case, frames_in, vfd


class Numbers(Case):
    def test_text_warns_once_when_it_cuts_a_number(self):
        line = "x" * 36 + " 1249.00"
        frames = self.frames("text", stdin=f"{line}\f{line}1")
        self.assertEqual(frames[0][0], line[:40])
        self.assertEqual(self.err.count("cuts a number"), 1)
        self.frames("text", "12.50 " + "x" * 40)
        self.assertEqual(self.err, "")

    def test_a_gauge_takes_one_empty_line_for_spacing_and_a_second_for_no_value(self):
        frames = self.frames("gauge", stdin="5\n\n7\r\n\r\n \r\n8\n\n")
        self.assertEqual([rows[0].strip() for rows in frames], ["5", "7", "--", "8"])

    def test_text_drops_colours(self):
        log = "\033[32mOK\033[0m backup\n\033[01;31m\033[KFAIL\033(B\033[m disk\033[1G"
        log += " \033]8;;file:///a\033\\a\033]8;;\a \033["
        self.assertEqual(self.frames("text", stdin=log), [["OK backup", "FAIL disk a ?["]])

    def test_gauge_reads_numbers_as_people_write_them(self):
        lines = "−18\n12 °C\n2 500\n2'501\n2.502,0\n2,503.0\n２５０４\n70 °F\n2,500\n3,500\n"
        frames = self.frames("gauge", "--max", "5 000", "--unit", "°C", stdin=lines)
        self.assertEqual(
            [frame[0].split()[-1] for frame in frames],
            [f"{value}°C" for value in (-18, 12, 2500, 2501, 2502, 2503, 2504, 2, 4)],
        )
        self.assertEqual(len(self.err.splitlines()), 2, self.err)
        self.assertIn("'2,500' could be 2.5 or 2500", self.err)

    def test_an_ambiguous_option_or_value_gets_a_warning(self):
        self.frames("gauge", "--max", "2,500", "1")
        self.assertIn("--max: '2,500' could be", self.err)
        screen = self.write("s.ini", "[gauge g]\ndecimals = 1")
        frames = self.frames("run", screen, stdin="g\u00a0=\u00a01,500\n")
        self.assertEqual(frames[-1][0].split()[-1], "1.5")
        self.assertIn("g: '1,500' could be 1.5 or 1500", self.err)

    def test_a_bar_is_not_the_mark_of_an_amount_that_does_not_fit(self):
        done = vfd("-m", "cd5220", "gauge", "15")
        self.assertEqual(frames_in(done.out)[0][1], "===")

    def test_an_unknown_time_zone_gets_a_warning(self):
        self.write("Atlantis", "TZif")
        screen = self.write("s.ini", "[clock]")
        zones = {"Europe/Zurick": 1, "CEST": 1, ":Atlantis": 0, "CET-1CEST": 0, "<+03>-3": 0, "": 0}
        for zone, warnings in zones.items():
            env = {**os.environ, "TZ": zone, "TZDIR": str(self.folder)}
            for command in ["clock"], ["run", screen]:
                done = vfd(*command, "--frames=1", env=env)
                self.assertEqual(done.err.count(f"time zone '{zone.lstrip(':')}'"), warnings, zone)

    @unittest.skipUnless(Path("/usr/share/i18n/locales/fi_FI").exists(), "no locales")
    def test_a_clock_fits_every_date_of_its_locale_and_takes_the_screens_language(self):
        subprocess.run(
            ["localedef", "-i", "fi_FI", "-f", "UTF-8", self.folder / "fi_FI.UTF-8"], check=True
        )
        finnish = {**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "fi_FI.UTF-8"}
        screen = self.write(
            "s.ini", "[row r]\n[clock]\nin=r\nformat=%A %-d. %B\n[label]\nin=r\ntext=" + "x" * 40
        )
        for day, text in [("11-25", "keskiviikko 25. marraskuu"), ("01-01", "torstai 1. tammikuu")]:
            done = vfd(
                "-m", "m402sd64ab", "run", screen, "--at", f"2026-{day}", "--frames=1", env=finnish
            )
            self.assertIn(text, frames_in(done.out)[0][0])

        # With LOCPATH, glibc's newlocale leaks a copy of that path.
        finnish["ASAN_OPTIONS"] = os.environ.get("ASAN_OPTIONS", "") + ":detect_leaks=0"
        for own, language, day in [
            ("C", "fi", "torstai"),
            ("C", "fi_SE", "torstai"),
            ("C", "zu", "Thursday"),
            ("fi_FI", "en", "Thursday"),
        ]:
            screen = self.write("s.ini", f"[clock]\nformat=%A\n[screen]\nlanguage={language}")
            done = vfd(
                *("-m", "m402sd64ab", "run", screen, "--at", "2026-01-01", "--frames=1"),
                env={**finnish, "LC_ALL": f"{own}.UTF-8"},
            )
            self.assertIn(day, frames_in(done.out)[0][0])
