/* Rows of text whose columns are parted by tabs, and how those columns share a width. */
#include "render/text/run.h"
#include "render/widgets/parts/parts.h"

bool table_count_rows(const char *text, int *count, vfd_error *error)
{
    if (strlen(text) > MAX_TABLE_SIZE)
        return fail(error, VFD_ERROR_LIMIT, "a list holds at most %d KiB", MAX_TABLE_SIZE >> 10);
    int rows = 0;
    for (; *text; text += *text == '\n') {
        const char *end = strchrnul(text, '\n');
        if (++rows > MAX_ROWS || end - text > MAX_ROW_SIZE)
            return fail(error, VFD_ERROR_LIMIT, "a list has at most %d rows, of %d bytes each",
                        MAX_ROWS, MAX_ROW_SIZE);
        int columns = 1;
        for (; text < end; text++)
            columns += *text == '\t';
        if (columns > MAX_COLUMNS)
            return fail(error, VFD_ERROR_LIMIT, "row %d has more than %d columns", rows,
                        MAX_COLUMNS);
    }
    *count = rows;
    return true;
}

const char *table_read_row(const char *text, struct table_row *row)
{
    size_t size = strcspn(text, "\n");
    memcpy(row->text, text, size);
    row->text[size - (size > 0 && text[size - 1] == '\r')] = '\0';
    row->count = 0;
    for (char *rest = row->text; rest;)
        row->cells[row->count++] = strsep(&rest, "\t");
    return text + size + (text[size] == '\n');
}

void table_join_cells(const struct table_row *row, struct table_row *joined)
{
    char *end = joined->text;
    for (int cell = 0; cell < row->count; cell++)
        end = stpcpy(stpcpy(end, cell > 0 ? "  " : ""), row->cells[cell]);
    joined->cells[0] = joined->text;
    joined->count = 1;
}

/* FNV-1a, over the text and whatever else decides its widths. */
static uint64_t hash_of(const struct widget *widget, const char *text, size_t size)
{
    struct pen pen = widget_pen(widget);
    const struct spelling *spelling = &widget->style.spelling;
    const uint64_t looks[] = {(uintptr_t)pen.faces,
                              pen.face_size,
                              pen.scale,
                              pen.cut,
                              pen.looks,
                              pen.glyph_flags,
                              widget->canvas->forbids_fallback,
                              spelling->words,
                              spelling->granted_count,
                              spelling->is_full};
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < COUNT_OF(looks) + size; i++)
        hash = (hash ^ (i < size ? (uint8_t)text[i] : looks[i - size])) * UINT64_C(0x100000001b3);
    for (const char *at = widget->style.language.name; *at; at++)
        hash = (hash ^ (uint8_t)*at) * UINT64_C(0x100000001b3);
    return hash;
}

static void measure_row(struct table *table, const struct widget *widget,
                        const struct table_row *row)
{
    table->column_count = MAX(table->column_count, row->count);
    for (int i = 0; i < row->count; i++) {
        struct pen pen = widget_pen(widget);
        table->line_height = MAX(table->line_height, pen_row_height(pen, row->cells[i]));
        if (row->count == 1) /* it spans them all */
            return;
        struct table_column *column = &table->columns[i];
        struct amounts amounts = text_find_amounts(row->cells[i], pen);
        int width = widget_text_width(widget, row->cells[i]);
        column->natural = MAX(column->natural, width);
        bool is_name = i < row->count - 1 && !amounts.at_left;
        int least =
            amounts.are_alone ? width : MAX(is_name ? 0 : amounts.width, pen_mark_room(&pen));
        column->amount = MAX(column->amount, MIN(least, width));
        column->starts_with_figure |= amounts.at_left && amounts.are_alone;
        column->ends_with_figure |= amounts.at_right && amounts.are_alone;
    }
}

