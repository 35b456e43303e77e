"""The edges of a service's life: what it leaves on the glass, its state file, and systemd."""
import fcntl
import os
import random
import resource
import shlex
import signal
import socket
import threading
import time
import zlib

from harness import (
    AT, MODELS, PATIENCE, SAMPLE, SOURCE, Case, needs_terminal, replayed, vfd, wait_until
)
from test_service import Service

TILL = """
[row top]
[label total]
in=top
expires=600
[label shop]
in=top
text=Shop
[clock]
style=plain
align=left
[page closed]
rotate=off
seconds=0
[label]
text=Closed
"""
SHOP = "[label a]\n[list menu]\nadd=Tea\n[page other]\nrotate=off\nseconds=0\n[timer t]\n[gauge g]"


def state_file(*lines, version=1):
    text = "".join(f"{line}\n" for line in (f"# vfd-state {version}", *lines))
    return f"{text}# end {zlib.crc32(text.encode()):08x}\n"


class Life(Service):
    def stop(self, service, number=signal.SIGTERM):
        """Returns its messages."""
        service.send_signal(number)
        self.assertEqual(service.wait(PATIENCE), -number)
        return service.stderr.read().decode()

    def set(self, *settings):
        done = self.remote("set", *settings)
        self.assertEqual(done.returncode, 0, done.err)

    def get(self, *names):
        return [reply[3:] for reply in self.talk("".join(f"{n}?\n" for n in names).encode())]

    def words(self):
        return " ".join(self.rows()).split()


class Stopping(Life):
    def test_a_signal_leaves_placeholders_for_all_that_would_go_stale(self):
        for number in (signal.SIGTERM, signal.SIGINT):
            service = self.serve(self.write("s.ini", TILL))
            self.set("total=12.50", "alert.seconds=600", "alert=Thanks")
            self.stop(service, number)
            self.assertEqual(self.words(), ["--", "Shop", "--"])

    def test_an_alert_without_an_end_stays(self):
        service = self.serve(self.write("s.ini", TILL))
        self.set("alert.seconds=0", "alert=Broken")
        self.stop(service)
        self.assertEqual(self.words(), ["Broken"])

    def test_a_resting_glass_is_woken_only_for_a_page(self):
        for choice, words in (("keep", []), ("page:closed", ["Closed"])):
            screen = self.write("s.ini", TILL)
            service = self.serve(screen, "--off-after", "0.1", "--on-exit", choice)
            self.set("total=12.50")
            self.assertTrue(wait_until(lambda: self.words() == []))
            self.stop(service)
            self.assertEqual(self.words(), words)

    def test_an_end_that_was_asked_for_keeps_the_picture(self):
        frames = self.frames("run", self.write("s.ini", TILL), *AT, "--frames", "1")
        self.assertEqual([rows[1] for rows in frames], ["23:58:30"])

    def test_a_page_is_left_alone_on_the_glass(self):
        service = self.serve(self.write("s.ini", TILL), "--on-exit", "page:closed")
        self.set("alert.seconds=0", "alert=Broken", "closed.hidden=on")
        self.stop(service)
        self.assertEqual(self.words(), ["Closed"])

    def test_a_page_that_a_reload_has_removed_gives_a_blank(self):
        service = self.serve(self.write("s.ini", TILL), "--on-exit", "page:closed")
        self.write("s.ini", "[label new]\ntext=New")
        service.send_signal(signal.SIGHUP)
        self.assertTrue(wait_until(lambda: self.get("new") == ["New"]))
        self.assertIn("blanking", self.stop(service))
        self.assertEqual(self.words(), [])

    def test_a_module_is_blanked_on_a_signal(self):
        for command in (["run", self.write("s.ini", TILL)], ["clock"], ["ticker", "On and on"]):
            module = self.module()
            process = self.start(*module.options, "--on-exit", "blank", *command)
            self.assertTrue(wait_until(lambda: any(module.rows())))
            self.stop(process)
            self.assertEqual(module.rows(), ["", ""])

    def test_every_command_and_every_model_can_end_dark(self):
        def picture(*arguments):
            done = vfd("-d", f"png:{self.folder}/a.png", *arguments)
            self.assertEqual(done.returncode, 0, done.err)
            return (self.folder / "a.png").read_bytes()

        for model in MODELS:
            dark = picture("-m", model, "text", "")
            self.assertTrue(picture("-m", model, "--on-exit=blank", "text", "Hi") == dark, model)
        dark = picture("text", "")
        trace = self.write("t", self.trace("text", "Hi"))
        for command in (["gauge", "5"], ["image", SAMPLE], ["demo"], ["check"], ["replay", trace]):
            self.assertTrue(picture("--on-exit=blank", "--frames=3", *command) == dark, command)

    @needs_terminal
    def test_a_terminal_too(self):
        self.assertEqual(self.frames("term", "--on-exit=blank", stdin="Hi")[-1], ["", ""])

    def test_a_wrong_choice_fails_at_the_start(self):
        run = ("run", self.write("s.ini", TILL), "--on-exit")
        self.assert_fails(vfd(*run, "blnk"), 2, "'blank'")
        self.assert_fails(vfd(*run, "page:clsed"), 2, "'closed'")
        self.assert_fails(vfd(*run, "page:total"), 2, "not a page")
        self.assert_fails(vfd(*run, "page:"), 2, "not the name of a page")
        self.assert_fails(vfd("clock", "--on-exit", "page:a"), 2, "only 'vfd run'")
        self.assert_fails(vfd("replay", "-", "-d", "trace:-", "--on-exit=blank"), 2, "as it stands")

    def test_a_reload_does_not_wait_for_a_pipe(self):
        service = self.serve()
        (self.folder / "s.ini").unlink()
        os.mkfifo(self.folder / "s.ini")
        service.send_signal(signal.SIGHUP)
        self.assertIn(b"not a regular file", service.stderr.readline())


