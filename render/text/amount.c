/*
 * The one rule for numbers: an amount is shown whole, or it is visibly not shown. An amount is a
 * number with its sign, grouping, power or fraction; a date or a time is one too.
 */
#include "render/text/run.h"

#include <uchar.h>

#include "util/number.h"

enum {
    LONGEST_UNIT = 3,
    GROUP_SIZE = 3,
};

/* 0 outside the run. */
static uint32_t plain_at(const struct run *run, int at)
{
    return at >= 0 && at < run->count ? plain_figure(run->glyphs[at].character) : 0;
}

static bool is_one_of(const struct run *run, int at, const char32_t *characters)
{
    uint32_t character = plain_at(run, at);
    while (*characters && *characters != character)
        characters++;
    return *characters != 0;
}

bool is_numeral(const struct run *run, int at)
{
    uint32_t character = plain_at(run, at);
    if (character < 0x80)
        return is_ascii_digit(character);
    return is_raised(character) || is_lowered(character) || is_fraction(character);
}

static bool is_latin_letter(const struct run *run, int at)
{
    return (plain_at(run, at) | 0x20) >= 'a' && (plain_at(run, at) | 0x20) <= 'z';
}

static int count_digits(const struct run *run, int at, int direction)
{
    int count = 0;
    while (is_ascii_digit(plain_at(run, at + count * direction)))
        count++;
    return count;
}

/* A plain space joins only what looks like a group of thousands, or a fraction. */
static bool space_joins(const struct run *run, int at)
{
    int after = count_digits(run, at + 1, 1);
    if (!is_blank(run->glyphs[at].character) || is_fraction(plain_at(run, at + 1)))
        return true;
    int before = count_digits(run, at - 1, -1);
    if (before > GROUP_SIZE || is_one_of(run, at - before - 1, U":/"))
        return false;
    return after == GROUP_SIZE ||
           (plain_at(run, at + after + 1) == '/' && is_numeral(run, at + after + 2));
}

/* How many glyphs at `at` join the figure before them to another. */
static int joint_length(const struct run *run, int at)
{
    if (is_one_of(run, at, U"eE^") && is_one_of(run, at + 1, U"-+") && is_numeral(run, at + 2))
        return 2;
    if (!is_numeral(run, at + 1))
        return 0;
    return is_one_of(run, at, U".,':/-^_eE·×") ||
           (plain_at(run, at) == ' ' && space_joins(run, at));
}

static int find_end(const struct run *run, int end)
{
    for (int joint = 1; joint > 0; end += joint) {
        while (is_numeral(run, end))
            end++;
        joint = joint_length(run, end);
    }
    int half_day = end + (plain_at(run, end) == ' ');
    if (is_one_of(run, half_day, U"aApP") && is_one_of(run, half_day + 1, U"mM") &&
        !is_latin_letter(run, half_day + 2))
        return half_day + 2;
    /* As in 4.20- for a refund, and in 12.- for no cents. */
    int dash = end + is_one_of(run, end, U".,");
    bool ends_word = dash + 1 >= run->count || plain_at(run, dash + 1) == ' ';
    return plain_at(run, dash) == '-' && ends_word ? dash + 1 : end;
}

static void set_role(struct run *run, int start, int end, enum glyph_role role)
{
    for (int i = start; i < end; i++)
        run->glyphs[i].role = (uint8_t)MAX(run->glyphs[i].role, role);
}

static enum glyph_role role_at(const struct run *run, int at)
{
    return at >= 0 && at < run->count ? run->glyphs[at].role : ROLE_WORD;
}

/* Past a word that multiplies the figures before `end`. The text is read, as glyphs may respell it.
 */
static int find_multiplier_end(const struct run *run, int end, bool follows_money)
{
    if (end >= run->count)
        return end;
    uint32_t offset = run->glyphs[end].offset;
    offset += multiplier_length(run->text + offset, run->end, follows_money);
    while (end < run->count && run->glyphs[end].offset < offset)
        end++;
    return end;
}

/* A dash with a space after it may only part a name from its price. */
static bool is_loose_minus(const struct run *run, int at)
{
    return plain_at(run, at) == '-' &&
           (at == 0 || is_one_of(run, at - 1 - (plain_at(run, at - 1) == ' '), U":=(") ||
            strncmp(run->text + run->glyphs[at].offset, "−", strlen("−")) == 0);
}

/* Where a sign would stand: before the currency, as in -$5, -CHF 5 and − € 5. */
static int find_sign(const struct run *run, int start)
{
    int near = start - 1;
    while (role_at(run, near) == ROLE_UNIT)
        near--;
    int far = start - 1 - (plain_at(run, start - 1) == ' ');
    int last = far;
    while (last - far <= LONGEST_UNIT &&
           (role_at(run, far) == ROLE_UNIT || is_latin_letter(run, far) ||
            (far == last && plain_at(run, far) == '.')))
        far--;
    if (far < last && plain_at(run, far) == '-' && plain_at(run, far - 1) <= '(')
        return far;
    far -= plain_at(run, far) == ' ';
    return is_loose_minus(run, far) ? far : near;
}

