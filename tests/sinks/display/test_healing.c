/* Fault injection on every model. The truth is the glass that the same frame gave unharmed. */
#include "tests/sinks/display/rig.h"

#define PERIOD (30 * VFD_SECOND)

TestSuite(healing, .fini = close_display);

static struct random random_state = {11};
static struct glass truth;
static size_t victim;

/* The M202MD12BA needs its option: only RST, which flashes, ends a stray ALD. */
static void open_with_repair(const char *model)
{
    open_display(model, strcmp(model, "m202md12ba") == 0 ? ",repair-reset=on" : "");
    vfd_display_set_repair(rig.display, PERIOD);
}

static void expect_truth(const char *after)
{
    if (!glasses_look_alike(&rig.glass, &truth) || rig.glass.cursor != truth.cursor ||
        rig.glass.cursor_column != truth.cursor_column || rig.glass.cursor_row != truth.cursor_row)
        cr_assert_fail("%s is wrong after %s at byte %zu", rig.model->name, after, victim);
}

/* While its display is shifted, an M202SD16LA needs a second one. */
static void repair(void)
{
    tick_at(rig.now + PERIOD);
    bool went_home = strstr(sent_text(), " 02; D") != NULL;
    if (rig.canvas->cells && (rig.model->features & VFD_HAS_SHIFT) && !went_home)
        tick_at(rig.now + PERIOD);
}

static void cut_off(struct transfers *sent)
{
    for (size_t i = 0; i < sent->count; i++) {
        struct transfer *transfer = &sent->list[i];
        if (transfer->kind <= TRANSFER_DATA && transfer->start + transfer->size > victim) {
            transfer->size = victim - transfer->start;
            sent->count = i + (transfer->size > 0);
            return;
        }
    }
}

static void corrupt(struct transfers *sent)
{
    if (sent->byte_count == 0)
        return;
    victim = random_below(&random_state, (int)sent->byte_count);
    if (random_one_in(&random_state, 2)) {
        sent->bytes[victim] ^= random_between(&random_state, 1, 255);
        return;
    }
    for (size_t i = 0; i < sent->count; i++) {
        struct transfer *transfer = &sent->list[i];
        size_t end = transfer->start + transfer->size;
        if (transfer->kind <= TRANSFER_DATA && transfer->start <= victim && victim < end) {
            memmove(sent->bytes + victim, sent->bytes + victim + 1, end - victim - 1);
            transfer->size--;
        }
    }
}

static void show_busy_scene(int variant)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    vfd_canvas_clear(rig.canvas);
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_bounds(rig.canvas),
                         variant ? "Łódź 21°C\nGate ő" : "Привет\nnext 5", NULL, VFD_TEXT_DIM);
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_cells(rig.canvas, 12 + variant, 1, 1, 1), "!",
                         NULL, VFD_TEXT_BLINK);
    vfd_canvas_set_cursor(rig.canvas, (9 + variant) * info->cell_width, 0, VFD_CURSOR_STEADY);
    vfd_display_set_brightness(rig.display, variant ? 60 : 40, NULL);
    vfd_display_set_mark(rig.display, variant, VFD_MARK_BLINKING, NULL);
    update();
}

static void cut_at_every_byte(const char *model, bool is_first_update, bool resyncs)
{
    size_t size = 1;
    /* Within the long runs of a picture, one byte is like another. */
    for (victim = 0; victim <= size; victim += victim < 100 || size - victim < 100 ? 1 : 13) {
        bool is_rehearsal = victim == 0;
        open_display(model, "");
        vfd_display_set_repair(rig.display, PERIOD);
        if (!is_first_update)
            show_busy_scene(0);
        rig.forgives = !is_rehearsal;
        rig.tamper = is_rehearsal ? NULL : cut_off;
        show_busy_scene(1);
        rig.tamper = NULL;
        if (is_rehearsal) {
            truth = rig.glass;
            size = rig.sent.byte_count;
        }
        emulator_wait(rig.emulator, VFD_SECOND);
        if (resyncs)
            vfd_display_resync(rig.display);
        tick_at(resyncs ? 0 : PERIOD);
        expect_truth("a cut");
    }
}

Test(healing, one_resync_or_repair_mends_an_update_cut_at_any_byte)
{
    FOR_EACH_MODEL (model) {
        for (int kind = 0; kind < 4; kind++)
            cut_at_every_byte(model, kind & 1, kind & 2);
    }
}

