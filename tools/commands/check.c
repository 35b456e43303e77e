/* Bring-up: test pictures, each with what to expect and what to change if it is not so. */
#include "tools/commands/commands.h"
#include "util/decode/decode.h"

enum {
    ADVICE_WIDTH = 68,
    ROM_ROW = 16, /* codes */
    MOST_LOST_ROWS = 8,
};

struct checker {
    struct app *app;
    FILE *out;
    vfd_time interval; /* or -1 to wait for Enter */
    int step;
};

static const vfd_canvas_info *size_of(const struct checker *checker)
{
    return vfd_canvas_get_info(checker->app->canvas);
}

static bool has(const struct checker *checker, unsigned feature)
{
    return checker->app->info->model->features & feature;
}

/* NULL if the step that looks for it does not apply. */
static const char *remedy_for(const struct checker *checker, vfd_symptom symptom)
{
    return vfd_model_get_remedy(checker->app->info->model, symptom);
}

static void print_wrapped(FILE *out, const char *label, const char *text)
{
    for (; *text; label = "") {
        int length = (int)strlen(text);
        if (length > ADVICE_WIDTH)
            length = (int)((const char *)memrchr(text, ' ', ADVICE_WIDTH) - text) + 1;
        fprintf(out, "   %-7s %.*s\n", label, length - (text[length] != '\0'), text);
        text += length;
    }
}

/* The preview redraws in place, so each step gets a new one below its own words. */
static bool begin(struct checker *checker, const char *title, const char *expected,
                  const char *remedy)
{
    struct app *app = checker->app;
    if (app->info->kind == VFD_DEVICE_PREVIEW) {
        vfd_display_close(app->display);
        app->display = NULL;
        if (!app_open_display(app, NULL))
            return false;
    }
    fprintf(checker->out, "\n%d. %s\n   Expect: %s\n", ++checker->step, title, expected);
    print_wrapped(checker->out, "If not:", remedy);
    fflush(checker->out);
    vfd_canvas_clear(app->canvas);
    return true;
}

static bool linger(struct checker *checker)
{
    struct app *app = checker->app;
    if (checker->interval >= 0)
        return loop_sleep(app, app_now(app) + checker->interval);
    fputs("   Press Enter to go on.", checker->out);
    fflush(checker->out);
    if (!loop_await_input(app))
        return false;
    char line[256];
    if (!app_is_done(app) && read(STDIN_FILENO, line, sizeof line) <= 0)
        checker->interval = VFD_SECOND;
    return true;
}

static bool present(struct checker *checker)
{
    struct app *app = checker->app;
    return app_is_done(app) || (pacer_send_frame(app) &&
                                vfd_display_flush(app->display, &app->error) && linger(checker));
}

static void write_text(const struct checker *checker, const char *text, unsigned style)
{
    vfd_canvas *canvas = checker->app->canvas;
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, NULL, style);
}

static bool check_all_on(struct checker *checker)
{
    struct app *app = checker->app;
    if (!begin(checker, "All on",
               "every dot lit, evenly; or where there is no block, a full letter in each cell.",
               remedy_for(checker, VFD_SYMPTOM_DARK)))
        return false;
    if (has(checker, VFD_HAS_ALL_ON))
        return vfd_display_light_all(app->display, &app->error) && linger(checker);
    vfd_canvas_fill_rect(app->canvas, vfd_canvas_get_bounds(app->canvas), VFD_LIT);
    return present(checker);
}

static bool check_answer(struct checker *checker)
{
    struct app *app = checker->app;
    if (!has(checker, VFD_HAS_ID | VFD_HAS_READ_BACK))
        return true;
    bool has_id = has(checker, VFD_HAS_ID);
    if (!begin(checker, has_id ? "ID query" : "Read-back", "an answer, where reading is wired.",
               has_id ? "check the module's output pin, and that its CTS input is asserted."
                      : "check the wire from the module's output, or lower speed=."))
        return false;
    write_text(checker, "Who is there?", 0);
    char id[32] = "its RAM is as it was written";
    vfd_error problem;
    if (!pacer_send_frame(app))
        return false;
    bool is_heard = has_id ? vfd_display_read_id(app->display, id, sizeof id, &problem)
                           : vfd_display_verify(app->display, &problem);
    bool is_skipped = !is_heard && problem.code == VFD_ERROR_UNSUPPORTED;
    fprintf(checker->out, "   %s %s\n",
            is_heard     ? "Answer:"
            : is_skipped ? "Skipped:"
                         : "FAILED:",
            is_heard ? id : problem.message);
    if (!is_heard && !is_skipped)
        app->status = EXIT_FAILURE;
    return true;
}

