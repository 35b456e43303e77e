"""What feeds a screen besides single lines: groups, the night, readings and JSON."""
import json
import os
import re
import signal
import socket
import subprocess
import unittest
import zlib
from pathlib import Path

from harness import AT, BUILD, PATIENCE, SOURCE, Case, needs_sans, replayed, vfd, wait_until

needs_json = unittest.skipUnless("HAVE_JANSSON 1" in (BUILD / "config.h").read_text(), "no Jansson")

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


class Panel(Case):
    def render(self, screen, *values):
        return self.frames("render", self.write("s.ini", screen), *values)[-1]

    def serve(self, screen, *options, model="m402sd64ab"):
        """The screen is a path, or the text of a file."""
        path = screen if isinstance(screen, Path) else self.write("s.ini", screen)
        self.socket, self.log = str(self.folder / "socket"), self.folder / "trace"
        process = self.start(
            "-m", model, "-d", f"trace:{self.log}", "run", path, "--socket", self.socket, *options
        )
        self.assertTrue(wait_until(lambda: self.remote("get", "page").returncode == 0))
        return process

    def remote(self, command, *arguments):
        return vfd(command, "--socket", self.socket, *arguments)

    def get(self, name):
        return self.remote("get", name).out.strip()

    def assert_reads(self, name, value):
        wait_until(lambda: self.get(name) == value)
        self.assertEqual(self.get(name), value)

    def replace(self, name, text):
        os.rename(self.write("new", text), self.folder / name)

    def stop(self, process):
        """Returns its messages."""
        process.terminate()
        return process.communicate(timeout=PATIENCE)[1].decode()


class Readings(Panel):
    def test_each_has_a_format_and_needs_no_name(self):
        sensor = self.write("sensor", "-4700\n")
        self.write("note", "\ufeff Café\r\n".encode("utf-16-le"))
        for source, pattern in {
            "cpu": r"\d+%",
            "memory": r"\d+%",
            "load": r"\d+\.\d\d",
            "uptime": r"\d+[dhms]( \d+[hms])?",
            "hostname": re.escape(socket.gethostname()[:30]) + ".*",
            f"temperature {sensor}": "-5°C",
            "Disk  .": r"\d+%",
            "address lo": r"127\.0\.0\.1",
            "network lo OUT": r"[\d.]+ [kMG]?B/s",
            "file note": "Café",
        }.items():
            self.assertRegex(self.render(f"[label]\nsource = {source}")[0], f"^{pattern}$")
            self.assertEqual(self.err, "")

    def test_own_keys_and_values_win(self):
        screen = f"[gauge t]\nsource = temperature {self.write('sensor', '47260')}\ndecimals = 1"
        self.assertIn("47.3°C", "".join(self.render(screen)))
        self.assertIn("5.0°C", "".join(self.render(screen, "t=5")))

    def test_the_network_is_a_rate_in_the_unit_of_its_gauge(self):
        keys = "unit = GB/s\ndecimals = 6\nscale = none"
        self.serve(f"[gauge g]\nsource = network lo in\nevery = 0.2\n{keys}")
        with socket.socket(type=socket.SOCK_DGRAM) as end:
            end.bind(("127.0.0.1", 0))

            def has_risen():
                end.sendto(bytes(50000), end.getsockname())
                shown = re.search(r"([\d.]+) ?GB/s", str(replayed(self.log.read_text())[-1]))
                return shown and 0.00001 < float(shown[1]) < 100

            self.assertTrue(wait_until(has_risen))

    def test_bad_sources_are_refused_at_their_line(self):
        for line, part in {
            "source = cpuu": "did you mean 'cpu'",
            "source = cpu 0": "expected 'cpu'",
            "source = disk": "expected 'disk PATH'",
            "source = network eth0": "in|out",
            "source = json a/b": "/POINTER",
            "source =": "source = cpu",
            "every = 0": "at least 0.1",
        }.items():
            self.assert_fails(vfd("lint", self.write("s.ini", f"[label]\n{line}")), 1, ":2:", part)

    def test_lint_tries_the_widest_value_and_reads_nothing(self):
        path = self.write("s.ini", "[label]\nsource = address none\n[label]\nsource = file none")
        done = vfd("-m", "m162sd12aa", "lint", path)
        self.assertEqual((done.returncode, done.out, done.err), (0, "", ""))
        self.assertIn("192.168.188.188", vfd("-m", "8md06inkm", "lint", path).out)

    def test_those_that_are_due_together_make_one_update(self):
        screen = "[label]\nsource = uptime\nevery = 1\n[label]\nsource = disk /\nevery = 2\n"
        screen += "[clock]\nstyle = plain\npriority = 1\nformat = %M:%S"
        frames = self.frames("run", self.write("s.ini", screen), *AT, "--frames", "5")
        self.assertEqual([rows[1].strip() for rows in frames], [f"58:3{i}" for i in range(5)])


