#include "tools/commands/commands.h"
#include "tools/sources/sources.h"

struct pages {
    struct app *app;
    vfd_font *font;
    unsigned style;
    vfd_time interval, next;
    bool has_warned;
};

static bool read_style(const struct arguments *arguments, unsigned *style, vfd_error *error)
{
    static const struct {
        const char *option;
        unsigned flag;
    } switches[] = {
        {"wrap", VFD_TEXT_WRAP},           {"bold", VFD_TEXT_BOLD},       {"dim", VFD_TEXT_DIM},
        {"underline", VFD_TEXT_UNDERLINE}, {"reverse", VFD_TEXT_REVERSE}, {"blink", VFD_TEXT_BLINK},
    };
    static const unsigned across[] = {0, VFD_TEXT_LEFT, VFD_TEXT_CENTER, VFD_TEXT_RIGHT};
    static const unsigned down[] = {0, VFD_TEXT_MIDDLE, VFD_TEXT_BOTTOM};
    int align = 0;
    int valign = 0;
    if (!option_choice(arguments, "align", NAMES("auto", "left", "center", "right"), &align,
                       error) ||
        !option_choice(arguments, "valign", NAMES("top", "middle", "bottom"), &valign, error))
        return false;
    *style = across[align] | down[valign];
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        *style |= option_text(arguments, switches[i].option) ? switches[i].flag : 0;
    return true;
}

/* The length of a sequence that is meant for a terminal, such as a colour or a link, or 0. */
static size_t sequence_length(const char *at)
{
    if (strncmp(at, "\033(B", 3) == 0) /* from tput sgr0 */
        return 3;
    if (strncmp(at, "\033[", 2) == 0) {
        size_t length = 2 + strspn(at + 2, "0123456789;:?");
        return at[length] >= '@' && at[length] <= '~' ? length + 1 : 0;
    }
    if (strncmp(at, "\033]8;", 4) != 0)
        return 0;
    size_t length = 2 + strcspn(at + 2, "\a\033\n");
    if (at[length] == '\a')
        return length + 1;
    return strncmp(at + length, "\033\\", 2) == 0 ? length + 2 : 0;
}

static void drop_sequences(char *text)
{
    char *out = strchrnul(text, '\033');
    for (const char *at = out; *at;) {
        size_t length = sequence_length(at);
        if (length > 0)
            at += length;
        else
            *out++ = *at++;
    }
    *out = '\0';
}

static bool show_page(struct pages *pages, char *text)
{
    struct app *app = pages->app;
    if (pages->interval > 0 && !loop_await_device(app))
        return false;
    if (app_now(app) < pages->next && !loop_sleep(app, pages->next))
        return false;
    pages->next = app_now(app) + pages->interval;
    drop_sequences(text);
    vfd_rect box = vfd_canvas_get_bounds(app->canvas);
    vfd_canvas_clear(app->canvas);
    vfd_canvas_draw_text(app->canvas, box, text, pages->font, pages->style);
    if (!pages->has_warned &&
        vfd_canvas_cuts_number(app->canvas, box, text, pages->font, pages->style)) {
        report("the edge of the glass cuts a number; shorten the line, or use a label, which keeps "
               "numbers whole");
        pages->has_warned = true;
    }
    return app_is_done(app) || pacer_send_frame(app);
}

/* A module gets only the last of the pages that came together, unless each is to be seen. */
static bool show_pages(struct pages *pages, struct input *input)
{
    struct app *app = pages->app;
    bool drops = app->info->kind == VFD_DEVICE_REAL && pages->interval == 0;
    for (char *page; !app_is_done(app) && (page = input_next(input)) != NULL;) {
        if (drops && input_has_more(input))
            app->pacer.skipped++;
        else if (!show_page(pages, page))
            return false;
    }
    return true;
}

static bool read_pages(struct pages *pages)
{
    struct app *app = pages->app;
    struct input input;
    bool is_well = input_open(&input, app, '\f');
    while (is_well && !input.has_ended && !app_is_done(app))
        is_well =
            loop_await_input(app) &&
            (app_is_done(app) || (input_read(&input, &app->error) && show_pages(pages, &input)));
    if (is_well && input.has_ended && input.number == 0)
        is_well = show_page(pages, (char[]){""});
    input_close(&input);
    return is_well;
}

static bool show_operands(struct pages *pages)
{
    char *text = join_operands(pages->app, '\n');
    bool is_shown = text && show_page(pages, text);
    free(text);
    return is_shown;
}

static bool open_font(struct pages *pages)
{
    struct app *app = pages->app;
    const char *size = option_text(&app->arguments, "font-size");
    if (!size || strcasecmp(size, "fit") != 0)
        return app_open_font(app, &pages->font);
    const char *name = option_text(&app->arguments, "font");
    pages->style |= VFD_TEXT_FIT;
    pages->font = vfd_font_open(name ? name : "builtin", 0, &app->error);
    return pages->font != NULL;
}

static bool run(struct app *app)
{
    struct pages pages = {.app = app};
    bool is_well = read_style(&app->arguments, &pages.style, &app->error) &&
                   option_seconds(&app->arguments, "interval", &pages.interval, &app->error) &&
                   open_font(&pages) && app_open_display(app, NULL);
    if (is_well && !app_keeps_intervals(app))
        pages.interval = 0;
    if (is_well && pages.interval > 0)
        app_hurry_for_files(app);
    is_well =
        is_well && (app->arguments.operand_count > 0 ? show_operands(&pages) : read_pages(&pages));
    vfd_font_close(pages.font);

    bool must_stay = is_well && (pages.style & VFD_TEXT_BLINK) &&
                     app->info->kind != VFD_DEVICE_FILE &&
                     !(app->info->model->features & VFD_HAS_BLINK);
    return must_stay && !app_is_done(app) ? loop_sleep(app, VFD_NEVER) : is_well;
}

const struct command command_text = {
    "text",
    FOR_TEXT,
    .operands = "[LINE...]",
    .most_operands = ANY_NUMBER,
    .summary = "show lines of text, or pages from standard input",
    .description = "Shows the lines, cut at the right edge. With none, reads pages from standard\n"
                   "input: a form feed or the end of input ends a page, which replaces the screen.",
    .examples = "  vfd -m m202sd16la text 'Grüße 21°C' 'Привет €5'\n"
                "  vfd text --font builtin-sans --font-size fit --align center Open\n"
                "  while date; do printf '\\f'; sleep 1; done | vfd text --wrap\n",
    .run = run,
};
