/* A font's own face, the installed faces behind it, and the glyphs rendered from them. */
#include "fonts/face/face.h"

enum {
    SMALLEST_GRAY_SIZE = 13, /* below it, gray dots clog the counters and mono reads better */
    OPEN_FALLBACKS = 6,
    KERNING_PAIRS = 1024,
    REMEMBERED_CHOICES = 128,
    MIN_CACHE_DOTS = 128 * 1024,
    CACHE_EMS = 16,    /* a large size gets room for this many square glyphs */
    FOR_CELL = 1 << 7, /* a variant in the cache, beside the GLYPH_ flags */
};

struct fallback {
    struct face face;
    int number;
};

struct kerning_pair {
    uint32_t left, right;
    int16_t size, kerning;
};

struct choice {
    uint32_t character;
    uint16_t size, number;
    bool wants_colour;
};

struct faces {
    struct font_library *library;
    struct font_library private_library; /* used if the caller has none to share */
    struct catalog *catalog;
    struct face own;
    struct font_file own_file;
    int first_size;
    struct face_metrics metrics[MAX_FONT_SIZE + 1]; /* of the own face; 0 until they are known */
    struct fallback fallbacks[OPEN_FALLBACKS];
    int oldest_fallback;
    bool has_shortage; /* the last search of them ran out of descriptors or memory */
    struct glyph_cache *cache;
    int16_t ascii_advances[2][0x80]; /* in the own face, plain and bold; 0 until they are known */
    int advances_size;
    struct kerning_pair pairs[KERNING_PAIRS];
    struct choice choices[REMEMBERED_CHOICES];
};

static bool is_path(const char *name)
{
    static const char *const suffixes[] = {".ttf", ".ttc", ".otf", ".otc", ".otb",  ".pcf",
                                           ".bdf", ".gz",  ".pfa", ".pfb", ".woff", ".woff2"};
    const char *suffix = strrchr(name, '.');
    for (size_t i = 0; suffix && i < COUNT_OF(suffixes); i++) {
        if (strcasecmp(suffix, suffixes[i]) == 0)
            return true;
    }
    return strchr(name, '/') != NULL;
}

static bool open_own(struct faces *faces, int size, vfd_error *error)
{
    struct font_file *file = &faces->own_file;
    const char *name = file->path;
    bool is_name = file->kind == FACE_KIND_FILE && !is_path(name);
    return (!is_name || catalog_find(faces->catalog, name, file, &size, error)) &&
           check_font_size(name, size, error) &&
           face_open(&faces->own, faces->library, *file, size ? size : DEFAULT_FONT_SIZE, error);
}

static bool prepare(struct faces *faces, struct font_library *library, struct font_file file,
                    int size, vfd_error *error)
{
    faces->library = library ? library : &faces->private_library;
    faces->own_file = file;
    faces->catalog = catalog_new(faces->library, file.kind == FACE_KIND_SANS);
    if (!faces->catalog)
        return fail_memory(error);
    if (file.path && !open_own(faces, size, error))
        return false;
    size = faces->first_size = faces->own.size;
    faces->cache = glyph_cache_new(MAX(CACHE_EMS * size * size, MIN_CACHE_DOTS));
    return faces->cache || fail_memory(error);
}

struct faces *faces_open(struct font_library *library, struct font_file file, int size,
                         vfd_error *error)
{
    struct faces *faces = calloc(1, sizeof *faces);
    if (faces ? prepare(faces, library, file, size, error) : fail_memory(error))
        return faces;
    faces_free(faces);
    return NULL;
}

struct faces *faces_new(void)
{
    return faces_open(NULL, (struct font_file){0}, 0, NULL);
}

void faces_free(struct faces *faces)
{
    if (!faces)
        return;
    for (int i = 0; i < OPEN_FALLBACKS; i++)
        face_close(&faces->fallbacks[i].face);
    face_close(&faces->own);
    catalog_free(faces->catalog);
    font_library_unload(&faces->private_library);
    glyph_cache_free(faces->cache);
    free(faces);
}

