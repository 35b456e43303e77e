"""Keys and menus for LCDproc's clients, and the size and the encoding that they are served in."""
import fcntl
import json
import os
import pty
import select
import socket
import subprocess
import termios
from pathlib import Path

from harness import MODELS, PATIENCE, replayed, vfd, wait_until
from test_lcdproc import PEER, Served, free_port, needs_peer

RECORDINGS = json.loads((Path(__file__).parent / "lcdd_conversations.json").read_text())


class Keyed(Served):
    def serve(self, *arguments, model=None):
        self.path = str(self.folder / f"socket{free_port()}")
        client = super().serve("--socket", self.path, *arguments, model=model)
        self.control = socket.socket(socket.AF_UNIX)
        self.addCleanup(self.control.close)
        self.control.settimeout(PATIENCE)
        self.control.connect(self.path)
        self.answers = self.control.makefile()
        self.addCleanup(self.answers.close)
        return client

    def tell(self, line):
        self.control.sendall(f"{line}\n".encode())
        self.assertEqual(self.answers.readline(), "ok\n")

    def press(self, keys):
        for key in keys.split():
            self.tell(f"key {key}")

    def serve_items(self, *items, arguments=(), model=None, **how):
        """Each is `ID TYPE ...`, in the client's top menu, which is the main one."""
        self.own = self.serve(*arguments, model=model)
        lines = [f'menu_add_item "" {item}' for item in items]
        replies = self.own.ask("client_set -name Top", *lines, 'menu_set_main ""', **how)
        self.assertEqual(set(replies), {"success"})

    def assert_events(self, keys, *events):
        """All but those of entering and leaving."""
        self.press(keys)
        heard = [line.removeprefix("menuevent ") for line in self.own.ask()]
        self.assertEqual([e for e in heard if not e.startswith(("enter", "leave"))], list(events))

    def expect_words(self, *rows):
        def words():
            return [" ".join(row.split()) for row in self.glass.rows()]

        wait_until(lambda: words() == list(rows))
        self.assertEqual(words(), list(rows))


class Recordings(Keyed):
    def hear(self, client, line=None):
        """All lines in their order. What a line causes may follow its reply, so it asks twice."""
        heard = []
        for request in ([line] if line else []) + ["end"], ["end"]:
            client.socket.sendall("".join(f"{each}\n" for each in request).encode())
            heard += iter(client.read, 'huh? Invalid command "end"')
        return [each.replace("cellwid 6", "cellwid 5") for each in heard]

    def replay(self, steps):
        clients = {"A": self.serve("--lcdproc-size", "20x4", model="gp9002a03a")}
        clients["B"] = self.client()
        for number, step in enumerate(steps):
            heard = {}
            if "send" in step:
                heard[step["client"]] = self.hear(clients[step["client"]], step["send"])
                if step["send"].startswith("screen_add"):  # so that time plays no part
                    clients[step["client"]].ask(f"screen_set {step['send'][11:]} -duration 9999")
            elif "key" in step:
                keys = step.get("our_keys", [step["key"].replace("Escape", "back")])
                self.press(" ".join(keys))
            else:
                leaver = clients.pop(step["client"])
                leaver.socket.shutdown(socket.SHUT_WR)
                self.assertEqual(leaver.read(), "")
            for name, client in clients.items():
                heard[name] = heard.get(name, []) + self.hear(client)
            heard = {name: lines for name, lines in heard.items() if lines}
            self.assertEqual(heard, step["received"], f"step {number}: {step}")

    def test_clients_hear_what_they_heard_from_lcdd(self):
        for conversation in RECORDINGS["conversations"]:
            with self.subTest(conversation["name"]):
                self.replay(conversation["steps"])


