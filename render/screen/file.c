/*
 * Screen files. inih does the syntax. It is handed each line without its indent, which it would
 * take for a continuation, and cut to its buffer; a long or quoted value is read from the whole
 * line.
 */
#include <ini.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "render/screen/batch.h"
#include "util/error.h"
#include "util/number.h"
#include "util/text_file.h"
#include "util/words.h"

enum {
    FORMAT_VERSION = 1,
    MAX_FILE_SIZE = 4 << 20,
    LONGEST_HEADING = 49, /* inih's */
};

struct reader {
    vfd_screen *screen;
    struct batch batch; /* so that what depends on the layout waits for all of it */
    const char *name;
    int folder_length; /* of the name, with its slash */
    vfd_log_function *log;
    void *log_context;
    vfd_error *error;
    bool has_failed;

    char *rest, *line;
    int line_number;
    bool is_line_cut;
    bool is_line_unheard; /* inih should call back for it */
    bool is_heading;
    struct widget *widget;
};

static bool fail_on_line(struct reader *reader)
{
    if (reader->error && reader->error->code == VFD_ERROR_ARGUMENT)
        reader->error->code = VFD_ERROR_FORMAT;
    reader->has_failed = true;
    return fail_at(reader->error, "%s:%d", reader->name, reader->line_number);
}

static bool check_heard(struct reader *reader)
{
    if (!reader->is_line_unheard || reader->has_failed)
        return !reader->has_failed;
    fail(reader->error, VFD_ERROR_FORMAT, "expected [KIND NAME] or KEY = VALUE, not '%.80s'",
         reader->line);
    return fail_on_line(reader);
}

static bool is_whole_heading(const char *line)
{
    size_t length = strcspn(line, "];");
    if (line[length] != ']' || length - 1 > LONGEST_HEADING)
        return false;
    const char *after = line + length + 1 + strspn(line + length + 1, " \t");
    return *after == '\0' || *after == ';' || *after == '#';
}

static char *next_line(char *buffer, int size, void *context)
{
    struct reader *reader = context;
    /* inih does not report a heading, so an empty key follows each. */
    if (reader->is_heading && reader->is_line_unheard && is_whole_heading(reader->line)) {
        reader->is_line_unheard = false;
        snprintf(buffer, size, "=");
        return buffer;
    }
    if (!check_heard(reader) || !reader->rest)
        return NULL;
    reader->line = strsep(&reader->rest, "\n");
    plain_spaces_around_key(reader->line);
    reader->line = trim(reader->line);
    reader->line_number++;
    reader->is_heading = *reader->line == '[';
    reader->is_line_unheard = !strchr(";#", *reader->line);
    /* Later versions of inih take a full buffer for a line that is too long. */
    reader->is_line_cut = snprintf(buffer, size - 1, "%s", reader->line) >= size - 1;
    return buffer;
}

static bool begin_section(struct reader *reader, const char *heading)
{
    char words[LONGEST_HEADING + 1];
    snprintf(words, sizeof words, "%s", heading);
    char *name = trim(words);
    const char *kind = strsep(&name, " \t");
    name = name ? trim(name) : NULL;
    if (!name && (strcasecmp(kind, "screen") == 0 || strcasecmp(kind, "alert") == 0))
        reader->widget = screen_find(reader->screen, kind, NULL, NULL);
    else
        reader->widget = screen_add(reader->screen, kind, name, NULL, reader->error);
    return reader->widget != NULL;
}

static bool check_version(const char *text, vfd_error *error)
{
    long version;
    return parse_integer(text, 1, FORMAT_VERSION, &version) ||
           fail(error, VFD_ERROR_UNSUPPORTED,
                "version: this libvfd reads screen files of version %d, not '%s'", FORMAT_VERSION,
                text);
}

/* A font's name stays as it is, unless a file of that name lies beside the screen file. */
static const char *locate(const struct reader *reader, const struct property *property,
                          const char *value, char path[PATH_MAX])
{
    if (!property || !property->may_be_path || *value == '/' || *value == '\0' ||
        snprintf(path, PATH_MAX, "%.*s%s", reader->folder_length, reader->name, value) >= PATH_MAX)
        return value;
    return !is_same_key(property->key, "font") || access(path, F_OK) == 0 ? path : value;
}

