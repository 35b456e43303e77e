#include "core/unicode/unicode.h"

#include <uchar.h>

enum {
    IDEOGRAPHIC_SPACE = 0x3000,
    COMBINING_VOICED_MARK = 0x3099,
    FIRST_HIRAGANA = 0x3041,
    LAST_HIRAGANA = 0x3096,
    FIRST_KATAKANA = 0x30a1,
    LAST_OF_KANA_BLOCKS = 0x30ff,
};

/* Each wide form stands above its narrow one. The last few have none, and take the nearest. */
static const char16_t wide[] = u"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ"
                               u"タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜"
                               u"ヮヰヱヵヶ『』〜";
static const char16_t narrow[] = u"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
                                 u"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
                                 u"ﾜｲｴｶｹ｢｣~";
_Static_assert(sizeof wide == sizeof narrow, "each wide form needs a narrow one");

static bool is_fullwidth_form(uint32_t character)
{
    return character == IDEOGRAPHIC_SPACE || (character >= u'！' && character <= u'～') ||
           (character >= u'￠' && character <= u'￦');
}

/* The narrow form of an unvoiced kana or of Japanese punctuation, or 0. */
static uint32_t narrow_kana(uint32_t character)
{
    if (character >= FIRST_HIRAGANA && character <= LAST_HIRAGANA)
        character += FIRST_KATAKANA - FIRST_HIRAGANA;
    for (size_t i = 0; wide[i]; i++) {
        if (wide[i] == character)
            return narrow[i];
    }
    return 0;
}

int text_narrow(uint32_t character, uint32_t cells[2])
{
    cells[0] = character;
    if (character < IDEOGRAPHIC_SPACE)
        return 1;

    uint32_t parts[MAX_PARTS];
    if (is_fullwidth_form(character)) {
        /* The macron alone comes apart further, into a space and a mark. */
        cells[0] = decompose(character, COMPATIBLE, parts) == 1 ? parts[0] : u'¯';
        return 1;
    }
    if (character > LAST_OF_KANA_BLOCKS)
        return 1;

    size_t count = decompose(character, CANONICAL, parts);
    uint32_t kana = narrow_kana(parts[0]);
    if (!kana)
        return 1;
    cells[0] = kana;
    if (count == 1)
        return 1;
    cells[1] = parts[1] == COMBINING_VOICED_MARK ? u'ﾞ' : u'ﾟ';
    return 2;
}
