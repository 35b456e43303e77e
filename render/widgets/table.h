/* Rows of text whose columns are parted by tabs, and how those columns share a width. */
#pragma once

#include "render/widgets/widget.h"

enum {
    MAX_COLUMNS = 8,
    MAX_ROWS = 1000,
    MAX_ROW_SIZE = 1024,
    MAX_TABLE_SIZE = 128 << 10,
};

struct table_row {
    char text[MAX_ROW_SIZE + 1];
    int count;
    const char *cells[MAX_COLUMNS];
};

struct table {
    struct table_column {
        int natural; /* its widest text */
        int amount;  /* the least that shows its amounts whole */
        bool starts_with_figure, ends_with_figure;
    } columns[MAX_COLUMNS];
    int column_count, line_height;
    bool is_rtl;

    /* What has been measured, so that a new row does not cost all the others again. */
    size_t measured_size;
    uint64_t measured_hash;
};

/* Fails if the text is past a limit. */
bool table_count_rows(const char *text, int *count, vfd_error *error);

/* Reads a row of a text that is within the limits, and returns where the next starts. */
const char *table_read_row(const char *text, struct table_row *row);

void table_measure(struct table *table, const struct widget *widget, const char *text);

/* Where the columns lie in `box`. The widest text gives way first, and amounts last. */
void table_place_columns(const struct table *table, const struct widget *widget, vfd_rect box,
                         vfd_rect columns[MAX_COLUMNS]);
