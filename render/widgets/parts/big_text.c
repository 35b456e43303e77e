/* Choosing which parts of a text are large: its longest number, with its sign, date or time. */
#include "fonts/builtin/builtin.h"
#include "render/text/run.h"
#include "render/widgets/parts/parts.h"
#include "util/number.h"

enum {
    FIRST_YEAR = 1900,
    LAST_YEAR = 2699, /* Thailand counts 543 years more */
};

struct figures {
    int from; /* the = before them, or 0; nothing is large before it */
    int start, end;
};

static uint32_t figure_at(const struct run *run, int at)
{
    return at >= 0 && at < run->count ? plain_figure(run->glyphs[at].character) : 0;
}

/* The longest number after the last =, with the other numbers of its date or its time. */
static struct figures choose_figures(const struct run *run)
{
    struct figures best = {0};
    for (int at = 0, from = 0; at < run->count; at++) {
        from = figure_at(run, at) == '=' ? at : from;
        if (is_numeral(run, at) &&
            (from > best.from || figures_end(run, at) - at > best.end - best.start))
            best = (struct figures){from, at, figures_end(run, at)};
    }
    int value = 0;
    for (int at = best.start; at < best.end; at++) {
        if (!is_ascii_digit(figure_at(run, at))) /* a price or a time is complete */
            return best;
        value = MIN(10 * value + (int)figure_at(run, at) - '0', LAST_YEAR + 1);
    }
    bool is_year = value >= FIRST_YEAR && value <= LAST_YEAR;
    for (int at = best.from; at < run->count; at++) {
        bool is_joined = amount_end(run, MIN(at, best.start)) > MAX(at, best.start);
        if (is_numeral(run, at) && (is_year || is_joined))
            best = (struct figures){best.from, MIN(best.start, at), MAX(best.end, at + 1)};
    }
    return best;
}

/* Besides the figures, that is their sign, unless it is a dash after a word as in "Tea - 4.20". */
static bool is_large(const struct run *run, struct figures figures, int at)
{
    uint32_t figure = figure_at(run, at);
    if (at >= figures.start && at < figures.end)
        return is_ascii_digit(figure) || (is_figure(figure) && !is_letter(figure_at(run, at - 1)));
    if (at < figures.from || run->glyphs[at].role != ROLE_AMOUNT || !is_among(figure, U"+-.,"))
        return false;
    if (at >= figures.end) /* as in 12.- */
        return at == figures.end ||
               (at == figures.end + 1 && figure == '-' && is_large(run, figures, at - 1));
    int before = at - 1 - (figure_at(run, at - 1) == ' ' && figure_at(run, at + 1) == ' ');
    bool is_dash = (is_letter(figure_at(run, before)) || is_numeral(run, before)) &&
                   run->glyphs[at].character != U'−';
    return !is_dash && figures_end(run, at) > figures.start;
}

bool big_text_split(struct big_text *big, const vfd_canvas *canvas, const char *text)
{
    const char *end = text + strnlen(text, MAX_BIG_TEXT - 1);
    struct pen pen = pen_for(canvas, NULL, 0);
    struct run *run = spare_run(&pen);
    run_read(run, &pen, (struct source){text, end, .needs_rest = true});
    run_mark_amounts(run);
    struct figures figures = choose_figures(run);
    *big = (struct big_text){.is_rtl = paragraph_is_rtl(text, end, false)};
    int part = 0;
    for (int at = 0; at < run->count; at++) {
        const char *from = text + run->glyphs[at].offset;
        const char *to = at + 1 < run->count ? text + run->glyphs[at + 1].offset : run->end;
        bool is_inside = at >= figures.start && at < figures.end;
        if (is_inside && text_is_hint(figure_at(run, at)))
            continue;
        part += is_large(run, figures, at) != part % 2;
        /* Among the figures, no digit may be small, and no word may turn their order round. */
        bool is_misfit =
            part % 2 == 0 && (is_numeral(run, at) || paragraph_is_rtl(from, to, false));
        if (part == MAX_BIG_PARTS || (is_inside && is_misfit))
            return false;
        if (part % 2)
            *strchr(big->parts[part].text, '\0') = (char)figure_at(run, at);
        else
            strncat(big->parts[part].text, from, to - from);
        big->digits += part % 2 && is_numeral(run, at);
    }
    big->count = part + 1 + part % 2;
    return big->digits > 0 && *run->end == '\0';
}

/* A sign that belongs to letters, as in US$, stays with them. */
void big_text_take_signs(struct big_text *big)
{
    for (struct big_part *part = big->parts; part < big->parts + big->count; part += 2) {
        bool is_last = part == &big->parts[big->count - 1];
        const char *end = part->text + strlen(part->text);
        uint32_t before = 0;
        for (const char *at = part->text; at < end && !part->sign;) {
            char *start = part->text + (at - part->text);
            uint32_t character = text_next_grapheme(&at, end).character;
            uint32_t narrow[MAX_SPELLING];
            character = text_narrow(character, narrow) == 1 ? narrow[0] : character;
            bool meets_figures =
                is_last ? start - part->text <= (*part->text == ' ') : end - at <= (end[-1] == ' ');
            if (meets_figures && is_currency_sign(character) && builtin_has(character) &&
                !is_letter(before)) {
                part->sign = character;
                part->is_apart = is_last ? start > part->text : at < end;
                memmove(is_last ? part->text : start, is_last ? at : end,
                        is_last ? end - at + 1 : 1);
            }
            before = character;
        }
    }
}

bool big_text_shrink_seconds(struct big_text *big)
{
    char *first = strchr(big->parts[big->count - 2].text, ':');
    char *second = first ? strchr(first + 1, ':') : NULL;
    if (!second || big->is_rtl)
        return false;
    char *after = big->parts[big->count - 1].text;
    memmove(after + strlen(second), after, strlen(after) + 1);
    for (; *second; *second++ = '\0')
        *after++ = *second;
    return true;
}
