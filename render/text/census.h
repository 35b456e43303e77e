/*
 * Sharing out a character module's user glyphs, before any text is drawn. So a word is in one
 * alphabet, and a letter keeps its shape whatever moves past it.
 */
#pragma once

#include "render/text/pen.h"

enum {
    MAX_GRANTED = 8,
    MAX_WISHES = 64,
    WORD_FORMS = 3, /* that differ in their user glyphs */
};

/* How Cyrillic, Greek and kana words are shown, best first. */
enum word_form {
    WORDS_AS_WRITTEN,
    WORDS_IN_CAPITALS,   /* which more ROMs have */
    WORDS_SOME_IN_LATIN, /* the few that the ROM lacks in capitals too */
    WORDS_IN_LATIN,      /* all that it lacks as written */
};

struct spelling {
    enum word_form words;
    int granted_count;             /* negative if there are user glyphs for all */
    uint64_t granted[MAX_GRANTED]; /* otherwise, the shapes that have one */
};

/* The user glyphs that the texts would take, if their words had one form. */
struct tally {
    struct wish {
        uint64_t shape;
        int64_t worth;     /* the wrong dots that it saves */
        int64_t last_seen; /* in a text that passes */
        bool is_lasting;
    } wishes[MAX_WISHES];
    int count;
    int passing, most_in_view;
};

/* Start with all zero. */
struct census {
    /* User glyphs that are taken for other things. All large figures share theirs. */
    int figures, pictures;
    struct tally tallies[WORD_FORMS];
    int64_t words_in_capitals, words_in_latin; /* if the ROM has to do */
    bool lacks_letters;                        /* even with user glyphs */
    int64_t position;
};

void census_add(struct census *census, struct pen pen, const char *text);

/* Texts that follow each other through a box of `span` cells. The list ends with NULL. */
void census_add_passing(struct census *census, struct pen pen, const char *const *texts, int span);

/* What the canvas shows outside `box`. */
void census_add_canvas(struct census *census, const vfd_canvas *canvas, vfd_rect box);

struct spelling census_decide(const struct census *census, const vfd_canvas *canvas);

/* From the ROM, or as a user glyph that the pen's spelling allows. */
bool cells_can_show(const struct pen *pen, uint32_t character);

static inline struct spelling spelling_without_limits(void)
{
    return (struct spelling){WORDS_AS_WRITTEN, -1};
}
