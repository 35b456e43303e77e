/* Laying a client's widgets on the canvas. On dots, what scrolls moves by dots. */
#include "tools/serve/lcdproc/board.h"

#define SHORTEST_FRAME (20 * VFD_MILLISECOND)

enum {
    TITLE_FRAME = 3, /* cells to each side of a title */
    TITLE_SPEED = 2,
    TITLE_PAUSE = 8, /* steps at each end */
    BEAT_TICKS = 4,
    SLICE_BYTES = 1024,
    COLON = 10,        /* as the value of a num */
    DIGIT_GAP = 3,     /* in dots, on a graphic module */
    DIGIT_HEIGHT = 29, /* of the largest that leaves that gap in three cells */
};

struct painter {
    vfd_canvas *canvas;
    const vfd_canvas_info *size;
    const struct lcd_screen *screen;
    vfd_time start, now;
    vfd_time next; /* when something moves */
    int substeps;  /* in the width of a cell */
};

/* What a frame shows its widgets through, in cells from 0. */
struct pane {
    vfd_rect view;
    int scrolled; /* rows */
};

static vfd_rect dots_of(const struct painter *painter, int column, int row, int columns, int rows)
{
    int width = painter->size->cell_width;
    int height = painter->size->cell_height;
    return (vfd_rect){column * width, row * height, columns * width, rows * height};
}

/* How many of them have passed at that speed, which has the painter called again for the next. */
static int64_t count_steps(struct painter *painter, int speed, int substeps)
{
    if (speed == 0)
        return 0;
    vfd_time period = MAX((speed > 0 ? TICK * speed : TICK / -speed) / substeps, 1);
    /* Like LCDd, cells move only on a tick, which also spares a slow link. */
    vfd_time frame = substeps == 1 ? MAX(period, TICK) : MAX(period, SHORTEST_FRAME);
    int64_t frames = (painter->now - painter->start) / frame;
    painter->next = MIN(painter->next, painter->start + (frames + 1) * frame);
    return frames * frame / period;
}

/* From 0 to `range` and back, with a pause at each end. */
static int bounce(int64_t steps, int range, int pause)
{
    int leg = range + pause;
    int phase = (int)(steps % (2 * (int64_t)leg));
    int moved = MAX(phase % leg - pause + 1, 0);
    return phase < leg ? moved : range - moved;
}

/* As much of the text as fits `box`, when it starts `indent` dots into that, or before it. */
static void write_in(const struct painter *painter, vfd_rect box, const char *text, int indent)
{
    int cell = painter->size->cell_width;
    if (box.x < 0) {
        indent += box.x;
        box = (vfd_rect){0, box.y, box.width + box.x, box.height};
    }
    box.width = MIN(box.width, painter->size->width - box.x);
    if (indent < 0) {
        text = lcd_skip_characters(text, -indent / cell);
        indent %= cell;
    }
    if (*text == '\0' || indent >= box.width || box.y >= painter->size->height)
        return;
    char slice[SLICE_BYTES];
    snprintf(slice, sizeof slice, "%.*s",
             (int)(lcd_skip_characters(text, sizeof slice / LONGEST_UTF8 - 1) - text), text);
    vfd_rect place = {box.x + indent, box.y, box.width - indent + cell * !painter->size->has_cells,
                      box.height};
    vfd_rect covered = {place.x, box.y, lcd_count_characters(slice) * cell, box.height};
    if (strlen(slice) >
        (size_t)lcd_count_characters(slice)) /* only ASCII is sure to take a cell each */
        covered.width = vfd_canvas_measure_text(painter->canvas, place, slice, NULL, 0).width;
    vfd_rect clip = vfd_canvas_set_clip(painter->canvas, box);
    vfd_canvas_fill_rect(painter->canvas, covered, VFD_DARK);
    vfd_canvas_draw_text(painter->canvas, place, slice, NULL, VFD_TEXT_LEFT);
    vfd_canvas_set_clip(painter->canvas, clip);
}

static void write_bouncing(struct painter *painter, vfd_rect box, const char *text, int speed,
                           int pause)
{
    int substeps = painter->substeps;
    int dots = painter->size->cell_width / substeps;
    int range = lcd_count_characters(text) * substeps - box.width / dots;
    int moved =
        range > 0 ? bounce(count_steps(painter, speed, substeps), range, pause * substeps) : 0;
    write_in(painter, box, text, -moved * dots);
}

/* With a gap of half the box, which comes first. */
static void write_looping(struct painter *painter, vfd_rect box, const char *text, int speed)
{
    int cell = painter->size->cell_width;
    int gap = box.width / cell / 2 * cell;
    int loop = gap + lcd_count_characters(text) * cell;
    int moved =
        (int)(count_steps(painter, speed, painter->substeps) * (cell / painter->substeps) % loop);
    vfd_canvas_fill_rect(painter->canvas, box, VFD_DARK);
    write_in(painter, box, text, gap - moved);
    write_in(painter, box, text, gap - moved + loop);
}

