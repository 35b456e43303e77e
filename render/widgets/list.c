#include "render/widgets/parts/parts.h"

/* A page of rows that was left this close to its turn counts as turned. */
#define TURN_SLACK (300 * VFD_MILLISECOND)

enum {
    NARROWEST_SCROLL = 4 /* cells */
};

struct list {
    struct widget base;
    char *rows;
    int selected; /* from 1 */
    bool follows, has_marker, is_selectable;
    struct row_looks row_looks;
    vfd_time page_time;
    int scrolls; /* its selected row, if that is too long */

    int count;
    struct table table;

    struct marquee marquee;
    int scrolling_row; /* from 1, or 0 */
    int top;           /* the first row in view */
    bool is_paging;
    vfd_time paging_since;
};

/* Makes room for the newest rows. The selection stays on its row, or goes with it. */
static void drop_oldest_rows(struct list *list)
{
    size_t size = strlen(list->rows);
    int count = size > 0 && list->rows[size - 1] != '\n';
    for (const char *at = list->rows; (at = strchr(at, '\n')) != NULL; at++)
        count++;
    size_t dropped = 0;
    for (; count > MAX_ROWS || (count > 1 && size - dropped > MAX_TABLE_SIZE); count--) {
        dropped += strcspn(list->rows + dropped, "\n") + 1;
        list->selected -= list->selected > 0;
    }
    memmove(list->rows, list->rows + dropped, size - dropped + 1);
    list->base.history.file_size -= MIN(list->base.history.file_size, dropped);
}

static bool prepare_scrolling(struct widget *draft, vfd_error *error)
{
    struct list *list = (struct list *)draft;
    return !list->scrolls || marquee_expect(draft, &list->marquee, MAX_ROW_SIZE, error);
}

static bool take_rows(struct widget *draft, vfd_error *error)
{
    struct list *list = (struct list *)draft;
    if (list->follows && list->rows)
        drop_oldest_rows(list);
    return table_count_rows(or_empty(list->rows), &list->count, error) &&
           prepare_scrolling(draft, error);
}

/* Clears a selection past the end, so that it does not land on a row that is added later. */
static void install(struct widget *draft)
{
    struct list *list = (struct list *)draft;
    if (list->rows && !draft->age.is_stale && list->selected > list->count)
        list->selected = 0;
    if (list->is_selectable && list->selected == 0 && list->count > 0)
        list->selected = 1;
}

static bool check_selection(struct widget *draft, vfd_error *error)
{
    struct list *list = (struct list *)draft;
    /* A file may select the first of the rows that are yet to come. */
    return list->selected <= list->count || !list->rows ||
           fail(error, VFD_ERROR_ARGUMENT, "there is no row %d; the list has %d", list->selected,
                list->count);
}

#define FIELD(member) offsetof(struct list, member)

static const struct property properties[] = {
    {"rows", PROPERTY_TEXT, FIELD(rows), .prepare = take_rows, .blank = "",
     .is_translatable = true},
    {"add", PROPERTY_TEXT, FIELD(rows), .prepare = take_rows, .adds_line = true,
     .is_translatable = true},
    {"selected", PROPERTY_INTEGER, FIELD(selected), .most = MAX_ROWS, .check = check_selection,
     .keeps_layout = true},
    {"selectable", PROPERTY_SWITCH, .offset = FIELD(is_selectable)},
    {"follow", PROPERTY_SWITCH, .offset = FIELD(follows)},
    {"seconds", PROPERTY_SECONDS, .offset = FIELD(page_time)},
    {"marker", PROPERTY_SWITCH, .offset = FIELD(has_marker)},
    {"overflow", PROPERTY_CHOICE, FIELD(scrolls), .choices = NAMES("ellipsis", "scroll"),
     .prepare = prepare_scrolling},
    ROW_LOOKS_PROPERTIES(struct list),
    MARQUEE_PROPERTIES(struct list),
    {NULL},
};

static void init(struct widget *widget)
{
    struct list *list = (struct list *)widget;
    list->has_marker = true;
    list->page_time = 5 * VFD_SECOND;
    marquee_init(&list->marquee, MARQUEE_BOUNCE);
    list->marquee.tape.keeps_amounts_whole = true;
}

static void release(struct widget *widget)
{
    marquee_release(&((struct list *)widget)->marquee);
}

static struct row_view view_of(const struct list *list)
{
    struct row_view view = {&list->base,
                            list->base.content,
                            list->row_looks,
                            list->count,
                            list->table.line_height,
                            .has_highlight = list->has_marker || list->selected > 0,
                            .is_rtl = list->table.is_rtl};
    row_view_arrange(&view);
    return view;
}

