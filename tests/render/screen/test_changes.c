/* A change is made whole or not at all, and a reload of the same file is no change. */
#include <unistd.h>

#include "config.h"
#include "render/screen/screen.h"
#include "tests/render/screen/rig.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

TestSuite(changes, .fini = finish);

#define ALPHABET "abcdefghijklmnopqrstuvwxyz"

static void expect_refused_with(const char *name, const char *value)
{
    vfd_setting settings[] = {{name, value}, {"nobody", ""}};
    cr_assert_not(vfd_screen_set_all(rig.screen, settings, COUNT_OF(settings), NULL));
    vfd_screen_invalidate(rig.screen, NULL, NULL);
    draw_at(rig.now);
}

Test(changes, a_refused_group_keeps_a_picture_whose_file_has_gone)
{
    write_pictures();
    start(graphic_canvas(8, 8, 2), formatted("[image i]\nfile=%s", scratch_path("film.png")));
    cr_assert_eq(unlink(scratch_path("film.png")), 0);
    expect_refused_with("i", scratch_path("still.png"));
    cr_expect_eq(count_lit((vfd_rect){0, 0, 8, 8}), 64);
}

#if HAVE_VTERM
Test(changes, a_refused_group_leaves_a_terminal_unused)
{
    start(cells(8, 0), "[terminal t]\n[list l]\nrows=a");
    vfd_setting settings[] = {{"t", "lost"}, {"l.selected", "2"}};
    cr_assert_not(vfd_screen_set_all(rig.screen, settings, COUNT_OF(settings), NULL));
    set("t.columns", "2");
    set("t", "abcd");
    expect_rows("cd", " a");
}

Test(changes, asking_for_a_terminal_again_is_no_news)
{
    start(cells(8, 0), "[terminal t]");
    vfd_terminal *terminal = vfd_screen_get_terminal(rig.screen, "t", NULL);
    draw_at(0);
    rig.canvas->change = CHANGE_TIME;
    cr_expect_eq(vfd_screen_get_terminal(rig.screen, "t", NULL), terminal);
    draw_at(VFD_SECOND);
    cr_expect_eq(rig.canvas->change, CHANGE_TIME);
}
#endif

Test(changes, a_reload_to_a_shorter_list_clears_the_selection)
{
    start(cells(4, 0), "[list l]\nadd=a\nadd=b\nadd=c");
    set("l.selected", "3");
    reload("[list l]\nadd=a");
    expect_value("l.selected", "0");
}

Test(changes, a_list_that_has_expired_keeps_its_selection_for_new_rows)
{
    start(cells(4, 0), "[list l]\nselected=2\nexpires=1");
    set("l", "a\nb");
    draw_at(VFD_SECOND);
    reload("[list l]\nselected=2\nexpires=1");
    expect_rows("--", "");
    set("l", "c\nd");
    expect_rows(" c", ">d");
}

Test(changes, a_ticker_does_not_jump_for_a_refused_mode_or_a_reload)
{
    const char *text = "[ticker t]\ntext=" ALPHABET;
    start(cells(8, 0), text);
    draw_at(VFD_SECOND);
    expect_refused_with("t.mode", "bounce");
    expect_rows("fghijklm", "");
    set("t", "New");
    draw_at(2 * VFD_SECOND);
    expect_rows("klm    N", "");
    reload(text);
    expect_rows("klm    N", "");
}

Test(changes, a_null_value_is_refused)
{
    start(cells(8, 0), "[label total]\ntext=4.20");
    expect_refusal("total", NULL, "total: the value is NULL");
    expect_value("total", "4.20");
}

Test(changes, a_font_and_its_size_are_inherited_apart)
{
    start(graphic_canvas(60, 16, 2), "[label]\ntext=ill\nfont=builtin-narrow\nfont-size=16");
    vfd_canvas *expected = canvas_new(&rig.canvas->info, NULL);
    canvas_copy(expected, rig.canvas);
    start(graphic_canvas(60, 16, 2),
          "[screen]\nfont=builtin-narrow\n[label]\ntext=ill\nfont-size=16");
    cr_expect(canvas_equals(expected, rig.canvas));
    start(graphic_canvas(60, 16, 2),
          "[row r]\nfont-size=16\n[label a]\ntext=ill\nfont=builtin-narrow");
    set("a.in", "r");
    cr_expect(canvas_equals(expected, rig.canvas));
    set("r.font-size", "0");
    cr_expect_not(canvas_equals(expected, rig.canvas));
    set("screen.font-size", "16");
    cr_expect(canvas_equals(expected, rig.canvas));
    canvas_free(expected);
}

