import os
import resource
import signal
import subprocess
import unittest

from harness import (
    AT, BUILD, MODELS, SAMPLE, SOURCE, Case, frames_in, needs_sans, replayed, vfd, wait_until
)

IS_SANITIZED = b"__asan_init" in (BUILD / "vfd").read_bytes()


class Text(Case):
    def test_lines_are_cut_wrapped_and_aligned(self):
        self.assertEqual(self.frames("text", "x" * 50, "%s%n"), [["x" * 40, "%s%n"]])
        self.assertEqual(
            self.frames("text", "--wrap", "word " * 9), [[("word " * 8).strip(), "word"]]
        )
        self.assertEqual(self.frames("text", "--align", "right", "a"), [[" " * 39 + "a", ""]])

    def test_each_page_is_one_update(self):
        for pages, count in [("a\fa\fb", 3), ("a\fb\f", 2), ("a\f\n", 1), ("\f\f", 2), ("", 1)]:
            self.assert_updates(self.trace("text", stdin=pages), count)
        self.assertEqual(self.frames("text", stdin="a\nb\fc"), [["a", "b"], ["c", ""]])

    def test_text_reads_the_same_however_it_was_saved(self):
        text = "Café\n5\tü\fnext\n"
        expected = self.trace("text", stdin=text)
        for saved in (
            text.encode("utf-8-sig"),
            text.encode("utf-16"),
            text.replace("\n", "\r\n"),
            text[:-1],
        ):
            self.assertEqual(self.trace("text", stdin=saved), expected)
            self.assertEqual(self.err, "")
        self.assertEqual(
            self.trace("text", "--encoding", "cp850", stdin=text.encode("cp850")), expected
        )
        self.assertEqual(self.trace("text", stdin=text.encode("cp1252")), expected)
        self.assertEqual(len(self.err.splitlines()), 1)

    def test_control_characters_reach_neither_the_module_nor_the_terminal(self):
        done = vfd("-m", "m402sd64ab", "text", "\x1b]0;x\x07\x1f\x10\x9b")
        self.assertEqual(frames_in(done.out), [["?]0;x????", ""]])
        self.assertNotIn("\x1b", vfd("image", "\x1b[2J.png").err)

    @unittest.skipIf(IS_SANITIZED, "AddressSanitizer needs terabytes of address space")
    def test_endless_input_is_refused_within_256_mib(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (256 << 20, 256 << 20))

        self.assert_fails(
            vfd("text", stdin=b"x" * (40 << 20), preexec_fn=limit), 1, "limit of 16 MiB"
        )
        self.assert_fails(vfd("run", "/dev/zero", preexec_fn=limit), 1, "limit")
        done = vfd("-d", "trace:-", "gauge", stdin=b"1" * (20 << 20) + b"\n7\n", preexec_fn=limit)
        self.assert_fails(done, 0, "line 1 is past the limit")
        self.assert_updates(done.out, 1)


