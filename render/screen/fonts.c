/* The fonts of widgets: opening them, handing them down, and fitting them to a box. */
#include "fonts/builtin/builtin.h"
#include "render/screen/screen.h"

/* ---- Opening ---- */

static void close_font(void *font)
{
    vfd_font_close(font);
}

bool widget_open_font(struct widget *draft, vfd_error *error)
{
    const char *name = "";
    int size = 0;
    bool has_cells = draft->canvas->info.has_cells;
    for (struct widget *outer = draft; outer; outer = latest(outer->place.container)) {
        name = *name ? name : or_empty(outer->style.font_name);
        size = size ? size : outer->style.font_size;
    }
    /* It changes nothing on cells, so there it costs nothing, and a build may lack it. */
    if (!*name || (has_cells && strcasecmp(name, "builtin-sans") == 0))
        name = "builtin";
    vfd_font *font = NULL;
    if (*or_empty(draft->style.font_name) || draft->style.font_size != 0) {
        font = font_library_open(draft->screen->fonts, name, MAX(size, 0), error);
        if (!font)
            return false;
    }
    draft->change.has_new_font = true;
    return widget_replace(draft, &draft->style.own_font, font, close_font, error);
}

/* Whether any text is in the font of `owner`. The alert that every screen has does not count. */
static bool is_font_used(const struct widget *owner)
{
    const vfd_screen *screen = owner->screen;
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = latest(screen->widgets[i]);
        bool has_letters = widget->type == &widget_terminal ||
                           (widget->type->has_text && !widget->type->has_any_size);
        if (!has_letters || (widget != owner && strcmp(widget->name, "alert") == 0))
            continue;
        while (widget && !widget->style.own_font)
            widget = latest(widget->place.container);
        if (widget == owner)
            return true;
    }
    return false;
}

void warn_of_font_size(const struct widget *draft)
{
    const vfd_screen *screen = draft->screen;
    const vfd_font *font = draft->style.own_font;
    if (!screen->log || !font || font->faces || font->asked_size % TILE_HEIGHT == 0 ||
        strcasecmp(font->name, "builtin-sans") == 0 || draft->canvas->info.has_cells ||
        !is_font_used(draft))
        return;
    vfd_error warning;
    error_set(&warning, VFD_ERROR_ARGUMENT,
              "font-size: %s grows in steps of 8, so %d is drawn as %d; builtin-sans has every "
              "size from 10",
              font->name, font->asked_size, font->scale * TILE_HEIGHT);
    if (*draft->name)
        error_set_place(&warning, "%s", draft->name);
    screen->log(screen->log_context, VFD_LOG_WARNING, warning.message);
}

/* ---- Layout ---- */

void hand_down_font(struct widget *widget)
{
    struct style *style = &widget->style;
    const struct style *outer = widget->parent ? &widget->parent->style : NULL;
    style->font = style->own_font || !outer ? style->own_font : outer->font;
    bool wants_fit =
        style->font_size == 0 ? outer && outer->fitting.is_on : style->font_size == AUTO;
    style->fitting.is_on = wants_fit && !widget->canvas->info.has_cells &&
                           (widget->type->has_text || is_container(widget));
    /* If the box is to fit the text as well, the font's usual size decides. */
    if (style->fitting.is_on)
        style->fitting.font = style->font && widget->place.size.kind == SIZE_FIT
                                  ? *style->font
                                  : font_at_size(style->font, TILE_HEIGHT);
}

static bool fits_in(void *context, const vfd_font *font)
{
    struct widget *widget = context;
    const struct widget_type *type = widget->type;
    vfd_rect box = widget->content;
    widget->style.fitting.font = *font;
    if (shows_placeholder(widget))
        return text_fits(box, widget_placeholder(widget), widget_pen(widget), VFD_TEXT_WRAP);
    if (type->fits)
        return type->fits(widget);
    return type->measure(widget, DOWN, box.width).natural <= box.height &&
           type->measure(widget, ACROSS, box.height).natural <= box.width;
}

void fit_font(struct widget *widget)
{
    struct fitting *fitting = &widget->style.fitting;
    if (!has_fitted_text(widget))
        return;
    if (widget->is_restyled)
        fitting->found = font_fitted(widget->style.font, widget->content.height, fits_in, widget);
    fitting->font = fitting->found;
    /* What it has measured in other sizes no longer holds. */
    widget->type->measure(widget, ACROSS, widget->content.height);
}
