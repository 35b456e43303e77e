"""Keys from the socket, standard input, input devices and the preview, and the pay station."""
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import termios
import unittest

from harness import (
    BUILD, PATIENCE, SOURCE, Case, needs_sans, needs_terminal, replayed, vfd, wait_until
)
from test_service import Service

MENU = """
[menu m]
[toggle beep]
in = m
[number n]
in = m
live = on
max = 2000
[entry name]
in = m
"""
EV_KEY, EV_REL, EV_ABS = 1, 2, 3
ESC, ONE, Q, ENTER, A, SHIFT, SPACE, CAPS, F1, KP7, DOWN = 1, 2, 16, 28, 30, 42, 57, 58, 59, 71, 108

needs_evdev = unittest.skipUnless("HAVE_EVDEV 1" in (BUILD / "config.h").read_text(), "no libevdev")


class Keys(Service):
    def watch(self):
        client = self.connect()
        client.sendall(b"watch\n")
        lines = client.makefile(encoding="utf-8")
        self.addCleanup(lines.close)
        self.assertEqual(lines.readline(), "ok\n")
        return lines

    def assert_events(self, lines, *events):
        seen = [lines.readline().rstrip("\n").removeprefix("event ") for _ in events]
        self.assertEqual(seen, list(events))


class Lines(Keys):
    def test_keys_come_from_the_command_the_socket_and_standard_input(self):
        service = self.serve(self.write("m.ini", MENU))
        events = self.watch()
        self.assertEqual(self.remote("key", "enter", "up", " ", "=", "?", "#", '"').returncode, 0)
        self.assertEqual(self.talk(b"key ;\nKEY  enter\nkey ?\n"), ["ok"] * 3)
        self.assert_events(
            events, "changed beep on", 'entered name " =?#\\";"',
        )
        service.stdin.write(b"key back\nkey down\nkey =\n")
        self.assert_events(events, "key =")
        self.assertEqual(self.rows()[0].split(), [">beep", "on"])
        self.assert_fails(self.remote("key", "enter", "entr"), 2, "not 'entr'")
        self.assertEqual(self.remote("get", "beep").out, "on\n")
        self.assertIn("group", self.talk(b"begin\nkey up\n")[1])

    def test_a_burst_of_keys_loses_no_event(self):
        service = self.serve(self.write("m.ini", MENU))
        events = self.watch()
        service.stdin.write(b"key down\nkey enter\n" + b"key next\n" * 400)
        self.assert_events(events, *(f"changed n {n}" for n in range(1, 401)))

    def test_a_widget_named_key_keeps_its_meaning(self):
        self.serve(self.write("k.ini", "[label key]\ntext=old"))
        self.assertEqual(
            self.talk(b'key ?\nkey = a\nkey?\nkey =\nkey?\nkey "="\nkey a\n'),
            ["ok old", "ok", "ok a", "ok", "ok", "ok", "ok"],
        )

    def test_the_first_key_on_a_dark_glass_only_wakes_it(self):
        self.serve(self.write("m.ini", MENU))
        self.assertEqual(
            self.talk(b"display.power=off\nkey enter\nbeep?\ndisplay.power?\nkey enter\nbeep?\n"),
            ["ok", "ok", "ok off", "ok on", "ok", "ok on"],
        )

    def test_a_masked_text_is_not_in_the_state_file(self):
        state = self.folder / "state"
        screen = self.write("p.ini", "[entry pin]\nmask=on\n[entry plain]")
        service = self.serve(screen, "--state", str(state))
        self.remote("key", *"pqxz", "down", *"kept")
        service.terminate()
        service.wait(PATIENCE)
        self.assertIn("kept", state.read_text())
        self.assertNotIn("pqxz", state.read_text())


