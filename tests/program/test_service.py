"""vfd run with a socket, and its clients."""
import json
import os
import resource
import select
import signal
import socket
import subprocess
import sys
from pathlib import Path

from harness import (
    BUILD, OTHER_GROUP, PATIENCE, SAMPLE, SOURCE, VFD, Case, needs_qr, needs_sans, replayed, vfd,
    wait_until
)

SCREEN = "[label a]\n[list menu]\n[page other]\nrotate=off\n[timer t]"


class Service(Case):
    def setUp(self):
        super().setUp()
        self.path = str(self.folder / "socket")
        self.log = self.folder / "trace"

    def serve(self, screen=None, *more, model="m402sd64ab", **options):
        screen = screen or self.write("s.ini", SCREEN)
        process = self.start(
            "-m", model, "-d", f"trace:{self.log}", "run", screen, "--socket", self.path, *more,
            **options,
        )
        self.assertTrue(wait_until(lambda: self.remote("get", "page").returncode == 0))
        return process

    def remote(self, command, *arguments):
        return vfd(command, "--socket", self.path, *arguments)

    def test_set_can_wait_for_the_service_and_takes_no_options_of_a_display(self):
        early = self.start("set", "--wait", "--socket", self.path, "a=first")
        self.assertEqual(self.remote("set", "a=1").returncode, 1)
        self.serve()
        self.assertEqual(early.wait(PATIENCE), 0)
        self.assertEqual(self.remote("get", "a").out, "first\n")
        self.assertIn("not an option of 'vfd set'", self.remote("set", "--dim-after=1", "a=1").err)
        self.assertIn("'display.power'?", self.remote("set", "dispaly.power=off").err)
        self.assertIn("'page'?", self.remote("set", "pgae=1").err)

    def connect(self):
        client = socket.socket(socket.AF_UNIX)
        self.addCleanup(client.close)
        client.settimeout(PATIENCE)
        client.connect(self.path)
        return client

    def talk(self, data):
        client = self.connect()
        client.sendall(data)
        client.shutdown(socket.SHUT_WR)
        with client.makefile(encoding="utf-8") as replies:
            return replies.read().splitlines()

    def rows(self):
        return replayed(self.log.read_text())[-1]


class Commands(Service):
    def test_set_is_one_update_or_none(self):
        self.serve()
        before = self.log.read_text()
        self.assert_fails(self.remote("set", "a=1", "meun=2"), 1, "did you mean 'menu'")
        self.assert_fails(self.remote("set", "display.power=off", "a.size=x"), 1, "a: size")
        self.assert_fails(self.remote("set", "a=1", "oops"), 1, "expected NAME=VALUE")
        self.assertEqual(self.log.read_text(), before)
        self.assertEqual(self.remote("set", "a=Tea", "menu.add=x\t1").returncode, 0)
        self.assert_updates(self.log.read_text()[len(before) :], 1)
        self.assertEqual(self.rows(), ["Tea", " x" + " " * 37 + "1"])

    def test_any_value_comes_back_as_it_was_set(self):
        self.serve()
        for value in ("", " a ", '"q"', "a\nb\tc\\n", "C:\\temp", "x=1?", "\u00a0€", "# no"):
            self.assertEqual(self.remote("set", f"a={value}").returncode, 0)
            done = vfd("get", "a", env={**os.environ, "VFD_SOCKET": self.path})
            self.assertEqual(done.out, value + "\n")

    def test_watch_prints_events_and_a_reload_keeps_the_values(self):
        service = self.serve()
        watcher = self.start("watch", "--socket", self.path, stdout=subprocess.PIPE)
        # Until it has connected, there is nobody to tell.
        wait_until(
            lambda: self.remote("set", "t=0.001") and select.select([watcher.stdout], [], [], 1)[0]
        )
        self.assertEqual(watcher.stdout.readline(), b"timer t\n")
        self.remote("set", "a.text=9.99", "a=12.50")
        service.send_signal(signal.SIGHUP)
        self.assertTrue(wait_until(lambda: watcher.stdout.readline() == b"reload\n"))
        self.assertEqual(self.rows(), ["12.50", ""])

    def test_the_display_has_keys_unless_a_widget_has_its_name(self):
        service = self.serve()
        self.remote("set", "a=lit", "display.brightness=40")
        self.assertIn("04 40", self.log.read_text())
        service.stdin.write(b"display.power = off\n")
        self.assertTrue(wait_until(lambda: self.remote("get", "display.power").out == "off\n"))
        self.assertEqual(self.rows(), ["", ""])
        screen = self.write("d.ini", "[label display]")
        self.assertEqual(self.frames("run", screen, stdin="display=mine")[-1], ["mine", ""])