Test(changes, a_peak_is_held_for_its_time_after_nan)
{
    start(cells(10, 0), "[gauge g]\nbare=on\npeak=5");
    set("g", "80");
    set("g", "nan");
    vfd_screen_invalidate(rig.screen, NULL, NULL);
    draw_at(VFD_SECOND);
    expect_rows("       |", "");
    draw_at(5 * VFD_SECOND);
    expect_rows("", "");
}

Test(changes, every_value_that_is_read_can_be_set_again)
{
    for (const struct widget_type *const *type = widget_types; *type; type++) {
        if (!HAVE_VTERM && *type == &widget_terminal)
            continue;
        start(graphic_canvas(127, 64, 4), formatted("[%s w]\n[label]", (*type)->name));
        for (const char *const *name = NAMES("w", "screen"); *name; name++) {
            const struct property *keys[MAX_KEYS];
            int count = widget_list_keys(screen_find(rig.screen, *name, NULL, NULL), keys);
            for (int i = -1; i < count; i++) {
                const char *path = formatted("%s.%s", *name, i < 0 ? "kind" : keys[i]->key);
                const char *value = formatted("%s", vfd_screen_get(rig.screen, path, NULL));
                set(path, value);
                if (i < 0 || !keys[i]->adds_line)
                    expect_value(path, value);
            }
        }
    }
    start(cells(4, 0), "[page]\nhidden=on\n[row r]");
    set("page", vfd_screen_get(rig.screen, "page", NULL));
    expect_value("r.gap", "");
}

static void expect_no_change_from_setting_again(vfd_canvas *canvas, const char *text,
                                                const char *name)
{
    start(canvas, text);
    vfd_canvas *before = canvas_new(&canvas->info, NULL);
    canvas_copy(before, canvas);
    set(name, formatted("%s", vfd_screen_get(rig.screen, name, NULL)));
    cr_expect(canvas_equals(before, canvas), "%s of %s", name, text);
    canvas_free(before);
}

Test(changes, a_default_that_is_set_again_changes_nothing)
{
    expect_no_change_from_setting_again(cells(8, 0), "[qr q]\ntext=abc", "q.fallback");
    expect_no_change_from_setting_again(graphic_canvas(127, 64, 4), "[gauge g]\nstyle=dial",
                                        "g.label");
    expect_no_change_from_setting_again(graphic_canvas(127, 64, 4), "[gauge g]\nstyle=vertical",
                                        "g.label");
    expect_no_change_from_setting_again(cells(8, 0), "[sparkline s]", "s");
    expect_value("s", "nan");
}

Test(changes, the_selection_of_a_reversed_list_is_dark)
{
    start(graphic_canvas(40, 30, 2), "[list l]\nreverse=on\nrows=\"a\\nb\"");
    vfd_rect beside_first_row = {20, 1, 10, 7};
    cr_expect_eq(count_lit(beside_first_row), 10 * 7);
    set("l.selected", "1");
    cr_expect_eq(count_lit(beside_first_row), 0);
}

#if HAVE_VTERM
#define LOG "[terminal log]\nin=r2\nline=first\n"
#else
#define LOG "[label log]\nin=r2\n"
#endif

static const char busy_screen[] =
    "[page one]\nseconds=7\n[row r]\n[label a]\nin=r\noverflow=scroll\ntext=" ALPHABET "\n"
    "[timer t]\nin=r\nseconds=20\n[ticker news]\ntext=" ALPHABET "\n[gauge g]\npeak=2\nexpires=3\n"
    "[page two]\nseconds=7\n[row r2]\n[list l]\nin=r2\nadd=a\nadd=b\nadd=c\nselected=2\nseconds=1\n"
    "expires=9\n[sparkline s]\nin=r2\nvalue=3\n" LOG
    "[image i]\nin=r2\nloop=on\n[qr q]\nonly=character\n";