@needs_evdev
class Devices(Keys):
    def setUp(self):
        super().setUp()
        self.node, self.grabbed = self.folder / "event0", self.folder / "grabbed"
        self.environment = {
            **os.environ,
            "LD_PRELOAD": str(BUILD / "tests/program/libinput-shim.so"),
            "ASAN_OPTIONS": "verify_asan_link_order=0",
            "INPUT_GRAB_FILE": str(self.grabbed),
        }

    def plug(self):
        os.mkfifo(self.folder / "new")
        self.device = open(os.open(self.folder / "new", os.O_RDWR), "wb", buffering=0)
        self.addCleanup(self.device.close)
        self.grabbed.unlink(missing_ok=True)
        (self.folder / "new").rename(self.node)

    def listen(self, *options):
        screen = self.write("l.ini", "[label]")
        service = self.serve(screen, "--keys", str(self.node), *options, env=self.environment)
        return service, self.watch()

    def send(self, kind, code, *values):
        for value in values:
            self.device.write(struct.pack("llHHillHHi", 0, 0, kind, code, value, 0, 0, 0, 0, 0))

    def tap(self, *codes):
        for code in codes:
            self.send(EV_KEY, code, 1, 0)

    @needs_terminal
    def test_buttons_scroll_a_terminal_and_other_keys_reach_its_program(self):
        self.plug()
        module = self.module()
        arguments = ["term", "--keys", str(self.node), "sh", "-c", "seq 5; exec cat"]
        self.start(*module.options, *arguments, env=self.environment)
        self.assert_shows(module, ["5", ""])
        up = 103
        self.tap(up, up, up, DOWN)
        self.assert_shows(module, ["3", "4" + "[+2]".rjust(39)])
        self.tap(A)
        self.assert_shows(module, ["5", "a"])

    def test_keys_characters_and_turns(self):
        self.plug()
        _, events = self.listen()
        self.assertTrue(self.grabbed.exists())
        self.tap(A, KP7, SPACE, ESC)
        self.send(EV_KEY, SHIFT, 1)
        self.tap(A, ONE)
        self.send(EV_KEY, SHIFT, 0)
        self.tap(CAPS, Q, ONE)
        self.send(EV_KEY, ENTER, 1, 2, 2, 0)
        self.send(EV_KEY, DOWN, 1, 2, 0)
        self.send(EV_REL, 0, 2, -1)
        keys = "a 7 space back A ! Q 1 enter down down next next previous"
        self.assert_events(events, *(f"key {key}" for key in keys.split()))

    def test_codes_can_be_mapped_and_an_unknown_one_is_named(self):
        self.plug()
        maps = ["KEY_F1=enter", "30==", "shift+key_a=ä", "KEY_Q=none", "REL_X+=left"]
        service, events = self.listen(*(f"--key-map={entry}" for entry in maps))
        self.tap(F1, Q, A, F1 + 1)
        self.send(EV_KEY, SHIFT, 1)
        self.tap(A)
        self.send(EV_REL, 0, 1, -1)
        self.assert_events(events, "key enter", "key =", "key ä", "key left", "key previous")
        self.assertIn(b"KEY_F2 means nothing", service.stderr.readline())

    def test_a_knob_on_an_absolute_axis_gets_a_warning(self):
        self.plug()
        service, events = self.listen()
        self.send(EV_ABS, 0, 1)
        self.tap(A, F1)
        self.assert_events(events, "key a")
        self.assertIn(b"an absolute axis means nothing", service.stderr.readline())

    def test_a_device_may_come_late_and_be_plugged_in_again(self):
        service, events = self.listen("--wait")
        self.assertIn(b"No such file", service.stderr.readline())
        for _ in range(2):
            self.plug()
            self.assertTrue(wait_until(self.grabbed.exists))
            self.tap(ENTER)
            self.assert_events(events, "key enter")
            self.node.unlink()
            self.device.close()

    def test_what_cannot_be_read_is_refused(self):
        def refused(part, *options, status=2):
            done = vfd("-d", "trace:-", "run", self.write("l.ini", "[label]"), *options,
                       env=self.environment)
            self.assert_fails(done, status, part)

        keys = ["--keys", str(self.node)]
        refused("No such file", *keys, status=1)
        refused("is not an input device", "--keys", self.write("plain", ""))
        refused("needs --keys", "--key-map", "KEY_A=b")
        refused("'KEY_NOPE' is not a code", *keys, "--key-map", "KEY_NOPE=b")
        refused("not 'entr'", *keys, "--key-map", "KEY_A=entr")
        refused("needs its direction", *keys, "--key-map", "REL_X=up")
        self.plug()
        self.grabbed.touch()
        refused("cannot grab", *keys, status=1)


