/* How pages, rows and columns share their room. It knows widgets only by their extents. */
#include "render/screen/screen.h"
#include "render/text/run.h"

enum {
    DOT_GAP_ACROSS = 4,
    DOT_GAP_DOWN = 3,
    THIN_PITCH_PER_GAP = 4, /* a gap between thin widgets takes a quarter of their room */
    LONGEST = 1 << 16,      /* more than any canvas, and little enough to add up */
};

static enum axis axis_of(const struct widget *container)
{
    return ((const struct container *)container)->axis;
}

/* Every size is a multiple of this. */
static int unit_of(const vfd_canvas *canvas, enum axis axis)
{
    return canvas->info.has_cells ? cell_size(canvas, axis) : 1;
}

static int gap_of(const struct widget *widget)
{
    int gap = ((const struct container *)widget)->gap;
    bool is_row = axis_of(widget) == ACROSS;
    if (widget->canvas->info.has_cells)
        return is_row && gap != 0 ? cell_size(widget->canvas, ACROSS) : 0;
    return gap != AUTO ? gap : is_row ? DOT_GAP_ACROSS : DOT_GAP_DOWN;
}

/* What has the focus always shows. */
static int priority_of(const struct widget *widget)
{
    return widget->focus.is_held ? SHRT_MAX : widget->place.priority;
}

static struct extent extent_of(struct widget *widget, enum axis axis, int room, int other);

/* What it takes to show the part that matters most is enough: the rest can be left out. */
static struct extent measure_container(struct widget *widget, enum axis axis, int room, int other)
{
    struct extent total = {0};
    bool is_along = axis == axis_of(widget);
    const struct widget *chief = NULL;
    int amounts = 0; /* the room for the children that are nothing else */
    for (struct widget *child = widget->first_child; child; child = child->next) {
        if (!is_present(child))
            continue;
        struct extent extent = extent_of(child, axis, room, other);
        total.natural = is_along ? total.natural + extent.natural + (chief ? gap_of(widget) : 0)
                                 : MAX(total.natural, extent.natural);
        total.stretches |= extent.stretches;
        total.clear_left =
            is_along && chief ? total.clear_left : MAX(total.clear_left, extent.clear_left);
        total.clear_right = MAX(is_along ? 0 : total.clear_right, extent.clear_right);
        bool is_chief = !chief || priority_of(child) > priority_of(chief);
        if (!is_along)
            total.least = MAX(total.least, extent.least);
        else if (is_chief)
            total.least = extent.least;
        if (!is_along)
            total.thinnest = MAX(total.thinnest, extent.thinnest ? extent.thinnest : extent.least);
        chief = is_chief ? child : chief;
        total.amount = MAX(total.amount, extent.amount);
        if (extent.is_only_amount)
            amounts = is_along && amounts > 0 ? amounts + gap_of(widget) + extent.least
                                              : MAX(amounts, extent.least);
    }
    total.is_only_amount = amounts > 0;
    total.least = MAX(total.least, amounts);
    total.amount = total.is_only_amount ? total.least : total.amount;
    total.thinnest = total.thinnest < total.least ? total.thinnest : 0;
    return total;
}

static int whole_units(int size, int unit)
{
    return (MIN(size, LONGEST) + unit - 1) / unit * unit;
}

static struct extent measure_content(struct widget *widget, enum axis axis, int room, int other)
{
    struct extent extent = is_container(widget) ? measure_container(widget, axis, room, other)
                                                : widget->type->measure(widget, axis, other);
    if (shows_placeholder(widget) && axis == ACROSS) {
        int width = widget_text_width(widget, widget_placeholder(widget));
        extent.natural = MAX(extent.natural, width);
    }
    extent.stretches |= has_fitted_text(widget);
    if (widget->style.is_mirrored && !is_container(widget)) {
        int clear_left = extent.clear_left;
        extent.clear_left = extent.clear_right;
        extent.clear_right = clear_left;
    }
    return extent;
}

/* `insets` is what the border and the padding take at both ends. */
static struct extent with_insets(struct extent extent, int insets)
{
    extent.least += insets;
    extent.natural += insets;
    extent.amount += extent.amount > 0 ? insets : 0;
    extent.thinnest += extent.thinnest > 0 ? insets : 0;
    extent.rim_at = insets > 0 ? 0 : extent.rim_at;
    return extent;
}