struct face_metrics faces_measure(struct faces *faces, int size)
{
    size = size ? size : faces->first_size;
    struct face_metrics *known = &faces->metrics[size];
    if (known->size == 0 && face_resize(&faces->own, size))
        *known = face_measure(&faces->own);
    return known->size ? *known : faces->metrics[faces->first_size];
}

bool faces_are_current(const struct faces *faces)
{
    return font_source_is_at(faces->own.source, faces->own_file.path);
}

/* Whether a face that failed to open may well open later, unlike one that is damaged or gone. */
static bool is_shortage(const vfd_error *error)
{
    return error->code == VFD_ERROR_MEMORY || error->os_error == EMFILE ||
           error->os_error == ENFILE;
}

static struct face *open_fallback(struct faces *faces, int number, int size)
{
    struct fallback *oldest = &faces->fallbacks[faces->oldest_fallback];
    face_close(&oldest->face);
    struct font_file file;
    vfd_error error = {0};
    if (!catalog_get_file(faces->catalog, number - FIRST_INSTALLED_FACE, &file) ||
        !face_open(&oldest->face, faces->library, file, size, &error)) {
        faces->has_shortage |= is_shortage(&error);
        return NULL;
    }
    oldest->number = number;
    faces->oldest_fallback = (faces->oldest_fallback + 1) % OPEN_FALLBACKS;
    return &oldest->face;
}

struct face *faces_get(struct faces *faces, int number, int size)
{
    struct face *face = number == FACE_OWN && faces->own.handle ? &faces->own : NULL;
    for (int i = 0; i < OPEN_FALLBACKS && !face; i++) {
        if (faces->fallbacks[i].face.handle && faces->fallbacks[i].number == number)
            face = &faces->fallbacks[i].face;
    }
    if (face)
        return face_resize(face, size) ? face : NULL;
    return number >= FIRST_INSTALLED_FACE ? open_fallback(faces, number, size) : NULL;
}

static bool has_all(struct faces *faces, int number, const struct need *need)
{
    struct face *face = faces_get(faces, number, need->size);
    for (size_t i = 1; face && i < need->count; i++) {
        if (face_index_of(face, need->codes[i]) == 0)
            return false;
    }
    return face && (need->count == 0 || face_can_draw(face, need->codes[0]));
}

bool faces_own_has(struct faces *faces, struct need need)
{
    return has_all(faces, FACE_OWN, &need);
}

static int find_installed(struct faces *faces, const struct need *need)
{
    faces->has_shortage = !catalog_rank_fallbacks(faces->catalog);
    for (int rank = -1;
         !faces->has_shortage && catalog_next_fallback(faces->catalog, need, &rank);) {
        if (rank + FIRST_INSTALLED_FACE <= UINT16_MAX &&
            has_all(faces, rank + FIRST_INSTALLED_FACE, need))
            return rank + FIRST_INSTALLED_FACE;
    }
    return FACE_BUILTIN;
}

/* Asking every installed font about a character is slow, so the answer is kept. */
static int recall_installed(struct faces *faces, const struct need *need)
{
    if (need->count > 1)
        return find_installed(faces, need);
    struct choice *choice =
        &faces->choices[(2 * need->codes[0] + need->is_colour) % REMEMBERED_CHOICES];
    if (choice->character == need->codes[0] && choice->size == need->size &&
        choice->wants_colour == need->is_colour)
        return choice->number;
    int number = find_installed(faces, need);
    if (!faces->has_shortage)
        *choice = (struct choice){need->codes[0], (uint16_t)need->size, (uint16_t)number,
                                  need->is_colour};
    return number;
}

int faces_choose(struct faces *faces, struct need need, int usual)
{
    struct need plain = {need.codes, need.count, need.size, false};
    struct need colour = {need.codes, need.count, need.size, true};
    bool is_own = has_all(faces, FACE_OWN, &plain);
    if (is_own && (!need.is_colour || faces->own.is_colour))
        return FACE_OWN;
    int number = need.is_colour ? recall_installed(faces, &colour) : FACE_BUILTIN;
    if (number != FACE_BUILTIN)
        return number;
    if (is_own)
        return FACE_OWN;
    if (usual >= FIRST_INSTALLED_FACE && has_all(faces, usual, &plain) &&
        !faces_get(faces, usual, need.size)->is_colour)
        return usual;
    number = recall_installed(faces, &plain);
    return number != FACE_BUILTIN || need.is_colour ? number : recall_installed(faces, &colour);
}

