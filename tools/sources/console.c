/*
 * A Linux console, read from /dev/vcsaN and written to a terminal as the sequences that would paint
 * it. The file has four bytes for its size and cursor, and then a glyph and colours for each cell.
 */
#include <sys/inotify.h>
#include <sys/sysmacros.h>

#include "tools/sources/sources.h"
#include "util/decode/decode.h"

enum {
    VCS_MAJOR = 7,
    HEADER_SIZE = 4,
    LARGEST_IN_HEADER = 255,
    MAX_CELLS = 1000 * LARGEST_IN_HEADER,
    PLAIN_COLOURS = 0x07,
    ZERO_WIDTH_SPACE = 0x200b, /* the kernel's filler for the right half of a wide character */
};

struct console_cell {
    uint32_t character;
    uint32_t colours;
};

/* The kernel's own font has the order of code page 437. */
static void load_glyphs(struct console *console)
{
    struct decoder *decoder = decoder_new("CP437", NULL);
    for (int glyph = 0; glyph < (int)COUNT_OF(console->glyphs); glyph++) {
        const char *text = decoder && glyph > '~' + 1
                               ? decoder_feed(decoder, &(uint8_t){(uint8_t)glyph}, 1, false, NULL)
                               : NULL;
        console->glyphs[glyph] = glyph <= '~' ? (uint32_t)glyph : REPLACEMENT_CHARACTER;
        if (text && *text)
            utf8_scan((const uint8_t *)text, strlen(text), &console->glyphs[glyph]);
    }
    decoder_free(decoder);
}