static bool check_orientation(struct checker *checker)
{
    bool has_cells = size_of(checker)->has_cells;
    bool has_one_row = size_of(checker)->rows == 1;
    const char *expected =
        has_one_row ? "\"L\" at the left end, and \"R\" at the right."
        : has_cells ? "\"Top left\" and \"Bottom right\" in their corners."
                    : "\"Top left\" and \"Bottom right\" in the corners of a closed frame.";
    if (!begin(checker, "Orientation", expected, remedy_for(checker, VFD_SYMPTOM_MISPLACED)))
        return false;
    vfd_canvas *canvas = checker->app->canvas;
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    if (!has_cells) {
        vfd_canvas_draw_rect(canvas, box, VFD_LIT);
        box = (vfd_rect){3, 3, box.width - 6, box.height - 5};
    }
    vfd_canvas_draw_text(canvas, box, has_one_row ? "L" : "Top left", NULL, 0);
    vfd_canvas_draw_text(canvas, box, has_one_row ? "R" : "Bottom right", NULL,
                         VFD_TEXT_RIGHT | VFD_TEXT_BOTTOM);
    return present(checker);
}

/* The dashes of N are N rows in from the edges, so a flipped picture reads the same. */
static bool check_lost_rows(struct checker *checker)
{
    const char *remedy = remedy_for(checker, VFD_SYMPTOM_ROWS_LOST);
    if (!remedy)
        return true;
    if (!begin(checker, "Lost rows", "a dash above and a dash below every number, 0 included.",
               remedy))
        return false;
    vfd_canvas *canvas = checker->app->canvas;
    int height = size_of(checker)->height;
    int pitch = size_of(checker)->width / (MOST_LOST_ROWS + 1);
    for (int lost = 0; lost <= MOST_LOST_ROWS; lost++) {
        vfd_rect box = {pitch * lost + pitch / 4, lost, pitch / 2, height - 2 * lost};
        vfd_canvas_draw_text(canvas, box, (char[]){(char)('0' + lost), '\0'}, NULL,
                             VFD_TEXT_CENTER | VFD_TEXT_MIDDLE);
        vfd_canvas_fill_rect(canvas, (vfd_rect){box.x, lost, box.width, 1}, VFD_LIT);
        vfd_canvas_fill_rect(canvas, (vfd_rect){box.x, height - 1 - lost, box.width, 1}, VFD_LIT);
    }
    return present(checker);
}

static bool check_grays(struct checker *checker)
{
    if (has(checker, VFD_HAS_DIM_CELLS)) {
        if (!begin(checker, "Dim cells", "the bottom row dimmer than the top one.",
                   remedy_for(checker, VFD_SYMPTOM_GRAYS)))
            return false;
        write_text(checker, "Full light", 0);
        write_text(checker, "\nDim light", VFD_TEXT_DIM);
        if (!present(checker) ||
            !begin(checker, "Dim and full cells in one row", "\"Full\", and then a dimmer \"Dim\".",
                   remedy_for(checker, VFD_SYMPTOM_MIXED_DIM)))
            return false;
        write_text(checker, "Full", 0);
        vfd_canvas *canvas = checker->app->canvas;
        vfd_canvas_draw_text(canvas, vfd_canvas_get_cells(canvas, 5, 0, 3, 1), "Dim", NULL,
                             VFD_TEXT_DIM);
        return present(checker);
    }
    if (size_of(checker)->levels < 4)
        return true;
    if (!begin(checker, "Gray ramp", "four even bands, from dark at the left to full at the right.",
               remedy_for(checker, VFD_SYMPTOM_GRAYS)))
        return false;
    int width = (size_of(checker)->width + 3) / 4;
    for (int band = 0; band < 4; band++)
        vfd_canvas_fill_rect(checker->app->canvas,
                             (vfd_rect){width * band, 0, width, size_of(checker)->height},
                             85 * band);
    return present(checker);
}

static bool check_panning(struct checker *checker)
{
    struct app *app = checker->app;
    if (!remedy_for(checker, VFD_SYMPTOM_PANNING))
        return true;
    if (!begin(checker, "Panning", "an arrow that glides left, whole, and stops at the edge.",
               remedy_for(checker, VFD_SYMPTOM_PANNING)))
        return false;
    for (int x = 90; x >= 0 && !app_is_done(app); x--) {
        vfd_canvas_clear(app->canvas);
        vfd_canvas_draw_text(app->canvas, (vfd_rect){x, size_of(checker)->height / 2 - 4, 36, 8},
                             "←────┤", NULL, 0);
        if (!pacer_send_frame(app) || !loop_sleep(app, app_now(app) + 20 * VFD_MILLISECOND))
            return false;
    }
    return present(checker);
}

