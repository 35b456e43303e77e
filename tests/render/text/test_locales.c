/*
 * Amounts as many locales write them, among random words and in random widths, on every model's
 * glass. The oracle knows nothing of the rule: a character shows if changing it changes the glass.
 */
#include <stdio.h>
#include <utf8proc.h>

#include "tests/fonts/fonts.h"
#include "tests/sinks/display/rig.h"

enum {
    ROUNDS = 6, /* for each locale and model */
    MAX_LINE = 160,
};

TestSuite(locales, .init = install_only_scratch_fonts, .fini = close_display);

/* The forms are those of Unicode's CLDR, and then some that tills print. # is the number. */
static const struct locale {
    const char *name, *positive, *negative, *group, *point;
    int32_t zero; /* unless the digits are ASCII */
} locales[] = {
    {"en-US", "$#", "-$#", ",", "."},
    {"en-US", "$#", "($#)", ",", "."},
    {"en-GB", "£#", "-£#", ",", "."},
    {"en-IN", "₹#", "-₹#", ",", "."},
    {"en-ZA", "R\u00a0#", "-R\u00a0#", "\u00a0", ","},
    {"en-KE", "Ksh\u00a0#", "-Ksh\u00a0#", ",", "."},
    {"en-PK", "Rs\u00a0#", "-Rs\u00a0#", ",", ""},
    {"en-NG", "₦#", "-₦#", ",", "."},
    {"de-DE", "#\u00a0€", "-#\u00a0€", ".", ","},
    {"de-AT", "€\u00a0#", "-€\u00a0#", ".", ","},
    {"de-CH", "CHF\u00a0#", "CHF-#", "'", "."},
    {"fr-FR", "#\u00a0€", "-#\u00a0€", "\u202f", ","},
    {"fr-FR", "#\u00a0€", "(#\u00a0€)", "\u202f", ","},
    {"fr-CH", "#\u00a0CHF", "-#\u00a0CHF", "\u202f", "."},
    {"fr-CA", "#\u00a0$", "-#\u00a0$", "\u00a0", ","},
    {"fr-SN", "#\u00a0F\u202fCFA", "-#\u00a0F\u202fCFA", "\u202f", ""},
    {"en-US", "F\u202fCFA\u00a0#", "-F\u202fCFA\u00a0#", ",", ""},
    {"en-CM", "FCFA\u00a0#", "-FCFA\u00a0#", ",", ""},
    {"nl-NL", "€\u00a0#", "€\u00a0-#", ".", ","},
    {"nl-NL", "€\u00a0#", "(€\u00a0#)", ".", ","},
    {"fy-NL", "€\u00a0#", "€\u00a0#-", ".", ","},
    {"es-PE", "S/\u00a0#", "-S/\u00a0#", ",", "."},
    {"es-CL", "$#", "$-#", ".", ""},
    {"es-PY", "Gs.\u00a0#", "Gs.\u00a0-#", ".", ""},
    {"es-VE", "Bs.S\u00a0#", "Bs.S-#", ".", ","},
    {"es-PA", "B/.\u00a0#", "-B/.\u00a0#", ",", "."},
    {"pt-BR", "R$\u00a0#", "-R$\u00a0#", ".", ","},
    {"pl-PL", "#\u00a0zł", "-#\u00a0zł", "\u00a0", ","},
    {"cs-CZ", "#\u00a0Kč", "-#\u00a0Kč", "\u00a0", ","},
    {"hu-HU", "#\u00a0Ft", "-#\u00a0Ft", "\u00a0", ""},
    {"ro-RO", "#\u00a0RON", "-#\u00a0RON", ".", ","},
    {"sv-SE", "#\u00a0kr", "−#\u00a0kr", "\u00a0", ","},
    {"nb-NO", "#\u00a0kr", "−#\u00a0kr", "\u00a0", ","},
    {"da-DK", "#\u00a0kr.", "-#\u00a0kr.", ".", ","},
    {"fi-FI", "#\u00a0€", "−#\u00a0€", "\u00a0", ","},
    {"ru-RU", "#\u00a0₽", "-#\u00a0₽", "\u00a0", ","},
    {"uk-UA", "#\u00a0₴", "-#\u00a0₴", "\u00a0", ","},
    {"bg-BG", "#\u00a0лв.", "-#\u00a0лв.", "\u00a0", ","},
    {"kk-KZ", "#\u00a0₸", "-#\u00a0₸", "\u00a0", ","},
    {"el-GR", "#\u00a0€", "-#\u00a0€", ".", ","},
    {"tr-TR", "₺#", "-₺#", ".", ","},
    {"he-IL", "\u200f#\u00a0\u200f₪", "\u200f\u200e-#\u00a0\u200f₪", ",", "."},
    {"ar-EG", "\u200f#\u00a0\u062c.\u0645.\u200f", "\u061c-\u200f#\u00a0\u062c.\u0645.\u200f",
     "\u066c", "\u066b", 0x660},
    {"ar-MA", "\u200f#\u00a0\u062f.\u0645.\u200f", "\u200f\u200e-#\u00a0\u062f.\u0645.\u200f", ".",
     ","},
    {"fa-IR", "\u200e\u0631\u06cc\u0627\u0644\u00a0#",
     "\u200e−\u200e\u0631\u06cc\u0627\u0644\u00a0#", "\u066c", "", 0x6f0},
    {"ur-PK", "Rs\u00a0#", "\u200e-Rs\u00a0#", ",", ""},
    {"hi-IN", "₹#", "-₹#", ",", "."},
    {"bn-BD", "#৳", "-#৳", ",", ".", 0x9e6},
    {"ne-NP", "नेरू\u00a0#", "-नेरू\u00a0#", ",", ".", 0x966},
    {"th-TH", "฿#", "-฿#", ",", "."},
    {"my-MM", "#\u00a0K", "-#\u00a0K", ",", "", 0x1040},
    {"km-KH", "#៛", "-#៛", ",", "."},
    {"vi-VN", "#\u00a0₫", "-#\u00a0₫", ".", ""},
    {"id-ID", "Rp\u00a0#", "-Rp\u00a0#", ".", ""},
    {"ms-MY", "RM\u00a0#", "-RM\u00a0#", ",", "."},
    {"sw-TZ", "TSh\u00a0#", "-TSh\u00a0#", ",", "."},
    {"ja-JP", "￥#", "-￥#", ",", ""},
    {"zh-CN", "¥#", "-¥#", ",", "."},
    {"ko-KR", "₩#", "-₩#", ",", ""},
    {"till", "#", "- #", ",", "."},
    {"till", "EUR #", "-  EUR  #", ".", ","},
    {"till", "# kr", "# kr -", " ", ","},
    {"till", "FCFA #", "- FCFA #", " ", ""},
    {"till", "Ksh #", "(Ksh #)", ",", "."},
    {"till", "Euro #", "- Euro #", ".", ","},
    {"till", "soʻm #", "- soʻm #", " ", ""},
    {"till", "#円", "−#円", "，", "", 0xff10},
};