class State(Life):
    def setUp(self):
        super().setUp()
        self.state = self.folder / "state"

    def keep(self, screen=SHOP, *more, **options):
        return self.serve(self.write("s.ini", screen), "--state", str(self.state), *more, **options)

    def once(self, screen=SHOP, stdin=""):
        return self.frames("run", self.write("s.ini", screen), "--state", self.state, stdin=stdin)

    def test_values_the_page_and_the_brightness_return(self):
        service = self.keep()
        self.set('a= "Café"\n', "a.align=right", "menu.add=Cake\t2", "menu.selected=2", "g=1.234")
        self.set("page=other", "display.brightness=40", "alert.seconds=0", "alert=Broken")
        names = "a a.align menu menu.selected g page display.brightness alert".split()
        before, rows = self.get(*names), self.rows()
        self.stop(service)
        for _ in range(2):
            service = self.keep(SHOP, "--brightness", "90")
            self.assertEqual(self.get(*names), before)
            self.assertEqual(replayed(self.log.read_text())[0], rows)
            self.assertEqual(self.stop(service), "")

    def test_what_runs_out_is_not_kept_nor_what_nobody_has_set(self):
        service = self.keep(SHOP, "--brightness", "50", "--on-exit", "page:other")
        self.set("a=12.50", "a.expires=600", "t=90", "alert.seconds=600", "alert=Thanks")
        self.stop(service)
        self.assertEqual(self.state.read_text(), state_file("alert.seconds=600", "a.expires=600"))

    def test_a_value_is_dropped_if_its_widget_has_come_to_expire(self):
        self.state.write_text(state_file("a=12.50"))
        service = self.keep("[label a]\nexpires=600")
        self.assertEqual(self.get("a"), [""])
        self.stop(service)

    def test_values_outlast_a_start_with_half_a_screen_file(self):
        self.once(stdin="a=1\ng=5\npage=other\n")
        self.once("[label a]", "a=2\n")
        self.assertIn("'g' is not in the screen", self.err)
        self.assertEqual(self.state.read_text(), state_file("a=2", "g=5", "page=other"))

    def test_it_is_written_soon_but_seldom_and_survives_a_kill(self):
        service = self.keep()
        stamps, start = set(), time.monotonic()
        while len(stamps) < 2:
            self.assertLess(time.monotonic() - start, PATIENCE)
            self.talk(f"a={time.monotonic()}\n".encode())
            if self.state.exists():
                stamps.add(self.state.stat().st_mtime)
            time.sleep(0.02)
        self.assertGreater(time.monotonic() - start, 5)
        self.stop(service, signal.SIGKILL)
        self.assertGreater(float(self.once()[0][0]), start)

    def test_nothing_is_written_if_nothing_is_new(self):
        self.once()
        self.assertFalse(self.state.exists())
        self.once(stdin="a=1\n")
        node = self.state.stat()
        self.once(stdin="a=2\na=1\n")
        self.assertEqual(self.state.stat()[:2], node[:2])

    def test_a_kill_at_any_moment_leaves_a_whole_state(self):
        """SIGTERM starts a write, which long values make slow enough for the kill to land in."""
        names = [f"v{i}" for i in range(40)]
        screen = "[label]\n[page p]\nrotate=off\n" + "".join(f"[label {n}]\n" for n in names)
        dice = random.Random(1)

        def feed(client, first):
            try:
                for serial in range(first, first + 10**6):
                    lines = "".join(f"{name}={serial} {'x' * 4000}\n" for name in names)
                    client.sendall(f"begin\n{lines}commit\n".encode())
            except OSError:
                pass

        for turn in range(1, 21):
            service = self.keep(screen)
            self.assertEqual(len(set(self.get(*names))), 1)
            feeder = threading.Thread(target=feed, args=(self.connect(), turn * 10**6))
            feeder.start()
            self.assertTrue(wait_until(lambda: self.get("v0")[0].startswith(f"{turn}000")))
            service.terminate()
            if turn == 1:
                start = time.monotonic()
                self.assertEqual(service.stderr.read(), b"")
                exit_time = time.monotonic() - start
            time.sleep(dice.uniform(0, exit_time))
            service.kill()
            self.assertEqual(service.stderr.read(), b"")
            service.wait()
            feeder.join()
            lines = self.state.read_text().splitlines()[1:-1]
            self.assertTrue(self.state.read_text() == state_file(*lines))
            self.assertEqual([line.split("=")[0] for line in lines], names)
            self.assertEqual(len({line.split("=")[1] for line in lines}), 1)

    def test_a_kill_at_each_step_of_a_write_leaves_a_whole_state(self):
        """Chance seldom hits these, so the kernel sends the kill as the state's folder changes."""
        self.state = self.folder / "own/state"
        self.state.parent.mkdir()
        for step, kept in ((fcntl.DN_CREATE, "old"), (fcntl.DN_MODIFY, "old"),
                           (fcntl.DN_RENAME, "new")):
            self.state.write_text(state_file("a=old"))
            service = self.keep()
            folder = os.open(self.state.parent, os.O_RDONLY)
            self.addCleanup(os.close, folder)
            try:
                fcntl.fcntl(folder, fcntl.F_NOTIFY, step)
            except OSError:
                self.skipTest("the kernel has no dnotify")
            fcntl.fcntl(folder, fcntl.F_SETOWN, service.pid)
            fcntl.fcntl(folder, fcntl.F_SETSIG, signal.SIGKILL)
            self.remote("set", "a=new")
            service.terminate()
            self.assertEqual(service.wait(PATIENCE), -signal.SIGKILL)
            self.assertEqual(self.state.read_text(), state_file(f"a={kept}"))

    def test_a_write_that_fails_half_way_leaves_the_old_state(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.once(stdin="a=old\n")
        run = ("run", self.folder / "s.ini", "--state", self.state)
        done = vfd(*run, stdin="a=" + "x" * 200, preexec_fn=limit)
        self.assert_fails(done, 1, "the state is not saved", "large")
        self.assertEqual(self.state.read_text(), state_file("a=old"))
        self.assertEqual(sorted(os.listdir(self.folder)), ["s.ini", "state"])

    def test_a_damaged_file_is_set_aside(self):
        good = state_file("a=12.50", "g=5")
        for text, reason in (
            ("", "does not begin"),
            ("\0" * 512, "does not begin"),
            (good[: good.index("g=")], "cut short"),
            (good[:-3], "checksum"),
            (good.replace("12", "72"), "checksum"),
            (good + good, "after its end"),
            (state_file("a=12.50", version=2), "version 1, not '2'"),
        ):
            self.state.write_text(text)
            self.assertEqual(self.once()[0][0], "")
            self.assertRegex(self.err, f"^vfd: .*set aside as .*state.damaged: .*{reason}.*\n$")
            self.assertEqual((self.folder / "state.damaged").read_text(), text)
            self.assertFalse(self.state.exists())

    def test_a_version_1_file_opens_however_it_was_saved(self):
        text = (SOURCE / "tests/program/version1/till.state").read_text()
        for data in (text.encode(), text.replace("\n", " \r\n\r\n").encode("utf-16")):
            self.state.write_bytes(data)
            service = self.keep()
            self.assertEqual(
                self.get("a", "a.align", "menu", "page", "display.brightness", "display.power"),
                [r'" Café \"Nord\"\u000d"', "right", r'"Tea\nCake\t2.40"', "other", "40", "off"],
            )
            self.assertEqual(self.stop(service), "")

    def test_a_second_service_is_refused_the_file_but_not_its_folder(self):
        service = self.keep()
        (self.folder / "link").symlink_to("state")
        run = ("run", self.folder / "s.ini", "--frames=1", "--state")
        self.assert_fails(vfd(*run, self.folder / "link"), 1, "in use by another")
        self.assertEqual(vfd(*run, self.folder / "other").returncode, 0)
        self.stop(service, signal.SIGKILL)
        self.assertEqual(vfd(*run, self.state).returncode, 0)

    def test_clients_leave_descriptors_for_the_state(self):
        service = self.keep(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32)))
        for _ in range(40):
            client = self.connect()
            client.sendall(b"a?\n")
            self.assertEqual(client.recv(99), b"ok\n")
        client.sendall(b"a=1\n")
        self.assertEqual(client.recv(99), b"ok\n")
        self.assertEqual(self.stop(service), "")
        self.assertEqual(self.state.read_text(), state_file("a=1"))

    def test_a_link_is_followed_and_a_wrong_place_refused(self):
        self.state.symlink_to("target")
        self.once(stdin="a=1\n")
        self.assertEqual((self.folder / "target").read_text(), state_file("a=1"))
        os.mkfifo(self.folder / "pipe")
        run = ("run", self.folder / "s.ini", "--state")
        self.assert_fails(vfd(*run, self.folder / "pipe"), 2, "not a regular file")
        self.assert_fails(vfd(*run, self.folder / "s.ini"), 2, "is the screen file")
        self.assert_fails(vfd(*run, self.folder / "no/state"), 1, "No such")