static void draw_scroller(struct painter *painter, const struct lcd_widget *widget, vfd_rect box)
{
    int columns = widget->right - widget->left + 1;
    int rows = widget->bottom - widget->top + 1;
    int length = lcd_count_characters(widget->text);
    if (columns < 1)
        return;
    box.width *= columns;
    if (length <= columns || widget->direction == 'h') {
        write_bouncing(painter, box, widget->text, widget->speed, 1);
    } else if (widget->direction == 'm') {
        write_looping(painter, box, widget->text, widget->speed);
    } else {
        int hidden = (length + columns - 1) / columns - MAX(rows, 1);
        int first = hidden > 0 ? bounce(count_steps(painter, widget->speed, 1), hidden, 1) : 0;
        for (int row = 0; row < MIN(rows, painter->size->rows); row++, box.y += box.height)
            write_in(painter, box, lcd_skip_characters(widget->text, (first + row) * columns), 0);
    }
}

/* Cells have gaps of their own, but on dots the bars of neighbouring rows would touch. */
static void draw_hbar(const struct painter *painter, vfd_rect box, double share)
{
    vfd_canvas_fill_rect(painter->canvas, box, VFD_DARK);
    if (!painter->size->has_cells)
        box = (vfd_rect){box.x, box.y + 1, box.width, box.height - 3};
    vfd_canvas_draw_bar(painter->canvas, box, share, 0);
}

static void draw_title(struct painter *painter, const char *text, vfd_rect row)
{
    int cell = painter->size->cell_width;
    int margin = row.width > 3 * TITLE_FRAME * cell ? TITLE_FRAME * cell : 0;
    vfd_rect box = {row.x + margin, row.y,
                    MIN(row.width - 2 * margin, lcd_count_characters(text) * cell), row.height};
    draw_hbar(painter, row, 1);
    vfd_canvas_fill_rect(painter->canvas,
                         (vfd_rect){box.x - cell * (margin > 0), box.y,
                                    box.width + cell * (1 + (margin > 0)), box.height},
                         VFD_DARK);
    write_bouncing(painter, box, text, TITLE_SPEED, TITLE_PAUSE);
}

static void draw_pbar(const struct painter *painter, const struct lcd_widget *widget, vfd_rect box)
{
    int cell = painter->size->cell_width;
    /* Bare cells would not show where the bar ends. */
    bool has_brackets = painter->size->has_cells && !*widget->text && !*widget->end_text;
    const char *labels[] = {has_brackets ? "[" : widget->text,
                            has_brackets ? "]" : widget->end_text};
    box.width *= widget->width;
    int start = lcd_count_characters(labels[0]) * cell;
    int end = box.width - lcd_count_characters(labels[1]) * cell;
    if (end <= start)
        return;
    write_in(painter, box, labels[0], 0);
    write_in(painter, box, labels[1], end);
    vfd_rect bar = {box.x + start, box.y, end - start, box.height - !painter->size->has_cells};
    vfd_canvas_draw_bar(painter->canvas, bar, CLAMP(widget->value, 0, 1000) / 1000.0,
                        VFD_BAR_TRACK);
}

static void draw_num(const struct painter *painter, int column, int value)
{
    vfd_rect box = dots_of(painter, column, 0, value == COLON ? 1 : 3, painter->size->rows);
    vfd_canvas_fill_rect(painter->canvas, box, VFD_DARK);
    if (!painter->size->has_cells) {
        int height = MIN(box.height, DIGIT_HEIGHT);
        box = (vfd_rect){box.x + 1, (box.height - height) / 2, box.width - DIGIT_GAP, height};
    }
    char figure[] = {"0123456789:"[value], '\0'};
    vfd_canvas_draw_figures(painter->canvas, box, figure, NULL, VFD_TEXT_CENTER | VFD_TEXT_MIDDLE);
}

static int whole_cells(int dots, int cell)
{
    return (dots + cell - 1) / cell * cell;
}