class Image(Case):
    def test_one_update_for_each_file_in_gray_or_mono(self):
        gray = self.trace("image", SAMPLE, SAMPLE)
        self.assertTrue(gray.startswith("# vfd-trace 1 gp9002a03a\nC 14\nD d4\nC 13\n"))
        self.assertTrue(gray.endswith("\nF\nF\n"))
        self.assertIn("C 14\nD d0\n", self.trace("image", "--levels", "2", SAMPLE))
        self.assertEqual(self.trace("image", "-", stdin=open_sample()) + "F\n", gray)

    def test_a_bad_file_stops_no_other_and_spoils_no_picture(self):
        jpeg = self.write("photo.png", b"\xff\xd8\xff\xe0 JFIF")
        done = vfd("-d", "trace:-", "image", SAMPLE, jpeg, SAMPLE)
        self.assert_fails(done, 1, jpeg, "JPEG")
        self.assert_updates(done.out, 2)
        picture = self.write("glass.png", "as it was")
        self.assert_fails(
            vfd("-d", f"png:{picture}", "image", self.write("cut.png", open_sample()[:900])),
            1,
            "cut off",
        )
        self.assertEqual((self.folder / "glass.png").read_text(), "as it was")

    def test_a_picture_that_cannot_do_its_job_gets_one_warning(self):
        bars = "".join("10"[i % 2] * (1 + i * i % 7 % 3) for i in range(75))
        code = self.write("code.pbm", f"P1 {len(bars)} 20\n" + 20 * bars)
        screen = self.write("s.ini", f"[image]\nfile = {code}\n")
        for model, path, word in ("gp9002a03a", code, "barcode"), ("m402sd64ab", SAMPLE, "glyphs"):
            done = vfd("-m", model, "-d", "trace:-", "image", path, path)
            self.assertEqual((done.returncode, done.err.count(word)), (0, 1), done.err)
        self.assertEqual(vfd("-m", "gp1294ai", "-d", "trace:-", "image", code).err, "")
        self.assertIn("barcode does not fit", vfd("-d", "trace:-", "run", screen).err)


def open_sample():
    with open(SAMPLE, "rb") as file:
        return file.read()


class Widgets(Case):
    def test_the_simulated_clock_jumps_from_change_to_change(self):
        times = [rows[0].strip() for rows in self.frames("clock", "--frames", "3", *AT)]
        self.assertEqual(times, ["23:58:30", "23:58:31", "23:58:32"])
        frames = self.frames(
            "clock", "--frames", "3", "--format", "%d %H:%M", "--at", "2026-12-22T00:58:30+01:00"
        )
        self.assertEqual([rows[0].strip() for rows in frames], ["21 23:58", "21 23:59", "22 00:00"])

    def test_a_clock_follows_at_once_when_the_time_is_set(self):
        module, notice = self.module(), os.eventfd(0, os.EFD_NONBLOCK)
        self.addCleanup(os.close, notice)
        environment = os.environ | {
            "LD_PRELOAD": str(BUILD / "tests/program/libset-clock.so"),
            "CLOCK_SET_FILE": str(self.folder / "set"),
            "CLOCK_SET_FD": str(notice),
        }
        clock = ["clock", "--format", "%Y", "--style", "plain", "--align", "left", "--repair", "0"]
        self.start(*module.options, *clock, env=environment, pass_fds=[notice])
        self.assert_shows(module, ["2001", ""])
        self.write("set", "")
        os.eventfd_write(notice, 1)
        self.assert_shows(module, ["2002", ""])

    def test_the_real_clock_stops_after_its_frames(self):
        self.assert_updates(self.trace("ticker", "--speed", "100", "--frames", "5", "abc"), 5)

    def test_a_ticker_moves_a_cell_with_each_frame(self):
        frames = self.frames("ticker", "abc", "def", "--frames", "3", *AT)
        self.assertEqual([rows[0][:7].rstrip() for rows in frames], ["abc def", "bc def", "c def"])

    def test_a_gauge_takes_numbers_as_people_write_them(self):
        frames = self.frames("gauge", "--bare", stdin=" 25 \r\n50%\n\nlots\n12,5\n1e9\nnan")
        self.assertEqual([len(rows[0]) for rows in frames], [10, 20, 5, 40, 0])
        self.assertEqual(self.err, "vfd: standard input:4: 'lots' is not a number\n")
        self.assertEqual(self.frames("gauge", "--label", "Oil", "--max", "4", "1")[0][1], "█" * 10)

    def test_a_size_that_the_built_in_font_lacks_gets_a_warning(self):
        for command in (["text", "Hi"], ["ticker", "Hi"], ["clock"], ["gauge", "1"]):
            for size, warnings in (("12", 1), ("16", 0), ("fit", 0)):
                done = vfd("-d", "trace:/dev/null", "--frames", "1", *command, "--font-size", size)
                self.assertEqual((done.returncode, done.err.count("builtin-sans")), (0, warnings))

    def test_text_takes_the_largest_size_that_fits(self):
        sizes = ("fit", "40", "32")
        fitted, largest, smaller = (vfd("text", "--font-size", s, "Open").out for s in sizes)
        self.assertEqual(fitted, largest)
        self.assertNotEqual(fitted, smaller)

    def test_the_demo_and_the_check_keep_to_every_datasheet(self):
        for model in MODELS:
            for command in (["demo", "--interval", "0.7"], ["check"]):
                trace = self.folder / "trace"
                done = vfd("-m", model, "-d", f"trace:{trace}", *command)
                self.assertEqual((done.returncode, done.err), (0, ""))
                self.assertGreater(trace.read_text().count("F\n"), 10)
                self.assertEqual(vfd("replay", str(trace), "-d", f"png:{trace}.png").returncode, 0)

    def test_the_check_explains_each_step(self):
        for part in ("All on", "Answer: M202MD12BA", "Orientation", "Brightness", "ROM 40H"):
            self.assertIn(part, vfd("-m", "m202md12ba", "check").out)
        for part in ("flip=x", "Gray ramp", "pan=off", "as it was written"):
            self.assertIn(part, vfd("-d", f"png:{self.folder}/a.png", "check").out)


