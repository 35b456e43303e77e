"""vfd run --lcdproc: by itself, with Debian's lcdproc client, and beside LCDd."""
import contextlib
import os
import random
import socket
import subprocess
import time
import unittest
from pathlib import Path

from harness import PATIENCE, SOURCE, Case, vfd, wait_until

PEER = SOURCE / "build/lcdproc"
needs_peer = unittest.skipUnless((PEER / "complete").exists(), "./dev test unpacks LCDproc")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Client:
    def __init__(self, case, port):
        def connect():
            with contextlib.suppress(ConnectionRefusedError):
                return socket.create_connection(("127.0.0.1", port), PATIENCE)

        self.socket = wait_until(connect)
        self.lines = self.socket.makefile("rb")
        self.news = []
        case.addCleanup(self.close)

    def close(self):
        self.lines.close()
        self.socket.close()

    def read(self):
        return self.lines.readline().decode("latin-1").rstrip("\n")

    def ask(self, *lines, encoding="utf-8"):
        """The replies. `listen` and `ignore` go to `news`."""
        self.socket.sendall("".join(f"{line}\n" for line in (*lines, "end")).encode(encoding))
        replies = []
        while (reply := self.read()) != 'huh? Invalid command "end"':
            assert reply, "the server hung up"
            (self.news if reply.startswith(("listen", "ignore")) else replies).append(reply)
        return replies

    def show(self, screen, *widgets, options="name x", **how):
        lines = [f"screen_add {screen}", f"screen_set {screen} {options}"]
        for i, widget in enumerate(widgets):
            kind, _, arguments = widget.partition(" ")
            lines += [f"widget_add {screen} w{i} {kind}", f"widget_set {screen} w{i} {arguments}"]
        assert set(replies := self.ask(*lines, **how)) == {"success"}, replies

    def hears(self, count):
        wait_until(lambda: self.ask() or len(self.news) >= count)
        return self.news


class Served(Case):
    def serve(self, *arguments, model=None):
        self.port = free_port()
        self.glass = None if model else self.module()
        device = ["-m", model, "-d", f"png:{self.folder}/a.png"] if model else self.glass.options
        self.process = self.start(*device, "run", "--lcdproc", str(self.port), *arguments)
        return self.client()

    def client(self):
        client = Client(self, self.port)
        self.banner = client.ask("hello")
        return client

    def expect(self, *rows):
        self.assert_shows(self.glass, list(rows))


