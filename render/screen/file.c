/* Screen files: headings of [KIND NAME], lines of KEY = VALUE, and comments after ; or #. */
#include <ctype.h>
#include <unistd.h>

#include "render/screen/screen.h"
#include "util/files.h"
#include "util/number.h"
#include "util/words.h"

enum {
    FORMAT_VERSION = 1,
    MAX_FILE_SIZE = 4 << 20,
};

struct reader {
    vfd_screen *screen;
    struct batch batch; /* so that what depends on the layout waits for all of it */
    const char *name;
    int folder_length; /* of the name, with its slash */
    vfd_log_function *log;
    void *log_context;
    vfd_error *error;
    bool reads_classes; /* in a first pass, so that a widget can take one that comes later */

    /* Of the latest heading. */
    bool is_in_class;
    struct widget *widget;
    struct widget_class *class;
};

static bool fail_on_line(struct reader *reader)
{
    if (reader->error && reader->error->code == VFD_ERROR_ARGUMENT)
        reader->error->code = VFD_ERROR_FORMAT;
    return fail_at(reader->error, "%s:%d", reader->name, reader->batch.line);
}

static bool begin_section(struct reader *reader, char *heading)
{
    char *name = trim(heading);
    const char *kind = strsep(&name, " \t");
    name = name ? trim(name) : NULL;
    reader->is_in_class = strcasecmp(kind, "class") == 0;
    if (reader->is_in_class != reader->reads_classes)
        return true;
    if (reader->is_in_class) {
        reader->class = class_add(reader->screen, or_empty(name), reader->error);
        return reader->class != NULL;
    }
    if (!name && (strcasecmp(kind, "screen") == 0 || strcasecmp(kind, "alert") == 0))
        reader->widget = screen_find(reader->screen, kind, NULL, NULL);
    else
        reader->widget = screen_add(reader->screen, kind, name, NULL, reader->error);
    if (reader->widget)
        reader->widget->line = reader->batch.line;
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
    if (!property->may_be_path || *value == '/' || *value == '\0' ||
        snprintf(path, PATH_MAX, "%.*s%s", reader->folder_length, reader->name, value) >= PATH_MAX)
        return value;
    return !is_same_key(property->key, "font") || access(path, F_OK) == 0 ? path : value;
}

/* Where a comment begins, or else the end. */
static char *find_comment(char *text)
{
    char *at = text;
    while (*at && !(*at == ';' && at > text && isspace((unsigned char)at[-1])))
        at++;
    return at;
}

/*
 * Whether a text's comment looks more like the rest of the text: no space follows its ;, or the
 * text has semicolons of its own or ends in one, as a Wi-Fi code does.
 */
static bool is_doubtful_comment(const char *text, const char *comment)
{
    return *comment && (!isspace((unsigned char)comment[strspn(comment, ";")]) ||
                        strchr(text, ';') < comment || comment[strlen(comment) - 1] == ';');
}

static void warn(const vfd_screen *screen, const char *message)
{
    if (screen->log)
        screen->log(screen->log_context, VFD_LOG_WARNING, message);
}

/* `property` is NULL for the version. */
static const char *take_value(const struct reader *reader, const struct property *property,
                              char *rest, bool has_tabs)
{
    /* Only text can hold a #, as in "Till #2". After any other value it starts a comment. */
    if (!property || property->kind != PROPERTY_TEXT || property->is_word)
        rest[strcspn(rest, "#")] = '\0';
    else if (has_loose_quotes(trim(rest)))
        warn(reader->screen, "this quote is taken as text; close it, and start any comment with ;");
    else if (*trim(rest) != '"' && is_doubtful_comment(rest, find_comment(rest)))
        warn(reader->screen, "the rest of this line, from the ; after a space, is taken for a "
                             "comment; to keep it, put the value in double quotes");
    if (*trim(rest) != '"')
        *find_comment(rest) = '\0';
    return read_value(trim(rest), HAS_COMMENTS | (has_tabs ? HAS_TABS : 0));
}