static const char *const words[] = {
    "Refund", "to",    "your", "card",  "Total:",  "a",   "of",
    "Żurek",  "Итого", "合計", "מחיר",  "(large)", "VAT", "Frankfurt-Niederrad",
    "12",     "1.11",  "x",    "today,"};

struct line {
    int32_t codes[MAX_LINE];
    int count;
    int amount_start, amount_end;
};

static void add_text(struct line *line, const char *text, size_t size, bool has_plain_spaces)
{
    for (const char *end = text + size; text < end; line->count++) {
        int32_t *code = &line->codes[line->count];
        text += utf8proc_iterate((const uint8_t *)text, end - text, code);
        if (has_plain_spaces && (*code == 0xa0 || *code == 0x202f))
            *code = ' ';
    }
}

static void add_words(struct line *line, struct random *random, int count, bool leads)
{
    while (count-- > 0) {
        const char *word = words[random_below(random, COUNT_OF(words))];
        add_text(line, " ", !leads, false);
        add_text(line, word, strlen(word), false);
        add_text(line, " ", leads, false);
    }
}

static int32_t digit_of(const struct locale *locale, int value)
{
    return (locale->zero ? locale->zero : '0') + value;
}

/* Every digit of the amount is an 8, so that each must light as many dots as the others. */
static struct line make_line(const struct locale *locale, struct random *random)
{
    struct line line = {.count = 0};
    bool is_typed = random_one_in(random, 2); /* with the space bar */
    const char *form = random_one_in(random, 4) ? locale->positive : locale->negative;
    const char *rest = strchr(form, '#') + 1;
    add_words(&line, random, random_below(random, 5), true);
    line.amount_start = line.count;
    add_text(&line, form, rest - 1 - form, is_typed);
    for (int digits = random_between(random, 1, 7); digits > 0; digits--) {
        line.codes[line.count++] = digit_of(locale, 8);
        if (digits > 1 && digits % 3 == 1)
            add_text(&line, locale->group, strlen(locale->group), is_typed);
    }
    add_text(&line, locale->point, strlen(locale->point), false);
    for (int i = 0; *locale->point && i < 2; i++)
        line.codes[line.count++] = digit_of(locale, 8);
    add_text(&line, rest, strlen(rest), is_typed);
    line.amount_end = line.count;
    add_words(&line, random, random_below(random, 3), false);
    return line;
}