class Socket(Service):
    def test_a_live_one_is_refused_a_stale_one_replaced_and_its_own_removed(self):
        first = self.serve(None, "--socket-mode", "600", "--socket-group", str(OTHER_GROUP))
        self.assertEqual(os.stat(self.path).st_gid, OTHER_GROUP)
        self.assertEqual(os.stat(self.path).st_mode & 0o777, 0o600)
        again = ("run", self.write("s.ini", SCREEN), "--socket")
        self.assert_fails(vfd(*again, self.path), 1, f"PID {first.pid}")
        self.assert_fails(vfd(*again, self.write("plain", "")), 1, "is not a socket")
        first.kill()
        first.wait()
        self.assert_fails(self.remote("get", "a"), 1, "no 'vfd run' is listening")
        second = self.serve()
        second.terminate()
        self.assertEqual(second.wait(), -signal.SIGTERM)
        self.assertFalse(os.path.exists(self.path))

    def test_systemd_can_pass_it_beside_a_pipe(self):
        listener = socket.socket(socket.AF_UNIX)
        self.addCleanup(listener.close)
        listener.bind(self.path)
        listener.listen()
        os.mkfifo(self.folder / "pipe")
        script = 'exec 4<&0 3<>"$1" </dev/null; LISTEN_PID=$$ LISTEN_FDS=2 exec "$0" run "$2"'
        command = ["sh", "-c", script, VFD, self.folder / "pipe", self.write("s.ini", SCREEN)]
        with subprocess.Popen(command, stdin=listener, stdout=subprocess.DEVNULL) as service:
            (self.folder / "pipe").write_text("a=piped\n")
            answer = wait_until(lambda: self.remote("get", "a").out.strip())
            service.terminate()
        self.assertEqual(answer, "piped")
        self.assertTrue(os.path.exists(self.path))

    def test_each_line_gets_one_reply(self):
        self.serve()
        replies = self.talk(
            b'\xef\xbb\xbfa = "x\\ny"\r\n\n# comment\na?\nbegin\na=1\nwhat\ncommit\na=\0\n'
            + b"a=" + 300000 * b"x" + b"\nA.text ?\na=12"
        )
        words = "ok ok ok ok error error error error ok error"
        self.assertEqual([reply.split()[0] for reply in replies], words.split())
        self.assertEqual({replies[1], replies[8], *self.talk(b"a?\n")}, {'ok "x\\ny"'})

    def test_a_key_without_a_name_is_refused(self):
        service = self.serve()
        self.assertEqual(self.talk(b".text=x\n"), ["error '.text' lacks the name of a widget"])
        service.stdin.write(b".text=x\n")
        self.assertIn(b"lacks the name of a widget", service.stderr.readline())

    def test_bad_clients_harm_no_other(self):
        service = self.serve()
        watcher = self.connect()
        watcher.sendall(b"watch\n")
        for _ in range(600):
            self.connect().sendall(b"begin\na=never\na=half")
        deaf = self.connect()
        deaf.settimeout(0.5)
        with self.assertRaises(TimeoutError):
            deaf.sendall(b"a?\n" * 10**7)
        self.assertEqual(self.talk(b"a=fine\npage=other\npage=1\n"), ["ok"] * 3)
        self.assertEqual(self.rows(), ["fine", ""])
        self.assertEqual(watcher.recv(3), b"ok\n")
        service.terminate()
        self.assertEqual(service.wait(PATIENCE), -signal.SIGTERM)

    def test_a_client_that_leaves_without_its_replies_is_still_obeyed(self):
        self.serve()
        with self.connect() as client:
            client.sendall(b"".join(b"a=%d\n" % i for i in range(5000)))
        self.assertTrue(wait_until(lambda: self.remote("get", "a").out == "4999\n"))