/* A widget's size rule holds along its container's axis. */
static struct extent extent_of(struct widget *widget, enum axis axis, int room, int other)
{
    int insets = 2 * widget_inset(widget);
    struct extent extent = with_insets(measure_content(widget, axis, MAX(room - insets, 0),
                                                       insets ? MAX(other - insets, 1) : other),
                                       insets);
    struct size_rule rule =
        axis == axis_of(widget->parent) ? widget->place.size : (struct size_rule){0};
    int unit = unit_of(widget->canvas, axis);
    if (rule.kind == SIZE_FIT || rule.kind == SIZE_STRETCH) {
        extent.stretches = rule.kind == SIZE_STRETCH;
    } else if (rule.kind != SIZE_AUTO) {
        int size = rule.kind == SIZE_CELLS  ? rule.amount * cell_size(widget->canvas, axis) + insets
                   : rule.kind == SIZE_DOTS ? rule.amount
                                            : MAX(room * rule.amount / 100 / unit, 1) * unit;
        extent.least = MIN(size, extent.least);
        extent.natural = size;
        extent.stretches = false;
        if (!extent.is_only_amount && extent.amount > size)
            extent.amount = 0;
    }
    /* One that could not fit even alone takes nothing from its neighbours. */
    if (extent.is_only_amount && extent.amount <= room)
        extent.least = MAX(extent.least, extent.amount);
    extent.least = whole_units(extent.least, unit);
    extent.thinnest = extent.stretches ? whole_units(extent.thinnest, unit) : 0;
    extent.amount = whole_units(extent.amount, unit);
    extent.natural = whole_units(MAX(extent.natural, extent.least), unit);
    return extent;
}

/* The lowest priority gives way first. Of equals, words do before amounts, and the last first. */
static int compare_by_giving_way(const void *first, const void *second)
{
    const struct widget *a = *(struct widget *const *)first;
    const struct widget *b = *(struct widget *const *)second;
    if (priority_of(a) != priority_of(b))
        return priority_of(a) - priority_of(b);
    if (a->share.extent.is_only_amount != b->share.extent.is_only_amount)
        return a->share.extent.is_only_amount ? 1 : -1;
    return b->share.place - a->share.place;
}

/* Unless a row sets its gap, two numbers stand further apart than the groups of one. */
static int gap_between(const struct widget *left, const struct widget *right)
{
    const struct widget *row = left->parent;
    int clear_left = right->share.extent.clear_left;
    int clear_right = left->share.extent.clear_right;
    bool could_join = clear_left > 0 && clear_right > 0;
    if (((const struct container *)row)->gap != AUTO)
        return gap_of(row);
    if (could_join)
        return MAX(clear_left, clear_right);
    return left->share.is_thin && right->share.is_thin
               ? MAX(left->share.thin_gap, right->share.thin_gap)
               : gap_of(row);
}

/* Makes neighbours of two that show, of which either may be NULL. Returns how the gaps grow. */
static int join(struct widget *before, struct widget *after)
{
    if (before)
        before->share.after = after;
    if (!after)
        return 0;
    int old_gap = after->share.gap;
    after->share.before = before;
    after->share.gap = before && axis_of(after->parent) == ACROSS ? gap_between(before, after) : 0;
    return after->share.gap - old_gap;
}

/* Links the children that show as neighbours, and returns the room that they leave. */
static int room_left(struct widget *container, int room)
{
    struct widget *before = NULL;
    for (struct widget *child = container->first_child; child; child = child->next) {
        if (!child->share.is_shown)
            continue;
        join(before, child);
        room -= child->share.gap + child->share.size;
        child->share.place = before ? before->share.place + 1 : 0;
        before = child;
    }
    return room;
}

/* Takes the children that can be thin down to their thinnest, and closes the gaps between them. */
static void make_thin(struct widget *container, int room)
{
    int count = 0;
    for (struct widget *child = container->first_child; child; child = child->next) {
        struct share *share = &child->share;
        share->is_thin = share->extent.thinnest > 0;
        share->size = share->is_thin ? share->extent.thinnest : share->size;
        count += share->is_thin;
    }
    if (count == 0)
        return;
    int unit = unit_of(container->canvas, ACROSS);
    int spare = room_left(container, room);
    int gap = container->canvas->info.has_cells
                  ? (spare >= (count - 1) * unit ? unit : 0)
                  : CLAMP(spare / count / THIN_PITCH_PER_GAP, 1, DOT_GAP_ACROSS);
    for (struct widget *child = container->first_child; child; child = child->next) {
        /* Without a gap, two that are wider than a cell could not be told from one. */
        child->share.thin_gap = child->share.size > unit ? MAX(gap, unit) : gap;
    }
}

