/* Looking a word up among names, and saying what was probably meant. Lists end with NULL. */
#pragma once

#include <vfd.h>

/* The name nearest to `word`, or NULL if none is near enough to be a slip of the hand. */
const char *nearest_name(const char *word, const char *const *names);

/* Fails with "unknown WHAT 'word'", followed by the nearest name or else by all of them. */
bool fail_unknown(vfd_error *error, const char *what, const char *word, const char *const *names);

/* Finds `word` in any letter case, or fails as fail_unknown does. */
bool choose_name(const char *what, const char *word, const char *const *names, int *index,
                 vfd_error *error);