void table_measure(struct table *table, const struct widget *widget, const char *text)
{
    size_t size = strlen(text);
    size_t done = table->measured_size;
    bool has_only_grown = done > 0 && done <= size && (done == size || text[done] == '\n') &&
                          hash_of(widget, text, done) == table->measured_hash;
    if (!has_only_grown)
        *table = (struct table){.line_height = widget_pen(widget).line_height,
                                .is_rtl = widget->style.language.is_rtl ||
                                          paragraph_is_rtl(text, text + size, false)};
    struct table_row row;
    for (const char *at = text + table->measured_size; *at;) {
        at = table_read_row(at, &row);
        measure_row(table, widget, &row);
    }
    table->measured_size = size;
    table->measured_hash = hash_of(widget, text, size);
}

/* The widest column before `end` that is wider than its least, or -1. */
static int widest_above(const int *widths, const int *least, int end)
{
    int best = -1;
    for (int i = 0; i < end; i++) {
        if (widths[i] > least[i] && (best < 0 || widths[i] > widths[best]))
            best = i;
    }
    return best;
}

/*
 * Narrows the columns by `excess`. Words give way first. If that is not enough, the widest amounts
 * before the last column go whole and leave a mark, and the words have their room. False if even
 * that is not enough.
 */
static bool narrow_columns(const struct table *table, const struct widget *widget, int excess,
                           int *widths)
{
    struct pen pen = widget_pen(widget);
    int last = table->column_count - 1;
    int least[MAX_COLUMNS] = {0};
    int marks[MAX_COLUMNS] = {0};
    int shortage = excess;
    for (int i = 0; i <= last; i++) {
        least[i] = MIN(table->columns[i].amount, widths[i]);
        marks[i] = pen_mark_room(&pen);
        shortage -= widths[i] - least[i];
    }
    for (int i; shortage > 0 && (i = widest_above(least, marks, last)) >= 0; least[i] = marks[i]) {
        shortage -= least[i] - marks[i];
        if (i > 0) {
            excess -= widths[i] - marks[i];
            widths[i] = marks[i];
        }
    }
    for (int i; excess > 0 && (i = widest_above(widths, least, last + 1)) >= 0;
         excess -= pen.step_x)
        widths[i] -= pen.step_x;
    return shortage <= 0;
}

bool table_place_columns(const struct table *table, const struct widget *widget, vfd_rect box,
                         vfd_rect columns[MAX_COLUMNS])
{
    struct pen pen = widget_pen(widget);
    int space = MAX(pen_advance(&pen, ' '), 4);
    int count = table->column_count;
    int widths[MAX_COLUMNS] = {0};
    int gaps[MAX_COLUMNS] = {0}; /* before each */
    int spare = box.width;
    for (int i = 0; i < count; i++) {
        const struct table_column *column = &table->columns[i];
        widths[i] = MIN(column->natural, box.width);
        /* 2 and 350 must not read as one number. */
        if (i > 0)
            gaps[i] = column[-1].ends_with_figure && column->starts_with_figure ? 2 * space : space;
        spare -= gaps[i] + widths[i];
    }
    bool has_room = spare >= 0 || narrow_columns(table, widget, -spare, widths);

    int x = 0;
    for (int i = 0; i < count; i++) {
        x = i < count - 1 ? x + gaps[i] : box.width - widths[i];
        columns[i] = (vfd_rect){box.x + (table->is_rtl ? box.width - x - widths[i] : x), box.y,
                                x + widths[i] <= box.width ? MAX(widths[i], 0) : 0, box.height};
        x += widths[i];
    }
    return has_room;
}

bool table_fits(const struct table *table, const struct widget *widget, const char *text,
                vfd_rect box)
{
    vfd_rect columns[MAX_COLUMNS];
    if (!table_place_columns(table, widget, box, columns))
        return false;
    struct table_row row;
    while (*text) {
        text = table_read_row(text, &row);
        for (int i = 0; i < row.count; i++) {
            if (widget_text_width(widget, row.cells[i]) > (row.count > 1 ? columns[i] : box).width)
                return false;
        }
    }
    return true;
}