class Menus(Keyed):
    def test_rows_show_their_values_and_step_as_in_lcdd(self):
        self.serve_items(
            "c checkbox Beep -allow_gray true",
            "h action Secret -is_hidden true",
            r'r ring Cup -strings "Small, hot\t\tLarge" -value 3',
            "s slider Volume -maxvalue 28 -stepsize 2",
        )
        self.press("back")
        self.expect_words(">Beep off", "Cup Small, hot v")
        self.assert_events("enter right left", "update c on", "update c gray", "update c on")
        self.assert_events("down left", "update r 2")
        self.expect_words("Beep on", ">Cup Large v")
        self.assert_events("down right enter up right up", "plus s 27", "plus s 28", "plus s 28")
        self.assert_events("left back", "minus s 26")
        self.expect_words("Cup Large ^", ">Volume 26")
        self.own.ask('menu_set_item "" s -text Loudness -value 99')
        self.expect_words("Cup Large ^", ">Loudness 28")
        self.own.ask('menu_del_item "" s', 'menu_del_item "" c')
        self.expect_words("Top", ">Cup Large")
        self.own.close()
        self.expect("", "")

    def test_a_number_ends_in_an_update_that_is_in_range(self):
        self.serve_items("n numeric Floor -minvalue -2147483648 -maxvalue 20")
        self.assert_events("back enter up up")
        self.own.ask('menu_set_item "" n -text Storey')
        self.expect_words("Storey", ">[2]")
        self.assert_events("enter", "update n 2")
        self.assert_events("enter 7 back enter enter", "update n 2")
        self.assert_events("enter 9 9 enter")
        self.assert_events("enter", "update n 20")
        self.assert_events(f"enter {' '.join('-2147483648')} enter", "update n -2147483648")

    def test_a_text_keeps_to_its_characters_and_lengths_and_its_mask(self):
        self.serve_items(
            "t alpha Code -value é -minlength 3 -maxlength 4 -allow_numbers false -password_char #",
            f"l alpha Long -maxlength 99 -value {50 * 'A'} -allowed_extra é",
        )
        self.assert_events("back enter 1 a enter")
        self.expect_words("Too short", "")
        self.assert_events("- B C")
        self.expect_words("Code", "####_")
        self.assert_events("enter", "update t éA-B".encode().decode("latin-1"))
        self.assertNotIn(b"A-B", self.glass.received)
        self.assert_events("down enter backspace é enter")
        self.assert_events("backspace Z enter", f"update l {39 * 'A'}Z")

    def test_lengths_that_leave_no_choice_still_let_an_edit_end_within_them(self):
        self.serve_items("a alpha -maxlength 0", "b alpha -minlength 12 -maxlength 2")
        self.assert_events("back enter X enter")
        self.assert_events("backspace enter", "update a ")
        self.assert_events("down enter 1 enter")
        self.assert_events("2 enter", "update b 12")

    def test_eight_cells_name_an_editor_that_opens_unasked_and_say_what_is_wrong(self):
        self.port, self.path = free_port(), str(self.folder / "socket")
        trace = self.folder / "trace"
        self.start("-m", "8md06inkm", "-d", f"trace:{trace}", "run", "--socket", self.path,
                   "--lcdproc", str(self.port))
        client = self.client()
        client.ask("client_set -name Top", 'menu_add_item "" s slider Heat -value 7',
                   'menu_add_item "" t alpha Plate -minlength 2 -next s')

        def assert_comes(word):
            def frames():
                text = trace.read_text()
                return [rows[0].split() for rows in replayed(text[: text.rfind("\n") + 1])]

            self.assertTrue(wait_until(lambda: [word] in frames()), word)

        client.ask("menu_goto t")
        assert_comes("Plate")
        for keys, word in ("A", "A_"), ("enter", "Short"), ("B enter", "Heat"):
            vfd("key", "--socket", self.path, *keys.split())
            assert_comes(word)

    def test_an_address_has_to_be_valid(self):
        self.serve_items("a ip Four", "b ip Six -v6 true -value ::", "c ip Zeros -value 010.0.00.1")
        self.assert_events("back enter backspace backspace 9 9 enter")
        self.assert_events("backspace enter", "update a 192.168.1.29")
        self.assert_events("down enter 1 enter", "update b ::1")
        self.assert_events("down enter enter", "update c 10.0.0.1")

    def test_a_knob_alone_opens_works_and_leaves_the_menus_on_every_model(self):
        for model in MODELS:
            with self.subTest(model):
                self.serve_items("m menu More", "t alpha Name", "s slider Level", model=model)
                self.own.ask("menu_add_item m a action Go", "menu_set_main _main_")
                self.own.show("idle")
                self.assert_events("next enter enter enter", "select a")
                self.assert_events("next enter next enter next next enter enter", "update t B")
                self.assert_events("next enter next enter", "plus s 26")
                self.assert_events("next enter previous enter")
                self.assertEqual(self.own.hears(3), ["listen idle", "ignore idle", "listen idle"])
                self.process.kill()

    def test_past_each_limit_the_reply_is_huh(self):
        self.serve_items("0 menu", model="m202sd16la")
        replies = self.own.ask(*(f"menu_add_item {i} {i + 1} menu" for i in range(512)))
        self.assertEqual(replies[-2], "success")
        self.assertIn("Too many menu items", replies[-1])
        self.own.ask("menu_goto 511")
        self.assertEqual(
            self.own.ask('menu_del_item "" 0'),
            [f"menuevent {event}" for event in ("leave 511", "enter _client_menu_")]
            + ["menuevent leave _client_menu_", "success"],
        )
        replies = self.own.ask(*(f"client_add_key k{i}" for i in range(257)))
        self.assertEqual(replies[255:], ["success", 'huh? Could not reserve key "k256"', "success"])

    @needs_peer
    def test_lcdexec_runs_a_command_from_its_menu(self):
        self.serve().show("idle")
        self.press("back")
        done = self.folder / "done"
        settings = self.write(
            "lcdexec.conf",
            "[lcdexec]\nShell=/bin/sh\nDisplayName=Jobs\n[MainMenu]\nEntry=Touch\n"
            f'[Touch]\nDisplayName="Make a file"\nExec="echo ran >{done}"\nFeedback=no\n',
        )
        command = [PEER / "usr/bin/lcdexec", "-f", "-c", settings]
        lcdexec = subprocess.Popen([*command, "-a", "127.0.0.1", "-p", str(self.port)])
        self.addCleanup(lcdexec.wait)
        self.addCleanup(lcdexec.kill)
        self.assertTrue(wait_until(lambda: ">Jobs" in "".join(self.glass.rows())))
        self.press("enter")
        self.expect_words("Jobs", ">Make a file")
        self.assertFalse(done.exists())
        self.press("enter")
        self.assertTrue(wait_until(lambda: done.exists() and done.read_text() == "ran\n"))