/* Beside /dev/vcsaN, /dev/vcsuN has the characters in Unicode, whatever the font. */
static int open_unicode(const char *path)
{
    char *sibling = strdup(path);
    char *name = sibling ? strrchr(sibling, '/') : NULL;
    name = name ? name + 1 : sibling;
    int fd = -1;
    if (name && strncmp(name, "vcsa", 4) == 0) {
        name[3] = 'u';
        fd = open(sibling, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    }
    free(sibling);
    return fd;
}

/* Its folder is watched, since a new file may take its place. */
static bool watch_file(struct console *console, vfd_error *error)
{
    char *folder = realpath(console->path, NULL);
    console->fd = folder ? inotify_init1(IN_NONBLOCK | IN_CLOEXEC) : -1;
    console->events = POLLIN;
    if (folder)
        strrchr(folder, '/')[1] = '\0';
    bool is_watched =
        console->fd >= 0 && inotify_add_watch(console->fd, folder, IN_MODIFY | IN_MOVED_TO) >= 0;
    if (!is_watched)
        fail_system(error, errno, "cannot watch %s", console->path);
    free(folder);
    return is_watched;
}

static bool fail_shape(const struct console *console, vfd_error *error)
{
    return fail(error, VFD_ERROR_ARGUMENT,
                "%s is not a console with its size and colours, as /dev/vcsa1 is", console->path);
}

/* Returns the number of bytes in the console's buffer, or -1 with errno set. */
static ssize_t read_bytes(struct console *console)
{
    if (!console->is_file)
        return pread(console->fd, console->bytes, HEADER_SIZE + 2 * MAX_CELLS, 0);
    char events[4096];
    while (read(console->fd, events, sizeof events) > 0)
        continue;
    int fd = open(console->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (fd < 0)
        return errno == ENOENT ? 0 : -1;
    ssize_t size = read(fd, console->bytes, HEADER_SIZE + 2 * MAX_CELLS);
    close(fd);
    return size;
}

/* False if the header and the length disagree, as they do in a file that is half written. */
static bool read_header(const uint8_t *bytes, ssize_t size, struct console_picture *picture)
{
    if (size <= HEADER_SIZE || bytes[0] == 0)
        return false;
    int rows = bytes[0];
    int columns = bytes[1] == LARGEST_IN_HEADER ? (int)(size - HEADER_SIZE) / 2 / rows : bytes[1];
    if (columns < bytes[1] || size != HEADER_SIZE + 2 * rows * columns)
        return false;
    *picture = (struct console_picture){columns, rows, MIN(bytes[2], columns - 1),
                                        MIN(bytes[3], rows - 1)};
    return true;
}

static bool read_cells(struct console *console, struct console_picture *picture, vfd_error *error)
{
    size_t count = (size_t)picture->columns * picture->rows;
    uint32_t *unicode = malloc(count * sizeof *unicode);
    picture->cells = calloc(count, sizeof *picture->cells);
    bool has_memory = unicode && picture->cells;
    bool has_unicode = has_memory && console->unicode_fd >= 0 &&
                       pread(console->unicode_fd, unicode, count * sizeof *unicode, 0) ==
                           (ssize_t)(count * sizeof *unicode);
    for (size_t i = 0; has_memory && i < count; i++) {
        uint16_t cell;
        memcpy(&cell, console->bytes + HEADER_SIZE + 2 * i, sizeof cell);
        uint32_t character = has_unicode ? unicode[i] : console->glyphs[cell & UINT8_MAX];
        /* Nothing on the console may act as a control here. */
        bool is_printable = (character >= ' ' && character <= '~') ||
                            (character >= 0xa0 && is_unicode_scalar(character));
        picture->cells[i] = (struct console_cell){is_printable ? character : ' ', cell >> 8};
    }
    free(unicode);
    return has_memory || fail_memory(error);
}

/* ---- Painting ------------------------------------------------------------------------------- */

static void put(vfd_terminal *terminal, const char *text)
{
    vfd_terminal_write(terminal, text, strlen(text));
}

static void go_to(vfd_terminal *terminal, int column, int row)
{
    char sequence[32];
    snprintf(sequence, sizeof sequence, "\033[%d;%dH", row + 1, column + 1);
    put(terminal, sequence);
}

/* VGA has blue in the lowest bit, where SGR has red. */
static void set_colours(vfd_terminal *terminal, uint32_t colours)
{
    static const char in_sgr[] = "04261537";
    char sequence[16];
    snprintf(sequence, sizeof sequence, "\033[3%c;4%cm", in_sgr[colours & 7],
             in_sgr[colours >> 4 & 7]);
    put(terminal, (colours & 0x77) == PLAIN_COLOURS ? "\033[m" : sequence);
}

static const struct console_cell *row_of(const struct console_picture *picture, int row)
{
    return picture->cells + (size_t)row * picture->columns;
}

static bool are_alike(const struct console_picture *one, int row,
                      const struct console_picture *other, int other_row, int count)
{
    return memcmp(row_of(one, row), row_of(other, other_row),
                  (size_t)count * one->columns * sizeof *one->cells) == 0;
}

static void paint_row(vfd_terminal *terminal, const struct console_picture *picture, int row)
{
    const struct console_cell *cells = row_of(picture, row);
    go_to(terminal, 0, row);
    put(terminal, "\033[m\033[K");
    uint32_t colours = PLAIN_COLOURS;
    for (int column = 0; column < picture->columns; column++) {
        uint32_t character = cells[column].character;
        if (character == ZERO_WIDTH_SPACE || (character == ' ' && !(cells[column].colours & 0x70)))
            continue;
        /* The kernel's widths may not be ours, so only plain text is trusted to stay in place. */
        if (column > 0 && (cells[column - 1].character <= ' ' || cells[column - 1].character > '~'))
            go_to(terminal, column, row);
        if (cells[column].colours != colours)
            set_colours(terminal, colours = cells[column].colours);
        char utf8[LONGEST_UTF8];
        vfd_terminal_write(terminal, utf8, utf8_store(character, utf8));
    }
}

/*
 * The console does not say that it has scrolled, but the rows above its cursor were complete, and
 * turn up higher. If none of them does while the cursor is at the bottom, all have gone.
 */
static int count_scrolled_rows(const struct console_picture *old, const struct console_picture *new)
{
    int complete = old->cursor_row;
    for (int count = 0; count < MAX(complete, 1); count++) {
        if (are_alike(old, count, new, 0, complete - count))
            return count;
    }
    return new->cursor_row == new->rows - 1 && !are_alike(old, 0, new, 0, 1) ? complete : 0;
}

void console_paint(struct console *console, vfd_terminal *terminal, bool is_blank)
{
    const struct console_picture *old = &console->painted;
    const struct console_picture *new = &console->picture;
    int scrolled = is_blank ? 0 : count_scrolled_rows(old, new);
    put(terminal, "\033[?7l\033[m");
    go_to(terminal, 0, new->rows - 1);
    for (int i = 0; i < scrolled; i++)
        put(terminal, "\033D");
    for (int row = 0; row < new->rows; row++) {
        if (is_blank || row + scrolled >= new->rows || !are_alike(old, row + scrolled, new, row, 1))
            paint_row(terminal, new, row);
    }
    /* A log holds back the newline that leads to an empty row. */
    bool starts_row = new->cursor_column == 0 && new->cursor_row > 0;
    go_to(terminal, new->cursor_column, new->cursor_row - starts_row);
    put(terminal, starts_row ? "\n" : "");
}

/* ---- Reading -------------------------------------------------------------------------------- */

static bool is_same(const struct console_picture *one, const struct console_picture *other)
{
    return other->cells && one->columns == other->columns && one->rows == other->rows &&
           one->cursor_column == other->cursor_column && one->cursor_row == other->cursor_row &&
           are_alike(one, 0, other, 0, one->rows);
}

bool console_read(struct console *console, vfd_error *error)
{
    ssize_t size = read_bytes(console);
    if (size < 0)
        return fail_system(error, errno, "cannot read %s", console->path);
    struct console_picture picture;
    console->has_news = false;
    if (!read_header(console->bytes, size, &picture))
        return console->picture.cells || fail_shape(console, error);
    bool is_read = read_cells(console, &picture, error);
    if (!is_read || is_same(&picture, &console->picture)) {
        free(picture.cells);
        return is_read;
    }
    free(console->painted.cells);
    console->painted = console->picture;
    console->picture = picture;
    console->has_news = true;
    return true;
}

bool console_open(struct console *console, const char *path, vfd_error *error)
{
    *console = (struct console){-1, POLLPRI, path, .unicode_fd = -1};
    struct stat status;
    if (stat(path, &status) != 0)
        return fail_system(error, errno, "cannot open %s", path);
    console->is_file = S_ISREG(status.st_mode);
    if (!console->is_file && !(S_ISCHR(status.st_mode) && major(status.st_rdev) == VCS_MAJOR))
        return fail_shape(console, error);
    console->bytes = malloc(HEADER_SIZE + 2 * MAX_CELLS);
    if (!console->bytes)
        return fail_memory(error);
    load_glyphs(console);
    console->unicode_fd = open_unicode(path);
    if (console->is_file)
        return watch_file(console, error) && console_read(console, error);
    console->fd = open(path, O_RDONLY | O_CLOEXEC);
    return console->fd >= 0 ? console_read(console, error)
                            : fail_system(error, errno, "cannot open %s", path);
}

void console_close(struct console *console)
{
    if (console->fd >= 0)
        close(console->fd);
    if (console->unicode_fd >= 0)
        close(console->unicode_fd);
    free(console->bytes);
    free(console->picture.cells);
    free(console->painted.cells);
}
