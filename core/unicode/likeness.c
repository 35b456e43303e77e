#include "core/unicode/unicode.h"

struct likeness {
    const char32_t *characters; /* any of these */
    const char32_t *stand_ins;
};

/* Letters that do not come apart into a base and a mark, and accents that have a close relative. */
static const struct likeness latin[] = {
    {U"Æ", U"A"},  {U"æ", U"a"}, {U"Ð", U"D"}, {U"Đ", U"Ð"},  {U"ðđ", U"d"},  {U"Ə", U"E"},
    {U"ə", U"e"},  {U"ƒ", U"f"}, {U"Ħ", U"H"}, {U"ħ", U"h"},  {U"ı", U"i"},   {U"ȷ", U"j"},
    {U"ĸ", U"k"},  {U"Ł", U"L"}, {U"ł", U"l"}, {U"Ŋ", U"N"},  {U"ŋŉ", U"n"},  {U"ØŒ", U"O"},
    {U"øœ", U"o"}, {U"Ș", U"Ş"}, {U"ș", U"ş"}, {U"ß", U"βs"}, {U"ẞ", U"ßβS"}, {U"Ŧ", U"T"},
    {U"ŧ", U"t"},  {U"Ț", U"Ţ"}, {U"ț", U"ţ"}, {U"Þ", U"P"},  {U"þ", U"p"},   {U"Ű", U"Ü"},
    {U"ű", U"ü"},
};

/* The left side is Greek, even where it looks Latin. A look-alike wins over the sound. */
static const struct likeness greek[] = {
    {U"Α", U"A"},   {U"α", U"a"},    {U"Β", U"B"},  {U"β", U"ßB"},      {U"Γ", U"Г"},
    {U"γ", U"ΓГy"}, {U"Δ", U"δДD"},  {U"δ", U"Δd"}, {U"Ε", U"E"},       {U"ε", U"e"},
    {U"Ζ", U"Z"},   {U"ζ", U"z"},    {U"Η", U"H"},  {U"η", U"n"},       {U"Θ", U"θO"},
    {U"θ", U"ΘO"},  {U"Ι", U"I"},    {U"ι", U"i"},  {U"Κ", U"K"},       {U"κ", U"k"},
    {U"Λ", U"λЛL"}, {U"λ", U"ΛЛl"},  {U"Μ", U"M"},  {U"μ", U"\u00b5u"}, {U"Ν", U"N"},
    {U"ν", U"v"},   {U"Ξξ", U"Ξ≡X"}, {U"Ο", U"O"},  {U"ο", U"o"},       {U"Π", U"П"},
    {U"π", U"ΠПn"}, {U"Ρ", U"P"},    {U"ρ", U"p"},  {U"Σ", U"S"},       {U"σ", U"Σs"},
    {U"ς", U"s"},   {U"Τ", U"T"},    {U"τ", U"T"},  {U"Υ", U"Y"},       {U"υ", U"u"},
    {U"Φ", U"Ф"},   {U"φ", U"ΦФf"},  {U"Χ", U"X"},  {U"χ", U"x"},       {U"Ψψ", U"ΨY"},
    {U"Ω", U"ωO"},  {U"ω", U"Ωw"},   {U"ό", U"ó"},  {U"ί", U"ιí"},      {U"ϊ", U"ï"},
    {U"ύ", U"υú"},  {U"ϋ", U"ü"},
};

/* The left side is Cyrillic. A small letter tries its capital first, which has the same form. */
static const struct likeness cyrillic[] = {
    {U"А", U"A"},     {U"а", U"a"},    {U"Бб", U"Бδb"},  {U"Вв", U"ВB"}, {U"Гг", U"ГΓ｢r"},
    {U"Дд", U"ДΔD"},  {U"Е", U"E"},    {U"е", U"e"},     {U"Ё", U"Ë"},   {U"ё", U"ë"},
    {U"Жж", U"Ж水X"}, {U"Зз", U"ЗZ"},  {U"И", U"U"},     {U"и", U"Иu"},  {U"й", U"Йи"},
    {U"К", U"K"},     {U"к", U"КK"},   {U"Лл", U"ЛΛλL"}, {U"Мм", U"МM"}, {U"Нн", U"НH"},
    {U"О", U"O"},     {U"о", U"o"},    {U"Пп", U"ПΠπn"}, {U"Р", U"P"},   {U"р", U"p"},
    {U"С", U"C"},     {U"с", U"c"},    {U"Тт", U"ТT"},   {U"У", U"Y"},   {U"у", U"y"},
    {U"Фф", U"ФΦφF"}, {U"Х", U"X"},    {U"х", U"x"},     {U"Цц", U"ЦU"}, {U"Чч", U"ЧY"},
    {U"Ш", U"W"},     {U"ш", U"Шw"},   {U"Щ", U"Ш"},     {U"щ", U"Щш"},  {U"Ъъ", U"ЪЬ"},
    {U"Ыы", U"Ыb"},   {U"Ьь", U"Ьb"},  {U"Ээ", U"ЭﾖE"},  {U"Юю", U"ЮU"}, {U"Яя", U"ЯR"},
    {U"Ґґ", U"ҐГ"},   {U"Єє", U"ЄεE"}, {U"ІӀ", U"I"},    {U"і", U"i"},   {U"Ї", U"Ï"},
    {U"ї", U"ï"},     {U"Ђђ", U"ЂЋ"},  {U"Ћћ", U"Ћh"},   {U"Ѕ", U"S"},   {U"ѕ", U"s"},
    {U"Ј", U"J"},     {U"ј", U"j"},    {U"Љљ", U"ЉЛ"},   {U"Њњ", U"ЊН"}, {U"Џџ", U"ЏЦ"},
    {U"Ѐ", U"È"},     {U"ѐ", U"è"},
};

