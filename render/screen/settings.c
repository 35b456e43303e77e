/*
 * What a program has set on a widget, as keys and texts. A reload hands these to the widget's heir,
 * or keeps them aside until there is one. A program may store them, and restore them at its start.
 */
#include "render/screen/screen.h"

static void warn(const vfd_screen *screen, const vfd_error *problem)
{
    if (screen->log)
        screen->log(screen->log_context, VFD_LOG_WARNING, problem->message);
}

bool value_runs_out(const struct widget *widget)
{
    return widget->expires > 0 || widget->source || widget->type == &widget_timer ||
           progress_is_running(widget) || (widget->type == &widget_alert && alert_runs_out(widget));
}

bool has_settings(const struct widget *widget)
{
    return widget->history.keys_set || widget->history.has_set_translation;
}

const char *lines_after(const char *text, size_t skipped)
{
    return text + skipped + (skipped > 0 && text[skipped] && text[skipped - 1] != '\n');
}

/* Without a language. A key that has translations may be showing one of those. */
static void describe_key(const struct widget *widget, const struct property *key,
                         struct setting *setting)
{
    const char *text = translation_get(widget, (struct key){key});
    if (!text)
        text = property_format_whole(widget, key, setting->formatted);
    setting->key = key == widget_main_key(widget) ? NULL : key->key;
    setting->value = lines_after(text, key->adds_line ? widget->history.file_size : 0);
}

int widget_list_settings(const struct widget *widget, struct setting settings[MAX_SETTINGS])
{
    const struct property *keys[MAX_KEYS];
    int key_count = has_settings(widget) ? widget_list_keys(widget, keys) : 0;
    int count = 0;
    for (int i = 0; i < key_count; i++) {
        const struct property *key = keys[i];
        int first = count;
        if (widget->history.keys_set >> i & 1 && !(key->adds_line && has_own_value(widget)))
            describe_key(widget, key, &settings[count++]);
        count += translations_list_settings(widget, key, settings + count);
        bool is_main = key->adds_line || (i == 0 && widget_main_key(widget));
        for (; first < count; first++) {
            settings[first].property = key;
            settings[first].may_be_stored =
                !(key->is_secret && key->is_secret(widget)) && !(is_main && value_runs_out(widget));
        }
    }
    return count;
}

void widget_take_settings(struct widget *widget, const struct setting *settings, int count,
                          const vfd_screen *listener)
{
    bool is_refused[MAX_SETTINGS] = {false};
    struct batch batch = {widget->screen, FROM_SCREEN};
    for (int i = 0; i < count; i++) {
        struct key key = widget_find_key(widget, settings[i].key, NULL, NULL);
        vfd_error problem;
        if (is_refused[i] || !key.property ||
            batch_set(&batch, widget, key, false, settings[i].value, 0, &problem))
            continue;
        const struct property *named = settings[i].property ? settings[i].property : key.property;
        error_set_place(&problem, "%s.%s is not kept", widget->name, named->key);
        warn(listener, &problem);
        batch_end(&batch, false, NULL);
        batch = (struct batch){widget->screen, FROM_SCREEN};
        is_refused[i] = true;
        i = -1;
    }
    batch_end(&batch, true, NULL);
}

void widget_restore(struct widget *widget, const struct setting *settings, int count,
                    const vfd_screen *listener)
{
    /* The file may have gained an `expires` since, and the age of a stored value is not known. */
    bool expires = widget->expires > 0;
    for (int i = 0; i < count; i++)
        expires &= !is_same_key(or_empty(settings[i].key), "expires");
    expires |= widget->source != NULL;
    struct setting fit[MAX_SETTINGS];
    int fit_count = 0;
    for (int i = 0; i < count; i++) {
        const struct property *key = widget_find_key(widget, settings[i].key, NULL, NULL).property;
        if (key && !(expires && (key == widget_main_key(widget) || key->adds_line)))
            fit[fit_count++] = settings[i];
    }
    widget_take_settings(widget, fit, fit_count, listener);
}

/* ---- Settings whose widget is missing ---- */

void aside_free(struct aside *aside)
{
    if (aside->widget)
        widget_free(aside->widget);
    free(aside);
}