class Service(Served):
    def test_clients_cover_the_screen_file_and_its_alerts_cover_them(self):
        path = str(self.folder / "socket")
        client = self.serve(self.write("s.ini", "[label]\ntext = idle\n"), "--socket", path)
        self.expect("idle", "")
        client.show("s", "string 2 1 Grüne", "string 38 2 abcdef", encoding="latin-1")
        self.expect(" Grüne", 37 * " " + "abc")
        client.ask("widget_set s w0 1 1 Öl")
        self.expect("Öl", 37 * " " + "abc")
        vfd("set", "--socket", path, "alert=Fire")
        self.assertTrue(wait_until(lambda: "Fire" in "".join(self.glass.rows())))
        vfd("set", "--socket", path, "alert=")
        self.expect("Öl", 37 * " " + "abc")
        vfd("set", "--socket", path, "alert.seconds=0", "alert=Fire")
        client.show("brief", options="priority alert timeout 1 backlight off")
        time.sleep(0.4)
        self.assertEqual(client.ask("screen_del brief"), ["success"])
        self.glass.rows()
        self.assertNotIn(b"\x04\x20", self.glass.received)
        vfd("set", "--socket", path, "alert=")
        client.close()
        self.expect("idle", "")

    def test_priorities_turns_and_time_outs(self):
        first, second = self.serve(), self.client()
        first.show("a", "string 1 1 A", options="duration 1")
        second.show("b", "string 1 1 B", options="-duration 1")
        self.assertEqual(second.hears(3)[:3], ["listen b", "ignore b", "listen b"])
        first.show("c", "string 1 1 C", options="priority alert cursor under")
        self.expect("C", "")
        second.ask("screen_del b")
        first.ask("screen_set c timeout 2")
        self.expect("A", "")
        self.assertEqual(first.ask("screen_del c"), ["huh? Unknown screen id"])
        self.assertEqual(first.news[-3:], ["listen c", "ignore c", "listen a"])
        first.ask("screen_set a priority hidden")
        self.expect("", "")

    def test_scrollers_and_frames_pass_through_the_places_that_lcdd_shows(self):
        client = self.serve()
        cases = [
            ("scroller 1 1 5 1 h 1 abcdefg", {"abcde", "bcdef", "cdefg"}),
            ("scroller 1 1 2 1 m 1 abc", {" a", "ab", "bc", "c"}),
            ("scroller 1 1 3 1 v 1 abcdefg", {"abc", "def", "g"}),
        ]
        for widget, places in cases:
            client.show("s", widget)
            seen = set()
            wait_until(lambda: seen.add(self.glass.rows()[0]) or seen >= places)
            self.assertGreaterEqual(seen, places)
            client.ask("screen_del s")
        client.show("s", "frame 3 2 9 2 7 2 v 1")
        client.ask("widget_add s a string -in w0", "widget_set s a 2 2 low")
        self.expect("", "   low")

    def test_the_backlight_dims_and_a_static_screen_wakes_nothing(self):
        client = self.serve("--repair", "0")
        client.show("s", "title Still", "hbar 1 2 10")
        self.expect("██ Still " + 31 * "█", "██")
        client.ask("backlight off")
        wait_until(lambda: self.glass.rows() and self.glass.received.endswith(b"\x04\x20"))
        self.assertEqual(self.glass.received[-2:], b"\x04\x20")

        def wake_ups():
            time.sleep(0.5)
            status = Path(f"/proc/{self.process.pid}/status").read_text()
            return status.split("\nvoluntary_ctxt_switches:")[1].split()[0]

        self.assertTrue(wait_until(lambda: wake_ups() == wake_ups()))

    def test_big_digits_and_bars_are_those_of_the_library(self):
        glass = self.folder / "glass.txt"
        self.port = free_port()
        self.start("-m", "m202sd16la", "-d", f"text:{glass}", "run", "--lcdproc", str(self.port))
        widgets = ["num 1 1", "num 4 10", "vbar 6 2 12", "hbar 8 1 13", "hbar 8 2 0"]
        self.client().show("s", *widgets, "pbar 12 2 6 500")
        rows = [f"{'  ▋· ▄ ██▋':20}", f"{'  ▋· █     [██  ]':20}"]
        wait_until(lambda: glass.exists() and glass.read_text().splitlines() == rows)
        self.assertEqual(glass.read_text().splitlines(), rows)

    def test_a_reply_is_utf8_without_controls(self):
        client = self.serve()
        self.assertEqual(
            client.ask("Caf\xe9\x1b", "x" * 39 + "\xc3\xa9", encoding="latin-1"),
            ['huh? Invalid command "Caf??"', f'huh? Invalid command "{"x" * 39}?"'],
        )

    def test_a_screen_id_comes_back_in_its_own_encoding_without_controls(self):
        client = self.serve()
        for sent, heard in [("Men\xfc", "Men\xfc"), ("Men\xc3\xbc", "Men\xc3\xbc"),
                            ('"\xfc\\n\\r\x1b\x7f."', "\xfc    ."), ("a\xc2\x85", "a??")]:
            client.news.clear()
            client.ask(f"screen_add {sent}", encoding="latin-1")
            client.hears(1)
            client.ask(f"screen_set {sent} -priority hidden", encoding="latin-1")
            self.assertEqual(client.hears(2), [f"listen {heard}", f"ignore {heard}"])

    def test_past_each_limit_the_reply_is_huh(self):
        client = self.serve(model="m202sd16la")
        frames = [f"widget_add 0 f{i + 1} frame -in f{i}" for i in range(8)]
        texts = [f"widget_set 1 {i} 1 1 {8000 * 'x'}" for i in range(129)]
        for lines, reason in [
            ([f"screen_add {i}" for i in range(129)], "Too many screens"),
            (["widget_add 0 f0 frame", *frames], "Too many frames"),
            ([f"widget_add 1 {i} string" for i in range(513)], "Too many widgets"),
            (texts, "Too much text"),
            (["screen_del 1", "noop " + 8200 * "x"], "too long"),
        ]:
            replies = client.ask(*lines)
            self.assertEqual(replies[0], "success")
            self.assertRegex(replies[-1], f"huh\\? .*{reason}")
        for _ in range(63):
            self.client()
        self.assertIn("huh? Too many clients", Client(self, self.port).read())

    def test_a_client_that_floods_stalls_or_never_reads_harms_no_other(self):
        client, deaf, stalled = self.serve(), self.client(), self.client()
        stalled.socket.sendall(b"screen_add half")
        deaf.socket.settimeout(1)
        with self.assertRaises(TimeoutError):
            while True:
                deaf.socket.sendall(1000 * b"screen_set\n")
        client.show("s", "string 1 1 served")
        self.expect("served", "")

    def test_a_bad_or_busy_address(self):
        self.serve()
        self.assert_fails(vfd("run", "--lcdproc", "99999"), 2, "[ADDRESS:]PORT")
        self.assert_fails(vfd("run", "--lcdproc", f"127.0.0.1:{self.port}"), 1, "in use")
        self.assert_fails(vfd("run"), 2, "SCREEN.ini")


