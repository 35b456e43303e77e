#include "render/terminal/screen.h"

#include <stdlib.h>
#include <string.h>

#include "core/rect.h"
#include "core/unicode/text.h"
#include "util/error.h"

bool screen_init(struct screen *screen, int columns, int rows, vfd_error *error)
{
    size_t line_count = 2 * (size_t)rows;
    *screen = (struct screen){
        .columns = columns,
        .rows = rows,
        .pages = calloc(line_count, sizeof(struct screen_cell *)),
        .cells = calloc(line_count * columns, sizeof(struct screen_cell)),
    };
    if (!screen->pages || !screen->cells) {
        screen_release(screen);
        return fail_memory(error);
    }
    for (size_t i = 0; i < line_count; i++)
        screen->pages[i] = screen->cells + i * columns;
    screen->lines = screen->pages;
    return true;
}

void screen_release(struct screen *screen)
{
    free(screen->pages);
    free(screen->cells);
    *screen = (struct screen){0};
}

void screen_show_page(struct screen *screen, bool is_alternate)
{
    screen->lines = screen->pages + (is_alternate ? screen->rows : 0);
}

bool screen_is_alternate(const struct screen *screen)
{
    return screen->lines != screen->pages;
}

static vfd_rect bounds(const struct screen *screen)
{
    return (vfd_rect){0, 0, screen->columns, screen->rows};
}

void screen_put(struct screen *screen, int column, int row, int span, uint32_t character)
{
    if (!rect_contains(bounds(screen), column, row))
        return;
    struct screen_cell *cell = &screen->lines[row][column];
    cell[0] = (struct screen_cell){character, screen->rendition, .is_left_half = span == 2};
    if (span == 2 && column + 1 < screen->columns)
        cell[1] = (struct screen_cell){0, screen->rendition, .is_right_half = true};
    screen->last_put = cell;
}

void screen_add_mark(struct screen *screen, uint32_t mark)
{
    struct screen_cell *cell = screen->last_put;
    if (cell && cell->character)
        cell->character = text_compose((uint32_t[]){cell->character, mark}, 2);
}

void screen_erase(struct screen *screen, vfd_rect area)
{
    area = rect_intersect(area, bounds(screen));
    for (int row = area.y; row < area.y + area.height; row++) {
        struct screen_cell *cells = screen->lines[row] + area.x;
        memset(cells, 0, area.width * sizeof *cells);
        for (int i = 0; screen->rendition.background && i < area.width; i++)
            cells[i].rendition.background = screen->rendition.background;
    }
}

/* Whole lines change places, so that a line feed does not cost the area of the screen. */
static void move_line(struct screen *screen, vfd_rect area, int to, int from)
{
    struct screen_cell *target = screen->lines[to];
    if (area.width == screen->columns) {
        screen->lines[to] = screen->lines[from];
        screen->lines[from] = target;
    } else {
        memcpy(target + area.x, screen->lines[from] + area.x, area.width * sizeof *target);
    }
}

static void scroll_lines(struct screen *screen, vfd_rect area, int up)
{
    int count = MIN(abs(up), area.height);
    int kept = area.height - count;
    for (int i = 0; i < kept; i++) {
        int row = up > 0 ? area.y + i : area.y + area.height - 1 - i;
        move_line(screen, area, row, row + up);
    }
    screen_erase(screen, (vfd_rect){area.x, area.y + (up > 0 ? kept : 0), area.width, count});
}

static void scroll_columns(struct screen *screen, vfd_rect area, int left)
{
    int count = MIN(abs(left), area.width);
    int kept = area.width - count;
    for (int row = area.y; row < area.y + area.height; row++) {
        struct screen_cell *cells = screen->lines[row] + area.x;
        memmove(cells + (left > 0 ? 0 : count), cells + (left > 0 ? count : 0),
                kept * sizeof *cells);
    }
    screen_erase(screen, (vfd_rect){area.x + (left > 0 ? kept : 0), area.y, count, area.height});
}

void screen_scroll(struct screen *screen, vfd_rect area, int up, int left)
{
    area = rect_intersect(area, bounds(screen));
    if (up)
        scroll_lines(screen, area, up);
    if (left)
        scroll_columns(screen, area, left);
}

int screen_span(const struct screen *screen, int column, int row)
{
    const struct screen_cell *cell = &screen->lines[row][column];
    if (cell->is_left_half)
        return column + 1 < screen->columns && cell[1].is_right_half ? 2 : 0;
    return cell->is_right_half ? 0 : 1;
}