class Preview(Keys):
    def test_the_keyboard_drives_the_screen_and_the_terminal_is_restored(self):
        self.drive(MENU)

    def test_a_reload_that_adds_the_first_control_takes_the_keyboard(self):
        self.drive("[label]\ntext = idle\n")

    def drive(self, first_screen):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        before = termios.tcgetattr(terminal)
        service = self.start(
            "-m", "m202sd16la", "run", self.write("m.ini", first_screen), "--socket", self.path,
            stdin=terminal, stdout=terminal, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        self.assertTrue(wait_until(lambda: self.remote("get", "page").returncode == 0))
        if first_screen != MENU:
            self.assertEqual(termios.tcgetattr(terminal), before)
            self.write("m.ini", MENU)
            service.send_signal(signal.SIGHUP)
        self.assertTrue(wait_until(lambda: termios.tcgetattr(terminal) != before))
        service.send_signal(signal.SIGHUP)  # which must not take it a second time
        events = self.watch()
        os.write(keyboard, "\r\033[Aéx\177\r\t\033[15~\033".encode())
        self.assert_events(events, "changed beep on", "entered name é", "key back")
        service.terminate()
        while service.poll() is None:
            if select.select([keyboard], [], [], 0.05)[0]:
                os.read(keyboard, 65536)
        self.assertEqual(termios.tcgetattr(terminal), before)


@needs_sans
class PayStation(Case):
    EXAMPLE = SOURCE / "examples/pay_station"
    MODELS = "gp9002a03a", "m202sd16la", "8md06inkm"

    def walk(self, model, keys):
        done = subprocess.run(
            [BUILD / "examples/pay_station_example", self.EXAMPLE / "pay_station.ini"],
            input="\n".join(keys.split()) + "\n", capture_output=True, text=True, timeout=PATIENCE,
            env={**os.environ, "VFD_MODEL": model, "VFD_DEVICE": "trace:-"},
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        frames = ["/".join(rows) for rows in replayed(done.stdout)]
        return done.stderr, "\n".join(frames)

    def assert_walk(self, keys):
        """The staff raise the rate to 2.20, and a German driver then buys two hours."""
        for model in self.MODELS:
            with self.subTest(model):
                paid, shown = self.walk(model, keys)
                self.assertEqual(paid, "BA1 has paid €4.40\n")
                if model != "gp9002a03a":
                    for text in ("****", "[2.20]", ">Deutsch", "BA1", "4.40", "Zahlen", "Danke"):
                        self.assertIn(text, shown)
                    self.assertNotIn("1234", shown)

    def test_with_a_keypad(self):
        self.assert_walk(
            "up enter 1 2 3 4 enter  enter up up enter  up enter"
            "  down enter  b a 2 backspace 1 enter  down down enter back up enter  enter"
        )

    def test_with_a_knob_alone(self):
        def pick(*turns):
            return "".join("next " * n + "previous " * -n + "enter " for n in turns)

        self.assert_walk(
            pick(-1) + pick(2, 3, 4, 5, 0) + pick(0, 2) + pick(-1) + pick(1)
            + pick(2, 1, 28, 0) + pick(2) + pick(1) + pick(-1) + pick(0)
        )

    def test_a_wrong_pin_opens_nothing_and_the_program_is_short(self):
        _, shown = self.walk("m202sd16la", "up enter 1 2 3 5 enter")
        self.assertNotIn("Hour", shown)
        self.assertLess(len((self.EXAMPLE / "pay_station.c").read_text().splitlines()), 80)
        self.assertEqual(vfd("run", str(self.EXAMPLE / "pay_station.ini")).returncode, 0)
