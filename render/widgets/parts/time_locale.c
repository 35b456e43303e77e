/* The installed locale that has the names of a language's days and months. */
#include "render/widgets/parts/parts.h"

/* For the languages whose main locale is not named as de_DE is. */
static const char *const main_locales[] = {
    "af_ZA", "am_ET", "ar_EG", "be_BY", "bn_BD", "bs_BA", "ca_ES", "cs_CZ", "cy_GB", "da_DK",
    "el_GR", "en_US", "en_GB", "et_EE", "eu_ES", "fa_IR", "ga_IE", "gl_ES", "he_IL", "hi_IN",
    "hy_AM", "ja_JP", "ka_GE", "kk_KZ", "ko_KR", "lb_LU", "ms_MY", "nb_NO", "ne_NP", "nn_NO",
    "sl_SI", "sq_AL", "sr_RS", "sv_SE", "sw_KE", "ta_IN", "uk_UA", "ur_PK", "vi_VN", "zh_CN",
};

static locale_t open_named(const char *name, int length, const char *modifier)
{
    char full[2 * LANGUAGE_SIZE];
    snprintf(full, sizeof full, "%.*s.UTF-8%s", length, name, modifier);
    return newlocale(LC_TIME_MASK, full, NULL);
}

locale_t time_locale_open(const struct language *language)
{
    const char *name = language->name;
    const char *modifier = strchrnul(name, '@');
    int length = (int)strcspn(name, "_@");
    if (length == 0)
        return NULL;
    locale_t locale =
        name[length] == '_' ? open_named(name, (int)(modifier - name), modifier) : NULL;

    /* With a null name, setlocale only reads. */
    const char *present = or_empty(setlocale(LC_TIME, NULL));
    if (locale || (!*modifier && strncmp(present, name, length) == 0 && present[length] == '_'))
        return locale;
    for (size_t i = 0; !locale && length == 2 && i < COUNT_OF(main_locales); i++) {
        if (strncmp(main_locales[i], name, length) == 0)
            locale = open_named(main_locales[i], (int)strlen(main_locales[i]), modifier);
    }
    if (!locale && length == 2) {
        char doubled[] = {name[0], name[1], '_', (char)(name[0] - 'a' + 'A'),
                          (char)(name[1] - 'a' + 'A')};
        locale = open_named(doubled, sizeof doubled, modifier);
    }
    if (!locale && length == 2 && strncmp(name, "en", length) == 0)
        locale = newlocale(LC_TIME_MASK, "C", NULL);
    return locale;
}

void time_locale_close(void *locale)
{
    if (locale)
        freelocale(locale);
}
