"""--wait, with an adapter that is plugged in after the command has started."""
import signal

from harness import AT, PATIENCE, Case, vfd, wait_until


class Late(Case):
    def begin(self, *arguments, stdin=b"", **options):
        """Returns once the command has said that it waits."""
        self.link = self.folder / "ttyVFD"
        self.link.unlink(missing_ok=True)
        device = ["-m", "m402sd64ab", "-d", str(self.link)]
        process = self.start(*device, "--wait", *arguments, **options)
        process.stdin.write(stdin)
        process.stdin.close()
        self.assertIn(b"waiting for the device", process.stderr.readline())
        return process

    def plug_in(self):
        module = self.module()
        self.link.symlink_to(module.options[-1])
        return module

    def test_a_service_answers_and_keeps_values_without_its_adapter(self):
        socket = str(self.folder / "socket")
        self.begin("run", self.write("s.ini", "[label a]\n[label b]"), "--socket", socket,
                   stdin=b"b=Piped\n")
        self.assertEqual(vfd("set", "--socket", socket, "a=Early").returncode, 0)
        self.assertEqual(vfd("get", "--socket", socket, "a").out, "Early\n")
        self.assert_shows(self.plug_in(), ["Early", "Piped"])

    def test_no_command_ends_before_it_has_shown_its_picture(self):
        trace = self.write("t", self.trace("-m", "m402sd64ab", "text", "Replayed"))
        for arguments, stdin, text in (
            (["text"], b"Old\fNew", "New"),
            (["gauge", "--label", "Load", "72"], b"", "Load"),
            (["gauge"], b"1\n37\n", "37"),
            (["replay", trace], b"", "Replayed"),
            ([*AT, "--frames", "1", "clock", "--style", "plain"], b"", "23:58:30"),
        ):
            with self.subTest(arguments):
                process = self.begin(*arguments, stdin=stdin)
                module = self.plug_in()
                self.assertEqual(process.wait(PATIENCE), 0)
                self.assertIn(text, "".join(module.rows()))
                self.assertEqual(process.stderr.read(), b"")

    def test_pages_that_take_turns_wait_to_begin(self):
        process = self.begin("text", "--interval", "0.001", stdin=b"First\fLater")
        module = self.plug_in()
        self.assertEqual(process.wait(PATIENCE), 0)
        self.assertEqual(module.rows(), ["Later", ""])
        self.assertIn(b"First", module.received)

    def test_the_check_waits_to_begin(self):
        with open(self.folder / "out", "w") as out:
            self.begin("check", "--interval", "0", stdout=out)
        self.plug_in()
        self.assertTrue(wait_until(lambda: "Orientation" in (self.folder / "out").read_text()))

    def test_a_signal_ends_the_wait(self):
        for command in (["text", "Hi"], ["demo"], ["clock"], ["replay", "-"]):
            process = self.begin(*command)
            process.terminate()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)

    def test_what_waiting_cannot_mend_still_fails(self):
        absent = str(self.folder / "absent")
        done = vfd("-m", "m402sd64ab", "-d", f"{absent},baud=7", "--wait", "text", "a")
        self.assert_fails(done, 2, "baud=")
        self.assert_fails(vfd("-d", f"png:{absent}/a.png", "--wait", "text", "a"), 1, "No such")
        process = self.begin("text", "a")
        self.link.touch()
        self.assertEqual(process.wait(PATIENCE), 1)
        self.assertIn(b"not a serial port", process.stderr.read())
