#include "core/unicode/unicode.h"

#include <uchar.h>
#include <utf8proc.h>

struct sound {
    char16_t letter;
    char latin[5];
};

/* Close to what passports and road signs use: plain ASCII, which every ROM has. */
static const struct sound sounds[] = {
    {u'а', "a"},  {u'б', "b"},  {u'в', "v"},    {u'г', "g"},  {u'д', "d"},  {u'е', "e"},
    {u'ё', "yo"}, {u'ж', "zh"}, {u'з', "z"},    {u'и', "i"},  {u'й', "y"},  {u'к', "k"},
    {u'л', "l"},  {u'м', "m"},  {u'н', "n"},    {u'о', "o"},  {u'п', "p"},  {u'р', "r"},
    {u'с', "s"},  {u'т', "t"},  {u'у', "u"},    {u'ф', "f"},  {u'х', "kh"}, {u'ц', "ts"},
    {u'ч', "ch"}, {u'ш', "sh"}, {u'щ', "shch"}, {u'ъ', "'"},  {u'ы', "y"},  {u'ь', "'"},
    {u'э', "e"},  {u'ю', "yu"}, {u'я', "ya"},   {u'є', "ye"}, {u'і', "i"},  {u'ї', "yi"},
    {u'ґ', "g"},  {u'ў', "w"},  {u'ђ', "dj"},   {u'ј', "j"},  {u'љ', "lj"}, {u'њ', "nj"},
    {u'ћ', "c"},  {u'џ', "dz"}, {u'ѓ', "gj"},   {u'ќ', "kj"}, {u'ѕ', "dz"}, {u'ә', "a"},
    {u'ғ', "gh"}, {u'қ', "q"},  {u'ң', "ng"},   {u'ө', "o"},  {u'ұ', "u"},  {u'ү', "u"},
    {u'һ', "h"},  {u'ҳ', "h"},  {u'ҷ', "j"},    {u'җ', "j"},

    {u'α', "a"},  {u'β', "v"},  {u'γ', "g"},    {u'δ', "d"},  {u'ε', "e"},  {u'ζ', "z"},
    {u'η', "i"},  {u'θ', "th"}, {u'ι', "i"},    {u'κ', "k"},  {u'λ', "l"},  {u'μ', "m"},
    {u'ν', "n"},  {u'ξ', "x"},  {u'ο', "o"},    {u'π', "p"},  {u'ρ', "r"},  {u'σ', "s"},
    {u'ς', "s"},  {u'τ', "t"},  {u'υ', "y"},    {u'φ', "f"},  {u'χ', "ch"}, {u'ψ', "ps"},
    {u'ω', "o"},
};

/* Hepburn, from ｦ to ﾝ in the order of their codes. */
static const char syllables[][4] = {
    "o",   "a",  "i",  "u",  "e",  "o",  "ya", "yu", "yo",  "tsu", "-",  "a",  "i",  "u",
    "e",   "o",  "ka", "ki", "ku", "ke", "ko", "sa", "shi", "su",  "se", "so", "ta", "chi",
    "tsu", "te", "to", "na", "ni", "nu", "ne", "no", "ha",  "hi",  "fu", "he", "ho", "ma",
    "mi",  "mu", "me", "mo", "ya", "yu", "yo", "ra", "ri",  "ru",  "re", "ro", "wa", "n",
};
_Static_assert(COUNT_OF(syllables) == u'ﾝ' - u'ｦ' + 1, "each kana needs a sound");

enum alphabet alphabet_of(uint32_t character)
{
    if (character >= u'ｦ' && character <= u'ﾟ')
        return ALPHABET_KANA;
    if (character < 0x370 || character > 0x1fff)
        return ALPHABET_OTHER;
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    if (category != UTF8PROC_CATEGORY_LU && category != UTF8PROC_CATEGORY_LL)
        return ALPHABET_OTHER;
    if (character < 0x400 || character >= 0x1f00)
        return ALPHABET_GREEK;
    return character < 0x530 ? ALPHABET_CYRILLIC : ALPHABET_OTHER;
}

static uint32_t without_marks(uint32_t letter)
{
    uint32_t parts[MAX_PARTS];
    return decompose(letter, CANONICAL, parts) ? parts[0] : letter;
}

uint32_t capital_of(uint32_t letter)
{
    if (alphabet_of(letter) == ALPHABET_GREEK)
        letter = without_marks(letter);
    return (uint32_t)utf8proc_toupper((int32_t)letter);
}

static uint32_t small_at(const uint32_t *word, size_t length, size_t at)
{
    return at < length ? (uint32_t)utf8proc_tolower((int32_t)word[at]) : 0;
}

static bool is_capital_at(const uint32_t *word, size_t length, size_t at)
{
    return at < length && small_at(word, length, at) != word[at];
}

