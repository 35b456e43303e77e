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
                              spelling->words,
                              spelling->granted_count};
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < COUNT_OF(looks) + size; i++)
        hash = (hash ^ (i < size ? (uint8_t)text[i] : looks[i - size])) * UINT64_C(0x100000001b3);
    return hash;
}

static void measure_row(struct table *table, const struct widget *widget,
                        const struct table_row *row)
{
    table->column_count = MAX(table->column_count, row->count);
    for (int i = 0; i < row->count; i++) {
        table->line_height = MAX(table->line_height, widget_line_height(widget, row->cells[i]));
        if (row->count == 1) /* it spans them all */
            return;
        struct table_column *column = &table->columns[i];
        struct amounts amounts = text_find_amounts(row->cells[i], widget_pen(widget));
        int width = widget_text_width(widget, row->cells[i]);
        column->natural = MAX(column->natural, width);
        /* A name keeps room for its ellipsis. */
        bool is_name = i < row->count - 1 && !amounts.at_left;
        int least = amounts.are_alone ? width : is_name ? 0 : amounts.width;
        column->amount =
            MAX(column->amount, MAX(least, MIN(width, cell_size(widget->canvas, ACROSS))));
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
                                .is_rtl = paragraph_is_rtl(text, text + size, false)};
    struct table_row row;
    for (const char *at = text + table->measured_size; *at;) {
        at = table_read_row(at, &row);
        measure_row(table, widget, &row);
    }
    table->measured_size = size;
    table->measured_hash = hash_of(widget, text, size);
}

/* The widest column that is wider than its amounts, or else the widest before the last. */
static int column_to_narrow(const struct table *table, const int *widths)
{
    int last = table->column_count - 1;
    int best = -1;
    for (int i = 0; i <= last; i++) {
        if (widths[i] > table->columns[i].amount && (best < 0 || widths[i] > widths[best]))
            best = i;
    }
    for (int i = 0; i < last && best < 0; i++) {
        if (widths[i] > 0 && widths[i] < table->columns[i].amount) /* it is lost already */
            best = i;
    }
    bool has_words = best >= 0;
    for (int i = 0; i < last && !has_words; i++) {
        if (widths[i] > 0 && (best < 0 || widths[i] > widths[best]))
            best = i;
    }
    return best >= 0 ? best : last;
}

void table_place_columns(const struct table *table, const struct widget *widget, vfd_rect box,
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
    for (int i; spare < 0 && widths[i = column_to_narrow(table, widths)] > 0; spare += pen.step_x)
        widths[i] -= pen.step_x;

    int x = 0;
    for (int i = 0; i < count; i++) {
        x = i < count - 1 ? x + gaps[i] : box.width - widths[i];
        columns[i] = (vfd_rect){box.x + (table->is_rtl ? box.width - x - widths[i] : x), box.y,
                                x + widths[i] <= box.width ? widths[i] : 0, box.height};
        x += widths[i];
    }
}