class Streams(Service):
    def test_a_named_pipe_hears_one_writer_after_another(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
        self.serve(stdin=reader)
        os.close(reader)
        for word in ("one", "two", "three"):
            pipe.write_text(f"a={word}")
            self.assertTrue(wait_until(lambda: self.remote("get", "a").out == word + "\n"))

    def test_a_blocked_standard_error_stops_nothing(self):
        service = self.serve()
        service.stdin.write(b"".join(b"nobody%d=1\n" % i for i in range(5000)) + b"a=alive\n")
        self.assertTrue(wait_until(lambda: self.remote("get", "a").out == "alive\n"))
        service.terminate()
        self.assertEqual(service.wait(PATIENCE), -signal.SIGTERM)

    def test_a_blocked_standard_output_does_not_hold_up_a_stop(self):
        screen = self.write("s.ini", "[ticker]\ntext=on and on")
        service = self.start("run", screen, "--at", "2026-01-01", stdout=subprocess.PIPE)
        waiting_in = f"/proc/{service.pid}/wchan"
        service.stdout.read(1)
        wait_until(lambda: (self.folder / waiting_in).read_text().endswith(("write", "0")))
        service.terminate()
        self.assertEqual(service.wait(PATIENCE), -signal.SIGTERM)

    def test_repeated_warnings_are_counted(self):
        self.trace("run", self.write("s.ini", SCREEN), stdin="x=1\ny=1\n" * 50)
        self.assertEqual(len(self.err.splitlines()), 4)
        self.assertEqual(self.err.count("(49 more times)"), 2)


class Accidents(Service):
    def assert_clean(self, lines):
        for line in lines:
            self.assertNotRegex(line, "[\0-\x1f\x7f-\x9f\u2028\u2029]")

    def test_invalid_input_is_read_as_standard_input_is(self):
        self.serve()
        replies = self.talk(b"a=Caf\xe9 \x805\r\na?\nn\xed\xa0\x80\x1b=1\n\xff\xfe?\n")
        self.assertEqual(replies[:2], ["ok", "ok Café €5"])
        self.assertEqual([reply.split()[0] for reply in replies[2:]], ["error"] * 2)
        self.assert_clean(replies)

    def test_a_value_with_any_control_is_one_line_that_can_be_set_again(self):
        self.serve()
        codes = [*range(1, 10), *range(11, 32), *range(0x7F, 0xA0), 0x2028, 0x2029, 0xFEFF]
        value = "x" + "".join(map(chr, codes)) + '\\u000d"y'
        _, reply = self.talk(f"a={value}\na?\n".encode())
        self.assert_clean([reply])
        self.assertEqual(json.loads(reply[3:]), value)
        self.assertEqual(self.talk(f"a=\na={reply[3:]}\na?\n".encode()), ["ok", "ok", reply])
        self.assertEqual(self.remote("get", "a").stdout.decode(), value + "\n")

    def test_other_backslashes_are_still_themselves(self):
        self.serve()
        value = r"C:\users\r\u0041\u0000\u00"
        self.assertEqual(self.talk(f'a="{value}"\na?\n'.encode()), ["ok", f"ok {value}"])

    def test_a_path_that_is_not_utf8_can_be_read_back_and_set_again(self):
        (self.folder / "caf\udce9").mkdir()
        self.write("caf\udce9/p.png", Path(SAMPLE).read_bytes())
        self.serve(self.write("caf\udce9/s.ini", "[image i]\nfile=p.png"))
        (reply,) = self.talk(b"i?\n")
        self.assertIn(r"caf\udce9", reply)
        self.assertEqual(self.talk(f"i={reply[3:]}\n".encode()), ["ok"])

    def test_an_event_has_no_controls(self):
        self.serve(self.write("s.ini", "[label]\n[page a\x7f\x85b]\nrotate=off"))
        watcher = self.connect()
        watcher.sendall(b"watch\npage=2\n")
        with watcher.makefile("rb") as lines:
            self.assertEqual([next(lines) for _ in range(3)][2], b"event page a???b\n")

    def test_a_screen_refuses_a_picture_from_a_pipe_or_a_tty(self):
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        self.serve(self.write("s.ini", "[image i]"))
        for path in (pipe, self.module().options[-1]):
            self.assert_fails(self.remote("set", f"i={path}"), 1, "regular file")
            screen = self.write("bad.ini", f"[image]\nfile={path}")
            self.assert_fails(vfd("run", screen), 1, "bad.ini:2", "regular file")
        reader = self.start("-d", "trace:-", "image", str(pipe), stdout=subprocess.PIPE)
        pipe.write_bytes(Path(SAMPLE).read_bytes())
        self.assertEqual(reader.stdout.read().decode(), self.trace("image", SAMPLE))

    def test_a_file_size_limit_is_reported(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        for kind in ("trace", "png"):
            done = vfd("-d", f"{kind}:{self.folder}/out", "text", "Hi", preexec_fn=limit)
            self.assert_fails(done, 1, "/out", "large")


class Examples(Service):
    def environment(self):
        return {
            **os.environ,
            "VFD_SOCKET": self.path,
            "PATH": f"{BUILD}:{os.environ['PATH']}",
            "PYTHONPATH": str(SOURCE / "bindings/python"),
            "PYTHONDONTWRITEBYTECODE": "1",
        }

    def stop(self, service):
        """The emulator has to take all that was sent."""
        service.terminate()
        service.wait()
        self.assertEqual(vfd("replay", str(self.log)).returncode, 0)

    def sell(self, keys):
        script = SOURCE / "examples/vending/vending.py"
        subprocess.run([sys.executable, script], input=keys, env=self.environment(), check=True)

    @needs_qr
    @needs_sans
    def test_the_vending_machine(self):
        for model in ("gp9002a03a", "m202sd16la"):
            service = self.serve(str(SOURCE / "examples/vending/vending.ini"), model=model)
            self.sell(b"2\n3\npay\n")
            self.assertEqual(self.remote("get", "page").out, "pay\n")
            if model == "m202sd16la":
                self.assertEqual(self.rows()[0].split(), ["Tap", "your", "€5.00"])
            else:
                self.assertEqual(self.remote("get", "code").out, "https://pay.example/500\n")
            self.sell(b"paid\n")
            self.assertEqual(self.remote("get", "page").out, "thanks\n")
            self.stop(service)

    @needs_sans
    def test_the_departure_board(self):
        folder = SOURCE / "examples/departures"
        for model in ("gp9002a03a", "m402sd64ab"):
            service = self.serve(str(folder / "departures.ini"), model=model)
            for name, script in (("trains", "trains.sh"), ("notice", "notices.sh")):
                feeder = subprocess.Popen(
                    folder / script, env=self.environment(), start_new_session=True, cwd=self.folder
                )
                self.addCleanup(feeder.wait)
                self.addCleanup(os.killpg, feeder.pid, signal.SIGKILL)
                self.assertTrue(wait_until(lambda: self.remote("get", name).out.strip()))
            self.stop(service)
        frames = replayed(self.log.read_text())
        self.assertIn("18:42 Edinburgh Waverley               4", [rows[0] for rows in frames])
