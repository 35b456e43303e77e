#include "render/terminal/activity.h"
#include "render/widgets/widget.h"

struct pane {
    struct widget base;
    char *line; /* the last */
    int columns, rows, view, long_lines;
    int scrollback;
    vfd_time pace;
    bool is_log, is_scrollable;
    char *unwritten; /* in a draft: the lines that wait for it to be installed */
    size_t unwritten_size, capacity;
    bool has_new_view, has_new_pace;
    bool has_key; /* in a draft, with the lines that it scrolls by, or 0 for any other key */
    int key_step;

    vfd_terminal *terminal;
    uint64_t writes_seen;
};

vfd_terminal *terminal_of(const struct widget *widget)
{
    return ((const struct pane *)widget)->terminal;
}

static void free_terminal(void *terminal)
{
    vfd_terminal_free(terminal);
}

/* It takes the size of the widget's box, unless the keys give another. */
static bool open_terminal(struct widget *draft, vfd_error *error)
{
    static const unsigned for_long_lines[] = {0, VFD_TERMINAL_CUT, VFD_TERMINAL_SCROLL};
    struct pane *pane = (struct pane *)draft;
    if (pane->terminal)
        return true;
    struct grid grid = grid_in(draft->canvas, widget_room(draft), draft->style.font);
    unsigned flags = for_long_lines[pane->long_lines] |
                     (pane->is_log ? VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG : 0);
    vfd_terminal *terminal =
        vfd_terminal_new(pane->columns ? pane->columns : MAX(grid.columns, 1),
                         pane->rows ? pane->rows : MAX(grid.rows, 1), flags, error);
    pane->has_new_view = pane->has_new_pace = true;
    return terminal && widget_replace(draft, &pane->terminal, terminal, free_terminal, error) &&
           vfd_terminal_set_scrollback(terminal, pane->scrollback, error);
}

static void ask_for_box(struct widget *draft)
{
    draft->change.needs_box = !terminal_of(draft);
}

const struct property terminal_opening = {
    .act = ask_for_box, .check = open_terminal, .accumulates = true};

static bool queue_line(struct widget *draft, vfd_error *error)
{
    struct pane *pane = (struct pane *)draft;
    size_t needed = pane->unwritten_size + strlen(pane->line) + sizeof "\r\n";
    if (needed > pane->capacity) {
        char *larger = malloc(2 * needed);
        if (!larger)
            return fail_memory(error);
        memcpy(larger, or_empty(pane->unwritten), pane->unwritten_size);
        pane->capacity = 2 * needed;
        if (!widget_replace(draft, &pane->unwritten, larger, free, error))
            return false;
    }
    stpcpy(stpcpy(pane->unwritten + pane->unwritten_size, pane->line), "\r\n");
    pane->unwritten_size = needed - 1;
    ask_for_box(draft);
    return true;
}

/* A program may hold the terminal, so it is never replaced. */
static bool refuse_if_in_use(struct widget *draft, vfd_error *error)
{
    return !terminal_of(draft) ||
           fail(error, VFD_ERROR_ARGUMENT, "set this before the terminal is first used");
}

static void note_view(struct widget *draft)
{
    ((struct pane *)draft)->has_new_view = true;
}

static void note_pace(struct widget *draft)
{
    ((struct pane *)draft)->has_new_pace = true;
}

#define FIELD(member) offsetof(struct pane, member)

static const struct property properties[] = {
    {"line", PROPERTY_TEXT, FIELD(line), .prepare = queue_line, .check = open_terminal,
     .keeps_layout = true, .is_event = true, .accumulates = true},
    {"columns", PROPERTY_INTEGER, FIELD(columns), .most = 1000, .prepare = refuse_if_in_use},
    {"rows", PROPERTY_INTEGER, FIELD(rows), .most = 1000, .prepare = refuse_if_in_use},
    {"scrollback", PROPERTY_INTEGER, FIELD(scrollback), .most = MAX_SCROLLBACK,
     .prepare = refuse_if_in_use},
    {"pace", PROPERTY_SECONDS, FIELD(pace), .word = "key", .act = note_pace},
    {"scrollable", PROPERTY_SWITCH, FIELD(is_scrollable)},
    {"log", PROPERTY_SWITCH, FIELD(is_log), .prepare = refuse_if_in_use},
    {"long-lines", PROPERTY_CHOICE, FIELD(long_lines), .choices = NAMES("wrap", "cut", "scroll"),
     .prepare = refuse_if_in_use},
    {"view", PROPERTY_CHOICE, FIELD(view), .choices = NAMES("auto", "top", "cursor"),
     .act = note_view},
    {NULL},
};

static void install(struct widget *draft)
{
    struct pane *pane = (struct pane *)draft;
    if (pane->terminal && pane->has_new_view)
        vfd_terminal_set_view(pane->terminal, pane->view);
    if (pane->terminal && pane->has_new_pace)
        vfd_terminal_set_pace(pane->terminal, pane->pace == AUTO ? VFD_PACE_KEY : pane->pace);
    if (pane->terminal && pane->unwritten)
        vfd_terminal_write(pane->terminal, pane->unwritten, pane->unwritten_size);
    if (pane->has_key && pane->key_step)
        vfd_terminal_scroll(pane->terminal, pane->key_step);
    else if (pane->has_key)
        vfd_terminal_note_key(pane->terminal);
    free(pane->unwritten);
    pane->unwritten = NULL;
    pane->unwritten_size = pane->capacity = 0;
    pane->has_new_view = pane->has_new_pace = pane->has_key = false;
}

static void init(struct widget *widget)
{
    ((struct pane *)widget)->is_log = true;
    ((struct pane *)widget)->scrollback = USUAL_SCROLLBACK;
}

static void release(struct widget *widget)
{
    vfd_terminal_free(terminal_of(widget));
}

static bool has_new_output(struct widget *widget)
{
    struct pane *pane = (struct pane *)widget;
    uint64_t seen = pane->writes_seen;
    pane->writes_seen = pane->terminal ? terminal_write_count(pane->terminal) : 0;
    return pane->writes_seen != seen;
}

bool terminal_wants_keys(const struct widget *widget)
{
    const struct pane *pane = (const struct pane *)widget;
    return widget->type == &widget_terminal && (pane->is_scrollable || pane->pace == AUTO);
}

static bool takes_keys(const struct widget *widget)
{
    return terminal_wants_keys(widget) && terminal_of(widget);
}

static enum reply take_key(struct widget *draft, struct press *press)
{
    struct pane *pane = (struct pane *)draft;
    pane->key_step = press_step(press);
    pane->has_key = terminal_has_use_for(pane->terminal, pane->key_step);
    return pane->has_key ? REPLY_USED : REPLY_DECLINED;
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    if (!terminal_of(widget))
        return VFD_NEVER;
    return vfd_canvas_draw_terminal_at(widget->canvas, widget->content, terminal_of(widget),
                                       widget->style.font, moment.now);
}

const struct widget_type widget_terminal = {
    .name = "terminal",
    .size = sizeof(struct pane),
    .state = FIELD(terminal),
    .properties = properties,
    .hides_focus = true,
    .init = init,
    .release = release,
    .install = install,
    .has_news = has_new_output,
    .takes_keys = takes_keys,
    .take_key = take_key,
    .measure = widget_measure_pane,
    .draw = draw,
};
