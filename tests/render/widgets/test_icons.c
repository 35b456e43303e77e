/* The icon and the spinner. */
#include "config.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"
#include "util/base.h"

TestSuite(icons, .fini = finish);

static const char *const names[] = {
    "check",  "cross",     "warning",     "bell",  "lock",     "unlock",      "battery",
    "signal", "clock",     "hourglass",   "mail",  "phone",    "home",        "heart",
    "star",   "note",      "speaker",     "sun",   "moon",     "cloud",       "rain",
    "snow",   "drop",      "thermometer", "bolt",  "play",     "pause",       "stop",
    "up",     "down",      "left",        "right", "card",     "contactless", "coin",
    "cash",   "ticket",    "receipt",     "cart",  "car",      "bus",         "train",
    "wifi",   "bluetooth", "usb",         "disk",  "fan",      "power",       "door",
    "person", "info",      "settings",    "next",  "previous", "mute",        "partly-cloudy",
};

static uint64_t dots_hash(void)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    uint64_t hash = 0;
    for (int i = 0; i < info->width * info->height; i++)
        hash = hash * 31 + canvas_row(rig.canvas, i / info->width)[i % info->width];
    return hash;
}

static uint64_t icon_hash(int size, const char *name)
{
    start(graphic_canvas(size, size, 2), formatted("[icon i]\nsize=stretch\nicon=%s", name));
    return dots_hash();
}

Test(icons, each_has_a_picture_of_its_own_at_every_size)
{
    for (int size = 8; size <= 16; size += 4) {
        uint64_t hashes[COUNT_OF(names)];
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            hashes[i] = icon_hash(size, names[i]);
            cr_expect_neq(hashes[i], 0, "%s", names[i]);
            for (size_t j = 0; j < i; j++)
                cr_expect_neq(hashes[i], hashes[j], "%s and %s at %d", names[i], names[j], size);
        }
    }
}

/* Enlarged three times, a 5x7 picture is 15 dots wide, and repeats each row and column. */
Test(icons, each_is_an_outline_where_there_is_room)
{
    if (!HAVE_ICONS)
        cr_skip_test("this build has no Material Icons");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        uint64_t own = icon_hash(21, names[i]);
        bool is_enlarged = true;
        for (int dot = 0; dot < 21 * 21; dot++) {
            int x = dot % 21, y = dot / 21;
            is_enlarged &=
                canvas_row(rig.canvas, y)[x] == canvas_row(rig.canvas, y / 3 * 3)[x / 3 * 3];
        }
        cr_expect(own && !is_enlarged, "%s", names[i]);
    }
    cr_expect_eq(icon_hash(12, "cart"), icon_hash(12, "material:shopping_cart"));
}

Test(icons, a_material_name_reads_back_and_has_a_stand_in)
{
    start(cells(4, 0), "[icon i]\nalign=left\nicon = Check # a comment");
    expect_value("i", "check");
    if (!HAVE_ICONS) {
        expect_refusal("i", "material:pets", "without Material Icons");
        return;
    }
    set("i", "Material: Local-Parking");
    expect_value("i", "material:local_parking");
    expect_rows("*", "");
    set("i", "material:arrow_forward");
    expect_rows("→", "");
    const char *longest = "material:signal_cellular_connected_no_internet_4_bar";
    set("i", longest);
    expect_value("i", longest);
    expect_refusal("i", "material:petz", "did you mean 'pets'");
    expect_refusal("i", "pets", "did you mean 'material:pets'");
    expect_value("i", longest);
}

Test(icons, one_takes_the_size_of_its_font)
{
    start(graphic_canvas(64, 64, 2), "[icon]\nicon=stop\nfont-size=30");
    cr_expect_gt(count_lit((vfd_rect){0, 17, 64, 30}), 150);
    cr_expect_eq(count_lit((vfd_rect){0, 17, 64, 30}), count_lit((vfd_rect){0, 0, 64, 64}));
}

Test(icons, a_reversed_one_keeps_a_lit_edge)
{
    if (!HAVE_ICONS)
        cr_skip_test("this build has no Material Icons");
    for (int size = 14; size <= 20; size++) {
        start(graphic_canvas(size, size, 2), "[icon]\nicon=info\nreverse=on\nsize=stretch");
        int inside = count_lit((vfd_rect){1, 1, size - 2, size - 2});
        cr_expect_lt(inside, (size - 2) * (size - 2) / 2, "size %d", size);
        cr_expect_eq(count_lit(vfd_canvas_get_bounds(rig.canvas)) - inside, 4 * (size - 1),
                     "size %d", size);
    }
}

Test(icons, a_spinner_turns_on_time_until_it_is_stopped)
{
    start(graphic_canvas(16, 16, 4), "[spinner s]");
    uint64_t first = dots_hash();
    for (int step = 1; step <= 8; step++) {
        uint64_t before = dots_hash();
        cr_assert_eq(rig.next, step * VFD_SECOND / 8);
        draw_at(rig.next);
        cr_expect_neq(dots_hash(), before);
    }
    cr_expect_eq(dots_hash(), first);
    set("s", "off");
    cr_expect_eq(dots_hash(), 0);
    cr_expect_eq(rig.next, VFD_NEVER);
}

Test(icons, a_spinner_takes_one_cell_and_no_user_glyph)
{
    start(cells(8, 0), "[row r]\n[spinner]\nin=r\n[label]\nin=r\ntext=Wait");
    for (const char *stroke = "|/-\\|"; *stroke; stroke++) {
        expect_rows(formatted("%c Wait", *stroke), "");
        draw_at(rig.next);
    }
}