@needs_peer
class Monitor(Served):
    def test_every_screen_of_the_system_monitor_is_accepted(self):
        for model in ("m202sd16la", "gp9002a03a"):
            relay = self.serve(model=model)
            with socket.create_server(("127.0.0.1", 0)) as listener:
                command = [PEER / "usr/bin/lcdproc", "-f", "-c", self.write("empty", "")]
                command += ["-s", "127.0.0.1", "-p", str(listener.getsockname()[1])]
                command += "CPGLMSDIBTOUKNA"
                monitor = subprocess.Popen(command, stderr=subprocess.DEVNULL)
                self.addCleanup(monitor.wait)
                self.addCleanup(monitor.kill)
                listener.settimeout(PATIENCE)
                with listener.accept()[0] as link, link.makefile("rb") as lines:
                    self.relay(link, lines, relay)

    def relay(self, link, lines, client):
        """Until every screen has been shown and drawn on. It shortens their turns."""
        added, drawn, shown = set(), set(), set()
        end = time.monotonic() + PATIENCE
        while len(added) < 12 or not added <= drawn & shown:
            self.assertLess(time.monotonic(), end, added - (drawn & shown))
            line = lines.readline().decode("latin-1").rstrip("\n")
            command, screen, *_ = line.split() + ["", ""]
            replies = client.ask(line)
            self.assertNotIn("huh?", "".join(replies), line)
            if command == "screen_add":
                added.add(screen)
                client.ask(f"screen_set {screen} duration 1")
            if command == "screen_set":
                client.ask(f"screen_set {screen} priority info")
            drawn |= {screen} if command == "widget_set" else set()
            shown |= {news.split()[1] for news in client.news}
            link.sendall("".join(f"{reply}\n" for reply in replies + client.news).encode())
            client.news.clear()


def random_line(dice):
    def pick(*choices):
        return str(dice.choice(choices))

    def place(last):
        return pick(0, "x", -1, last + 1) if dice.random() < 0.1 else str(dice.randint(1, last))

    screen, number = pick(*"sssssst?"), dice.randrange(6)
    text = pick("a", '"one two"', "{in {braces}", r"es\ cap\"ed", '""', '"open', 'a"b c"', 9 * "w")
    # Only strings go on the screen that shows. LCDd has other glyphs for the rest.
    kind = pick("string") if screen == "s" else pick("hbar", "vbar", "icon", "num", "scroller", "x")
    # Its serialVFD driver runs on from the top row's end, so only the bottom row is overfilled.
    arguments = {
        "icon": f"{place(40)} {place(2)} {pick('PLAY', 'rec', 'none')}",
        "num": f"{place(40)} {pick(3, 10, 'x')}",
        "scroller": f"1 {place(2)} {place(40)} 2 {pick(*'hvmx')} 2 {text}",
    }.get(kind, f"{pick(place(28) + ' ' + place(2), place(40) + ' 2')} {text}")
    option = pick("name a", "-wid 3", "duration", "-cursor_y 3", "cursor_x 9", "x", "priority y")
    return pick(
        *6 * [f"widget_set {screen} {kind}{number} {arguments}"],
        *2 * [f"widget_add {screen} {kind}{number} {kind}"],
        f"widget_del {screen} {kind}{number}",
        f"screen_set {screen} {option} {option}",
        pick("noop", "hello", "Noop", "", " ", "screen_add s", "screen_del ?", "output 1"),
        pick("widget_set s", "widget_add s", "screen_set s", "client_set name a", "output"),
    )


