"""The Python binding, on the library that was just built."""
import asyncio
import copy
import ctypes
import gc
import itertools
import math
import os
import queue
import re
import socket
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

from harness import BUILD, PATIENCE, SAMPLE, SOURCE, Case, needs_terminal
from test_service import Service

PACKAGE = SOURCE / "bindings/python"
os.environ.update(VFD_LIBRARY=str(BUILD / "libvfd.so.1"), PYTHONPATH=str(PACKAGE))
sys.path.insert(0, str(PACKAGE))

import vfd  # noqa: E402
from vfd import _c  # noqa: E402

try:
    from PIL import Image as Pillow
except ImportError:
    Pillow = None

needs_library = unittest.skipIf(
    b"__asan_init" in (BUILD / "libvfd.so.1").read_bytes(), "Python lacks the sanitizer"
)
MENU = "[menu m]\n[toggle beep]\nin=m\n[entry name]\nin=m"


class Header(unittest.TestCase):
    def setUp(self):
        self.text = re.sub(r"/\*.*?\*/", "", (SOURCE / "include/vfd.h").read_text(), flags=re.S)
        found = re.findall(r"VFD_API ([^;(#]*?)\bvfd_(\w+)\(([^;]*)\);", self.text)
        self.functions = {name: [result, *rest.split(",")] for result, name, rest in found}

    def test_each_function_is_wrapped_or_listed_as_left_out(self):
        left_out = " ".join(_c.LEFT_OUT.values()).split()
        self.assertEqual(sorted([*_c.PROTOTYPES, *left_out]), sorted(self.functions))
        code = "".join(path.read_text() for path in PACKAGE.glob("vfd/[!_]*.py"))
        code += (PACKAGE / "vfd/_handle.py").read_text()
        self.assertEqual([name for name in _c.PROTOTYPES if f'"{name}"' not in code], [])

    def test_each_prototype_has_the_types_of_the_header(self):
        plain = {
            "void": None, "bool": ctypes.c_bool, "double": ctypes.c_double, "vfd_rect": _c.Box,
            "size_t": ctypes.c_size_t, "vfd_time": ctypes.c_int64, "unsigned": ctypes.c_uint,
            "uint32_t": ctypes.c_uint32,
        }
        for name, kinds in _c.PROTOTYPES.items():
            result, *arguments = self.functions[name]
            declared = [result, *(word for word in arguments if word != "void")]
            self.assertEqual(len(kinds), len(declared), name)
            for kind, word in zip(kinds, declared):
                if "*" not in word:
                    self.assertIs(kind, plain.get(word.split()[0], ctypes.c_int), name)
                else:
                    self.assertEqual(ctypes.sizeof(kind), ctypes.sizeof(ctypes.c_void_p), name)
                    self.assertEqual(kind is _c.ERROR, "vfd_error" in word, name)

    def test_the_styles_and_the_version_are_the_library_s(self):
        flags = re.findall(r"VFD_TEXT_(\w+) = 1 << (\d+)", self.text)
        styles = {name: int(style) for name, style in vfd.Style.__members__.items() if style}
        self.assertEqual(styles, {name: 1 << int(bit) for name, bit in flags})
        version = re.search(r"version: '(.*)'", (SOURCE / "meson.build").read_text())[1]
        self.assertIn(f'version = "{version}"', (PACKAGE / "pyproject.toml").read_text())


class Photo:
    """What the binding uses of a Pillow image: lit at the left, and dark at the right."""

    mode, size = "RGB", (2, 1)

    def convert(self, mode):
        assert mode == "RGBA"
        return memoryview(b"\xff\xff\xff\xff\0\0\0\xff")


