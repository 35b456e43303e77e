#include "render/widgets/parts/map.h"

#include "util/number.h"

static struct piece piece_between(const char *start, const char *end)
{
    while (start < end && strchr(" \t\n", *start))
        start++;
    while (end > start && strchr(" \t\n,", end[-1]))
        end--;
    return (struct piece){start, (int)(end - start)};
}

/* A comma starts the next entry only if a colon follows, so that words may hold commas. */
bool map_next(const char **at, struct map_entry *entry)
{
    const char *colon = *at + strcspn(*at, ",:");
    if (*colon != ':')
        return false;
    const char *end = colon + strcspn(colon, ",");
    while (*end && end[1 + strcspn(end + 1, ",:")] != ':')
        end += 1 + strcspn(end + 1, ",");
    *entry = (struct map_entry){piece_between(*at, colon), piece_between(colon + 1, end)};
    *at = end + (*end == ',');
    return true;
}

bool map_check(const char *map, vfd_error *error)
{
    struct map_entry entry;
    return !map || !*map || map_next(&map, &entry) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not VALUE: WORDS, VALUE: WORDS", map);
}

bool is_same_value(const char *a, const char *b)
{
    char plain_a[PLAIN_SIZE];
    char plain_b[PLAIN_SIZE];
    double number_a;
    double number_b;
    return make_plain(a, plain_a) && make_plain(b, plain_b) &&
           (strcasecmp(plain_a, plain_b) == 0 ||
            (parse_number(a, &number_a) && parse_number(b, &number_b) && number_a == number_b));
}

struct piece map_find(const char *map, const char *value)
{
    struct piece otherwise = {NULL};
    for (struct map_entry entry; map && map_next(&map, &entry);) {
        char known[PLAIN_SIZE];
        snprintf(known, sizeof known, "%.*s", entry.value.size, entry.value.start);
        if (is_same_value(known, value))
            return entry.words;
        if (strcmp(known, "*") == 0)
            otherwise = entry.words;
    }
    return otherwise;
}
