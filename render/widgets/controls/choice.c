/* One of a few words. Programs see them as the file has them, and the glass in its language. */
#include "render/widgets/controls/controls.h"
#include "util/number.h"

enum {
    MAX_CHOICES = 256,
    MAX_CHOICE_SIZE = 256,
    MAX_LIST_SIZE = 4096,
    KEY_CHOICES = 1, /* its place among the properties */
};

struct choice {
    struct control control;
    char *value; /* NULL for the first */
    char *choices;
    int stepped_to; /* tells two equal words apart */
};

/* ---- The list of words ---- */

/* Lines, if there are several. Otherwise commas part the words, but not in "0,5 l, 1 l". */
static size_t separator_size(const char *list, const char *at)
{
    if (strchr(list, '\n'))
        return *at == '\n';
    if (*at == ',')
        return !(at > list && is_ascii_digit(at[-1]) && is_ascii_digit(at[1]) &&
                 strstr(list, ", "));
    for (const char *const *comma = NAMES("，", "、", "،"); *comma; comma++) {
        if (strncmp(at, *comma, strlen(*comma)) == 0)
            return strlen(*comma);
    }
    return 0;
}

struct word {
    const char *start; /* NULL after the last */
    size_t size;
    const char *rest;
};

/* The first for a `rest` of NULL. Empty words, as after a last comma, do not count. */
static struct word next_word(const char *list, const char *rest)
{
    for (const char *at = rest ? rest : list; *at;) {
        const char *start = at += strspn(at, " \t");
        while (*at && !separator_size(list, at))
            at++;
        size_t size = at - start;
        while (size > 0 && strchr(" \t", start[size - 1]))
            size--;
        at += *at ? separator_size(list, at) : 0;
        if (size > 0)
            return (struct word){start, size, at};
    }
    return (struct word){NULL};
}

static struct word word_at(const char *list, int index)
{
    struct word word = next_word(list, NULL);
    while (word.start && index-- > 0)
        word = next_word(list, word.rest);
    return word;
}

static int count_words(const char *list)
{
    int count = 0;
    for (struct word word = next_word(list, NULL); word.start; word = next_word(list, word.rest))
        count++;
    return count;
}

typedef int compare_function(const char *a, const char *b, size_t size);

static bool is_word(struct word word, const char *text, compare_function *compare)
{
    return word.start && strlen(text) == word.size && compare(word.start, text, word.size) == 0;
}

/* -1 if the list lacks it. */
static int find_word(const char *list, const char *text, compare_function *compare)
{
    int index = 0;
    for (struct word word = next_word(list, NULL); word.start; word = next_word(list, word.rest)) {
        if (is_word(word, text, compare))
            return index;
        index++;
    }
    return -1;
}

/* ---- The value ---- */

static const char *plain_choices(const struct choice *choice)
{
    return widget_untranslated(&choice->control.base, &widget_choice.properties[KEY_CHOICES]);
}

/* -1 if the value is none of the choices. */
static int index_of_value(const struct choice *choice)
{
    const char *list = plain_choices(choice);
    if (!*or_empty(choice->value))
        return 0;
    if (is_word(word_at(list, choice->stepped_to), choice->value, strncmp))
        return choice->stepped_to;
    int exact = find_word(list, choice->value, strncmp);
    return exact >= 0 ? exact : find_word(list, choice->value, strncasecmp);
}

/* The value is always a word of the list. New choices that lack it start from their first. */
static bool take_word(struct choice *choice, int index, vfd_error *error)
{
    struct word word = word_at(plain_choices(choice), index);
    char *value = strndup(word.start ? word.start : "", word.size);
    choice->stepped_to = index;
    return value ? widget_replace(&choice->control.base, &choice->value, value, free, error)
                 : fail_memory(error);
}

static bool check_value(struct widget *draft, vfd_error *error)
{
    struct choice *choice = (struct choice *)draft;
    return index_of_value(choice) >= 0 ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.60s' is not one of the choices: %.120s",
                choice->value, plain_choices(choice));
}

static bool settle_value(struct widget *draft, vfd_error *error)
{
    struct choice *choice = (struct choice *)draft;
    int index = index_of_value(choice);
    return take_word(choice, MAX(index, 0), error);
}

static bool check_size(struct widget *draft, vfd_error *error)
{
    const char *list = or_empty(((struct choice *)draft)->choices);
    bool fits = strlen(list) <= MAX_LIST_SIZE && count_words(list) <= MAX_CHOICES;
    for (struct word word = next_word(fits ? list : "", NULL); word.start;
         word = next_word(list, word.rest))
        fits &= word.size <= MAX_CHOICE_SIZE;
    return fits || fail(error, VFD_ERROR_LIMIT,
                        "there can be %d choices of %d bytes each, and %d bytes in all",
                        MAX_CHOICES, MAX_CHOICE_SIZE, MAX_LIST_SIZE);
}

#define FIELD(member) offsetof(struct choice, member)

static const struct property properties[] = {
    {"value", PROPERTY_TEXT, FIELD(value), .check = check_value},
    [KEY_CHOICES] = {"choices", PROPERTY_TEXT, FIELD(choices), .prepare = check_size,
                     .is_translatable = true},
    {NULL},
};

/* ---- The glass and the keys ---- */

/* A translation with another number of words could name the wrong one, so it is not used. */
static const char *show_value(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE])
{
    (void)pen, (void)room;
    const struct choice *choice = (const struct choice *)control;
    const char *list = or_empty(choice->choices);
    if (count_words(list) != count_words(plain_choices(choice)))
        list = plain_choices(choice);
    struct word word = word_at(list, index_of_value(choice));
    if (!word.start || control->base.age.is_stale)
        return widget_placeholder(&control->base);
    snprintf(buffer, SHOWN_SIZE, "%.*s", (int)word.size, word.start);
    return buffer;
}

static void init(struct widget *widget)
{
    ((struct control *)widget)->show_value = show_value;
}

static enum reply take_key(struct widget *draft, struct press *press)
{
    struct choice *choice = (struct choice *)draft;
    int step = press->button == BUTTON_ENTER ? 1 : is_in_menu(draft) ? press_side(press) : 0;
    int count = count_words(plain_choices(choice));
    if (step == 0 || count == 0)
        return REPLY_DECLINED;
    if (!take_word(choice, (index_of_value(choice) + step + count) % count, press->error))
        return REPLY_FAILED;
    press->value = choice->value;
    return REPLY_CHANGED;
}

/* It goes round, and so ends on the word that it had. */
static bool show_variant(struct widget *draft, int index)
{
    struct choice *choice = (struct choice *)draft;
    int count = count_words(plain_choices(choice));
    draft->is_resized = true;
    return count > 0 && index < count &&
           take_word(choice, (index_of_value(choice) + 1) % count, NULL);
}

const struct widget_type widget_choice = {
    .name = "choice",
    .size = sizeof(struct choice),
    .state = FIELD(stepped_to),
    .properties = properties,
    .more_properties = control_properties,
    ROW_CONTROL_TYPE,
    .init = init,
    .settle = settle_value,
    .show_variant = show_variant,
    .take_key = take_key,
};