static int height_of(const struct list *list, int count)
{
    return row_view_height(&list->base, list->row_looks, list->table.line_height, count);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct list *list = (struct list *)widget;
    int cell = cell_size(widget->canvas, axis);
    table_measure(&list->table, widget, or_empty(list->rows));
    if (axis == DOWN)
        return (struct extent){height_of(list, 1), height_of(list, MAX(list->count, 1)), true};
    return (struct extent){6 * cell, 12 * cell, true};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    const struct list *list = (struct list *)widget;
    struct row_view view = view_of(list);
    census_add(census, widget_pen(widget), or_empty(list->rows));
    row_view_count_glyphs(&view, census);
}

static void resume(struct widget *widget, vfd_time absence)
{
    struct list *list = (struct list *)widget;
    marquee_resume(&list->marquee, absence);
    list->is_paging &= absence != VFD_NEVER && list->page_time > 0;
    if (!list->is_paging)
        return;
    /* Draws are never quite on time, and that must not make a page of rows flash up. */
    vfd_time slack = MIN(TURN_SLACK, list->page_time / 4);
    vfd_time shown = widget->absence.since - list->paging_since;
    vfd_time past_turn = (shown + slack) % list->page_time - slack;
    bool is_at_turn = past_turn < slack && shown > slack;
    list->paging_since += absence + (is_at_turn ? past_turn : 0);
}

/* Sets the first row in view, and returns when that next changes. */
static vfd_time scroll(struct list *list, const struct row_view *view, vfd_time now)
{
    int in_view = view->in_view;
    int last_top = MAX(list->count - in_view, 0);
    bool has_selection = list->selected > 0 && list->selected <= list->count;
    bool turns = !has_selection && !list->follows && last_top > 0 && list->page_time > 0;
    if (turns && !list->is_paging)
        list->paging_since = now;
    list->is_paging = turns;
    if (turns) {
        vfd_time turns_done = (now - list->paging_since) / list->page_time;
        int pages = (list->count + in_view - 1) / in_view;
        list->top = (int)(turns_done % pages) * in_view;
        vfd_time round_time = MIN(list->page_time, VFD_NEVER / pages) * pages;
        list->base.round = (struct round){true, time_after(list->paging_since, round_time)};
        return time_after(list->paging_since, (turns_done + 1) * list->page_time);
    }
    if (has_selection)
        list->top = row_view_top_for(view, list->top, list->selected - 1);
    else
        list->top = list->follows ? last_top : 0;
    return VFD_NEVER;
}

/* A row without a tab spans the list. */
static vfd_rect cell_box(const struct table_row *row, int cell, vfd_rect line,
                         const vfd_rect *columns)
{
    return row->count == 1 ? line
                           : (vfd_rect){columns[cell].x, line.y, columns[cell].width, line.height};
}

static void draw_cell(const struct list *list, const struct table_row *row, int cell, vfd_rect box)
{
    const struct widget *widget = &list->base;
    const struct table *table = &list->table;
    if (row->count == 1) {
        widget_draw_text(widget, box, row->cells[0], widget_style(widget));
        return;
    }
    bool is_right = (cell == table->column_count - 1) != table->is_rtl;
    struct pen pen = widget_pen(widget);
    pen.keeps_start = cell < table->column_count - 1;
    text_draw_shortened(widget->canvas, box, row->cells[cell], pen,
                        VFD_TEXT_MIDDLE | (is_right ? VFD_TEXT_RIGHT : VFD_TEXT_LEFT));
}

static void draw_row(const struct list *list, const struct table_row *row, vfd_rect line,
                     const vfd_rect *columns)
{
    for (int cell = 0; cell < row->count; cell++)
        draw_cell(list, row, cell, cell_box(row, cell, line, columns));
}

static bool is_too_long(const struct list *list, const char *text, vfd_rect box)
{
    return widget_text_width(&list->base, text) - widget_pen(&list->base).gap > box.width;
}

/* An amount would never be seen whole if it scrolled on its own. */
static bool can_scroll(const struct list *list, const char *text, vfd_rect box)
{
    return box.width >= NARROWEST_SCROLL * cell_size(list->base.canvas, ACROSS) &&
           is_too_long(list, text, box) &&
           !text_find_amounts(text, widget_pen(&list->base)).are_alone;
}

static vfd_time scroll_text(struct list *list, const char *text, vfd_rect box, vfd_time now)
{
    struct widget *widget = &list->base;
    list->marquee.has_started &= list->scrolling_row == list->selected;
    list->scrolling_row = list->selected;
    vfd_rect clip = vfd_canvas_set_clip(widget->canvas, rect_intersect(box, widget->content));
    vfd_time next = marquee_draw(&list->marquee, widget, box, text, now);
    vfd_canvas_set_clip(widget->canvas, clip);
    return next;
}

/*
 * A single cell that is too long scrolls in its column, so that a price beside it stands still.
 * Otherwise the row scrolls as one line. Returns the time of the next step.
 */
