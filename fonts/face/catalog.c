/* The installed fonts, through fontconfig. They are not read until they are asked for. */
#include "fonts/face/face.h"

#include <fcntl.h>
#include <fontconfig/fontconfig.h>
#include <ucontext.h>
#include <unistd.h>

#include "util/words.h"

enum {
    LOADING_STACK_SIZE = 512 << 10,
    LOADING_DESCRIPTORS = 4, /* that fontconfig may have open at once */
};

struct catalog {
    struct font_library *library;
    FcConfig *config; /* the library's */
    FcPattern *wanted, *match;
    FcFontSet *fallbacks;
    bool is_bold;
};

struct catalog *catalog_new(struct font_library *library, bool is_bold)
{
    struct catalog *catalog = calloc(1, sizeof *catalog);
    if (catalog)
        *catalog = (struct catalog){library, .is_bold = is_bold};
    return catalog;
}

void installed_free(struct installed *installed)
{
    if (installed)
        FcConfigDestroy((FcConfig *)installed);
}

void catalog_free(struct catalog *catalog)
{
    if (!catalog)
        return;
    if (catalog->fallbacks)
        FcFontSetDestroy(catalog->fallbacks);
    if (catalog->match)
        FcPatternDestroy(catalog->match);
    if (catalog->wanted)
        FcPatternDestroy(catalog->wanted);
    free(catalog);
}

static void read_installed(struct font_library *library)
{
    library->installed = (struct installed *)FcInitLoadConfigAndFonts();
}

/*
 * fontconfig takes 21 KiB of stack for each rule file that includes another, and 77 KiB for
 * Debian's rules. So it reads them on a stack of its own, if the C library can switch stacks; musl
 * cannot.
 */
static void read_installed_off_stack(struct font_library *library)
{
#ifdef __GLIBC__
    ucontext_t caller;
    ucontext_t reader;
    void *volatile stack = malloc(LOADING_STACK_SIZE);
    if (stack && getcontext(&reader) == 0) {
        reader.uc_stack = (stack_t){.ss_sp = stack, .ss_size = LOADING_STACK_SIZE};
        reader.uc_link = &caller;
        makecontext(&reader, (void (*)(void))read_installed, 1, library);
        /* This is swapcontext, without the warning that the address sanitizer prints for that. */
        volatile int arrivals = 0;
        if (getcontext(&caller) == 0 && arrivals++ == 0)
            setcontext(&reader);
    }
    free(stack);
#endif
    if (!library->installed)
        read_installed(library);
}

/* fontconfig skips what it cannot open, and would pass off the rest as all the fonts there are. */
static bool has_spare_descriptors(void)
{
    int spares[LOADING_DESCRIPTORS];
    int count = 0;
    while (count < LOADING_DESCRIPTORS && (spares[count] = open("/", O_PATH | O_CLOEXEC)) >= 0)
        count++;
    bool has_enough = count == LOADING_DESCRIPTORS || (errno != EMFILE && errno != ENFILE);
    while (count > 0)
        close(spares[--count]);
    return has_enough;
}

/* Reads the system's fonts and rules, and applies the rules to what is wanted. */
static bool load(struct catalog *catalog)
{
    struct font_library *library = catalog->library;
    if (!library->installed && has_spare_descriptors())
        read_installed_off_stack(library);
    catalog->config = (FcConfig *)library->installed;
    if (!catalog->config || !FcConfigSubstitute(catalog->config, catalog->wanted, FcMatchPattern))
        return false;
    FcDefaultSubstitute(catalog->wanted);
    return true;
}

static bool file_of(const FcPattern *font, struct font_file *file)
{
    FcChar8 *path;
    if (FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch)
        return false;
    *file = (struct font_file){(const char *)path, 0};
    FcPatternGetInteger(font, FC_INDEX, 0, &file->index);
    return true;
}

/* Ignores case and spaces, as fontconfig does. */
static bool is_same_family(const FcChar8 *a, const FcChar8 *b)
{
    for (;; a++, b++) {
        while (*a == ' ')
            a++;
        while (*b == ' ')
            b++;
        if (FcToLower(*a) != FcToLower(*b))
            return false;
        if (!*a)
            return true;
    }
}

static bool has_family(const FcPattern *pattern, const FcChar8 *family)
{
    FcChar8 *own;
    for (int i = 0; FcPatternGetString(pattern, FC_FAMILY, i, &own) == FcResultMatch; i++) {
        if (is_same_family(own, family))
            return true;
    }
    return false;
}