/* In one block with all its texts. */
static struct aside *new_aside(const char *name, const struct setting *settings, int count)
{
    size_t size = sizeof(struct aside) + count * sizeof *settings;
    for (int i = 0; i < count; i++)
        size += strlen(or_empty(settings[i].key)) + strlen(settings[i].value) + 2;
    struct aside *aside = calloc(1, size);
    if (!aside)
        return NULL;
    snprintf(aside->name, sizeof aside->name, "%s", name);
    char *texts = (char *)&aside->settings[count];
    for (int i = 0; i < count; i++) {
        struct setting *copy = &aside->settings[i];
        *copy = settings[i];
        copy->key = copy->key ? texts : NULL;
        copy->value = texts = stpcpy(texts, or_empty(settings[i].key)) + 1;
        texts = stpcpy(texts, settings[i].value) + 1;
    }
    aside->count = count;
    return aside;
}

struct aside *screen_put_aside(vfd_screen *screen, const char *name, const struct setting *settings,
                               int count)
{
    struct aside *aside = new_aside(name, settings, count);
    vfd_error note;
    error_set(&note, VFD_ERROR_FORMAT, "'%s' is not in the screen; %s", name,
              aside ? "its values are kept aside for it" : "out of memory, so its values are lost");
    warn(screen, &note);
    int held = 0;
    struct aside **end = &screen->asides;
    for (; *end; end = &(*end)->next)
        held++;
    *end = aside;
    if (aside && held == MAX_WIDGETS) {
        struct aside *oldest = screen->asides;
        error_set(&note, VFD_ERROR_LIMIT,
                  "the values of '%s' are dropped; those of at most %d widgets are kept aside",
                  oldest->name, MAX_WIDGETS);
        warn(screen, &note);
        screen->asides = oldest->next;
        aside_free(oldest);
    }
    return aside;
}

/* ---- Storing and restoring ---- */

static void offer(const char *name, const struct setting *settings, int count,
                  vfd_setting_function *take, void *context)
{
    for (const struct setting *setting = settings; setting < settings + count; setting++) {
        char path[4 * MAX_NAME_LENGTH];
        snprintf(path, sizeof path, "%s%s%s", name, setting->key ? "." : "",
                 or_empty(setting->key));
        if (setting->may_be_stored)
            take(context, path, setting->value);
    }
}

void vfd_screen_save(const vfd_screen *screen, vfd_setting_function *take, void *context)
{
    /* In the order of the tree, so that widgets that were moved end up in the same order again. */
    for (struct widget *widget = screen->root; widget;
         widget = next_in_tree(screen->root, widget)) {
        struct setting settings[MAX_SETTINGS];
        if (*widget->name)
            offer(widget->name, settings, widget_list_settings(widget, settings), take, context);
    }
    for (const struct aside *aside = screen->asides; aside; aside = aside->next) {
        if (!screen_find(screen, aside->name, NULL, NULL))
            offer(aside->name, aside->settings, aside->count, take, context);
    }
    if (*screen->chosen_page)
        take(context, "page", screen->chosen_page);
}

/* Takes the settings at the front that are of one widget, and returns their number. */
static int restore_one_widget(vfd_screen *screen, const vfd_setting *given, size_t left)
{
    size_t length = strcspn(given->name, ".");
    struct setting settings[MAX_SETTINGS];
    int count = 0;
    for (; count < MAX_SETTINGS && (size_t)count < left; count++) {
        const char *path = given[count].name;
        if (strcspn(path, ".") != length || strncmp(path, given->name, length) != 0)
            break;
        settings[count] = (struct setting){path[length] ? path + length + 1 : NULL,
                                           or_empty(given[count].value), true};
    }
    if (length == 0 || length > MAX_NAME_LENGTH) /* no widget can have that name */
        return count;
    char name[MAX_NAME_LENGTH + 1] = "";
    memcpy(name, given->name, length);
    struct widget *widget = screen_find(screen, name, NULL, NULL);
    if (widget)
        widget_restore(widget, settings, count, screen);
    else
        screen_put_aside(screen, name, settings, count);
    return count;
}

void vfd_screen_restore(vfd_screen *screen, const vfd_setting *settings, size_t count)
{
    for (size_t i = 0; i < count;) {
        if (strcasecmp(settings[i].name, "page") == 0)
            screen_choose_page(screen, or_empty(settings[i++].value));
        else
            i += restore_one_widget(screen, settings + i, count - i);
    }
}