static vfd_time scroll_row(struct list *list, const struct table_row *row, vfd_rect line,
                           const vfd_rect *columns, vfd_time now)
{
    int long_cells = 0;
    int moving = 0;
    for (int cell = 0; cell < row->count; cell++) {
        if (is_too_long(list, row->cells[cell], cell_box(row, cell, line, columns))) {
            long_cells++;
            moving = cell;
        }
    }
    vfd_rect box = cell_box(row, moving, line, columns);
    if (long_cells == 1 && can_scroll(list, row->cells[moving], box)) {
        for (int cell = 0; cell < row->count; cell++) {
            if (cell != moving)
                draw_cell(list, row, cell, cell_box(row, cell, line, columns));
        }
        return scroll_text(list, row->cells[moving], box, now);
    }
    struct table_row joined;
    table_join_cells(row, &joined);
    if (long_cells > 0 && can_scroll(list, joined.text, line))
        return scroll_text(list, joined.text, line, now);
    list->scrolling_row = 0;
    draw_row(list, row, line, columns);
    return VFD_NEVER;
}

/* Whether every row shows, and no cell is shortened. */
static bool fits(struct widget *widget)
{
    struct list *list = (struct list *)widget;
    return measure(widget, DOWN, 0).natural <= widget->content.height &&
           table_fits(&list->table, widget, or_empty(list->rows), view_of(list).text);
}

/* Whether nothing but a program's selection could bring more rows into view. */
static bool stays_on_first_page(const struct list *list)
{
    return list->page_time == 0 && !list->follows && !list->is_selectable && !list->scrolls &&
           list->selected == 0;
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct list *list = (struct list *)widget;
    const char *at = or_empty(list->rows);
    if (widget->is_dirty || widget->is_restyled) /* and not for each step of a scrolling row */
        table_measure(&list->table, widget, at);
    struct row_view view = view_of(list);
    vfd_rect columns[MAX_COLUMNS];
    bool has_columns = table_place_columns(&list->table, widget, view.text, columns);
    vfd_time next = scroll(list, &view, moment.now);
    if (!list->scrolls || list->scrolling_row != list->selected)
        list->scrolling_row = 0;

    /* A second highlight on the page would be taken for the focus. */
    bool shows_selection = !list->is_selectable || widget->focus.is_held;
    struct table_row row, joined;
    const struct table_row *shown = has_columns ? &row : &joined;
    for (int index = 0; index < MIN(list->top + view.in_view, list->count); index++) {
        at = table_read_row(at, &row);
        if (index < list->top)
            continue;
        if (!has_columns)
            table_join_cells(&row, &joined);
        vfd_rect line = row_view_line(&view, index - list->top);
        bool is_selected = index + 1 == list->selected && shows_selection;
        if (is_selected && list->scrolls)
            next = scroll_row(list, shown, line, columns, moment.now);
        else
            draw_row(list, shown, line, columns);
        if (is_selected)
            row_view_highlight(&view, index - list->top);
    }
    if (stays_on_first_page(list))
        text_tell_loss(widget->canvas, VFD_PROBLEM_LEFT_OUT, at);
    row_view_draw_scrollbar(&view, list->top);
    return next;
}

/* Each row as the selected one, or else each page of rows. */
static bool show_variant(struct widget *draft, int index)
{
    struct list *list = (struct list *)draft;
    if (rect_is_empty(draft->content))
        return false;
    if (list->is_selectable || list->selected > 0 || list->scrolls) {
        list->selected = MIN(index + 1, list->count);
        return index < list->count;
    }
    list->is_paging = true;
    list->paging_since = -index * list->page_time;
    return index * MAX(view_of(list).in_view, 1) < list->count;
}

bool list_is_selectable(const struct widget *widget)
{
    return widget->type == &widget_list && ((const struct list *)widget)->is_selectable;
}

static bool takes_keys(const struct widget *widget)
{
    return list_is_selectable(widget) && ((const struct list *)widget)->count > 0;
}

/* At its ends it lets the focus go on, or else goes round. */
static enum reply take_key(struct widget *draft, struct press *press)
{
    struct list *list = (struct list *)draft;
    if (press->button == BUTTON_ENTER) {
        format_number(list->selected, press->buffer);
        press->value = press->buffer;
        return REPLY_CHOSEN;
    }
    int row = list->selected + press_step(press);
    if (row == list->selected || (!press->is_alone && (row < 1 || row > list->count)))
        return REPLY_DECLINED;
    list->selected = row < 1 ? list->count : row > list->count ? 1 : row;
    return REPLY_USED;
}

static void take_focus(struct widget *draft, int step)
{
    struct list *list = (struct list *)draft;
    if (step != 0)
        list->selected = step > 0 ? 1 : list->count;
}

const struct widget_type widget_list = {
    .name = "list",
    .size = sizeof(struct list),
    .state = FIELD(marquee.tape),
    .properties = properties,
    .has_text = true,
    .has_goto = true,
    .init = init,
    .release = release,
    .install = install,
    .has_ground = widget_is_solid,
    .resume = resume,
    .fits = fits,
    .show_variant = show_variant,
    .takes_keys = takes_keys,
    .take_key = take_key,
    .take_focus = take_focus,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
