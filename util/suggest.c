/* Looking a word up among names, and saying what was probably meant. Lists end with NULL. */
#include "util/words.h"

enum {
    LONGEST_NAME = 40
};

static bool same_letter(char a, char b)
{
    return strncasecmp(&a, &b, 1) == 0;
}

/* Insertions, deletions, substitutions and swaps of neighbours. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    uint8_t edits[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = i + j;
                continue;
            }
            int best = MIN(edits[i - 1][j], edits[i][j - 1]) + 1;
            best = MIN(best, edits[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = MIN(best, edits[i - 2][j - 2] + 1);
            edits[i][j] = best;
        }
    }
    return edits[a_length][b_length];
}

const char *nearest_name(const char *word, const char *const *names)
{
    size_t length = strnlen(word, LONGEST_NAME);
    const char *nearest = NULL;
    size_t least = (length + 1) / 3 + 1;
    for (; *names; names++) {
        size_t distance = edit_distance(word, length, *names, strnlen(*names, LONGEST_NAME));
        bool is_abbreviation = length >= 3 && strncasecmp(word, *names, length) == 0;
        if (is_abbreviation)
            distance = MIN(distance, 1);
        if (distance < least) {
            least = distance;
            nearest = *names;
        }
    }
    return nearest;
}

bool fail_unknown(vfd_error *error, const char *what, const char *word, const char *const *names)
{
    if (!error) /* the caller is only probing, and the search for a near name is slow */
        return false;
    const char *nearest = nearest_name(word, names);
    if (nearest)
        return fail(error, VFD_ERROR_ARGUMENT, "unknown %s '%s'; did you mean '%s'?", what, word,
                    nearest);

    char list[320] = "";
    for (size_t i = 0, length = 0; names[i] && length < sizeof list; i++) {
        const char *before = i == 0 ? "; use " : names[i + 1] ? ", " : " or ";
        length += snprintf(list + length, sizeof list - length, "%s%s", before, names[i]);
    }
    return fail(error, VFD_ERROR_ARGUMENT, "unknown %s '%s'%s", what, word, list);
}

bool choose_name(const char *what, const char *word, const char *const *names, int *index,
                 vfd_error *error)
{
    for (int i = 0; names[i]; i++) {
        if (strcasecmp(strcasecmp(word, "centre") == 0 ? "center" : word, names[i]) == 0) {
            *index = i;
            return true;
        }
    }
    return fail_unknown(error, what, word, names);
}