static vfd_setting random_setting(struct random *random)
{
    static const vfd_setting settings[] = {
        {"a", "Short"},
        {"a", "Sum 12.50 " ALPHABET},
        {"a.in", "r2"},
        {"a.in", "r"},
        {"t.in", "r2"},
        {"t.in", "one"},
        {"a.overflow", "cut"},
        {"a.overflow", "scroll"},
        {"t", "5"},
        {"t.count", "up"},
        {"news", "Other news"},
        {"news", ""},
        {"news", ALPHABET},
        {"news.mode", "bounce"},
        {"news.mode", "loop"},
        {"news.speed", "9"},
        {"g", "90"},
        {"g", "10"},
        {"g", "nan"},
        {"g.max", "200"},
        {"g.expires", "1"},
        {"l", "x"},
        {"l", "1\n2\n3\n4\n5"},
        {"l.add", "more"},
        {"l.selected", "0"},
        {"l.selected", "1"},
        {"s", "1"},
        {"s", "8"},
        {"log", "line"},
        {"log", "more"},
        {"i", "film.png"},
        {"i", "still.png"},
        {"i.invert", "on"},
        {"page", "one"},
        {"page", "two"},
        {"alert", "Hi"},
        {"alert", ""},
        {"alert", ALPHABET " " ALPHABET " " ALPHABET},
        {"alert.seconds", "1"},
        {"screen.font-size", "16"},
        {"screen.font-size", "0"},
        {"r.font", "builtin-narrow"},
        {"r.hidden", "on"},
        {"r.hidden", "off"},
        {"q", "code"},
    };
    return settings[random_below(random, COUNT_OF(settings))];
}

static void expect_same_values(vfd_screen *plain, vfd_screen *troubled, int round)
{
    for (size_t i = 0; i < plain->count; i++) {
        const struct widget *widget = plain->widgets[i];
        const struct property *keys[MAX_KEYS];
        for (int key = *widget->name ? widget_list_keys(widget, keys) : 0; key-- > 0;) {
            char path[80];
            snprintf(path, sizeof path, "%s.%s", widget->name, keys[key]->key);
            if (strcmp(vfd_screen_get(plain, path, NULL), vfd_screen_get(troubled, path, NULL)) !=
                0)
                cr_assert_fail("round %d: %s", round, path);
        }
    }
}

/* Two screens get the same changes, and one of them also gets refused groups and reloads. */
static void compare_twins(vfd_canvas *canvas, uint64_t seed)
{
    struct random random = {seed};
    vfd_canvas *plain_canvas = canvas_new(&canvas->info, NULL);
    vfd_screen *plain = vfd_screen_parse(plain_canvas, busy_screen, NULL);
    start(canvas, busy_screen);
    vfd_screen_draw(plain, 0, START_WALL);
    for (int round = 0; round < 150; round++) {
        vfd_setting change = random_setting(&random);
        cr_assert_eq(vfd_screen_set_all(plain, &change, 1, NULL),
                     vfd_screen_set_all(rig.screen, &change, 1, NULL));
        vfd_setting group[] = {
            random_setting(&random), random_setting(&random), random_setting(&random),
            round % 2 ? (vfd_setting){"l.selected", "999"} : (vfd_setting){"g", "much"}};
        cr_assert_not(vfd_screen_set_all(rig.screen, group, COUNT_OF(group), NULL));
        if (random_one_in(&random, 2))
            vfd_screen_reload(rig.screen, vfd_screen_parse(canvas, busy_screen, NULL));
        draw_at(rig.now + random_below(&random, VFD_SECOND));
        vfd_time next = vfd_screen_draw(plain, rig.now, START_WALL + rig.now);
        cr_assert(canvas_equals(plain_canvas, canvas), "seed %d, round %d, after %s", (int)seed,
                  round, change.name);
        cr_assert_eq(next, rig.next, "seed %d, round %d, after %s", (int)seed, round, change.name);
        expect_same_values(plain, rig.screen, round);
    }
    vfd_screen_free(plain);
    canvas_free(plain_canvas);
}

Test(changes, refused_groups_and_reloads_of_the_same_file_change_nothing)
{
    write_pictures();
    cr_assert_eq(chdir(scratch_path("")), 0);
    for (int seed = 0; seed < 30; seed++)
        compare_twins(seed % 2 ? cells(20, 8) : graphic_canvas(127, 64, 4), seed);
}