static bool check_brightness(struct checker *checker)
{
    struct app *app = checker->app;
    if (!begin(checker, "Brightness", "the light falling in steps, and then full again.",
               remedy_for(checker, VFD_SYMPTOM_BRIGHTNESS)))
        return false;
    static const int percents[] = {100, 80, 60, 40, 20, 100};
    for (size_t i = 0; i < COUNT_OF(percents) && !app_is_done(app); i++) {
        char text[32];
        snprintf(text, sizeof text, "%s%d%%", size_of(checker)->rows > 1 ? "Brightness\n" : "",
                 percents[i]);
        vfd_canvas_clear(app->canvas);
        write_text(checker, text, VFD_TEXT_CENTER | VFD_TEXT_MIDDLE);
        vfd_display_set_brightness(app->display, percents[i], NULL);
        if (!pacer_send_frame(app) ||
            !loop_sleep(app, app_now(app) + (checker->interval == 0 ? 0 : VFD_SECOND / 2)))
            return false;
    }
    return present(checker);
}

/* Rows of codes, parted by `joint`. Returns whether any is known. */
static bool spell_rom_page(const vfd_model *model, int first, int count, const char *joint,
                           char *text)
{
    bool has_any = false;
    for (int i = 0; i < count; i++) {
        uint32_t character = vfd_model_get_rom_character(model, (uint8_t)(first + i));
        has_any |= character != 0;
        if (i > 0 && i % ROM_ROW == 0)
            text = stpcpy(text, joint);
        text += utf8_store(character ? character : ' ', text);
    }
    *text = '\0';
    return has_any;
}

static bool check_rom(struct checker *checker)
{
    const vfd_model *model = checker->app->info->model;
    int count = size_of(checker)->columns < ROM_ROW ? ROM_ROW / 2
                                                    : ROM_ROW * MIN(size_of(checker)->rows, 2);
    for (int first = 0; first < 256 && !app_is_done(checker->app); first += count) {
        char text[2 * ROM_ROW * LONGEST_UTF8 + 32];
        if (!spell_rom_page(model, first, count, "|\n           |", text))
            continue;
        char title[48];
        char expected[sizeof text + 2];
        snprintf(title, sizeof title, "ROM %02XH to %02XH", first, first + count - 1);
        snprintf(expected, sizeof expected, "|%s|", text);
        if (!begin(checker, title, expected,
                   "the ROM table is wrong there; please report which characters."))
            return false;
        spell_rom_page(model, first, count, "\n", text);
        write_text(checker, text, 0);
        if (!present(checker))
            return false;
    }
    return true;
}

static bool run(struct app *app)
{
    static bool (*const steps[])(struct checker *) = {
        check_all_on, check_answer,  check_orientation, check_lost_rows,
        check_grays,  check_panning, check_brightness,  check_rom,
    };
    struct checker checker = {app, stdout, isatty(STDIN_FILENO) ? -1 : 3 * VFD_SECOND, 0};
    if (!option_seconds(&app->arguments, "interval", &checker.interval, &app->error) ||
        !app_open_display(app, NULL) || !loop_await_device(app))
        return false;
    app_hurry_for_files(app);
    if (app->info->kind == VFD_DEVICE_FILE) {
        checker.interval = 0;
        checker.out = app->info->writes_to_stdout ? stderr : stdout;
    } else if (app->info->kind == VFD_DEVICE_PREVIEW && !isatty(STDOUT_FILENO)) {
        checker.interval = 0;
    }
    fprintf(checker.out, "Checking the %s. Options go at the end of the device, after a comma.\n",
            app->info->model->name);
    for (size_t i = 0; i < COUNT_OF(steps) && !app_is_done(app); i++) {
        if (!steps[i](&checker))
            return false;
    }
    if (app->info->has_lost_frame_signal) {
        fputs("\nFAILED: INT is dead. Check its wire, or leave int= out.\n", checker.out);
        app->status = EXIT_FAILURE;
    }
    return true;
}

const struct command command_check = {
    "check",
    FOR_CHECK,
    .operands = "",
    .summary = "walk through test pictures, to bring a module up",
    .description =
        "Shows test pictures, and says what each should look like and what to change if\n"
        "it does not. It asks for the module's ID or reads its RAM back, where wired.",
    .examples = "  vfd -m gp9002a03a -d spi:/dev/spidev0.0,dc=GPIO25 check\n"
                "  vfd -m m202md12ba -d /dev/ttyUSB0 check\n",
    .run = run,
};