/* Call this before fontconfig's rules are applied: they add a generic family to every pattern. */
static bool takes_any_family(const FcPattern *wanted)
{
    static const char *const generics[] = {"sans",      "sans-serif", "sans serif",
                                           "serif",     "mono",       "monospace",
                                           "system-ui", "cursive",    "fantasy"};
    for (size_t i = 0; i < COUNT_OF(generics); i++) {
        if (has_family(wanted, (const FcChar8 *)generics[i]))
            return true;
    }
    FcChar8 *family;
    return FcPatternGetString(wanted, FC_FAMILY, 0, &family) != FcResultMatch;
}

/* The family itself and its declared equals are bound strongly; mere substitutes are weak. */
static bool is_wanted_family(const struct catalog *catalog)
{
    FcValue family;
    FcValueBinding binding;
    for (int i = 0;
         FcPatternGetWithBinding(catalog->wanted, FC_FAMILY, i, &family, &binding) == FcResultMatch;
         i++) {
        if (binding != FcValueBindingWeak && family.type == FcTypeString &&
            has_family(catalog->match, family.u.s))
            return true;
    }
    return false;
}

static int size_in(const FcPattern *pattern)
{
    double size;
    if (FcPatternGetDouble(pattern, FC_PIXEL_SIZE, 0, &size) != FcResultMatch &&
        FcPatternGetDouble(pattern, FC_SIZE, 0, &size) != FcResultMatch)
        return 0;
    return (int)lround(fmin(fmax(size, 1), INT16_MAX));
}

static bool fail_not_installed(const char *name, vfd_error *error)
{
    const char *nearest = nearest_name(name, NAMES("builtin", "builtin-narrow", "builtin-sans"));
    if (nearest)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: no such font is installed; did you mean '%s'?",
                    name, nearest);
    return fail(error, VFD_ERROR_ARGUMENT,
                "%s: no such font is installed (fc-list shows those that are)", name);
}

bool catalog_find(struct catalog *catalog, const char *name, struct font_file *file, int *size,
                  vfd_error *error)
{
    catalog->wanted = FcNameParse((const FcChar8 *)name);
    if (!catalog->wanted)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: not a valid font name", name);
    bool takes_any = takes_any_family(catalog->wanted);
    if (*size == 0)
        *size = size_in(catalog->wanted);

    /* A bitmap family keeps each size in a file of its own. */
    FcPatternDel(catalog->wanted, FC_PIXEL_SIZE);
    if (!FcPatternAddDouble(catalog->wanted, FC_PIXEL_SIZE, *size ? *size : DEFAULT_FONT_SIZE))
        return fail_memory(error);
    if (!load(catalog))
        return fail(error, VFD_ERROR_SYSTEM, "%s: fontconfig cannot list the fonts%s", name,
                    has_spare_descriptors() ? "" : ": too many open files");

    FcResult result;
    catalog->match = FcFontMatch(catalog->config, catalog->wanted, &result);
    if (!catalog->match || !file_of(catalog->match, file) ||
        !(takes_any || is_wanted_family(catalog)))
        return fail_not_installed(name, error);
    return true;
}

bool catalog_rank_fallbacks(struct catalog *catalog)
{
    if (catalog->fallbacks)
        return true;
    if (!catalog->wanted)
        catalog->wanted =
            catalog->is_bold ? FcNameParse((const FcChar8 *)":bold") : FcPatternCreate();
    if (!catalog->config && !(catalog->wanted && load(catalog)))
        return false;
    FcResult result;
    catalog->fallbacks = FcFontSort(catalog->config, catalog->wanted, FcFalse, NULL, &result);
    if (!catalog->fallbacks) /* as some versions answer when no font is installed */
        catalog->fallbacks = FcFontSetCreate();
    return catalog->fallbacks != NULL;
}

static bool can_stand_in(const FcPattern *font, const struct need *need)
{
    FcCharSet *characters;
    if (FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch)
        return false;
    for (size_t i = 0; i < need->count; i++) {
        if (!FcCharSetHasChar(characters, need->codes[i]))
            return false;
    }
    FcBool is_colour = FcFalse;
    FcPatternGetBool(font, FC_COLOR, 0, &is_colour);
    if (is_colour || need->is_colour)
        return is_colour && need->is_colour;
    double strike; /* only a bitmap font has a size of its own */
    return FcPatternGetDouble(font, FC_PIXEL_SIZE, 0, &strike) != FcResultMatch ||
           fabs(strike - need->size) <= need->size / 4.0;
}

bool catalog_next_fallback(struct catalog *catalog, const struct need *need, int *rank)
{
    while (++*rank < catalog->fallbacks->nfont) {
        if (can_stand_in(catalog->fallbacks->fonts[*rank], need))
            return true;
    }
    return false;
}

bool catalog_get_file(const struct catalog *catalog, int rank, struct font_file *file)
{
    return file_of(catalog->fallbacks->fonts[rank], file);
}