/* Marks what stands before the digits, and returns where that starts. */
static int mark_sign(struct run *run, int start)
{
    if (is_one_of(run, start - 1, U".,") &&
        (start == 1 || plain_at(run, start - 2) < '.' || role_at(run, start - 2) == ROLE_UNIT))
        run->glyphs[--start].role = ROLE_AMOUNT;
    int sign = find_sign(run, start);
    if (!is_one_of(run, sign, U"-+±<>=≤≥~≈") ||
        (plain_at(run, sign) == '=' && !run->glyphs[sign].continues))
        return start;
    set_role(run, sign + 1, start, ROLE_UNIT);
    start = sign;
    while (start > 0 && run->glyphs[start].continues)
        start--;
    set_role(run, start, sign + 1, ROLE_AMOUNT);
    return start;
}

/* As in B12, which without them would be another code. Returns where they start. */
static int mark_code_letters(struct run *run, int start, int end)
{
    int first = start;
    while (is_latin_letter(run, first - 1) && role_at(run, first - 1) == ROLE_WORD)
        first--;
    if (start - first > LONGEST_UNIT || count_digits(run, start, 1) < end - start)
        return start;
    set_role(run, first, start, ROLE_AMOUNT);
    return first;
}

/* As in m², where it is no number of its own. */
static bool is_power_of_unit(const struct run *run, int at)
{
    return is_raised(plain_at(run, at)) && is_latin_letter(run, at - 1);
}

/* How many glyphs make the word at `at`, counting in one direction. */
static int word_length(const struct run *run, int at, int direction)
{
    int length = 0;
    while (plain_at(run, at) > ' ' && run->glyphs[at].role != ROLE_AMOUNT &&
           (!is_numeral(run, at) || is_power_of_unit(run, at))) {
        at += direction;
        length++;
    }
    return length;
}

static void mark_unit_before(struct run *run, int start)
{
    bool is_apart = plain_at(run, start - 1) == ' ';
    int end = start - is_apart;
    int length = word_length(run, end - 1, -1);
    bool is_code = length == LONGEST_UNIT;
    for (int i = end - length; i < end; i++)
        is_code &= plain_at(run, i) >= 'A' && plain_at(run, i) <= 'Z';
    if (length > 0 && length <= LONGEST_UNIT && !run->glyphs[end - length].continues &&
        (!is_apart || is_code || role_at(run, end - 1) == ROLE_UNIT))
        set_role(run, end - length, start, ROLE_UNIT);
}

static void mark_unit_after(struct run *run, int end)
{
    bool is_apart = plain_at(run, end) == ' ';
    int start = end + is_apart;
    int length = word_length(run, start, 1);
    if (length > 0 && length <= LONGEST_UNIT &&
        (!is_apart || start + length == run->count || role_at(run, start) == ROLE_UNIT))
        set_role(run, end, start + length, ROLE_UNIT);
}

void run_mark_amounts(struct run *run)
{
    if (run->has_roles)
        return;
    run->has_roles = true;
    bool may_have_any = false;
    for (int i = 0; i < run->count; i++) {
        uint32_t character = run->glyphs[i].character;
        if ((character > '9' && character < 0x80) || character == ' ')
            continue;
        may_have_any |= character >= '0';
        if (is_currency_sign(character))
            run->glyphs[i].role = ROLE_UNIT;
    }
    for (int start = 0; may_have_any && start < run->count; start++) {
        if (!is_numeral(run, start) || is_power_of_unit(run, start))
            continue;
        bool is_money = role_at(run, start - 1) == ROLE_UNIT;
        int end = find_multiplier_end(run, find_end(run, start), is_money);
        run->has_amount = true;
        set_role(run, start, end, ROLE_AMOUNT);
        start = mark_sign(run, mark_code_letters(run, start, end));
        if (plain_at(run, start - 1) == '(' && plain_at(run, end) == ')') { /* a debit, perhaps */
            run->glyphs[--start].role = ROLE_AMOUNT;
            run->glyphs[end++].role = ROLE_AMOUNT;
        }
        mark_unit_before(run, start);
        mark_unit_after(run, end);
        start = end - 1;
    }
}

int amount_end(const struct run *run, int start)
{
    int end = start;
    bool has_figure = false;
    while (role_at(run, end) == ROLE_AMOUNT || (role_at(run, end) == ROLE_UNIT && !has_figure)) {
        has_figure |= is_numeral(run, end) || plain_at(run, end) == OVERFLOW_MARK;
        end++;
    }
    return end;
}

int amount_width(const struct run *run, int start)
{
    int width = 0;
    for (int i = amount_end(run, start) - 1; i >= start; i--)
        width += run->glyphs[i].role == ROLE_AMOUNT ? run->glyphs[i].advance : 0;
    return width;
}

void run_hide_amounts(struct run *run, const struct pen *pen, int64_t widest, int64_t room)
{
    run_mark_amounts(run);
    if (!run->has_amount)
        return;
    struct text_glyph mark = pen_glyph(pen, OVERFLOW_MARK);
    int marks = (int)CLAMP(room / MAX(mark.advance, 1), 1, OVERFLOW_MARKS);
    int kept = 0;
    for (int i = 0; i < run->count;) {
        bool is_amount = run->glyphs[i].role == ROLE_AMOUNT;
        int end = is_amount ? amount_end(run, i) : i + 1;
        if (is_amount && amount_width(run, i) > widest) {
            mark.offset = run->glyphs[i].offset;
            mark.level = run->glyphs[i].level;
            mark.role = ROLE_AMOUNT;
            for (int count = MIN(marks, end - i); count > 0; count--)
                run->glyphs[kept++] = mark;
            run->hides_amount = true;
            i = end;
        }
        while (i < end)
            run->glyphs[kept++] = run->glyphs[i++];
    }
    run->count = kept;
    run->width = run_width(run, 0, kept);
}
