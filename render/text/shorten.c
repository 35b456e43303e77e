/* Fitting a line into too little room. Amounts stay, and the words between them share the rest. */
#include "render/text/run.h"

#include "util/number.h"

struct shortening {
    const struct run *from;
    struct run *to;
    struct text_glyph mark, blank;
    int mark_length; /* two points stand in for an ellipsis that a module cannot draw */
    int64_t room;
    bool has_more;
    /* The amounts that start between these count as words. All do if the first is negative. */
    int kept_until, last_amount;
};

/* Replaces the amount at `start` with overflow marks, as many as fit `room`. */
static void hide_amount(struct run *run, const struct pen *pen, int start, int64_t room)
{
    struct text_glyph mark = pen_glyph(pen, OVERFLOW_MARK);
    mark.loss = VFD_PROBLEM_OVERFLOW;
    int count = (int)CLAMP(room / MAX(mark.advance, 1), 1, OVERFLOW_MARKS);
    for (int i = start, end = amount_end(run, start); i < end; i++) {
        struct text_glyph glyph = i < start + count ? mark : (struct text_glyph){ZERO_WIDTH_SPACE};
        glyph.offset = run->glyphs[i].offset;
        glyph.level = run->glyphs[start].level;
        glyph.role = ROLE_AMOUNT;
        glyph.continues = i > start;
        run->width += glyph.advance - run->glyphs[i].advance;
        run->glyphs[i] = glyph;
    }
    run->hides_amount = true;
}

/* Narrows padding, down to one space. Two stay between digits, as 2 350 would be one number. */
static void squeeze(struct run *run, const struct pen *pen, int start, int end, int64_t room)
{
    int64_t excess = run_width(run, start, end) - room;
    while (end > start && excess > 0) {
        int first = run_trim(run, start, end);
        int spaces = (first > 0) + (is_numeral(run, first - 1) && is_numeral(run, end));
        int64_t spare = MIN(run_width(run, first, end) - spaces * pen_advance(pen, ' '), excess);
        for (struct text_glyph *blank = &run->glyphs[first]; spare > 0; blank++) {
            int16_t taken = (int16_t)MIN(spare, blank->advance);
            blank->advance -= taken;
            run->width -= taken;
            spare -= taken;
            excess -= taken;
        }
        end = first - 1;
    }
}

void run_narrow_amounts(struct run *run, const struct pen *pen, int64_t widest)
{
    run_mark_amounts(run);
    for (int start = 0, end; start < run->count; start = end + 1) {
        end = amount_end(run, start);
        squeeze(run, pen, start, end, widest);
        if (run_width(run, start, end) > widest)
            run_part_amounts(run, start, end, ROLE_JOINT);
    }
}

void run_hide_amounts(struct run *run, const struct pen *pen, int64_t widest, int64_t room)
{
    run_narrow_amounts(run, pen, widest);
    for (int start = 0; start < run->count; start = amount_end(run, start) + 1) {
        if (run_width(run, start, amount_end(run, start)) > MAX(widest, 0))
            hide_amount(run, pen, start, room);
    }
}

static void copy(const struct shortening *job, int start, int end)
{
    for (int i = start; i < end; i++)
        run_append(job->to, job->from->glyphs[i]);
}

/*
 * The space that a mark needs beside the glyph, so that it touches no digit or point. In text of
 * both directions, any part of an amount may come to stand there.
 */
static int distance_from(const struct shortening *job, int at)
{
    const struct run *run = job->from;
    if (at < 0 || at >= run->count || run->glyphs[at].role == ROLE_WORD)
        return 0;
    bool is_figure =
        is_numeral(run, at) || is_among(plain_figure(run->glyphs[at].character), U".,:'");
    return is_figure || run->has_levels ? job->blank.advance : 0;
}

/* Whether the words from `start` may be cut before `cut`: not in a cluster, nor in an amount. */
static bool may_cut(const struct run *run, int start, int cut)
{
    const struct text_glyph *before = &run->glyphs[cut - 1];
    if (cut == run->count)
        return true;
    /* A dash or a > that is left before the mark would seem to belong to the next number. */
    if (is_blank(before->character) || is_within_amount(run, cut) || before[1].continues ||
        (before->role == ROLE_WORD && is_symbol(before->character) && run->has_amount))
        return false;
    /* Of 288 kilos, 288 k… would read as thousands. */
    const char *stub = run->text + run->glyphs[start].offset;
    const char *end = run->text + before[1].offset;
    return start == 0 || multiplier_length(stub, end, false) != (size_t)(end - stub);
}

static void repeat(const struct shortening *job, struct text_glyph glyph, int count, int level)
{
    glyph.level = (uint8_t)level;
    while (count-- > 0)
        run_append(job->to, glyph);
}