/* Returns the room that is left. */
static int drop_until_it_fits(struct widget *container, int room)
{
    if (room_left(container, room) < 0)
        make_thin(container, room);
    room = room_left(container, room);
    if (room >= 0)
        return room;
    struct widget **shown = container->screen->sorted;
    int count = 0;
    for (struct widget *child = container->first_child; child; child = child->next) {
        if (child->share.is_shown)
            shown[count++] = child;
    }
    qsort(shown, count, sizeof(struct widget *), compare_by_giving_way);
    int marks = OVERFLOW_MARKS * cell_size(container->canvas, ACROSS);
    for (int i = 0; room < 0 && i < count; i++) {
        struct share *share = &shown[i]->share;
        if (i == count - 1) {
            share->size += room;
            return 0;
        }
        if (share->extent.is_only_amount && share->size > marks &&
            priority_of(shown[i]) == priority_of(shown[count - 1])) {
            room += share->size - marks;
            share->size = marks;
        }
        if (room < 0) {
            share->is_shown = false;
            room += share->gap + share->size - join(share->before, share->after);
        }
    }
    return room;
}

static int weight_of(const struct widget *widget)
{
    return widget->place.size.kind == SIZE_STRETCH ? widget->place.size.amount : 1;
}

/* What thin widgets cannot share equally. One dot more would make some of them stand out. */
static int odd_room(const struct widget *container, int spare, int unit)
{
    int weights = 0;
    for (const struct widget *child = container->first_child; child; child = child->next) {
        if (!child->share.is_shown || !child->share.extent.stretches)
            continue;
        if (!child->share.is_thin)
            return 0;
        weights += weight_of(child);
    }
    return weights > 0 ? spare % (weights * unit) : 0;
}

/* A unit at a time, to whichever is smallest for its weight. Returns what nobody wanted. */
static int stretch(struct widget *container, int spare, int unit)
{
    for (int odd = odd_room(container, spare, unit); spare - odd >= unit; spare -= unit) {
        struct widget *neediest = NULL;
        for (struct widget *child = container->first_child; child; child = child->next) {
            if (child->share.is_shown && child->share.extent.stretches &&
                (!neediest ||
                 child->share.size * weight_of(neediest) < neediest->share.size * weight_of(child)))
                neediest = child;
        }
        if (!neediest)
            break;
        neediest->share.size += unit;
    }
    return spare;
}

/* Numbers get the room to show whole before any words get more. Returns what is left. */
static int widen_for_amounts(struct widget *container, int spare)
{
    for (struct widget *child = container->first_child; child; child = child->next) {
        int growth = child->share.extent.amount - child->share.size;
        if (child->share.is_shown && growth > 0 && growth <= spare) {
            child->share.size += growth;
            spare -= growth;
        }
    }
    return spare;
}

struct spacing {
    int start, gap; /* in a column */
};

static struct spacing share_out(struct widget *container, vfd_rect box)
{
    enum axis axis = axis_of(container);
    int room = axis == ACROSS ? box.width : box.height;
    int other = axis == ACROSS ? box.height : box.width;
    for (struct widget *child = container->first_child; child; child = child->next) {
        child->share = (struct share){.is_shown = !rect_is_empty(box) && is_present(child)};
        child->share.extent =
            child->share.is_shown ? extent_of(child, axis, room, other) : (struct extent){0};
        child->share.size = child->share.extent.least;
    }
    int spare = widen_for_amounts(container, drop_until_it_fits(container, room));
    int count = 0;
    for (struct widget *child = container->first_child; child; child = child->next) {
        if (!child->share.is_shown)
            continue;
        count++;
        int growth = child->share.extent.stretches
                         ? 0
                         : MIN(spare, child->share.extent.natural - child->share.size);
        child->share.size += MAX(growth, 0);
        spare -= MAX(growth, 0);
    }
    /* Lines of dots bring their own spacing, so the gaps between them come last. */
    int gap = 0;
    if (axis == DOWN && count > 1) {
        gap = MIN(gap_of(container), spare / (count - 1));
        spare -= gap * (count - 1);
    }
    spare = stretch(container, spare, unit_of(container->canvas, axis));
    bool is_centred = axis == DOWN && !container->canvas->info.has_cells;
    return (struct spacing){is_centred ? spare / 2 : 0, gap};
}

static bool is_one_line(const struct widget *widget)
{
    return widget->share.is_shown && widget->share.size < 2 * widget->share.extent.natural;
}

/* Gives the lines of a column the widest flanks of any. Returns whether those are new to one. */
static bool line_up(struct widget *container)
{
    struct flanks widest = {0};
    for (struct widget *child = container->first_child; child; child = child->next) {
        if (!is_one_line(child))
            continue;
        widest.left = MAX(widest.left, child->share.extent.flanks.left);
        widest.right = MAX(widest.right, child->share.extent.flanks.right);
    }
    bool has_changed = false;
    for (struct widget *child = container->first_child; child; child = child->next) {
        struct flanks own = child->share.extent.flanks;
        struct flanks flanks = own.left + own.right > 0 ? widest : own;
        has_changed |= memcmp(&child->flanks, &flanks, sizeof flanks) != 0;
        child->flanks = flanks;
    }
    return has_changed;
}

