/*
 * Turns a character canvas into codes. Each cell takes the first of these that works: the ROM, a
 * user glyph, a stand-in from the ROM, and a placeholder.
 */
#include "sinks/cells/mapper.h"

enum {
    MARKS = VFD_TEXT_REVERSE | VFD_TEXT_UNDERLINE,
    ROM = -1,
};

struct work {
    int count; /* the cells, and then the cursor if that is drawn */
    struct demand demands[MAX_CELLS + 1];
    int choices[MAX_CELLS + 1]; /* which of the chosen shapes a cell shows, or ROM */
    bool has_dots;              /* which plain text has not */
    int chosen_count;
    cell_shape chosen[MAX_USER_GLYPHS];
};

void mapper_init(struct mapper *mapper, const struct rom *rom, int cell_height)
{
    *mapper = (struct mapper){.frame_count = 0};
    memset(mapper->frame.codes, ' ', sizeof mapper->frame.codes);
    rom_index_build(&mapper->index, rom, cell_height);
}

static void read_looks(struct cell_codes *frame, const vfd_canvas *canvas, bool has_blinking_dots)
{
    int columns = canvas->info.columns;
    for (int i = 0; i < columns * canvas->info.rows; i++) {
        frame->is_dim[i] = canvas->cells[i].looks & VFD_TEXT_DIM;
        frame->blinks[i] = (canvas->cells[i].looks & VFD_TEXT_BLINK) ||
                           (has_blinking_dots &&
                            (canvas_merge_dots(canvas, vfd_canvas_get_cells(canvas, i % columns,
                                                                            i / columns, 1, 1)) &
                             DOT_BLINKS));
    }
    const struct cursor *cursor = &canvas->cursor;
    frame->cursor = cursor->style;
    frame->cursor_cell =
        cursor->cell.y / canvas->info.cell_height * columns + cursor->cell.x / SHAPE_WIDTH;
}

/* Returns whether any cell has one of `marks`. */
static bool read_demands(struct work *work, const struct mapper *mapper, const vfd_canvas *canvas,
                         unsigned marks)
{
    int columns = canvas->info.columns;
    unsigned seen = 0;
    for (int i = 0; i < work->count; i++) {
        bool is_cursor = i == columns * canvas->info.rows;
        int place = is_cursor ? mapper->frame.cursor_cell : i;
        const struct cell *cell = &canvas->cells[place];
        cell_shape dots =
            work->has_dots ? canvas_cell_shape(canvas, place % columns, place / columns) : 0;
        work->demands[i] = demand_for(&mapper->index, cell, dots, cell->looks & marks, is_cursor);
        seen |= cell->looks & marks;
    }
    return seen != 0;
}

static bool is_first_with_its_shape(const struct work *work, int cell)
{
    if (work->demands[cell].error == 0)
        return false;
    for (int i = 0; i < cell; i++) {
        if (work->demands[i].error > 0 && work->demands[i].shape == work->demands[cell].shape)
            return false;
    }
    return true;
}

static int count_shapes(const struct work *work)
{
    int count = 0;
    for (int i = 0; i < work->count; i++)
        count += is_first_with_its_shape(work, i);
    return count;
}

/* How much better the cell would look in this shape. */
static int gain(const struct demand *demand, cell_shape shape)
{
    if (demand->shape == shape)
        return demand->error;
    return demand->is_picture ? MAX(demand->error - shape_distance(demand->shape, shape), 0) : 0;
}

/* Ties go by the shape and not by its place, so scrolling text keeps the same glyphs. */
static bool find_most_useful(const struct work *work, cell_shape *best)
{
    int most = 0;
    for (int i = 0; i < work->count; i++) {
        if (!is_first_with_its_shape(work, i))
            continue;
        cell_shape shape = work->demands[i].shape;
        int total = 0;
        for (int j = 0; j < work->count; j++)
            total += gain(&work->demands[j], shape);
        if (total > most || (total == most && shape < *best)) {
            most = total;
            *best = shape;
        }
    }
    return most > 0;
}