MENU_LINES = r"""menu_add_item "" a
menu_del_item "" a
menu_del_item a
menu_set_item "" a -text x
menu_set_item "" a
menu_goto a
menu_set_main a
menu_set_main _main_
client_set -name N
menu_add_item "" a
menu_add_item "" y bad
menu_set_item "" y -text x
menu_add_item "" a action A
menu_add_item "" c checkbox C -allow_gray true -value x -allow_gray x -foo 1 bar -strings a -text
menu_add_item "" r ring -strings "a\tb" -value 0x10
menu_add_item "" s slider S -value x -value 3x -value "" -stepsize -1
menu_add_item "" t alpha T -maxlength 2000
menu_add_item "" m menu M -next a -prev zz -is_hidden false
menu_add_item "" a bad
menu_add_item zz b action
menu_add_item "" _client_menu_ action
menu_add_item _client_menu_ w action
menu_set_item "" a -menu_result x -next zz -prev _none_ -value 1
menu_set_item zz a -text A
menu_set_item m a -text A
menu_set_item "" m -menu_result quit -next _quit_
menu_del_item zz a
menu_del_item "" zz
menu_goto m zz
menu_goto ""
menu_goto ""
menu_goto m a b""".splitlines()


@needs_peer
class BesideLcdd(Served):
    def start_lcdd(self):
        port, self.their_glass = free_port(), self.module()
        settings = (
            f"[server]\nDriverPath={next(PEER.glob('usr/lib/*/lcdproc'))}/\nDriver=serialVFD\n"
            f"Bind=127.0.0.1\nPort={port}\nServerScreen=no\nHeartbeat=off\n[menu]\n"
            "MenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n[serialVFD]\n"
            f"Device={os.ttyname(self.their_glass.port)}\nSize=40x2\nType=3\nuse_parallel=no\n"
        )
        command = [PEER / "usr/sbin/LCDd", "-f", "-r", "0", "-c", self.write("conf", settings)]
        lcdd = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(lcdd.wait)
        self.addCleanup(lcdd.kill)
        return Client(self, port)

    def their_rows(self):
        """LCDd takes liberties that the emulator refuses, but only ever moves and writes."""
        self.their_glass.rows()
        cells, at, sent = 80 * [" "], 0, iter(self.their_glass.received)
        for byte in sent:
            if byte == 0x10:
                at = next(sent, 0)
            elif byte == 0x04:
                next(sent, 0)
            elif byte == 0x09 or byte >= 0x20:
                cells[at % 80] = chr(byte) if byte >= 0x20 else cells[at % 80]
                at += 1
        return ["".join(cells[start : start + 40]).rstrip() for start in (0, 40)]

    def test_random_conversations_get_the_same_replies_and_strings(self):
        ours, theirs = self.serve(), self.start_lcdd()
        self.assertEqual(theirs.ask("noop"), Client(self, self.port).ask("noop"))
        self.assertEqual(theirs.ask("hello"), self.banner)
        for seed in range(12):
            dice = random.Random(seed)
            lines = ["screen_add s", "screen_add t", "screen_set t priority hidden"]
            lines += [random_line(dice) for _ in range(120)]
            lines += ["widget_add s last string", f"widget_set s last 1 1 {seed}"]
            self.assertEqual(ours.ask(*lines), theirs.ask(*lines), f"seed {seed}")
            wait_until(lambda: self.glass.rows() == self.their_rows() != ["", ""])
            self.assertEqual(self.glass.rows(), self.their_rows(), f"seed {seed}")
            for client in (ours, theirs):
                client.ask("screen_del s", "screen_del t")

    def test_faults_in_menus_get_the_same_replies(self):
        ours, theirs = self.serve(), self.start_lcdd()
        theirs.ask("hello")
        self.assertEqual(ours.ask(*MENU_LINES), theirs.ask(*MENU_LINES))