/* A syllable gets the first letter of its romanisation, and a weekday that of its English name. */
static const struct likeness japanese[] = {
    {U"ｱ", U"A"},           {U"ｲ", U"I"},   {U"ｳ", U"U"},       {U"ｴ", U"E"},
    {U"ｵｦ", U"O"},          {U"ｧｬ", U"a"},  {U"ｨ", U"i"},       {U"ｩｭ", U"u"},
    {U"ｪ", U"e"},           {U"ｫｮ", U"o"},  {U"ｶｷｸｹｺ", U"K"},   {U"ｻｼｽｾｿ土日", U"S"},
    {U"ﾀﾁﾂﾃﾄ火木〒", U"T"}, {U"ｯ", U"t"},   {U"ﾅﾆﾇﾈﾉ", U"N"},   {U"ﾝ", U"n"},
    {U"ﾊﾋﾍﾎ", U"H"},        {U"ﾌ金", U"F"}, {U"ﾏﾐﾑﾒﾓ月", U"M"}, {U"ﾔﾕﾖ年", U"Y"},
    {U"ﾗﾘﾙﾚﾛ", U"R"},       {U"ﾜ水", U"W"}, {U"分분", U"m"},    {U"時时시", U"h"},
    {U"秒초", U"s"},        {U"円", U"¥"},  {U"｡", U"."},       {U"､", U","},
    {U"｢", U"["},           {U"｣", U"]"},   {U"･", U"·"},       {U"ｰ", U"-"},
    {U"ﾞ", U"\""},          {U"ﾟ", U"°"},
};

static const struct likeness punctuation[] = {
    {U"\\", U"/"},  {U"‘’‛′´΄ʼʻʹ", U"'"}, {U"“”„‟″«»¨΅˝", U"\""}, {U"‚¸˛", U","},
    {U"‹", U"<"},   {U"›", U">"},         {U"\u00ad−", U"-"},     {U"¬⌐", U"~"},
    {U"¯‾", U"¯-"}, {U"…", U"→"},         {U"·∙⋅•˙", U"·･*"},     {U"¡", U"!"},
    {U"¿", U"?"},   {U"¦‖", U"|"},        {U"§", U"S"},           {U"¶", U"P"},
    {U"†‡", U"+"},  {U"©", U"c"},         {U"®", U"R"},           {U"™", U"T"},
    {U"№", U"N"},   {U"ˆˇ˘", U"^"},       {U"˜", U"~"},           {U"␉␊␋␌␍␤", U"▒"},
};

/*
 * None may read as another quantity, so a power, a fraction, ‰ or ± has no entry, and no currency
 * becomes a dollar. spell_out has longer forms for those.
 */
static const struct likeness quantities[] = {
    {U"€", U"E"},         {U"£₤₺", U"L"}, {U"¥", U"Y"},   {U"¢", U"c"},   {U"¤", U"*"},
    {U"₧₱₽", U"P"}, {U"₩", U"W"},   {U"₫", U"đ"},   {U"₸", U"〒"},  {U"₹", U"R"},
    {U"°˚", U"°ﾟºo"},     {U"℃", U"C"},   {U"℉", U"F"},   {U"⁄∕÷", U"/"}, {U"×", U"x"},
    {U"⊕", U"+"},         {U"⊖", U"-"},   {U"≠", U"#"},   {U"≡", U"="},   {U"≈≒", U"≒~"},
    {U"∼∽∝", U"~"},       {U"∞", U"∝"},   {U"≤⩽", U"≤<"}, {U"≥⩾", U"≥>"}, {U"√", U"v"},
    {U"∫", U"S"},         {U"∩", U"n"},   {U"⊥", U"_"},   {U"∆", U"Δ"},   {U"∑", U"Σ"},
};