class Run(Case):
    def test_lines_set_widgets_and_bad_ones_are_skipped(self):
        screen = self.write("s.ini", "[label a]\ntext=Hello\n[label b]")
        frames = self.frames("run", screen, stdin='b = " x=1"\nc=2\nwhat\nA.align=right\n')
        self.assertEqual(frames, [["Hello", ""], ["Hello", " x=1"], [" " * 35 + "Hello", " x=1"]])
        self.assertRegex(self.err, r"input:2: unknown widget 'c'.*\n.*input:3: expected NAME=VALUE")

    def test_a_wrong_file_sends_nothing(self):
        done = vfd("run", self.write("s.ini", "[label]\ncolour=red"))
        self.assert_fails(done, 1, "s.ini:2: unknown key 'colour'")
        self.assertEqual(done.out, "")

    def test_a_hangup_reloads_and_keeps_the_values_or_the_old_screen(self):
        module = self.module()
        process = self.start(
            *module.options, "run", self.write("s.ini", "[label]\ntext=Old\n[label a]")
        )
        process.stdin.write(b"a=kept\n")
        process.stdin.close()
        self.assert_shows(module, ["Old", "kept"])
        self.write("s.ini", "[lable]")
        process.send_signal(signal.SIGHUP)
        self.assertIn(b"s.ini:1: unknown kind of widget", process.stderr.readline())
        self.write("s.ini", "[label a]\n[label]\ntext=New")
        process.send_signal(signal.SIGHUP)
        self.assert_shows(module, ["kept", "New"])

    @needs_sans
    def test_the_example_screens_run_on_every_model(self):
        screens = list((SOURCE / "examples/screens").glob("*.ini"))
        self.assertGreater(len(screens), 3)
        for screen in screens:
            for model in MODELS:
                self.assertIn(
                    "\nF\n", self.trace("-m", model, "run", str(screen), "--frames", "9", *AT)
                )