Test(healing, a_repair_mends_dropped_and_flipped_bytes)
{
    FOR_EACH_MODEL (model) {
        open_with_repair(model);
        rig.forgives = true;
        for (int round = 0; round < 1500; round++) {
            /* Every other time, it is a repair itself that is damaged. */
            scribble(&random_state);
            rig.tamper = corrupt;
            update();
            if (round % 2)
                tick_at(rig.now + PERIOD);
            rig.tamper = NULL;
            emulator_wait(rig.emulator, VFD_SECOND);
            repair();
            expect_glass_is_canvas();

            struct glass repaired = rig.glass;
            emulator_power_cycle(rig.emulator);
            vfd_display_resync(rig.display);
            tick_at(rig.now);
            truth = rig.glass;
            rig.glass = repaired;
            expect_truth("a corrupt byte");
        }
    }
}

Test(healing, a_repair_restores_a_module_that_lost_power)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        vfd_display_set_repair(rig.display, PERIOD);
        for (int round = 0; round < 200; round++) {
            scribble(&random_state);
            update();
            truth = rig.glass;
            emulator_power_cycle(rig.emulator);
            emulator_wait(rig.emulator, VFD_SECOND);
            repair();
            expect_truth("a power cut");
        }
    }
}

static void expect_no_flash(const struct glass *glass)
{
    if (!glasses_look_alike(glass, &truth))
        cr_assert_fail("%s flashes in %s", rig.model->name, sent_text());
}

Test(healing, a_repair_cannot_be_seen)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        vfd_display_set_repair(rig.display, PERIOD);
        for (int round = 0; round < 150; round++) {
            scribble(&random_state);
            vfd_canvas_draw_text(
                rig.canvas,
                vfd_canvas_get_cells(rig.canvas, round % 8, rig.canvas->info.rows - 1, 1, 1), "X",
                NULL, 0);
            rig.after_each_byte = NULL;
            update();
            truth = rig.glass;
            rig.after_each_byte = expect_no_flash;
            cr_assert_gt(tick_at(rig.now + PERIOD), 12);
            rig.after_each_byte = NULL;
            repair();
        }
    }
}

Test(healing, a_resync_restores_a_module_from_any_state)
{
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        show_busy_scene(0);
        truth = rig.glass;
        rig.forgives = true;
        bool has_commands = rig.display->model->ports->sync &&
                            rig.display->model->ports->sync->framing != SYNC_PLAIN;
        for (int round = 0; round < 2000; round++) {
            for (int count = random_below(&random_state, 30); count > 0; count--) {
                uint8_t junk[3];
                for (size_t i = 0; i < sizeof junk; i++)
                    junk[i] =
                        random_below(&random_state, random_one_in(&random_state, 2) ? 0x28 : 256);
                bool is_command = has_commands && random_one_in(&random_state, 2);
                emulator_write(rig.emulator, is_command ? TRANSFER_COMMAND : TRANSFER_DATA, junk,
                               random_between(&random_state, 1, 3));
            }
            emulator_wait(rig.emulator, VFD_SECOND);
            vfd_display_resync(rig.display);
            tick_at(0);
            expect_truth("junk");
        }
    }
}

Test(healing, a_stray_all_on_ends_when_the_whole_screen_next_changes_with_a_repair)
{
    open_display("m202md12ba", "");
    vfd_display_set_repair(rig.display, PERIOD);
    show_text("one", 0);
    emulator_write(rig.emulator, TRANSFER_DATA, (const uint8_t[]){0x0f}, 1);
    rig.now = PERIOD;
    show_text("\nTWO", 0);
    expect_glass_text("", "TWO");
}

Test(healing, repair_is_due_a_period_after_the_last_whole_state)
{
    open_display("m402sd64ab", "");
    show_text("a", 0);
    cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER);
    vfd_display_set_repair(rig.display, PERIOD);
    rig.now = PERIOD / 2;
    show_text("b", 0);
    cr_assert_eq(vfd_display_get_deadline(rig.display), PERIOD);
    cr_assert_eq(tick_at(PERIOD - 1), 0);
    cr_assert_gt(tick_at(PERIOD), 80);
    cr_assert_eq(vfd_display_get_deadline(rig.display), 2 * PERIOD);
}