static void choose_shapes(struct work *work, int slots)
{
    for (int i = 0; i < work->count; i++)
        work->choices[i] = ROM;
    cell_shape shape = 0;
    for (; work->chosen_count < slots && find_most_useful(work, &shape); work->chosen_count++) {
        work->chosen[work->chosen_count] = shape;
        for (int i = 0; i < work->count; i++) {
            int gained = gain(&work->demands[i], shape);
            work->demands[i].error -= gained;
            if (gained > 0)
                work->choices[i] = work->chosen_count;
        }
    }
}

static int find_slot(const struct user_glyphs *glyphs, cell_shape shape)
{
    for (int slot = 0; slot < MAX_USER_GLYPHS; slot++) {
        if (glyphs->is_loaded[slot] && glyphs->shapes[slot] == shape)
            return slot;
    }
    return ROM;
}

/* What it costs to give a slot to a shape: each cell that shows it must first find another code. */
static int eviction_price(const struct mapper *mapper, const struct work *work, const int *assigned,
                          int slot, int shape)
{
    int price = 0;
    for (int i = 0; i < MIN(work->count, MAX_CELLS); i++) {
        int choice = work->choices[i];
        if (mapper->frame.codes[i] == slot && choice != ROM && assigned[choice] == ROM)
            price = MAX(price, choice == shape ? 1 : 2);
    }
    return price;
}

/* The least recently shown, and of those the one that can be off the glass soonest. */
static int slot_to_reuse(const struct mapper *mapper, const struct work *work, const int *assigned,
                         int slots, int shape)
{
    int best = 0;
    for (int slot = 1; slot < slots; slot++) {
        uint64_t when = mapper->last_shown[slot];
        if (when < mapper->last_shown[best] ||
            (when == mapper->last_shown[best] &&
             eviction_price(mapper, work, assigned, slot, shape) <
                 eviction_price(mapper, work, assigned, best, shape)))
            best = slot;
    }
    return best;
}

/* Shapes that are loaded claim their slots first, so that none of those is redefined. */
static void assign_slots(struct mapper *mapper, const struct work *work, int slots, int *assigned)
{
    struct user_glyphs *glyphs = &mapper->frame.glyphs;
    mapper->frame_count++;
    for (int i = 0; i < work->chosen_count; i++) {
        assigned[i] = find_slot(glyphs, work->chosen[i]);
        if (assigned[i] != ROM)
            mapper->last_shown[assigned[i]] = mapper->frame_count;
    }
    for (int i = 0; i < work->chosen_count; i++) {
        if (assigned[i] != ROM)
            continue;
        int slot = assigned[i] = slot_to_reuse(mapper, work, assigned, slots, i);
        mapper->last_shown[slot] = mapper->frame_count;
        glyphs->shapes[slot] = work->chosen[i];
        glyphs->is_loaded[slot] = true;
    }
}

const struct cell_codes *mapper_map(struct mapper *mapper, const vfd_canvas *canvas,
                                    bool draws_cursor)
{
    int cells = canvas->info.columns * canvas->info.rows;
    struct work work = {.count = cells + (draws_cursor && canvas->cursor.style != VFD_CURSOR_NONE)};
    int slots = canvas->info.user_glyphs;
    uint8_t all_dots = canvas_merge_dots(canvas, vfd_canvas_get_bounds(canvas));
    work.has_dots = all_dots & DOT_LEVEL_MASK;
    read_looks(&mapper->frame, canvas, all_dots & DOT_BLINKS);
    /* A word that is reversed in part reads worse than a plain one. */
    if (read_demands(&work, mapper, canvas, MARKS) && count_shapes(&work) > slots)
        read_demands(&work, mapper, canvas, 0);
    choose_shapes(&work, slots);

    int assigned[MAX_USER_GLYPHS];
    assign_slots(mapper, &work, slots, assigned);
    for (int i = 0; i < work.count; i++) {
        int choice = work.choices[i];
        uint8_t *code = i < cells ? &mapper->frame.codes[i] : &mapper->frame.cursor_code;
        *code = choice == ROM ? work.demands[i].code : assigned[choice];
    }
    return &mapper->frame;
}
