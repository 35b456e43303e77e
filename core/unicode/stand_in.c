#include "core/unicode/unicode.h"

#include <utf8proc.h>

#include "util/number.h"

enum {
    COMBINING_NEGATION = 0x0338
};

struct search {
    uint32_t wanted;
    uint32_t *found;
    size_t count;
};

static void offer(struct search *search, uint32_t stand_in)
{
    for (size_t i = 0; i < search->count; i++) {
        if (search->found[i] == stand_in)
            return;
    }
    if (stand_in != search->wanted && search->count < MAX_STAND_INS)
        search->found[search->count++] = stand_in;
}

/* Japanese ROMs have a yen sign in place of the backslash. */
static bool is_in_every_rom(uint32_t character)
{
    return character >= ' ' && character <= '~' && character != '\\';
}

/* Each of these steps returns the simpler character from which the search goes on, or 0. */

static uint32_t step_to_likeness(struct search *search, uint32_t character)
{
    const char32_t *likenesses = likenesses_of(character);
    if (!likenesses)
        return 0;
    for (; likenesses[1]; likenesses++)
        offer(search, *likenesses);
    return *likenesses;
}

static uint32_t step_to_narrow_form(uint32_t character)
{
    uint32_t cells[2];
    text_narrow(character, cells);
    return cells[0] != character ? cells[0] : 0;
}

/* A letter with several marks first tries to keep one. A struck-out sign would say the opposite. */
static uint32_t step_to_base(struct search *search, uint32_t character)
{
    uint32_t parts[MAX_PARTS];
    size_t count = decompose(character, CANONICAL, parts);
    if (count == 0 || parts[0] == character || parts[count - 1] == COMBINING_NEGATION)
        return 0;
    for (size_t mark = 1; mark < count; mark++) {
        uint32_t marked = text_compose((const uint32_t[]){parts[0], parts[mark]}, 2);
        if (marked != parts[0])
            offer(search, marked);
    }
    return parts[0];
}

/*
 * The first letter can stand for a ligature, but the first digit cannot stand for a number. A
 * raised or circled digit would join the number beside it.
 */
static uint32_t step_to_plain_form(uint32_t character)
{
    if (plain_figure(character) != character)
        return plain_figure(character);
    if (flag_letter(character))
        return flag_letter(character);
    if (utf8proc_category((int32_t)character) == UTF8PROC_CATEGORY_NO || is_raised(character))
        return 0;
    uint32_t parts[MAX_PARTS];
    size_t count = decompose(character, COMPATIBLE, parts);
    bool is_ligature = count > 1 && is_letter(character) && is_letter(parts[0]);
    return (count == 1 || is_ligature) && parts[0] != character ? parts[0] : 0;
}

static uint32_t step_to_category(uint32_t character)
{
    if (character >= U'⠀' && character <= U'⣿') /* braille, by how full it is */
        return (uint32_t) " ..:::###"[__builtin_popcount(character & 0xff)];
    switch (utf8proc_category((int32_t)character)) {
    case UTF8PROC_CATEGORY_ZS:
        return ' ';
    case UTF8PROC_CATEGORY_PD:
        return '-';
    case UTF8PROC_CATEGORY_SC:
        return U'¤';
    default:
        return 0;
    }
}

static uint32_t step(struct search *search, uint32_t character)
{
    uint32_t next = step_to_likeness(search, character);
    if (!next)
        next = step_to_narrow_form(character);
    if (!next)
        next = step_to_base(search, character);
    if (!next)
        next = step_to_plain_form(character);
    return next ? next : step_to_category(character);
}

size_t stand_ins_for(uint32_t character, uint32_t stand_ins[MAX_STAND_INS])
{
    struct search search = {.wanted = character, .found = stand_ins};
    while (!is_in_every_rom(character) && (character = step(&search, character)) != 0)
        offer(&search, character);
    return search.count;
}