static const struct likeness boxes[] = {
    {U"─━┄┅┈┉╌╍╴╶╸╺╼╾⎻⎼", U"─-"},
    {U"│┃┆┇┊┋╎╏╵╷╹╻╽╿▏▎▍▕", U"│|"},
    {U"═", U"="},
    {U"║", U"‖"},
    {U"┌┍┎┏╒╓╔╭", U"┌+"},
    {U"┐┑┒┓╕╖╗╮", U"┐+"},
    {U"└┕┖┗╘╙╚╰", U"└+"},
    {U"┘┙┚┛╛╜╝╯", U"┘+"},
    {U"├┝┞┟┠┡┢┣╞╟╠", U"├+"},
    {U"┤┥┦┧┨┩┪┫╡╢╣", U"┤+"},
    {U"┬┭┮┯┰┱┲┳╤╥╦", U"┬+"},
    {U"┴┵┶┷┸┹┺┻╧╨╩", U"┴+"},
    {U"┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬", U"┼+"},
    {U"╱", U"/"},
    {U"╲", U"\\"},
    {U"╳", U"X"},
    {U"▁▂⎽", U"_"},
    {U"▃▄▅", U"="},
    {U"▆▇█▉▊▋▌▓▙▛▜▟▮", U"█#"},
    {U"▐", U"|"},
    {U"▔⎺", U"¯"},
    {U"▀", U"\""},
    {U"░", U":"},
    {U"▒▚▞", U"#"},
    {U"▖▗", U"."},
    {U"▘▝", U"'"},
};

static const struct likeness icons[] = {
    {U"←⇐⬅↵⏎", U"←<"},
    {U"→⇒➡", U"→>"},
    {U"↑⇑⬆", U"↑^"},
    {U"↓⇓⬇", U"↓v"},
    {U"↔", U"-"},
    {U"↕", U"|"},
    {U"↗↙", U"/"},
    {U"↖↘", U"\\"},
    {U"▲△▴⏫⏏", U"▲↑"},
    {U"▼▽▾⏬", U"▼↓"},
    {U"▶▷▸►⏵", U"▶>"},
    {U"◀◁◂◄⏴", U"◀<"},
    {U"⏩⏭", U"»>"},
    {U"⏪⏮", U"«<"},
    {U"⏸", U"‖"},
    {U"■◼⏹", U"■█"},
    {U"□☐", U"ﾛo"},
    {U"▪", U"■*"},
    {U"●⏺", U"●*"},
    {U"◆♦", U"◆*"},
    {U"○◯◇▫◦♡", U"o"},
    {U"♥❤", U"♥*"},
    {U"★☆⭐☀☼❄♠♣💧", U"*"},
    {U"✓✔✅☑", U"✓√"},
    {U"✗✘✕✖❌☒", U"✗x"},
    {U"☁", U"~"},
    {U"☂☔", U"☂/"},
    {U"☾🌙", U"☾C"},
    {U"⚠⚡🔔❗", U"!"},
    {U"✉📧", U"✉@"},
    {U"⌂🏠", U"⌂^"},
    {U"♪♫♬🎵🔊", U"♪d"},
    {U"☺🙂😀😊", U"☺)"},
    {U"☹🙁", U"☹("},
    {U"☎📞", U"☎T"},
    {U"🌡", U"T"},
    {U"⌛⏳", U"⌛X"},
    {U"🕒⏰⌚", U"🕒O"},
    {U"🔒", U"L"},
    {U"🔓", U"U"},
    {U"🔋", U"B"},
    {U"📶", U"Y"},
    /* The icon widget's own, in the order of fonts/builtin/icons.txt. */
    {U"\U0010FF00", U"="}, /* card */
    {U"\U0010FF01", U")"}, /* contactless */
    {U"\U0010FF02", U"o"}, /* coin */
    {U"\U0010FF03", U"$"}, /* cash */
    {U"\U0010FF04", U"T"}, /* ticket */
    {U"\U0010FF05", U"="}, /* receipt */
    {U"\U0010FF06", U"V"}, /* cart */
    {U"\U0010FF07", U"C"}, /* car */
    {U"\U0010FF08", U"B"}, /* bus */
    {U"\U0010FF09", U"T"}, /* train */
    {U"\U0010FF0A", U"W"}, /* wifi */
    {U"\U0010FF0B", U"B"}, /* bluetooth */
    {U"\U0010FF0C", U"U"}, /* usb */
    {U"\U0010FF0D", U"D"}, /* disk */
    {U"\U0010FF0E", U"*"}, /* fan */
    {U"\U0010FF0F", U"P"}, /* power */
    {U"\U0010FF10", U"D"}, /* door */
    {U"\U0010FF11", U"P"}, /* person */
    {U"\U0010FF12", U"i"}, /* info */
    {U"\U0010FF13", U"*"}, /* settings */
    {U"\U0010FF14", U"x"}, /* mute */
    {U"\U0010FF15", U"~"}, /* partly-cloudy */
};

static const struct {
    const struct likeness *rows;
    size_t count;
} tables[] = {
    {latin, COUNT_OF(latin)}, {punctuation, COUNT_OF(punctuation)}, {cyrillic, COUNT_OF(cyrillic)},
    {greek, COUNT_OF(greek)}, {quantities, COUNT_OF(quantities)},   {boxes, COUNT_OF(boxes)},
    {icons, COUNT_OF(icons)}, {japanese, COUNT_OF(japanese)},
};

const char32_t *likenesses_of(char32_t character)
{
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (size_t row = 0; row < tables[i].count; row++) {
            if (is_among(character, tables[i].rows[row].characters))
                return tables[i].rows[row].stand_ins;
        }
    }
    return NULL;
}