class Serial(Case):
    def test_the_picture_has_drained_at_exit(self):
        module = self.module()
        self.assertEqual(vfd(*module.options, "text", stdin="a\f" * 500 + "last").returncode, 0)
        self.assertEqual(module.rows(), ["last", ""])

    def test_a_signal_lets_the_update_in_flight_finish(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            module = self.module()
            module.options[-1] += ",baud=1200"
            process = self.start(*module.options, "clock", "--format", "%n" + "z" * 40)
            self.assertTrue(wait_until(lambda: module.rows() is not None and module.received))
            process.send_signal(number)
            self.assertEqual(process.wait(), -number)
            self.assertEqual(module.rows(), ["", "z" * 40])

    def test_a_second_process_is_refused(self):
        module = self.module()
        self.start(
            *module.options,
            "clock",
            "--format",
            "mine",
            "--align",
            "left",
            stdin=subprocess.DEVNULL,
        )
        self.assert_shows(module, ["mine", ""])
        self.assert_fails(vfd(*module.options, "text", "yours"), 1, "in use by another process")

    def test_repair_repeats_the_screen(self):
        module = self.module()
        self.start(*module.options, "--repair", "0.2", "text").stdin.write(b"Again\f")
        self.assertTrue(wait_until(lambda: module.rows() and module.received.count(b"Again") >= 3))


class Stream(Case):
    def test_files_on_standard_input_show_as_they_arrive(self):
        log = self.folder / "trace"
        process = self.start("-d", f"trace:{log}", "image", "-")
        for count in (1, 2):
            process.stdin.write(open_sample())
            wait_until(lambda: log.exists() and log.read_text().count("F") == count)
            self.assert_updates(log.read_text(), count)
        process.stdin.write(open_sample()[:50] + bytes(99999) + open_sample())
        process.stdin.close()
        self.assertEqual(process.wait(), 1)
        self.assertEqual(len(process.stderr.readlines()), 1)
        self.assertTrue(log.read_text().endswith("\nF\nF\nF\n"))

    def test_a_stream_goes_on_after_a_file_of_another_kind(self):
        other = b"RIFF1234WEBP" + bytes(range(256))
        done = vfd("-d", "trace:-", "image", "-", stdin=2 * (other + open_sample()))
        self.assertEqual((done.returncode, done.err.count("WebP")), (1, 2))
        self.assert_updates(done.out, 2)

    def test_a_stream_may_mix_formats_and_goes_on_after_a_bad_frame(self):
        gray = b"P5\n2 1\n255\n\xff\n"
        xbm = b"#define a_width 1\n#define a_height 1\nchar a[] = {1};\n"
        stream = gray + xbm + b"P1 1 1 1\n" + open_sample() + b"P5\n2 x\n255\nab" + gray
        done = vfd("-d", "trace:-", "image", "-", stdin=stream)
        self.assert_fails(done, 1, "PGM file is damaged")
        self.assertEqual(done.out.split().count("F"), 5)

    def test_a_loop_outlives_a_file_that_is_being_rewritten(self):
        path, log = self.write("a.png", ""), self.folder / "trace"
        process = self.start("-d", f"trace:{log}", "image", "--loop", "--frames", "3", path)
        self.assertIn(b"an empty file", process.stderr.readline())
        self.write("a.png", open_sample())
        process.wait()
        self.assert_updates(log.read_text(), 3)


class Replay(Case):
    def test_a_violation_names_its_line(self):
        done = vfd("replay", self.write("t", "# vfd-trace 1 m402sd64ab\nD 41\nF\nD 10 99\nF\n"))
        self.assert_fails(done, 1, "t:5", "DP takes")

    def test_a_trace_is_never_written_over_itself(self):
        path = self.write("t", "# vfd-trace 1 m402sd64ab\nD 41\nF\n")
        self.assert_fails(vfd("replay", path, "-d", f"trace:{path}"), 2, "overwrite")
        self.assert_fails(
            vfd("replay", path, "-m", "m162sd12aa"), 2, "is a trace of the m402sd64ab"
        )


class Compatibility(Case):
    """The files in version1/ never change: every later release has to read them so."""

    def test_a_version_1_trace(self):
        frames = replayed((SOURCE / "tests/program/version1/log.trace").read_text())
        self.assertEqual(frames, [["", "Door open"], ["Door open", "Door shut"]])

    def test_a_version_1_screen_file_with_every_key(self):
        screen = str(SOURCE / "tests/program/version1/every-key.ini")
        first, second = self.frames("run", screen, "--frames", "2", *AT, stdin="page=levels\n")
        self.assertEqual(first, ['Café "Nord"' + " " * 24 + "23:58", "News of the day"])
        self.assertEqual(second[0], "Oil " + "█" * 7 + " " * 23 + "2.5bar")