/* The cache's key. `variant` tells apart the gray, mono and bold renderings of one glyph. */
static uint64_t key_of(struct glyph_id id, unsigned variant)
{
    return id.code | (uint64_t)variant << 24 | (uint64_t)id.face << 32 | (uint64_t)id.size << 48;
}

static const struct glyph *render_glyph(struct faces *faces, struct glyph_id id, unsigned flags)
{
    struct face *face = faces_get(faces, id.face, id.size);
    if (!face) /* not cached as missing, since the face may open next time */
        return NULL;
    uint64_t key = key_of(id, flags);
    unsigned index = id.code - GLYPH_BY_INDEX;
    if (!(id.code & GLYPH_BY_INDEX))
        index = face_can_draw(face, id.code) ? face_index_of(face, id.code) : 0;
    bool is_gray = flags & GLYPH_GRAY && (face->size >= SMALLEST_GRAY_SIZE || face->is_colour);
    int boldness = flags & GLYPH_BOLD && !face->is_colour ? stroke_at(id.size) : 0;
    struct raster raster;
    const struct glyph *glyph = NULL;
    if (face_render(face, index, is_gray, &raster))
        glyph = glyph_from_raster(faces->cache, key, &raster, is_gray, boldness);
    if (!glyph)
        glyph_cache_add(faces->cache, key, 0, 0)->is_missing = true;
    return glyph;
}

const struct glyph *faces_glyph(struct faces *faces, struct glyph_id id, unsigned flags)
{
    const struct glyph *glyph = glyph_cache_find(faces->cache, key_of(id, flags));
    if (!glyph)
        return render_glyph(faces, id, flags);
    return glyph->is_missing ? NULL : glyph;
}

int faces_own_advance(struct faces *faces, uint32_t character, int size, unsigned flags)
{
    if (size != faces->advances_size) {
        memset(faces->ascii_advances, 0, sizeof faces->ascii_advances);
        faces->advances_size = size;
    }
    bool is_ascii = character < 0x80;
    int16_t *known = faces->ascii_advances[!!(flags & GLYPH_BOLD)];
    if (is_ascii && known[character])
        return known[character];
    const struct glyph *glyph =
        faces_glyph(faces, (struct glyph_id){character, FACE_OWN, (uint16_t)size}, flags);
    if (is_ascii && glyph)
        known[character] = glyph->advance;
    return glyph ? glyph->advance : -1;
}

int faces_kerning(struct faces *faces, uint32_t left, uint32_t right, int size)
{
    if (!FT_HAS_KERNING(faces->own.handle))
        return 0;
    struct kerning_pair *pair = &faces->pairs[(left * 32 ^ right) % KERNING_PAIRS];
    if (pair->left != left || pair->right != right || pair->size != size) {
        int kerning = face_resize(&faces->own, size) ? face_kerning(&faces->own, left, right) : 0;
        *pair = (struct kerning_pair){left, right, (int16_t)size, (int16_t)kerning};
    }
    return pair->kerning;
}

cell_shape faces_cell_shape(struct faces *faces, struct glyph_id id, int cell_height)
{
    uint64_t key = key_of((struct glyph_id){id.code, id.face, (uint16_t)cell_height}, FOR_CELL);
    const struct glyph *glyph = glyph_cache_find(faces->cache, key);
    if (glyph)
        return glyph->shape;
    struct face *face = faces_get(faces, id.face, id.size);
    if (!face)
        return 0;
    struct raster raster;
    bool is_rendered =
        !face->is_colour && face_render_within(face, id.code, SHAPE_WIDTH, cell_height, &raster);
    cell_shape shape = is_rendered ? shape_from_raster(&raster, cell_height) : 0;
    glyph_cache_add(faces->cache, key, 0, 0)->shape = shape;
    return shape;
}
