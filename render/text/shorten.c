/* Fitting a line into too little room. Amounts stay, and the words between them share the rest. */
#include "render/text/run.h"

enum {
    SHORTEST_STUB = 3 /* letters of a word that follows an amount */
};

struct shortening {
    const struct run *from;
    struct run *to;
    struct text_glyph ellipsis, blank;
    enum glyph_role least_kept;
    bool has_more;
};

/* Words that lie between what is kept, with the blanks around them. */
struct gap {
    int start, body_start, body_end, end;
};

static void copy(const struct shortening *job, int start, int end)
{
    for (int i = start; i < end; i++)
        run_append(job->to, job->from->glyphs[i]);
}

/* It runs the way of the word that it stands for. */
static void add_ellipsis(const struct shortening *job, int first_lost)
{
    const struct run *from = job->from;
    struct text_glyph ellipsis = job->ellipsis;
    bool is_word = first_lost < from->count && from->glyphs[first_lost].role == ROLE_WORD;
    ellipsis.level = is_word ? from->glyphs[first_lost].level : from->is_rtl;
    run_append(job->to, ellipsis);
}

static bool is_inside_amount(const struct run *run, int at)
{
    for (int i = 0; i < at; i++) {
        int end = run->glyphs[i].role == ROLE_AMOUNT ? amount_end(run, i) : i + 1;
        if (end > at)
            return true;
        i = end - 1;
    }
    return false;
}

/* The most from `start` that fits, and ends with a whole cluster or amount that is not blank. */
static int longest_start(const struct run *run, int start, int end, int64_t room)
{
    int cut = start;
    while (cut < end && (room -= run->glyphs[cut].advance) >= 0)
        cut++;
    while (cut > start && cut < run->count &&
           (run->glyphs[cut].continues ||
            (run->glyphs[cut].role != ROLE_WORD && is_inside_amount(run, cut))))
        cut--;
    return run_trim(run, start, cut);
}

static bool is_currency_after_sign(const struct run *run, struct gap gap)
{
    return gap.start > 0 && gap.end < run->count && is_inside_amount(run, gap.start) &&
           run->glyphs[gap.start].role == ROLE_UNIT;
}

/* Of 288 kWh, 288 k… would read as thousands. */
static bool is_stub(const struct run *run, struct gap gap, int cut)
{
    return cut - gap.body_start < SHORTEST_STUB && cut < gap.body_end &&
           !is_blank(run->glyphs[cut].character);
}

/* Adds as much of a gap as fits in `share`. Between two amounts something always stays. */
static void add_gap(const struct shortening *job, struct gap gap, int share)
{
    const struct run *from = job->from;
    if (is_currency_after_sign(from, gap)) { /* whole or not at all */
        copy(job, gap.start, run_width(from, gap.start, gap.end) <= share ? gap.end : gap.start);
        return;
    }
    bool is_first = gap.start == 0;
    bool is_last = gap.end == from->count;
    bool needs_ellipsis = is_last && job->has_more;
    int lead_end = gap.start + (!is_first && gap.body_start > gap.start);
    int tail_end = gap.body_end + (!is_last && gap.end > gap.body_end);
    int lead = run_width(from, gap.start, lead_end);
    int tail = run_width(from, gap.body_end, tail_end);
    int body = run_width(from, gap.body_start, gap.body_end);

    if (!needs_ellipsis && (gap.body_start == gap.body_end || lead + body + tail <= share)) {
        /* Only padding gives way. */
        int spare = share - lead - body - tail;
        while (tail_end < gap.end && (spare -= from->glyphs[tail_end].advance) >= 0)
            tail_end++;
        while (lead_end < gap.body_start && (spare -= from->glyphs[lead_end].advance) >= 0)
            lead_end++;
        copy(job, gap.start, lead_end);
        copy(job, gap.body_start, tail_end);
        return;
    }
    int spare = share - job->ellipsis.advance - tail;
    int cut = longest_start(from, gap.body_start, gap.body_end, spare - lead);
    bool follows_amount = !is_first && from->glyphs[gap.start - 1].role == ROLE_AMOUNT;
    if (follows_amount && is_stub(from, gap, cut))
        cut = gap.body_start;
    /* Put a space before the ellipsis, or it would look as if digits were cut off. */
    if (follows_amount && cut == gap.body_start && is_last && !job->has_more) {
        struct text_glyph blank = job->blank;
        blank.level = from->is_rtl;
        if (spare < blank.advance)
            return;
        run_append(job->to, blank);
    }
    if (cut > gap.body_start) {
        copy(job, gap.start, lead_end);
        copy(job, gap.body_start, cut);
    }
    if (spare < 0 && (is_first || is_last))
        return;
    add_ellipsis(job, cut);
    if (spare >= 0)
        copy(job, gap.body_end, tail_end);
}

/* Returns the width of the line when no gap takes more than `share`. */
static int compose(const struct shortening *job, int share)
{
    const struct run *from = job->from;
    run_start_from(job->to, from);
    for (int at = 0; at <= from->count; at++) {
        struct gap gap = {at, at};
        while (at < from->count && from->glyphs[at].role < job->least_kept)
            at++;
        gap.end = at;
        while (gap.body_start < at && is_blank(from->glyphs[gap.body_start].character))
            gap.body_start++;
        gap.body_end = run_trim(from, gap.body_start, at);
        if (gap.end > gap.start || at == from->count)
            add_gap(job, gap, share);
        copy(job, at, MIN(at + 1, from->count));
    }
    return job->to->width;
}

static bool keep_amounts(const struct shortening *job, int64_t room)
{
    if (compose(job, 0) > room)
        return false;
    int low = 0;
    for (int high = (int)MIN(room, job->from->width + job->ellipsis.advance); low < high;) {
        int share = (low + high + 1) / 2;
        if (compose(job, share) <= room)
            low = share;
        else
            high = share - 1;
    }
    compose(job, low);
    return true;
}

static void cut_end(const struct shortening *job, int64_t room)
{
    int cut = longest_start(job->from, 0, job->from->count, room - job->ellipsis.advance);
    run_start_from(job->to, job->from);
    copy(job, 0, cut);
    add_ellipsis(job, cut);
}

void run_shorten(struct run *run, const struct pen *pen, int64_t room, bool has_more)
{
    if (run->width > room || has_more)
        run_cut(run, run_trim(run, 0, run->count));
    if (run->width <= room && !has_more)
        return;
    run_mark_amounts(run);
    bool is_name = pen->keeps_start && run->count > 0 && run->glyphs[0].role == ROLE_WORD;
    if (run->width > room && !is_name)
        run_hide_amounts(run, pen, room, room);
    if (run->width <= room && !has_more)
        return;

    struct run *whole = &workspace_of(pen)->draft;
    run_copy(whole, run);
    /* Without a user glyph, an ellipsis is an arrow, which has to point the way of the text. */
    uint32_t ellipsis = pen->kind == PEN_CELLS && run->is_rtl ? U'←' : ELLIPSIS;
    struct shortening job = {whole,     run,     pen_glyph(pen, ellipsis), pen_glyph(pen, ' '),
                             ROLE_UNIT, has_more};
    if (whole->has_amount && !is_name) {
        if (keep_amounts(&job, room))
            return;
        job.least_kept = ROLE_AMOUNT;
        if (keep_amounts(&job, room))
            return;
    }
    cut_end(&job, room);
    run->hides_amount |= whole->has_amount;
}