/* Adds the words between two amounts that stay, or as much of them as fits `share` with a mark. */
static void add_words(const struct shortening *job, int start, int end, int share)
{
    const struct run *from = job->from;
    int mark = job->mark_length * job->mark.advance;
    int shortest = distance_from(job, start - 1) + mark + distance_from(job, end);
    int cut = run_trim(from, start, end);
    bool is_whole = cut == start || run_width(from, start, end) <= MAX(share, shortest);
    if (is_whole && !(end == from->count && job->has_more)) {
        copy(job, start, end);
        return;
    }
    int tail = cut < end ? job->blank.advance : distance_from(job, end);
    int spare = share - run_width(from, start, cut) - mark - tail;
    while (cut > start && (spare < distance_from(job, cut - 1) || !may_cut(from, start, cut)))
        spare += from->glyphs[--cut].advance;
    int lead = distance_from(job, cut - 1);
    bool has_tail = distance_from(job, end) > 0 || (tail > 0 && spare >= lead);
    int level = cut > start && lead == 0 ? from->glyphs[cut - 1].level : from->is_rtl;
    copy(job, start, cut);
    repeat(job, job->blank, lead > 0, level);
    repeat(job, job->mark, job->mark_length, level);
    if (has_tail)
        repeat(job, job->blank, 1, MIN(level, from->glyphs[end - 1].level));
    for (; cut < end; cut++)
        job->to->hides_amount |= from->glyphs[cut].role == ROLE_AMOUNT;
}

/* Makes the line with no more than `share` for each stretch of words. Returns whether that fits. */
static bool compose(const struct shortening *job, int share)
{
    const struct run *from = job->from;
    run_start_from(job->to, from);
    int words = 0;
    for (int start = 0, end; start < from->count; start = end + 1) {
        end = amount_end(from, start);
        bool stays = (start == job->last_amount && job->kept_until >= 0) ||
                     (start < job->kept_until && run_width(from, start, end) <= job->room);
        if (end > start && stays) {
            add_words(job, words, start, share);
            copy(job, start, end);
            words = end;
        }
    }
    add_words(job, words, from->count, share);
    return job->to->width <= job->room;
}

/* Leaves the fullest line that fits, or else the shortest. It finds the share bit by bit. */
static void fill_room(const struct shortening *job)
{
    int share = 0;
    for (int step = 1 << 14; step > 0; step /= 2) {
        if (share + step <= job->room && compose(job, share + step))
            share += step;
    }
    compose(job, share);
}

/* The last amount stays, since it is often the total. The others go from the end until it fits. */
static bool keep_amounts(struct shortening *job)
{
    for (int at = 0; at < job->from->count; at = amount_end(job->from, at) + 1) {
        if (job->from->glyphs[at].role != ROLE_WORD)
            job->kept_until = job->last_amount = at;
    }
    while (job->kept_until >= 0 && !compose(job, 0))
        job->kept_until--;
    return job->kept_until >= 0;
}

int pen_mark_room(const struct pen *pen)
{
    return pen_advance(pen, ' ') +
           (pen_has_ellipsis(pen) ? pen_advance(pen, ELLIPSIS) : 2 * pen_advance(pen, '.'));
}

void run_shorten(struct run *run, const struct pen *pen, int64_t room, bool has_more)
{
    if (run->width <= room && !has_more)
        return;
    run_mark_amounts(run);
    run_cut(run, run_trim(run, 0, run->count));
    squeeze(run, pen, 0, run->count, room);
    if (run->width <= room && !has_more)
        return;

    struct run *whole = &workspace_of(pen)->draft;
    run_copy(whole, run);
    bool has_ellipsis = pen_has_ellipsis(pen);
    struct shortening job = {whole, run, .room = room, .has_more = has_more, .kept_until = -1};
    job.mark = pen_glyph(pen, has_ellipsis ? ELLIPSIS : '.');
    job.mark.loss = VFD_PROBLEM_SHORTENED;
    job.mark_length = has_ellipsis ? 1 : 2;
    job.blank = pen_glyph(pen, ' ');
    bool is_name = pen->keeps_start && whole->glyphs[0].role != ROLE_AMOUNT;
    if (whole->has_amount && !is_name && (!keep_amounts(&job) || run->hides_amount)) {
        run_part_amounts(whole, 0, whole->count, ROLE_LOOSE);
        if (!keep_amounts(&job) && !pen->keeps_start) {
            hide_amount(whole, pen, job.last_amount, room);
            keep_amounts(&job);
        }
    }
    fill_room(&job);
    run->hides_amount &= !is_name;
}
