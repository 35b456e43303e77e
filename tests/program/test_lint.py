"""vfd lint, and that the examples lose nothing on the models that they are meant for."""
import re

from harness import MODELS, SOURCE, Case, needs_qr, needs_sans, vfd

NOTICE = "[label a]\ntext=Closed\n[label b]\ntext=Please use the other machine\n[label]\ntext=0800"

EIGHT_CELLS = {"8md06inkm"}
NO_HEBREW = {"m402sd64ab", "m202md12ba", "escpos", "cd5220"}
# For each example: the models that it is not meant for, and values such as it will get.
EXAMPLES = {
    "departures/departures.ini": (EIGHT_CELLS, ["trains=18:42\tBern\t7"]),
    "pay_station/pay_station.ini": (EIGHT_CELLS, []),
    "screens/boiler.ini": (EIGHT_CELLS, ["heat=64", "bar=1.8"]),
    "screens/home.ini": (set(), ["inside=21.4", "outside=-13.5", "humidity=100", "door=true"]),
    "screens/kiosk.ini": (set(), ["news=Fresh bread at four"]),
    "screens/player.ini": (EIGHT_CELLS, ["title=Morning tide", "track.length=74:05", "volume=100"]),
    "screens/system.ini": (set(), ["host=nas"]),
    "screens/till-hebrew.ini": (NO_HEBREW, []),
    "screens/till.ini": (set(), ["item=Żurek", "price=2.80", "total=€12.50"]),
    "vending/vending.ini": (EIGHT_CELLS, ["due=2.80"]),
}


class Lint(Case):
    def test_it_names_each_loss_with_its_line(self):
        path = self.write("a.ini", NOTICE)
        done = vfd("-m", "m202sd16la", "lint", path)
        self.assertEqual((done.returncode, done.err), (1, ""))
        self.assertEqual(
            done.out,
            f'{path}:3: b: "Please use the other machine" is shortened\n'
            f"{path}:5: label: left out, for lack of room\n",
        )

    def test_values_count_and_no_device_is_opened(self):
        arguments = ["-d", f"text:{self.folder}/glass", "lint", self.write("a.ini", "[label a]")]
        done = vfd("-m", "m202sd16la", *arguments, "a=Tea", "display.power=off")
        self.assertEqual((done.returncode, done.out, done.err), (0, "", ""))
        done = vfd("-m", "m202sd16la", *arguments, "a.text[de]=" + "9" * 21)
        self.assertRegex(done.out, r':1: a: "9+" has an amount that becomes ### \[de\]\n$')
        self.assertFalse((self.folder / "glass").exists())
        self.assert_fails(vfd("-m", "all", *arguments, "b=1"), 2, "unknown widget 'b'")

    def test_all_models_are_checked_in_one_run(self):
        path = self.write("a.ini", NOTICE)
        each = [
            f"{line} ({model})"
            for model in MODELS
            for line in vfd("-m", model, "lint", path).out.splitlines()
        ]
        self.assertEqual(vfd("-m", "all", "lint", path).out.splitlines(), each)
        self.assertGreater(len(each), 10)

    @needs_qr
    def test_a_model_that_refuses_the_file_does_not_end_the_run(self):
        done = vfd("-m", "all", "lint", self.write("a.ini", "[qr]\ntext=" + "a" * 150))
        self.assertRegex(done.out, r"a.ini:2: .*too long.*\(gp1294ai\)\n")
        self.assertIn(f"({MODELS[-1]})", done.out)

    @needs_sans
    def test_the_examples_lose_nothing(self):
        folder = SOURCE / "examples"
        self.assertEqual({str(p.relative_to(folder)) for p in folder.rglob("*.ini")}, {*EXAMPLES})
        for name, (unsuited, values) in EXAMPLES.items():
            for given in ([], values):
                done = vfd("-m", "all", "lint", str(folder / name), *given)
                self.assertEqual(done.err, "")
                self.assertEqual({*re.findall(r"\((\w+)\)$", done.out, re.M)}, unsuited, done.out)
