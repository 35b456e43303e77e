/* Byte counts are exact, so the targets in docs/performance.md are tests. */
#include "tests/sinks/display/rig.h"
#include "tests/support/scratch.h"

TestSuite(bytes, .fini = close_display);

static size_t bytes_after_first_page(const char *model, const char *workload)
{
    open_display(model, "");
    const char *path = formatted("%s/bench/workloads/%s.pages", getenv("VFD_SOURCE_DIR"), workload);
    char *pages = strdup(read_whole_file(path, NULL));
    size_t total = 0;
    for (char *rest = pages, *page; (page = strsep(&rest, "\f")) && *page;) {
        size_t bytes = show_text(page, 0);
        total += page == pages ? 0 : bytes;
        expect_glass_is_canvas();
    }
    free(pages);
    return total;
}

Test(bytes, the_workloads_meet_their_targets)
{
    static const struct {
        const char *model, *workload;
        size_t most;
    } targets[] = {
        {"m402sd64ab", "clock", 274},        {"m402sd64ab", "log", 1225},
        {"m402sd64ab", "ticker", 6548},      {"m202sd16la", "clock", 260},
        {"m202sd16la", "ticker", 3272},      {"m202sd16la", "log", 2032},
        {"m202sd16la", "ticker-alone", 234},
    };
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        size_t bytes = bytes_after_first_page(targets[i].model, targets[i].workload);
        cr_expect(bytes > 0 && bytes <= targets[i].most, "%s, %s: %zu", targets[i].model,
                  targets[i].workload, bytes);
    }
}

Test(bytes, a_growing_bar_keeps_its_glyphs)
{
    open_display("m202sd16la", "");
    update();
    size_t total = 0;
    for (int width = 1; width <= 100; width++) {
        vfd_canvas_fill_rect(rig.canvas, (vfd_rect){0, 0, width, 8}, VFD_LIT);
        total += update();
        expect_glass_is_canvas();
    }
    cr_assert_leq(total, 254, "%zu", total);
}

Test(bytes, a_ticker_slides_right_as_cheaply_as_left)
{
    const char *text = "The quick brown fox jumps over the lazy dog, twice.";
    open_display("m202sd16la", "");
    show_text(text + 30, 0);
    size_t total = 0;
    for (int start = 29; start >= 0; start--)
        total += show_text(text + start, 0);
    cr_assert_leq(total, 36, "%zu", total);
    expect_glass_text("The quick brown fox", "");
}

static void draw_stripes(int phase)
{
    for (int x = 0; x < 128; x++) {
        for (int y = 0; y < 64; y++) {
            unsigned hash = (unsigned)(x + phase) * 2654435761U + (unsigned)y * 40503U;
            vfd_canvas_draw_dot(rig.canvas, x, y, (int)(hash * (hash >> 9) >> 24));
        }
    }
}

Test(bytes, one_dot_takes_six)
{
    open_display("gp9002a03a", "");
    update();
    vfd_canvas_draw_dot(rig.canvas, 100, 9, 170);
    update();
    cr_assert_str_eq(sent_text(), "await; C 0e; D 42; C 0f; D 06; C 08; D 20");
}

Test(bytes, a_pan_moves_the_start_address)
{
    for (int levels = 2; levels <= 4; levels += 2) {
        open_display("gp9002a03a", formatted(",levels=%d", levels));
        draw_stripes(0);
        update();
        for (int step = 1; step <= 600; step++) {
            draw_stripes(step <= 300 ? step : 600 - step);
            cr_assert_leq(update(), levels == 2 ? 17 : 25, "step %d: %s", step, sent_text());
            cr_assert(strstr(sent_text(), "await; C 0a"), "%s", sent_text());
            expect_glass_is_canvas();
        }
    }
}

Test(bytes, pan_off_leaves_the_start_address_alone)
{
    open_display("gp9002a03a", ",pan=off");
    draw_stripes(0);
    update();
    draw_stripes(1);
    cr_assert_gt(update(), 1900);
    cr_assert_null(strstr(sent_text(), "C 0a"));
}

static struct glass before;
static int changes;

static void count_changes(const struct glass *glass)
{
    changes += !glasses_look_alike(glass, &before);
    before = *glass;
}

Test(bytes, a_new_mono_picture_is_flipped_in_whole)
{
    open_display("gp9002a03a", ",levels=2");
    update();
    before = rig.glass;
    rig.after_each_byte = count_changes;
    for (int picture = 1; picture <= 4; picture++) {
        draw_stripes(1000 * picture);
        cr_assert_leq(update(), 1022);
        cr_assert_eq(changes, picture);
        expect_glass_is_canvas();
    }
    draw_stripes(3000);
    cr_assert_eq(update(), 1, "the picture before is still on the other screen");
}

Test(bytes, a_dear_transfer_makes_gaps_worth_bridging)
{
    for (int is_spi = 0; is_spi < 2; is_spi++) {
        rig.traits = (struct bus_traits){.byte_ns = is_spi * 10000, .transfer_ns = is_spi * 30000};
        open_display("gp9002a03a", "");
        update();
        vfd_canvas_fill_rect(rig.canvas, (vfd_rect){10, 0, 4, 1}, VFD_LIT);
        cr_assert_eq(update(), is_spi ? 5 + 3 * 16 + 1 : 4 * 6);
    }
}