class Keys(Keyed):
    def test_the_screen_file_has_the_keys_while_it_shows(self):
        screen = self.write("s.ini", "[number heat]\nlabel = Heat\n")
        self.serve_items("a action Go", arguments=[screen])
        self.own.ask("client_add_key Up", "client_add_key -exclusively 5")
        self.assert_events("enter up 5", "key 5")
        self.expect_words(">Heat [1]", "")
        self.press("back")
        self.expect_words(">Heat 0", "")
        self.assert_events("back enter", "select a")
        self.tell("alert.seconds=0")
        self.tell("alert=Fire")
        self.assert_events("enter back 5", "key 5")
        self.tell("alert=")
        self.expect_words("Top", ">Go")
        self.press("back")
        self.expect_words(">Heat 0", "")

    def test_a_knob_is_up_and_down_unless_it_is_claimed(self):
        self.own = self.serve()
        self.own.show("s")
        self.own.ask('client_add_key Up Down Backspace " "')
        self.assert_events("next previous backspace space", *(
            f"key {name}" for name in ("Down", "Up", "Backspace", " ")
        ))
        self.own.ask("client_add_key Next")
        self.assert_events("next", "key Next")

    def test_enter_holds_a_screen_and_left_and_right_turn_them(self):
        client = self.serve()
        client.show("a", "string 1 1 a")
        self.press("enter")
        for name in "bc":
            client.show(name, f"string 1 1 {name}", options="duration 1")
        for key, name in ("left", "c"), ("left", "b"), ("right", "c"):
            self.press(key)
            self.expect(name, "")
        self.assertEqual(len(client.hears(7)), 7)
        self.press("enter")
        self.assertEqual(client.hears(9)[7:9], ["ignore c", "listen a"])

    def test_the_keyboard_of_the_preview_reaches_clients(self):
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        self.port = free_port()
        self.start(
            "-m", "m202sd16la", "run", "--lcdproc", str(self.port),
            stdin=terminal, stdout=terminal, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        self.assertTrue(select.select([keyboard], [], [], PATIENCE)[0])
        os.read(keyboard, 65536)
        client = self.client()
        client.ask("client_add_key -exclusively x")
        os.write(keyboard, b"x")
        self.assertEqual(client.read(), "key x")


class Options(Keyed):
    def test_a_smaller_size_is_announced_and_kept_to(self):
        client = self.serve("--lcdproc-size", "16x1")
        self.assertIn(" wid 16 hgt 1 ", self.banner[0])
        client.show("s", f"string 1 1 {20 * 'x'}", "string 1 2 low", "hbar 15 1 99")
        self.expect(14 * "x" + "██", "")
        for size in "21x2", "20x3", "0x1", "20", "20x2x":
            done = vfd("-m", "m202sd16la", "run", "--lcdproc", str(free_port()),
                       "--lcdproc-size", size)
            self.assertEqual(done.returncode, 2)
            self.assertIn(f"up to this module's 20x2, not '{size}'", done.err)
        done = vfd("run", self.write("s.ini", "[clock]"), "--lcdproc-size", "8x1")
        self.assert_fails(done, 2, "needs --lcdproc")

    def test_an_encoding_applies_to_what_clients_send_and_hear(self):
        glass = self.folder / "glass.txt"
        self.port = free_port()
        self.start("-m", "m202sd16la", "-d", f"text:{glass}", "run", "--lcdproc", str(self.port),
                   "--encoding", "cp1251")
        self.client().show("s", "string 1 1 ДЖ", "icon 1 2 BLOCK_FILLED", encoding="cp1251")
        wait_until(lambda: glass.exists() and glass.read_text().split() == ["ДЖ", "█"])
        self.assertEqual(glass.read_text().split(), ["ДЖ", "█"])
        self.serve_items("я alpha -value Д -allowed_extra а", arguments=["--encoding", "cp1251"],
                         encoding="cp1251")
        self.assert_events("back enter а enter", "update я Да".encode("cp1251").decode("latin-1"))

    def test_an_encoding_that_no_client_speaks_is_for_the_file_alone(self):
        screen = self.write("s.ini", "[label]\ntext = idle\n".encode("utf-16le"))
        self.serve(screen, "--encoding", "utf-16le").show("s", "string 1 1 Öl")
        self.expect("Öl", "")
        done = vfd("-m", "m202sd16la", "run", "--lcdproc", str(free_port()), "--encoding", "nope")
        self.assertIn("unknown encoding 'nope'", done.err)