static bool set_class_key(struct reader *reader, const char *name, char *rest)
{
    struct key key = class_find_key(name, reader->error);
    if (!key.property)
        return false;
    if (key.property->is_for_file) /* since a program can give a widget any class */
        return fail_outside_file(reader->error) || fail_at(reader->error, "%s", key.property->key);
    bool has_tabs = key.property->adds_line || is_same_key(key.property->key, "rows");
    const char *value = take_value(reader, key.property, rest, has_tabs);
    char path[PATH_MAX];
    return class_set(reader->class, key, locate(reader, key.property, value, path),
                     reader->batch.line, reader->error);
}

static bool set_key(struct reader *reader, const char *key, char *rest)
{
    if (!reader->widget)
        return fail(reader->error, VFD_ERROR_FORMAT, "'%s' comes before any [KIND NAME]", key);
    bool is_root = reader->widget == reader->screen->root;
    bool is_version = is_root && is_same_key(key, "version");
    struct key found = widget_find_key(reader->widget, key, is_root ? "version" : NULL,
                                       is_version ? NULL : reader->error);
    const struct property *property = found.property;
    if (!property && !is_version)
        return false;
    const char *value = take_value(reader, property, rest, reader->widget->type == &widget_list);
    if (is_version)
        return check_version(value, reader->error);
    char path[PATH_MAX];
    return batch_set(&reader->batch, reader->widget, found, true,
                     locate(reader, property, value, path), 0, reader->error);
}

static bool is_comment_or_blank(const char *text)
{
    return strchr(";#", text[strspn(text, " \t")]) != NULL;
}

static bool take_line(struct reader *reader, char *line)
{
    plain_spaces_around_key(line);
    line = trim(line);
    if (is_comment_or_blank(line))
        return true;
    char *end = line + strcspn(line, *line == '[' ? "];" : "=:");
    if (*line == '[' && *end == ']' && is_comment_or_blank(end + 1)) {
        *end = '\0';
        return begin_section(reader, line + 1);
    }
    if (*line != '[' && end < find_comment(line)) {
        *end = '\0';
        if (reader->is_in_class != reader->reads_classes)
            return true;
        return (reader->is_in_class ? set_class_key : set_key)(reader, trim(line), end + 1);
    }
    if (reader->reads_classes && !reader->is_in_class) /* the second pass reports it */
        return true;
    return fail(reader->error, VFD_ERROR_FORMAT,
                "expected [KIND NAME] or KEY = VALUE, not '%.80s'%s", line,
                *line == '[' && *end != ']' ? ", which lacks its ]" : "");
}

static bool take_lines(struct reader *reader, char *text)
{
    reader->batch.line = 0;
    reader->is_in_class = false;
    for (char *line; (line = strsep(&text, "\n")) != NULL;) {
        reader->batch.line++;
        if (!take_line(reader, line))
            return fail_on_line(reader);
    }
    return true;
}

static bool take_classes(struct reader *reader, const char *text)
{
    char *copy = strdup(text);
    if (!copy)
        return fail_memory(reader->error);
    reader->reads_classes = true;
    bool is_read = take_lines(reader, copy);
    reader->reads_classes = false;
    free(copy);
    return is_read;
}

static void log_with_line(void *context, vfd_log_level level, const char *message)
{
    const struct reader *reader = context;
    vfd_error line;
    error_set(&line, VFD_ERROR_FORMAT, "%s:%d: %s", reader->name, reader->batch.line, message);
    reader->log(reader->log_context, level, line.message);
}

/* Frees the text. */
static vfd_screen *parse(struct reader *reader, vfd_canvas *canvas, char *text)
{
    reader->screen = vfd_screen_new(canvas, reader->error);
    bool is_read = reader->screen != NULL;
    if (is_read) {
        vfd_screen_set_log(reader->screen, reader->log ? log_with_line : NULL, reader);
        reader->batch = (struct batch){reader->screen, FROM_FILE};
        is_read = take_classes(reader, text) && take_lines(reader, text) &&
                  (sources_give_defaults(&reader->batch, reader->error) || fail_on_line(reader));
        if (!batch_end(&reader->batch, is_read, reader->error) && is_read)
            is_read = fail_on_line(reader);
        vfd_screen_set_log(reader->screen, NULL, NULL);
    }
    if (is_read && !next_page(reader->screen, NULL))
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