class Failures(Panel):
    def test_one_that_fails_warns_once_and_is_tried_again(self):
        self.write("value", "1")
        process = self.serve("[gauge g]\nsource = file value\nevery = 0.1\nplaceholder = gone")
        self.assert_reads("g", "1")
        (self.folder / "value").unlink()
        self.assertTrue(wait_until(lambda: "gone" in str(replayed(self.log.read_text())[-1])))
        tries = self.log.read_text().count("F\n")
        self.assertTrue(wait_until(lambda: self.log.read_text().count("F\n") > tries + 2))
        self.replace("value", "2")
        self.assert_reads("g", "2")
        self.assertRegex(self.stop(process), r"^[^\n]*source = file value: .*No such file.*\n$")
        self.assertIn("gone", str(replayed(self.log.read_text())[-1]))

    def test_one_that_hangs_holds_up_nothing(self):
        os.mkfifo(self.folder / "dead")
        self.write("live", "1")
        screen = "[label a]\nsource = file dead\n[label b]\nsource = file live\nevery = 0.1"
        self.assertEqual(self.render(screen), ["--", "1"])
        process = self.serve(screen)
        self.replace("live", "2")
        self.assert_reads("b", "2")
        self.assertIn(b"source = file dead: it does not answer", process.stderr.readline())
        self.assertEqual(self.stop(process), "")
        self.assertEqual(process.returncode, -signal.SIGTERM)

    def test_only_the_file_sets_a_source(self):
        self.write("secret", "1234")
        state = str(self.folder / "state")
        process = self.serve("[label a]\nsource = load\n[label b]\n", "--state", state)
        for setting in ("a.source=cpu", "a.source=", "b.source=file secret", "a.every=1"):
            self.assert_fails(self.remote("set", setting), 1, "screen file")
        self.assertEqual(self.remote("set", "a.source=load", "b=kept").returncode, 0)
        process.stdin.write(b"b.source = file secret\n")
        self.assertIn(b"screen file", process.stderr.readline())
        self.stop(process)
        self.assertEqual(re.findall(r"^[ab]\b.*", Path(state).read_text(), re.M), ["b=kept"])
        path = self.write("s.ini", "[label]\n[class c]\nsource = file secret")
        self.assert_fails(vfd("lint", path), 1, ":3:", "own section")

    def test_a_state_file_gives_neither_a_source_nor_its_value(self):
        self.write("secret", "1234")
        text = "# vfd-state 1\na=old\nb=kept\nb.source=file secret\n"
        state = self.write("state", f"{text}# end {zlib.crc32(text.encode()):08x}\n")
        path = self.write("s.ini", "[label a]\nsource = json /a\n[label b]")
        self.assertEqual(self.frames("run", path, "--state", state, "--frames=1"), [["--", "kept"]])
        self.assertIn("b.source is not kept", self.err)

    def test_they_follow_a_reload(self):
        self.write("one", "1")
        self.write("two", "2")
        process = self.serve("[label a]\nsource = file one\n[label b]\nsource = file one")
        self.assert_reads("b", "1")
        self.write("s.ini", "[label c]\nsource = file one\n[label a]\nsource = file two\n[label b]")
        process.send_signal(signal.SIGHUP)
        for name, value in dict(a="2", b="", c="1").items():
            self.assert_reads(name, value)


@needs_json
class Json(Panel):
    def shown(self, screen, *lines):
        text = "".join(f"{line if isinstance(line, str) else json.dumps(line)}\n" for line in lines)
        return self.frames("run", "--json", self.write("s.ini", screen), stdin=text)

    def test_each_line_is_one_update_and_null_is_no_value(self):
        screen = "[label]\nsource = json /a/t\n[label]\nsource = json /b~1c/1"
        lines = {"a": {"t": 21.5}, "b/c": [0, True]}, {"a": {"t": "ü"}}, {"a": None, "b/c": []}
        self.assertEqual(
            self.shown(screen, *lines),
            [["--", "--"], ["21.5", "true"], ["ü", "true"], ["--", "true"]]
        )
        self.assertEqual(self.err, "")

    def test_members_set_what_has_their_name(self):
        line = {"a": 7, "rows": ["x", "y"], "other": 1, "serial": 2**70}
        self.assertEqual(self.shown("[label a]", line)[-1][0], "7")
        self.assertEqual(self.shown("[list rows]", line)[-1], [" x", " y"])
        self.assertEqual(self.shown("[label a]", line, {"a": None})[-1][0], "--")
        self.assertEqual(self.err, "")
        self.assertEqual(self.shown("[label a]", {"a": 1, "a.source": "cpu"})[-1][0], "")
        self.assertIn("screen file", self.err)

    def test_a_null_time_does_not_cost_the_rest_of_its_line(self):
        lines = ({"a": "Song", "p": 5, "p.length": 60}, {"a": "Stopped", "p": None},
                 {"a": "Radio", "p": 7, "p.length": None})
        frames = self.shown("[label a]\n[progress p]", *lines)
        self.assertEqual(frames[-2:], [["Stopped", "--"], ["Radio", "0:07"]])
        self.assertEqual(self.err, "")

    def test_a_source_without_the_option_gets_one_warning(self):
        self.frames("run", self.write("s.ini", "[label]\nsource = json /a\n" * 2), stdin="")
        self.assertEqual(self.err.count("without --json"), 1)

    def test_bad_input_leaves_no_old_value(self):
        lines = {"v": 5}, "{", "[1]", {"v": "soup"}, {"v": 6}, {"v": {}}
        frames = self.shown("[gauge]\nsource = json /v", *lines)
        self.assertEqual(["".join(rows).split()[-1] for rows in frames], "-- 5 -- 6 --".split())
        self.assertEqual(re.findall(r"input:(\d)", self.err), ["2", "3", "4", "6"])

    def test_a_number_keeps_its_meaning_under_a_decimal_comma(self):
        screen = "[screen]\ndecimal-mark = comma\n[gauge]\nsource = json /v"
        self.assertEqual("".join(self.shown(screen, {"v": 2.125})[-1]).split()[-1], "2")


