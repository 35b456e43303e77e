/* The pages that `goto` has led through and `back` returns to, and the popups over them. */
#include "render/screen/screen.h"

/* ---- Popups ---- */

void screen_show_popup(vfd_screen *screen, struct widget *popup)
{
    screen_bring_page_up(screen);
    struct widget *old = screen->layers[LAYER_POPUP];
    if (popup != old) {
        if (old)
            focus_reset(old);
        if (popup || screen->layers[LAYER_PAGE])
            widget_raise(popup ? popup : screen->layers[LAYER_PAGE], VFD_EVENT_PAGE);
        screen_set_layer(screen, LAYER_POPUP, popup);
    }
    screen->is_page_new = screen->has_news = true;
}

struct widget *screen_front_page(const vfd_screen *screen)
{
    struct widget *popup = screen->layers[LAYER_POPUP];
    return popup && is_present(popup) && is_popup(popup) ? popup : screen_page_to_show(screen);
}

/* ---- The trail. Each page on it has a number, which is higher for a later one ---- */

static struct widget *last_on_trail(const vfd_screen *screen)
{
    struct widget *last = NULL;
    for (struct widget *page = NULL; (page = next_page(screen, page)) != NULL;) {
        if (is_present(page) && page->focus.on_trail > (last ? last->focus.on_trail : 0))
            last = page;
    }
    return last;
}

void screen_cut_trail(vfd_screen *screen, uint64_t kept)
{
    for (struct widget *page = NULL; (page = next_page(screen, page)) != NULL;) {
        if (page->focus.on_trail > kept || page == screen->layers[LAYER_PAGE]) {
            page->focus.on_trail = 0;
            focus_reset(page);
        }
    }
}

bool screen_can_return(const vfd_screen *screen, const struct widget *page)
{
    return is_popup(page) || last_on_trail(screen) != NULL;
}

bool screen_go_back(vfd_screen *screen)
{
    if (screen->layers[LAYER_POPUP]) {
        focus_cancel_edit(screen->layers[LAYER_POPUP]);
        screen_show_popup(screen, NULL);
        return true;
    }
    struct widget *page = last_on_trail(screen);
    if (!page)
        return false;
    focus_cancel_edit(screen->layers[LAYER_PAGE]);
    screen_cut_trail(screen, page->focus.on_trail);
    page->focus.on_trail = 0;
    screen_show_page(screen, page);
    return true;
}

/* A page that has the name keeps it. */
static bool means_back(const vfd_screen *screen, const char *name)
{
    return strcasecmp(name, "back") == 0 && !screen_find_page(screen, name, NULL);
}

bool check_goto(struct widget *draft, vfd_error *error)
{
    const char *name = or_empty(draft->destination);
    return !*name || means_back(draft->screen, name) ||
           screen_find_page(draft->screen, name, error) != NULL;
}

/* Turning to a page of the trail closes a circle: it starts afresh, and the circle is forgotten. */
void screen_follow_goto(vfd_screen *screen, const char *name)
{
    struct widget *page = screen_find_page(screen, name, NULL);
    struct widget *present = screen->layers[LAYER_PAGE];
    if (means_back(screen, name))
        screen_go_back(screen);
    if (!page || !is_present(page))
        return;
    if (is_popup(page)) {
        screen_show_popup(screen, page);
        return;
    }
    if (page->focus.on_trail > 0)
        screen_cut_trail(screen, page->focus.on_trail - 1);
    else if (present && present != page)
        present->focus.on_trail = ++screen->serial;
    screen_show_page(screen, page);
}