/* What to put in the place of a digit or a sign, or 0 for any other character. */
static int32_t other_than(const struct locale *locale, int32_t code)
{
    if (code == digit_of(locale, 8))
        return digit_of(locale, 2);
    if (code == '-' || code == U'−')
        return '+';
    return code == '(' ? '[' : code == ')' ? ']' : 0;
}

static const char *text_of(const struct line *line)
{
    static uint8_t text[4 * MAX_LINE];
    uint8_t *end = text;
    for (int i = 0; i < line->count; i++)
        end += utf8proc_encode_char(line->codes[i], end);
    *end = '\0';
    return (const char *)text;
}

/* Returns how many dots differ from `before`. A new screen makes what scrolls start again. */
static int show(const char *layout, const struct line *line, vfd_time now,
                const struct glass *before)
{
    vfd_screen *screen = vfd_screen_parse(rig.canvas, layout, &rig.error);
    cr_assert(screen && vfd_screen_set(screen, "it", text_of(line), &rig.error), "%s",
              rig.error.message);
    vfd_screen_draw(screen, 0, 0);
    vfd_screen_draw(screen, now, now);
    vfd_screen_free(screen);
    update();
    int count = 0;
    for (int y = 0; y < rig.canvas->info.height; y++) {
        for (int x = 0; x < rig.canvas->info.width; x++)
            count += before->dots[y][x] != rig.glass.dots[y][x];
    }
    return count;
}

static void expect_no_mark_at_a_digit(const struct line *line)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    for (int i = 1; info->has_cells && i + 1 < info->columns; i++) {
        const struct cell *cell = &rig.canvas->cells[i];
        bool is_before = cell[-1].character == U'…' ||
                         (i > 1 && cell[-1].character == '.' && cell[-2].character == '.');
        bool is_after =
            cell[1].character == U'…' ||
            (i + 2 < info->columns && cell[1].character == '.' && cell[2].character == '.');
        cr_assert_not(cell->character == '8' && (is_before || is_after), "%s: %s", rig.model->name,
                      text_of(line));
    }
}

/* Returns whether the amount shows. */
static bool check_line(const struct locale *locale, struct random *random)
{
    static const char *const kinds[] = {"[label it]",
                                        "[label it]",
                                        "[label it]\nwrap=on",
                                        "[label it]\nwrap=on",
                                        "[label it]\nbig=on",
                                        "[label it]\noverflow=scroll",
                                        "[list it]"};
    static struct glass plain;
    char layout[128];
    snprintf(layout, sizeof layout, "[row r]\n%s\nin=r\nsize=%d%%\n[label]\nin=r",
             kinds[random_below(random, COUNT_OF(kinds))],
             MIN(random_between(random, 25, 130), 100));
    struct line line = make_line(locale, random);
    vfd_time now = random_below(random, 5000) * VFD_MILLISECOND;
    show(layout, &line, now, &plain);
    plain = rig.glass;
    expect_no_mark_at_a_digit(&line);

    int per_digit = -1;
    bool has_lost_sign = false;
    for (int32_t *code = line.codes + line.amount_start; code < line.codes + line.amount_end;
         code++) {
        int32_t own = *code;
        if (!other_than(locale, own))
            continue;
        *code = other_than(locale, own);
        int changes = show(layout, &line, now, &plain);
        *code = own;
        if (own != digit_of(locale, 8))
            has_lost_sign |= changes == 0;
        else if (per_digit < 0)
            per_digit = changes;
        else
            cr_assert_eq(changes, per_digit, "%s shows some digits of '%s' (%s) in:\n%s",
                         rig.model->name, text_of(&line), locale->name, layout);
    }
    cr_assert_not(per_digit > 0 && has_lost_sign, "%s loses the sign of '%s' (%s) in:\n%s",
                  rig.model->name, text_of(&line), locale->name, layout);
    return per_digit > 0;
}

Test(locales, whenever_digits_show_all_of_them_and_their_sign_show)
{
    struct random random = {21};
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        int lines = ROUNDS * (int)COUNT_OF(locales);
        int shown = 0;
        for (int i = 0; i < lines; i++)
            shown += check_line(&locales[i / ROUNDS], &random);
        cr_expect(shown > lines / (rig.canvas->info.rows > 1 ? 4 : 50) && shown < lines,
                  "%s shows %d of %d", model, shown, lines);
    }
}