class Systemd(Life):
    def listen(self, name, **variables):
        """Returns the environment that systemd would give."""
        self.manager = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
        self.addCleanup(self.manager.close)
        self.manager.bind(name.replace("@", "\0"))
        self.manager.settimeout(PATIENCE)
        return {**os.environ, "NOTIFY_SOCKET": name, **variables}

    def test_it_is_ready_without_its_adapter_and_feeds_the_watchdog(self):
        for name in (f"{self.folder}/notify", f"@{self.folder}"):
            service = self.start(
                "-m", "m402sd64ab", "-d", f"{self.folder}/absent", "--wait", "run",
                self.write("s.ini", SHOP), "--socket", self.path,
                env=self.listen(name, WATCHDOG_USEC="60000"),
            )
            self.assertEqual(self.manager.recv(99), b"READY=1")
            self.set("a=1")
            self.assertEqual([self.manager.recv(99) for _ in range(3)], [b"WATCHDOG=1"] * 3)
            self.stop(service)

    def test_a_watchdog_that_is_off_or_for_another_is_not_fed(self):
        for i, variables in enumerate(({}, {"WATCHDOG_USEC": "3000", "WATCHDOG_PID": "1"})):
            service = self.serve(env=self.listen(f"{self.folder}/{i}", **variables))
            self.assertEqual(self.manager.recv(99), b"READY=1")
            self.manager.settimeout(0.1)
            self.assertRaises(TimeoutError, self.manager.recv, 99)
            self.stop(service)

    def test_a_service_that_cannot_start_is_never_ready(self):
        done = vfd("run", self.write("s.ini", "[lable]"), env=self.listen(f"{self.folder}/n"))
        self.assertEqual(done.returncode, 1)
        self.manager.setblocking(False)
        self.assertRaises(BlockingIOError, self.manager.recv, 99)


class Units(Case):
    def test_they_blank_the_glass_after_a_crash(self):
        for unit in ("vfd-kiosk", "vfd-tty"):
            text = (SOURCE / f"packaging/{unit}.service").read_text()
            command = shlex.split(text.split("\nExecStopPost=-vfd ")[1].splitlines()[0])
            module = self.module()
            crashing = self.start(*module.options, "clock", "--format", "Stale")
            self.assertTrue(wait_until(lambda: "Stale" in "".join(module.rows())))
            crashing.kill()
            crashing.wait()
            self.assertEqual(vfd(*module.options, *command).returncode, 0)
            self.assertEqual(module.rows(), ["", ""])
