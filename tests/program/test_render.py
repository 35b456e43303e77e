"""Working on a screen file: one frame of it, and reloading it when it is saved."""
import os
import shutil
import subprocess

from harness import AT, Case, vfd, wait_until

TILL = "[label item]\n[label total]\n[page other]\n[clock]\nstyle=plain\nalign=left\n"


class Render(Case):
    def rows(self, *arguments):
        done = vfd("-m", "m202sd16la", "-d", "text:-", "render", self.write("a", TILL), *arguments)
        self.assertEqual((done.returncode, done.err), (0, ""))
        return [row.rstrip() for row in done.out.splitlines()]

    def test_values_are_taken_as_they_are_typed(self):
        self.assertEqual(self.rows('item="a=b"', "total= 2.80"), ['"a=b"', " 2.80"])

    def test_it_shows_any_page_at_any_time(self):
        self.assertIn("23:58", "".join(self.rows("page=other", *AT)))

    def test_a_screen_that_moves_gets_one_update(self):
        path = self.write("a", "[clock]\n[ticker news]\nblink=on")
        self.assert_updates(self.trace("render", path, "news=Hello", "display.brightness=50"), 1)

    def test_a_bad_value_leaves_the_last_picture(self):
        picture = self.write("picture", "old")
        for value, part in [("totl=1", "did you mean 'total'"), ("total", "NAME=VALUE")]:
            done = vfd("-d", f"text:{picture}", "render", self.write("a", TILL), value)
            self.assert_fails(done, 2, part)
            self.assertEqual((self.folder / "picture").read_text(), "old")


class Watch(Case):
    def watch(self, path):
        self.glass = self.module()
        process = self.start(*self.glass.options, "run", "--watch", str(path))
        process.stdin.write(b"b=kept\n")
        self.assert_shows(self.glass, ["first", "kept"])
        return process

    def save(self, path, word):
        path.write_text(f"[label a]\ntext={word}\n[label b]\n")

    def test_each_way_of_saving_reloads(self):
        path, other = self.folder / "a.ini", self.folder / "a.ini~"
        self.save(path, "first")
        process = self.watch(path)
        self.save(path, "in place")
        self.assert_shows(self.glass, ["in place", "kept"])
        path.rename(other)
        self.save(path, "after a backup")
        self.assert_shows(self.glass, ["after a backup", "kept"])
        self.save(other, "moved over")
        other.rename(path)
        self.assert_shows(self.glass, ["moved over", "kept"])
        path.write_text("[lable]")
        self.assertIn(b"keeping the old screen", process.stderr.readline())
        self.save(path, "mended")
        self.assert_shows(self.glass, ["mended", "kept"])

    def test_it_follows_a_link_and_a_new_folder(self):
        inner, link = self.folder / "inner", self.folder / "link.ini"
        inner.mkdir()
        self.save(inner / "a.ini", "first")
        link.symlink_to("inner/a.ini")
        self.watch(link)
        self.save(inner / "a.ini", "target")
        self.assert_shows(self.glass, ["target", "kept"])
        shutil.rmtree(inner)
        inner.mkdir()
        self.save(inner / "a.ini", "new folder")
        self.assert_shows(self.glass, ["new folder", "kept"])
        self.save(inner / "b.ini", "new link")
        link.unlink()
        link.symlink_to("inner/b.ini")
        self.assert_shows(self.glass, ["new link", "kept"])

    def test_it_outlives_its_input_on_an_emulator(self):
        path, picture = self.folder / "a.ini", self.folder / "picture"
        options = ["-m", "m202sd16la", "-d", f"text:{picture}"]
        self.save(path, "first")
        self.start(*options, "run", "--watch", "a.ini", stdin=subprocess.DEVNULL, cwd=self.folder)
        self.assertTrue(wait_until(lambda: picture.exists() and "first" in picture.read_text()))
        self.save(path, "second")
        self.assertTrue(wait_until(lambda: "second" in picture.read_text()))

    def test_it_needs_a_file(self):
        os.mkfifo(self.folder / "pipe")
        self.assert_fails(vfd("run", "--watch", str(self.folder / "pipe")), 2, "not a regular file")
        self.assert_fails(vfd("run", "--watch", str(self.folder / "none")), 1, "No such file")