static const char *sound_of(uint32_t letter)
{
    const uint32_t forms[] = {letter, without_marks(letter)};
    for (size_t form = 0; form < COUNT_OF(forms); form++) {
        for (size_t i = 0; i < COUNT_OF(sounds); i++) {
            if (sounds[i].letter == forms[form])
                return sounds[i].latin;
        }
    }
    return "?";
}

/* Greek has a few letters whose sound depends on their neighbours. */
static const char *sound_between(uint32_t before, uint32_t letter, uint32_t after)
{
    if (is_among(letter, U"υύ") && before == u'ο')
        return "u";
    if (is_among(letter, U"υύ") && is_among(before, U"αεη"))
        return after == 0 || is_among(after, U"θκξπσςτφχψ") ? "f" : "v";
    if (letter == u'γ' && is_among(after, U"γξχ"))
        return "n";
    return sound_of(letter);
}

static void spell_letter(const uint32_t *word, size_t length, size_t at, char latin[MAX_ROMANIZED])
{
    uint32_t before = at > 0 ? small_at(word, length, at - 1) : 0;
    snprintf(latin, MAX_ROMANIZED, "%s",
             sound_between(before, small_at(word, length, at), small_at(word, length, at + 1)));
    if (!is_capital_at(word, length, at))
        return;
    bool is_among_capitals =
        is_capital_at(word, length, at + 1) || (at > 0 && is_capital_at(word, length, at - 1));
    for (size_t i = 0; latin[i] && (i == 0 || is_among_capitals); i++)
        latin[i] = (char)utf8proc_toupper(latin[i]);
}

static const char *voiced(const char *syllable, uint32_t mark, char changed[4])
{
    static const char *const irregular[][2] = {
        {"shi", "ji"}, {"chi", "ji"}, {"tsu", "zu"}, {"u", "vu"}};
    for (size_t i = 0; i < COUNT_OF(irregular); i++) {
        if (strcmp(syllable, irregular[i][0]) == 0)
            return irregular[i][1];
    }
    static const char plain[] = "ksthf";
    const char *consonant = strchr(plain, syllable[0]);
    if (!consonant)
        return syllable;
    snprintf(changed, 4, "%c%c", mark == u'ﾟ' ? 'p' : "gzdbb"[consonant - plain], syllable[1]);
    return changed;
}

/* A kana with its voicing mark, and with a small one that changes its vowel. */
static size_t spell_syllable(const uint32_t *word, size_t length, size_t at,
                             char latin[MAX_ROMANIZED])
{
    if (word[at] > u'ﾝ') {
        snprintf(latin, MAX_ROMANIZED, "\"");
        return 1;
    }
    char changed[4];
    const char *syllable = syllables[word[at] - u'ｦ'];
    size_t next = at + 1;
    if (next < length && word[next] > u'ﾝ')
        syllable = voiced(syllable, word[next++], changed);
    int stem = (int)strlen(syllable) - 1;
    if (next == length || word[next] < u'ｧ' || word[next] > u'ｮ' || word[at] < u'ｳ' ||
        word[at] == u'ﾝ') {
        snprintf(latin, MAX_ROMANIZED, "%s", syllable);
        return next - at;
    }
    const char *ending = syllables[word[next] - u'ｦ'];
    if (ending[0] == 'y' && (stem == 2 || syllable[0] == 'j')) /* sha, cha, ja */
        ending++;
    if (stem == 0) /* wi, we, wo */
        snprintf(latin, MAX_ROMANIZED, "%s%s", word[at] == u'ｳ' ? "w" : syllable, ending);
    else
        snprintf(latin, MAX_ROMANIZED, "%.*s%s", stem, syllable, ending);
    return next + 1 - at;
}

static size_t spell_kana(const uint32_t *word, size_t length, size_t at, char latin[MAX_ROMANIZED])
{
    /* A small tsu doubles the next consonant. */
    bool doubles = word[at] == u'ｯ' && at + 1 < length;
    char syllable[MAX_ROMANIZED];
    size_t count = doubles + spell_syllable(word, length, at + doubles, syllable);
    size_t size = 0;
    if (doubles)
        latin[size++] = syllable[0] == 'c' ? 't' : syllable[0];
    for (const char *letter = syllable; *letter; letter++)
        latin[size++] = *letter;
    /* A dash doubles the last vowel. */
    if (size > 0 && at + count < length && word[at + count] == u'ｰ') {
        latin[size] = latin[size - 1];
        size++;
        count++;
    }
    latin[size] = '\0';
    return count;
}

size_t romanize(const uint32_t *word, size_t length, size_t at, char latin[MAX_ROMANIZED])
{
    if (alphabet_of(word[at]) == ALPHABET_KANA)
        return spell_kana(word, length, at, latin);
    spell_letter(word, length, at, latin);
    return 1;
}