@needs_library
class Library(Case):
    def test_a_screen_reaches_the_glass(self):
        glass = self.folder / "glass"
        with vfd.Display("m202sd16la", f"text:{glass}") as display:
            screen = vfd.Screen(display, "[label total]\n[gauge tank]\nbare=on")
            screen["total"] = "Tea €4.20"
            screen["tank"] = 12.5
            self.assertEqual(screen.show(), math.inf)
            self.assertEqual((screen["tank"], display.model), ("12.5", "m202sd16la"))
            display.brightness = 50
            self.assertEqual((display.brightness, display.frames_sent), (50, 1))
        self.assertIn("Tea €4.20", glass.read_text())
        self.assertIn("gp1294ai", vfd.models())

    def test_failures_have_the_library_s_message(self):
        with self.assertRaisesRegex(vfd.Error, "did you mean 'gp9002a03a'"):
            vfd.Display("gp9002a3a", "trace:/dev/null")
        screen = vfd.Screen(vfd.Canvas("escpos"), "[label a]\ntext=old\n[gauge g]")
        with self.assertRaisesRegex(vfd.Error, "'lots' is not a number"):
            screen.update({"a": "new", "g": "lots"})
        self.assertEqual(screen["a"], "old")
        with self.assertRaises(vfd.Error) as caught:
            vfd.Screen(screen.canvas, self.folder / "missing.ini")
        self.assertEqual(caught.exception.errno, 2)
        with self.assertLogs("vfd", "WARNING"):
            screen["g"] = "2,500"

    def test_wrong_types_never_reach_the_library(self):
        canvas = vfd.Canvas()
        screen = vfd.Screen(canvas, "[label a]")
        for wrong in (
            lambda: screen.__setitem__("a", None),
            lambda: screen.__setitem__("a", [1]),
            lambda: screen.update({"a": None}),
            lambda: screen.update(None),
            lambda: screen[None],
            lambda: list(screen),
            lambda: canvas.draw_text("a", style=None),
            lambda: canvas.draw_bar(0.5, track=None),
            lambda: canvas.draw_image(Photo(), invert=None),
            lambda: screen.key(None),
            lambda: vfd.Screen(None),
            lambda: vfd.Font(None),
            lambda: canvas.draw_text(None),
            lambda: canvas.draw_text("a", font=canvas),
            lambda: canvas.draw_image(None),
            lambda: canvas.draw_terminal(None),
            lambda: canvas.draw_dot(None, 1),
            lambda: canvas.draw_line(0, 0, None, 1),
            lambda: canvas.fill_rect(None),
            lambda: copy.copy(canvas),
        ):
            self.assertRaises(TypeError, wrong)
        self.assertRaises(ValueError, screen.__setitem__, "a", "x\0y")
        self.assertRaises(ValueError, canvas.draw_image, vfd.Pixels(b"abc", 2, 2))
        self.assertRaises(ValueError, canvas.draw_bitmap, (0, 0, 2, 2), b"abc")
        self.assertRaises(OverflowError, canvas.draw_dot, 2**32, 0)

    def test_a_float_is_a_number_whatever_the_decimal_mark(self):
        screen = vfd.Screen(vfd.Canvas(), "[screen]\ndecimal-mark=comma\n[number n]\n[number m]")
        screen["n"] = 1.125
        screen.update({"m": 1.125})
        self.assertEqual([float(screen[name]) for name in "nm"], [1.125, 1.125])

    def test_prices_and_sums_show_as_a_person_writes_them(self):
        screen = vfd.Screen(vfd.Canvas(), "[label a]\n[label b]")
        screen["a"] = Decimal("2.80")
        screen.update({"b": 0.1 + 0.2})
        self.assertEqual([screen["a"], screen["b"]], ["2.80", "0.3"])
        self.assertEqual([name in screen for name in ("a", "a.bold", "c")], [True, True, False])

    def test_a_screen_on_a_display_s_canvas_shows(self):
        display = vfd.Display("escpos", "trace:/dev/null")
        screen = vfd.Screen(display.canvas, "[custom c]")
        screen.set_draw("c", lambda canvas, box, now: canvas.draw_figures("12", box))
        self.assertEqual((screen.show(), display.frames_sent), (math.inf, 1))

    @unittest.skipUnless(Pillow, "needs Pillow")
    def test_pillow_s_sixteen_bits_are_scaled(self):
        def dots(mode, gray):
            canvas = vfd.Canvas()
            canvas.draw_image(Pillow.new(mode, (8, 8), gray), tone="exact")
            return [canvas.get_dot(x, 30) for x in range(canvas.width)]

        for mode, gray in ("I;16", 150 * 257), ("I", 150 * 257), ("I", 150):
            self.assertEqual(dots(mode, gray), dots("L", 150), mode)

    def test_drawing(self):
        canvas = vfd.Canvas("gp9002a03a")
        canvas.fill_rect((1, 2, 3, 4), 170)
        canvas.draw_line(10, 5, 20, 5)
        canvas.draw_bitmap((30, 0, 2, 1), bytes([85, 255]))
        dots = [canvas.get_dot(*at) for at in ((3, 5), (4, 5), (15, 5), (30, 0), (31, 0))]
        self.assertEqual(dots, [170, 0, 255, 85, 255])
        cells = vfd.Canvas("m162sd12aa")
        cells.draw_text("Hi", cells.cells(0, 1, 16), style=vfd.Style.RIGHT)
        self.assertEqual(cells.get_text(), [" " * 16, " " * 14 + "Hi"])

    def test_pictures_come_from_paths_bytes_pixels_and_pillow(self):
        def dots(picture, **options):
            canvas = vfd.Canvas()
            canvas.draw_image(picture, **options)
            return [canvas.get_dot(x, 30) for x in range(canvas.width)]

        self.assertEqual(dots(SAMPLE), dots(Path(SAMPLE).read_bytes()))
        self.assertNotEqual(dots(SAMPLE), dots(SAMPLE, invert=True))
        for picture in (Photo(), vfd.Pixels(b"\xff\0", 2, 1)):
            self.assertEqual(dots(picture, fit="stretch", tone="exact")[20::80], [255, 0])
        screen = vfd.Screen(vfd.Canvas(), "[image photo]\nfit=stretch\ntone=exact")
        screen["photo"] = Photo()
        screen.draw()
        self.assertEqual([screen.canvas.get_dot(x, 30) for x in (20, 100)], [255, 0])

    def test_widgets_and_what_they_lose(self):
        screen = vfd.Screen(vfd.Canvas("8md06inkm"), "[label a]\ntext[de]=Außer Betrieb")
        screen.draw()
        label = screen.widgets()[-1]
        self.assertEqual((label.name, label.kind, label.line), ("a", "label", 1))
        self.assertEqual((label.keys[0], label.box), ("text", (0, 0, 40, 7)))
        self.assertEqual(
            screen.lint(), [("shortened", label, "de", '"Außer Betrieb" is shortened')]
        )

    def test_keys_and_events(self):
        display = vfd.Display("escpos", "trace:/dev/null")
        screen = vfd.Screen(display, MENU)
        display.power = False
        for key in ("enter", "enter", "down", "é", "enter", "back"):
            screen.key(key)
        self.assertEqual(
            screen.events()[1:],
            [("changed", "beep", "on"), ("entered", "name", "é"), ("key", "back", "")],
        )
        fresh = vfd.Screen(display, MENU)
        fresh.restore(screen.save())
        self.assertEqual(fresh["name"], "é")

    @needs_terminal
    def test_a_terminal(self):
        canvas = vfd.Canvas("m162sd12aa")
        terminal = vfd.Terminal(*canvas.terminal_size(), pipe=True)
        terminal.write("one\ntwo\033[6n")
        canvas.draw_terminal(terminal)
        self.assertEqual([row.strip() for row in canvas.get_text()], ["one", "two"])
        self.assertEqual(terminal.take_reply(), b"\033[2;4R")
        pty, child = terminal.spawn(["true"])
        self.assertEqual(os.waitpid(child, 0)[1], 0)
        os.close(pty)
        screen = vfd.Screen(canvas, "[terminal log]")
        borrowed = screen.terminal("log")
        with self.assertLogs("vfd"):
            screen.reload("[label]")
        self.assertRaisesRegex(vfd.Error, "closed", borrowed.write, "late")

    def test_a_draw_function_may_raise_and_close_but_not_change_its_screen(self):
        display = vfd.Display("escpos", "trace:/dev/null")
        screen = vfd.Screen(display, "[custom c]")
        screen.set_draw("c", lambda canvas, box, now: canvas.draw_text("own", box) or now + 2)
        self.assertEqual(screen.draw(5), 7)
        self.assertEqual(screen.canvas.get_text()[0].strip(), "own")
        screen.set_draw("c", lambda *_: screen.reload("[label]"))
        self.assertRaisesRegex(vfd.Error, "in use", screen.draw)
        screen.set_draw("c", lambda canvas, *_: display.close() or canvas.clear())
        self.assertRaisesRegex(vfd.Error, "closed", screen.draw)

    def test_objects_can_go_in_any_order(self):
        def descriptors():
            return len(os.listdir("/proc/self/fd"))

        gc.collect()
        before = descriptors()
        for order, closes in itertools.product(itertools.permutations(range(4)), (True, False)):
            display = vfd.Display("escpos", "trace:/dev/null")
            parts = [display, display.canvas, vfd.Screen(display, "[label a]"), vfd.Font("builtin")]
            display.cycle = parts[2]
            del display
            for index in order:
                if closes:
                    parts[index].close()
                parts[index] = None
                gc.collect(0)
                try:
                    parts[2] and parts[2].show()
                    parts[1] and parts[1].draw_text("a", font=parts[3])
                except vfd.Error as problem:
                    self.assertTrue(closes and "closed" in str(problem))
        gc.collect()
        self.assertEqual(descriptors(), before)

    @needs_terminal
    def test_a_reload_waits_for_a_thread_that_is_in_the_screen_s_terminal(self):
        screen = vfd.Screen(vfd.Canvas(), "[terminal t]")
        terminal = screen.terminal("t")
        with ThreadPoolExecutor() as pool:
            with terminal._handle.in_call():
                reload = pool.submit(screen.reload, "[terminal t]")
                time.sleep(0.1)
                self.assertFalse(reload.done())
            reload.result(PATIENCE)

    def test_threads_share_a_font_and_a_display_that_waits(self):
        display, font = vfd.Display("gp9002a03a", "trace:/dev/null"), vfd.Font("builtin")

        def draw():
            for count in range(30):
                display.canvas.draw_text(count, font=font)
                display.show()

        with ThreadPoolExecutor() as pool, display:
            waiting = pool.submit(display.wait, time.monotonic() + 2 * PATIENCE)
            for drawing in [pool.submit(draw) for _ in range(3)]:
                drawing.result(PATIENCE)
            display.close()
            self.assertRaisesRegex(vfd.Error, "closed", waiting.result, PATIENCE)

    def test_closing_a_display_ends_the_tasks_that_wait_on_it(self):
        async def run(screen):
            return [event async for event in screen.run()]

        async def main():
            display = vfd.Display("escpos", "trace:/dev/null")
            tasks = run(vfd.Screen(display, "[label a]")), display.wait_async(math.inf)
            asyncio.get_running_loop().call_later(0.05, display.close)
            return await asyncio.gather(*tasks, return_exceptions=True)

        events, failure = asyncio.run(asyncio.wait_for(main(), PATIENCE))
        self.assertEqual((events, str(failure)), ([("page", "1", "")], "the object is closed"))

    def test_a_program_that_closes_nothing_ends_cleanly(self):
        glass = self.folder / "glass"
        code = f"import vfd; s = vfd.Screen(vfd.Display('escpos', 'text:{glass}'), '[label a]')\n"
        code += "s['a'] = 'last'; s.draw(); s.display.update()"
        done = subprocess.run([sys.executable, "-B", "-c", code], capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        self.assertIn("last", glass.read_text())

    def test_under_asyncio_other_tasks_work_the_screen_on_a_slow_link(self):
        module = self.module()

        async def work(screen):
            screen.key("enter")
            while not module.rows()[0].endswith("on"):
                await asyncio.sleep(0.02)
            screen.close()

        async def main():
            with vfd.Display(*module.options[1::2]) as display:
                await display.show_async()
                await display.wait_async(time.monotonic() + 0.01)
                screen = vfd.Screen(display, MENU)
                worker = asyncio.create_task(work(screen))
                events = [event async for event in screen.run()]
                await worker
                return events

        self.assertIn(("changed", "beep", "on"), asyncio.run(asyncio.wait_for(main(), PATIENCE)))


class Clients(Service):
    ODD = ' a\t"b"\\n\\u0041\n\r\x7f\u2028 é😀 '

    def test_values_come_back_as_they_were_set(self):
        self.serve()
        with vfd.Client(self.path) as client:
            for value in (self.ODD, "", "#", '"', "a=b?"):
                client["a"] = value
                self.assertEqual(client["a"], value)
            with self.assertRaisesRegex(vfd.Error, "did you mean 'menu'"):
                client.update({"a": 5, "meun": 1})
            for name in ("", "a=1\nb", "# a"):
                self.assertRaisesRegex(vfd.Error, "is not a name", client.__getitem__, name)
            self.assertRaises(TypeError, client.update, {"a": None})
            self.assertEqual(client["a"], "a=b?")

    def test_events_wait_while_values_are_set(self):
        service = self.serve(self.write("m.ini", MENU))
        with vfd.Client(self.path, watch=True) as client:
            for key in ("enter", "down", " ", '"', "enter"):
                client.key(key)
            events = client.events()
            self.assertEqual(next(events), ("changed", "beep", "on"))
            self.assertEqual(client["beep"], "on")
            self.assertEqual(next(events), ("entered", "name", ' "'))
            service.kill()
            self.assertRaisesRegex(vfd.Error, "has closed", next, events)

    def test_one_thread_waits_for_events_while_another_asks_and_closes(self):
        self.serve(self.write("m.ini", MENU))
        heard = queue.Queue()
        with vfd.Client(self.path, watch=True) as client:
            listener = threading.Thread(target=lambda: [*map(heard.put, client.events())])
            listener.daemon = True
            listener.start()
            for state in ("on", "off") * 5:
                client.key("enter")
                self.assertEqual(client["beep"], state)
                self.assertEqual(heard.get(timeout=PATIENCE), ("changed", "beep", state))
        listener.join(PATIENCE)
        self.assertFalse(listener.is_alive())

    def test_a_silent_service_is_given_up_while_a_thread_waits_for_events(self):
        with socket.socket(socket.AF_UNIX) as server, ThreadPoolExecutor() as pool:
            server.bind(self.path)
            server.listen()
            with vfd.Client(self.path, timeout=0.2) as client:
                listening = pool.submit(client._next_event)
                asking = pool.submit(client.key, "enter")
                self.assertRaisesRegex(vfd.Error, "does not answer", asking.result, PATIENCE)
                self.assertIsNone(listening.result(PATIENCE))

    def test_a_number_is_sent_with_the_screen_s_decimal_mark(self):
        self.serve(self.write("n.ini", "[screen]\ndecimal-mark=comma\n[gauge n]\n[label a]"))

        async def main():
            async with vfd.AsyncClient(self.path) as client:
                await client.update({"a": Decimal("2.80")})

        asyncio.run(main())
        with vfd.Client(self.path) as client:
            client["n"] = 2.125
            self.assertEqual((float(client["n"]), client["a"]), (2.125, "2,80"))

    def test_a_client_that_cannot_connect_says_why(self):
        self.assertRaisesRegex(vfd.Error, "too long", vfd.Client, self.folder / ("x" * 200))
        with self.assertRaisesRegex(vfd.Error, "async with"):
            asyncio.run(vfd.AsyncClient(self.path).get("a"))

    def test_tasks_share_an_async_client(self):
        service = self.serve(self.write("m.ini", MENU + "\n[label a]"))

        async def main():
            async with vfd.AsyncClient(self.path, watch=True) as client:
                results = await asyncio.gather(
                    client.update({"a": self.ODD}), client.key("enter"), client.get("a")
                )
                self.assertEqual(results[2], self.ODD)
                with self.assertRaisesRegex(vfd.Error, "has closed"):
                    async for event in client.events():
                        self.assertEqual(event, ("changed", "beep", "on"))
                        service.kill()

        asyncio.run(asyncio.wait_for(main(), PATIENCE))

    def test_a_client_needs_no_library(self):
        self.serve()
        code = "import vfd; vfd.Client()['a'] = 1; vfd.Display()"
        environment = {**os.environ, "VFD_LIBRARY": "/missing", "VFD_SOCKET": self.path}
        command = [sys.executable, "-B", "-c", code]
        done = subprocess.run(command, capture_output=True, env=environment)
        self.assertIn(b"cannot load libvfd", done.stderr)
        self.assertEqual(self.remote("get", "a").out, "1\n")
        self.assertRaisesRegex(vfd.Error, "No such file", vfd.Client, self.folder / "none")