/* Only text can hold a #, as in "Till #2". After any other value it starts a comment. */
static bool is_text(const struct property *property)
{
    return property && property->kind == PROPERTY_TEXT;
}

static bool set_key(struct reader *reader, const char *key, const char *value)
{
    if (!reader->widget)
        return fail(reader->error, VFD_ERROR_FORMAT, "'%s' comes before any [KIND NAME]", key);
    const struct property *property =
        widget_find_property(reader->widget, key, CHOICES(NULL), NULL);
    char *whole = trim(reader->line + strcspn(reader->line, "=:") + 1);
    char *hash = is_text(property) ? NULL : strchr(whole, '#');
    if (hash)
        *hash = '\0';
    if (*whole == '"' || reader->is_line_cut || hash)
        value =
            read_value(whole, HAS_COMMENTS | (reader->widget->type == &widget_list ? HAS_TABS : 0));
    if (reader->widget == reader->screen->root && is_same_key(key, "version"))
        return check_version(value, reader->error);
    char path[PATH_MAX];
    reader->batch.line = reader->line_number;
    return batch_set(&reader->batch, reader->widget, key, locate(reader, property, value, path), 0,
                     reader->error);
}

static int take_entry(void *context, const char *section, const char *key, const char *value)
{
    struct reader *reader = context;
    reader->is_line_unheard = false;
    return (reader->is_heading ? begin_section(reader, section) : set_key(reader, key, value)) ||
           fail_on_line(reader);
}

static void log_with_line(void *context, vfd_log_level level, const char *message)
{
    const struct reader *reader = context;
    vfd_error line;
    error_set(&line, VFD_ERROR_FORMAT, "%s:%d: %s", reader->name, reader->line_number, message);
    reader->log(reader->log_context, level, line.message);
}

/* Frees the text. */
static vfd_screen *parse(struct reader *reader, vfd_canvas *canvas, char *text)
{
    reader->rest = text;
    reader->screen = vfd_screen_new(canvas, reader->error);
    bool is_read = reader->screen != NULL;
    if (is_read) {
        vfd_screen_set_log(reader->screen, reader->log ? log_with_line : NULL, reader);
        reader->batch = (struct batch){reader->screen, .is_from_file = true};
        int result = ini_parse_stream(next_line, reader, take_entry, reader);
        vfd_screen_set_log(reader->screen, NULL, NULL);
        is_read = !reader->has_failed && (result >= 0 || fail_memory(reader->error));
        if (!is_read) {
            batch_cancel(&reader->batch);
        } else if (!batch_commit(&reader->batch, reader->error)) {
            reader->line_number = reader->batch.line;
            is_read = fail_on_line(reader);
        }
    }
    if (is_read && !reader->screen->root->first_child)
        is_read = fail(reader->error, VFD_ERROR_FORMAT, "%s has no widgets", reader->name);
    free(text);
    if (is_read)
        return reader->screen;
    vfd_screen_free(reader->screen);
    return NULL;
}

vfd_screen *vfd_screen_parse(vfd_canvas *canvas, const char *text, vfd_error *error)
{
    if (strnlen(text, MAX_FILE_SIZE + 1) > MAX_FILE_SIZE) {
        fail(error, VFD_ERROR_LIMIT, "the screen's text is past the limit of %d bytes",
             MAX_FILE_SIZE);
        return NULL;
    }
    char *copy = strdup(text);
    if (!copy) {
        fail_memory(error);
        return NULL;
    }
    return parse(&(struct reader){.name = "screen", .error = error}, canvas, copy);
}

vfd_screen *vfd_screen_load(vfd_canvas *canvas, const char *path, const char *encoding,
                            vfd_log_function *log, void *context, vfd_error *error)
{
    char *text = read_text_file(path, encoding, MAX_FILE_SIZE, log, context, error);
    if (!text)
        return NULL;
    const char *slash = strrchr(path, '/');
    struct reader reader = {.name = path,
                            .folder_length = slash ? (int)(slash + 1 - path) : 0,
                            .log = log,
                            .log_context = context,
                            .error = error};
    return parse(&reader, canvas, text);
}