class Examples(Panel):
    GRAPHIC, CHARACTER = "gp9002a03a", "m202sd16la"
    FOLDER = SOURCE / "examples/screens"

    def glass(self):
        return replayed(self.log.read_text())[-1]

    def assert_glass_as_rendered(self, model, name, *values):
        trace = self.trace("-m", model, "render", str(self.FOLDER / name), *values)
        wait_until(lambda: self.glass() == replayed(trace)[-1])
        self.assertEqual(self.glass(), replayed(trace)[-1])

    def agrees_with_the_system(self):
        """The machine is busy, so this compares again until both sides see the same moment."""
        memory = subprocess.check_output(["free", "-b"], text=True).splitlines()[1].split()
        disk = subprocess.check_output(["df", "-P", "/"], text=True).split()[-2]
        expected = {
            "memory": (100 - 100 * int(memory[6]) / int(memory[1]), 1),
            "disk": (int(disk.rstrip("%")), 0),
            "load": (float(Path("/proc/loadavg").read_text().split()[0]), 0.5),
            "uptime": (float(Path("/proc/uptime").read_text().split()[0]), 12),
        }
        return all(abs(float(self.get(name)) - v) <= slack for name, (v, slack) in expected.items())

    def test_the_system_panel_agrees_with_free_df_and_proc(self):
        for model in (self.GRAPHIC, self.CHARACTER):
            process = self.serve(self.FOLDER / "system.ini", model=model)
            self.assertTrue(wait_until(self.agrees_with_the_system))
            self.assertEqual(self.get("host"), socket.gethostname())
            self.assertTrue(wait_until(lambda: 0 <= float(self.get("cpu")) <= 100))
            pattern = r"CPU.*\d%.*Mem.*\d%" if model == self.CHARACTER else "[⠁-⣿▀▄█]"
            self.assertTrue(wait_until(lambda: re.search(pattern, str(self.glass()))))
            self.stop(process)

    @needs_json
    @needs_sans
    def test_the_home_panel_shows_its_lines(self):
        values = "inside=21.4", "humidity=48", "door=false", "power=1840"
        for model in (self.GRAPHIC, self.CHARACTER):
            process = self.serve(self.FOLDER / "home.ini", "--json", model=model)
            process.stdin.write(
                b'{"inside": {"temperature": 21.4399995, "humidity": 48}, "linkquality": 90}\n'
                b'{"door": {"contact": false}, "power": 1840, "outside": null}\n'
            )
            self.assert_glass_as_rendered(model, "home.ini", *values)
            if model == self.CHARACTER:
                self.assertRegex("|".join(self.glass()), r"21\.4°C +48%\|.*-- +Open")
            self.assertEqual(self.stop(process), "")

    @needs_sans
    def test_the_player_has_a_spectrum_a_popup_and_a_menu(self):
        values = "title=Tide", "track.length=4:05", "track=83", "spectrum=900;500;0;250;"
        for model in (self.GRAPHIC, self.CHARACTER):
            process = self.serve(self.FOLDER / "player.ini", model=model)
            process.stdin.write("\n".join(["begin", *values, "commit\n"]).encode())
            self.assert_glass_as_rendered(model, "player.ini", *values)
            popup = "volume=40", "loudness.seconds=0", "page=loudness"
            self.remote("set", *popup)
            self.assert_glass_as_rendered(model, "player.ini", *values, *popup)
            self.remote("key", "back", "enter", "enter")
            self.assertEqual((self.get("page"), self.get("shuffle")), ("options", "on"))
            self.assertEqual(self.stop(process), "")
