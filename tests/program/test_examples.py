import os
import re
import subprocess

from harness import BUILD, MODELS, Case, needs_sans, needs_terminal, replayed, vfd, wait_until


class Examples(Case):
    def run_example(self, name, model, pattern):
        trace = self.folder / f"{name}-{model}"
        environment = dict(os.environ, VFD_MODEL=model, VFD_DEVICE=f"trace:{trace}")
        program = BUILD / "examples" / name
        with open(self.write("input", "a line\n")) as stdin, subprocess.Popen(
            program, env=environment, stdin=stdin
        ) as process:

            def has_shown():
                written = trace.read_text() if trace.exists() else ""
                return written.endswith("F\n") and re.search(pattern, str(replayed(written)))

            is_shown = wait_until(has_shown)
            process.kill()
        self.assertTrue(is_shown, f"{name} on {model}")

    @needs_sans
    def test_each_runs_on_every_model(self):
        texts = dict(
            hello="Hello",
            clock_ticker=r"Welcome|\[' *\d\d:\d\d:\d\d'\]",
            point_of_sale=r"3\.20",
            departures="18:42",
            system_monitor=r"\d%",
        )
        lit_dots = "[⠁-⣿▀▄█]"
        for model in MODELS:
            has_cells = "characters" in vfd("-m", model, "list").out
            for name, text in texts.items():
                self.run_example(name, model, text if has_cells else lit_dots)

    @needs_terminal
    def test_the_poll_loop_shows_its_input(self):
        self.run_example("poll_loop", "m202sd16la", "a line")
