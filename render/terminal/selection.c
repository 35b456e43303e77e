/* Which highlight is the one that the user has chosen, and that the view should follow. */
#include "render/terminal/terminal.h"

/* A bar is the same one whatever becomes of its words, but an item of another ground may move in
 * it. */
static bool is_among(const struct highlights *highlights, const struct highlight *sought)
{
    for (const struct highlight *at = highlights->list; at < highlights->list + highlights->count;
         at++) {
        if (at->row == sought->row && at->ground == sought->ground &&
            at->is_bar == sought->is_bar && (at->ends_bar || at->start == sought->start))
            return true;
    }
    return false;
}

/* A bar may give way to a word, but no word grows into a bar. */
static bool may_become(const struct highlight *old, const struct highlight *new)
{
    return old->ground == new->ground && (old->is_bar || !new->is_bar);
}

/* Between a heading and the status line, a bar of another colour is a row of a table. */
static bool is_under_heading(const struct highlights *highlights, const struct highlight *bar,
                             int rows)
{
    for (const struct highlight *above = highlights->list; above->row < bar->row; above++) {
        if (above->is_bar && above->ground != bar->ground)
            return bar->is_bar && bar->row < rows - 1;
    }
    return false;
}

static bool has_moved(const struct highlights *before, const struct highlights *now,
                      const struct highlight *highlight)
{
    for (const struct highlight *old = before->list; old < before->list + before->count; old++) {
        if (may_become(old, highlight) && !is_among(now, old))
            return true;
    }
    return false;
}

/* The signs that a highlight is the selection, from the weakest to the strongest. */
enum sign {
    SIGN_NARROW = 1 << 0,
    SIGN_TABLE_ROW = 1 << 1,
    SIGN_SAME_GROUND = 1 << 2,
    SIGN_STAYED = 1 << 3,
    SIGN_REACHED = 1 << 4, /* by a hidden cursor */
    SIGN_CHANGED = 1 << 5,
    SIGN_INSET = 1 << 6,
    SIGN_UNDER_CURSOR = 1 << 7,
};

static int signs_of(const vfd_terminal *terminal, const struct highlight *highlight)
{
    const struct changes *changes = &terminal->changes;
    const struct highlights *now = &terminal->highlights;
    const struct highlights *before = &changes->highlights;
    const struct highlight *old = &before->selection;
    bool is_row = is_under_heading(now, highlight, terminal->engine.matrix.rows);
    int signs = !highlight->is_bar ? SIGN_NARROW : is_row ? SIGN_TABLE_ROW : 0;
    if (!is_among(before, highlight) && ((changes->is_awaited && !changes->is_new_screen) ||
                                         is_row || has_moved(before, now, highlight)))
        signs |= SIGN_CHANGED;
    if (has_choice(before) && may_become(old, highlight)) {
        bool is_in_place = highlight->row == old->row && highlight->start == old->start;
        signs |= is_in_place ? SIGN_STAYED : signs ? SIGN_SAME_GROUND : 0;
    }
    if (highlight->ground == now->usual_ground)
        signs |= SIGN_INSET;
    /* A cursor is left on a button as often as it means one. In a checklist it is all there is. */
    if (!highlight_covers(highlight, now->cursor.col, now->cursor.row) ||
        is_button(&terminal->engine.matrix, highlight) || is_cursor_in_corner(terminal))
        return signs;
    if (has_visible_cursor(terminal))
        return signs | SIGN_UNDER_CURSOR;
    bool is_reached = !highlight_covers(highlight, before->cursor.col, before->cursor.row);
    return signs | (is_reached && !highlight->is_bar ? SIGN_CHANGED | SIGN_REACHED : 0);
}

void selection_update(vfd_terminal *terminal)
{
    struct highlights *highlights = &terminal->highlights;
    /* Output comes in pieces, so compare with the same list until a change is complete. */
    if (!terminal->changes.is_awaited && !highlights->has_lost_selection)
        terminal->changes.highlights = *highlights;
    highlights_find(highlights, &terminal->engine.matrix, engine_cursor(&terminal->engine));
    int best = -1;
    for (const struct highlight *at = highlights->list; at < highlights->list + highlights->count;
         at++) {
        int signs = signs_of(terminal, at);
        if (signs <= best)
            continue;
        best = signs;
        highlights->has_selection = true;
        highlights->selection = *at;
        highlights->is_heading = signs == 0;
    }
    highlights->has_lost_selection = highlights->has_selection && best < SIGN_STAYED &&
                                     has_choice(&terminal->changes.highlights);
}