static void draw_widget(struct painter *painter, const struct lcd_widget *widget, struct pane pane)
{
    const vfd_canvas_info *size = painter->size;
    bool has_row = widget->kind != LCD_TITLE && widget->kind != LCD_NUM;
    int row = (has_row ? widget->top - 1 : 0) - pane.scrolled;
    bool is_placed = widget->kind == LCD_TITLE || widget->kind == LCD_SCROLLER || widget->left > 0;
    if (!is_placed || row < 0 || row >= pane.view.height)
        return;
    /* LCDd puts a string that starts past the edge into the last column. */
    int left = widget->kind == LCD_STRING ? MIN(widget->left, pane.view.width) : widget->left;
    vfd_rect box = dots_of(painter, pane.view.x + left - 1, pane.view.y + row, 1, 1);
    int length = MAX(widget->value, 0);
    if (widget->kind == LCD_HBAR) {
        box.width = whole_cells(length, size->cell_width);
        draw_hbar(painter, box, (double)length / MAX(box.width, 1));
    } else if (widget->kind == LCD_VBAR) {
        int height = whole_cells(length, size->cell_height);
        box = (vfd_rect){box.x, box.y + box.height - height, box.width - !size->has_cells, height};
        vfd_canvas_draw_bar(painter->canvas, box, (double)length / MAX(height, 1), VFD_BAR_UPRIGHT);
    } else if (widget->kind == LCD_NUM && widget->value >= 0 && widget->value <= COLON) {
        draw_num(painter, left - 1, widget->value);
    } else if (!widget->text) {
        return;
    } else if (widget->kind == LCD_PBAR) {
        draw_pbar(painter, widget, box);
    } else if (widget->kind == LCD_SCROLLER) {
        draw_scroller(painter, widget, box);
    } else if (widget->kind == LCD_TITLE) {
        draw_title(painter, widget->text,
                   dots_of(painter, pane.view.x, pane.view.y, pane.view.width, 1));
    } else {
        box.width = widget->kind == LCD_ICON ? box.width : size->width;
        write_in(painter, box, widget->text, 0);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): frames go only LCD_DEEPEST_FRAME deep */
static void draw_within(struct painter *painter, const struct lcd_widget *frame, struct pane pane)
{
    for (const struct lcd_widget *widget = frame ? frame->next : painter->screen->widgets; widget;
         widget = widget->next) {
        if (widget->frame != frame)
            continue;
        if (widget->kind != LCD_FRAME) {
            draw_widget(painter, widget, pane);
            continue;
        }
        struct pane inner = {{pane.view.x + widget->left - 1, pane.view.y + widget->top - 1,
                              MIN(widget->right, pane.view.width) - widget->left + 1,
                              MIN(widget->bottom, pane.view.height) - widget->top + 1}};
        int hidden = widget->height - inner.view.height;
        if (MIN(inner.view.width, inner.view.height) < 1 || widget->height < 1)
            continue;
        if (widget->direction == 'v' && hidden > 0)
            inner.scrolled = (int)(count_steps(painter, widget->speed, 1) % (hidden + 1));
        draw_within(painter, widget, inner);
    }
}

static void draw_notice(struct painter *painter, const char *text, vfd_time end)
{
    const vfd_canvas_info *size = painter->size;
    int length = (int)strlen(text);
    write_in(painter, dots_of(painter, size->columns - length, size->rows - 1, length, 1), text, 0);
    painter->next = MIN(painter->next, end);
}

static enum lcd_backlight backlight_of(const struct lcd_screen *screen)
{
    return screen->backlight != BACKLIGHT_OPEN ? screen->backlight : screen->client->backlight;
}

/* In ticks, of each half of its period; 0 if it is steady. */
static int blink_of(enum lcd_backlight backlight)
{
    return backlight == BACKLIGHT_BLINK   ? 2 * BEAT_TICKS
           : backlight == BACKLIGHT_FLASH ? BEAT_TICKS / 2
                                          : 0;
}

bool lcd_is_dimmed(const struct board *board, vfd_time now)
{
    enum lcd_backlight backlight = board->shown ? backlight_of(board->shown) : BACKLIGHT_ON;
    int ticks = blink_of(backlight);
    return ticks > 0 ? (now - board->now + board->shown->age) / (ticks * TICK) % 2
                     : backlight == BACKLIGHT_OFF;
}

vfd_time lcd_draw(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    (void)box;
    struct board *board = context;
    if (board->menus.open)
        return lcd_draw_view(board, now);
    const struct lcd_screen *screen = board->shown;
    const vfd_canvas_info *size = board->size;
    if (!screen) /* its client has just left */
        return VFD_NEVER;
    struct painter painter = {canvas,
                              size,
                              screen,
                              board->now - board->shown->age,
                              now,
                              VFD_NEVER,
                              size->has_cells ? 1 : size->cell_width};
    vfd_canvas_set_clip(canvas, (vfd_rect){0, 0, size->width, size->height});
    struct pane glass = {{0, 0, size->columns, size->rows}};
    if (screen->height > size->rows) {
        int speed = MAX((int)(screen->duration / TICK) / screen->height, 1);
        glass.scrolled = (int)(count_steps(&painter, speed, 1) % (screen->height - size->rows + 1));
    }
    draw_within(&painter, NULL, glass);
    if (screen->has_heartbeat)
        write_in(&painter, dots_of(&painter, size->columns - 1, 0, 1, 1),
                 count_steps(&painter, BEAT_TICKS, 1) % 2 ? "♡" : "♥", 0);
    if (now < board->notice_end)
        draw_notice(&painter, board->is_held ? " Hold" : " Rotate", board->notice_end);
    count_steps(&painter, blink_of(backlight_of(screen)), 1);
    vfd_rect cursor = dots_of(&painter, screen->cursor_x - 1, screen->cursor_y - 1, 1, 1);
    vfd_canvas_set_cursor(canvas, cursor.x, cursor.y, screen->cursor);
    return painter.next;
}