static bool lay_out(struct widget *widget, vfd_rect box, bool has_gap_above)
{
    /* A rim comes out of the gap above, so that it does not move the rows below. */
    if (rect_is_empty(box))
        box = (vfd_rect){0};
    else if (has_gap_above && box.height == widget->share.extent.rim_at)
        box = (vfd_rect){box.x, box.y - 1, box.width, box.height + 1};
    bool has_changed = memcmp(&widget->outer, &box, sizeof box) != 0;
    widget->outer = box;
    vfd_rect content = box_content(widget);
    has_changed |= memcmp(&widget->content, &content, sizeof content) != 0;
    widget->content = box = content;
    widget->is_restyled |= has_changed;
    fit_font(widget);
    if (!is_container(widget)) {
        /* A menu draws what is in it, so that needs no box. */
        for (struct widget *item = widget->first_child; item; item = item->next)
            lay_out(item, (vfd_rect){0}, false);
        return has_changed;
    }

    struct spacing spacing = share_out(widget, box);
    has_changed |= line_up(widget);
    has_gap_above &= widget_inset(widget) == 0;
    int at = spacing.start;
    for (struct widget *child = widget->first_child; child; child = child->next) {
        int size = child->share.is_shown ? child->share.size : 0;
        at += child->share.is_shown ? child->share.gap : 0;
        int x = box.x + (widget->style.language.is_rtl ? box.width - at - size : at);
        has_changed |=
            lay_out(child,
                    axis_of(widget) == ACROSS ? (vfd_rect){x, box.y, size, box.height}
                                              : (vfd_rect){box.x, box.y + at, box.width, size},
                    axis_of(widget) == ACROSS || at == 0 ? has_gap_above
                                                         : at == spacing.start || spacing.gap > 0);
        at += child->share.is_shown ? size + spacing.gap : 0;
    }
    return has_changed;
}

static bool is_same_spelling(const struct spelling *a, const struct spelling *b)
{
    return a->words == b->words && a->is_full == b->is_full &&
           a->granted_count == b->granted_count &&
           memcmp(a->granted, b->granted, sizeof a->granted) == 0;
}

/* Hands each widget its container's font, unless it has its own. Returns whether the spelling is
 * new. */
static bool hand_down_style(struct widget *layer, struct spelling spelling)
{
    bool has_changed = false;
    hand_down_font(layer->parent);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        struct style *style = &widget->style;
        bool differs = !is_same_spelling(&style->spelling, &spelling);
        hand_down_font(widget);
        style->spelling = spelling;
        style->is_mirrored = style->language.is_rtl && (axis_of(widget->parent) == ACROSS ||
                                                        widget->parent->style.is_mirrored);
        widget->is_restyled |= differs;
        has_changed |= differs;
    }
    return has_changed;
}

/* On dots a popup is as high as its content, and lies across the middle. */
static vfd_rect popup_box(struct widget *popup)
{
    vfd_rect glass = vfd_canvas_get_bounds(popup->canvas);
    if (popup->canvas->info.has_cells)
        return glass;
    int inset = widget_inset(popup);
    vfd_rect room = rect_inset(glass, inset);
    int height = measure_container(popup, DOWN, room.height, room.width).natural + 2 * inset;
    height = CLAMP(height, glass.height / 3, glass.height);
    return (vfd_rect){0, (glass.height - height) / 2, glass.width, height};
}

static bool lay_out_root(struct widget *layer)
{
    struct widget *screen = layer->parent;
    screen->outer = vfd_canvas_get_bounds(layer->canvas);
    screen->content = box_content(screen);
    if (layer->type->find_box)
        return lay_out(layer, layer->type->find_box(layer), false);
    if (is_popup(layer))
        return lay_out(layer, popup_box(layer), false);
    /* The screen's own border and padding go around each page, and not around the cover. */
    return lay_out(layer, is_container(layer) ? screen->content : screen->outer, false);
}

/* What shows decides on the spelling, and the spelling on the widths, so it may take two rounds. */
bool lay_out_layer(struct widget *layer)
{
    bool has_changed = hand_down_style(layer, spelling_without_limits());
    has_changed |= lay_out_root(layer);
    if (!layer->canvas->rom)
        return has_changed;
    struct census *census = memset(&layer->screen->census, 0, sizeof *census);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        if (widget->type->count_glyphs && !rect_is_empty(widget->content))
            widget->type->count_glyphs(widget, census);
        if (widget->age.is_stale)
            census_add(census, widget_pen(widget), widget_placeholder(widget));
    }
    if (!hand_down_style(layer, census_decide(census, layer->canvas)))
        return has_changed;
    lay_out_root(layer);
    return true;
}
