/* Each key changes what shows, so that none can be ignored unnoticed. Other tests say how. */
#include <stdlib.h>

#include "config.h"
#include "render/screen/screen.h"
#include "tests/render/screen/presses.h"
#include "tests/support/scratch.h"

TestSuite(keys, .fini = finish);

#define LONG "A line that is far too long for the glass to hold"
#define LABEL "[label w]\ntext=Tea 4.20\n"
#define FIGURES "[label w]\ntext=1500\n"
#define LIST "[list w]\nrows=\"a\\nb\\nc\\nd\\ne\\nf\\ng\\nh\\ni\\nj\"\n"
#define LONG_ROW "[list w]\nselected=1\nrows=" LONG "\n"
#define TICKER "[ticker w]\ntext=" LONG "\n"
#define GAUGE "[gauge w]\nvalue=40\n"
#define DIAL GAUGE "style=dial\n"
#define IMAGE "[image w]\nfile=still.png\n"
#define PANE "[terminal w]\n"
#define MENU "[menu w]\n"
#define ITEMS "[action a]\nin=w\n[action b]\nin=w\n[menu c]\nin=w\n"
#define NUMBER "[number w]\n"
#define ENTRY "[entry w]\n"
#define PAGES "[page]\nseconds=1\n[label]\ntext=a\n[page w]\nseconds=1\n"

static const struct example {
    const char *before, *key, *value; /* the key is one of w, which comes last in `before` */
    const char *after;
    bool needs_cells;
    const char *presses;
    const char *later; /* a value that w gets after the first draw */
} examples[] = {
    {LABEL, "text", "Milk"},
    {"[label w]\ntext=" LONG "\n", "overflow", "cut"},
    {"[label w]\ntext=" LONG "\n", "wrap", "on"},
    {"[label w]\noverflow=scroll\ntext=" LONG "\n", "speed", "9"},
    {"[label w]\noverflow=scroll\ntext=" LONG "\n", "pause", "3"},
    {FIGURES, "unit", "W"},
    {FIGURES, "decimals", "2"},
    {FIGURES, "factor", "2"},
    {FIGURES, "scale", "si"},
    {FIGURES, "map", "1500: Full"},
    {FIGURES, "warn-above", "9"},
    {GAUGE, "warn-below", "50"},
    {GAUGE, "scale", "bytes"},
    {"[icon w]\nicon=up\n", "map", "up: bell"},
    {"[gauge g]\nvalue=7\n[alert w]\nwhen=g > 9\ntext=Full\n", "when", "g > 5"},
    {LABEL, "big", "on"},
    {LABEL, "size", "3", "[rule]\n"},
    {LABEL, "hidden", "on"},
    {"[row r]\n[label]\nin=r\ntext=a\n" LABEL, "in", "r"},
    {"[label]\ntext=a\n[label]\ntext=b\n" LABEL, "priority", "1", .needs_cells = true},
    {LABEL, "only", "character"},
    {LABEL, "font", "builtin-narrow"},
    {LABEL, "font-size", "16"},
    {LABEL, "padding", "3"},
    {LABEL, "border", "round"},
    {"[class c]\nbold=on\n" LABEL, "class", "c"},
    {"[label w]\ntext=\"a\\nb\"\n", "line-gap", "4"},
    {LABEL, "expires", "2"},
    {LABEL "expires=1\n", "placeholder", "gone"},
    {"[label w]\n", "source", "cpu"},
    {LABEL, "align", "right"},
    {LABEL "size=stretch\n", "valign", "top"},
    {LABEL, "bold", "on"},
    {LABEL, "dim", "on"},
    {LABEL, "underline", "on"},
    {LABEL, "reverse", "on"},
    {LABEL, "blink", "on"},
    {LIST, "rows", "z"},
    {"[list w]\n", "add", "z"},
    {LIST, "selected", "2"},
    {LIST "selected=1\n", "highlight", "outline"},
    {LIST, "scrollbar", "on"},
    {LIST, "follow", "on"},
    {LIST, "seconds", "1"},
    {LONG_ROW, "overflow", "scroll"},
    {LONG_ROW "overflow=scroll\n", "speed", "9"},
    {LONG_ROW "overflow=scroll\n", "pause", "3"},
    {LIST, "marker", "off", .needs_cells = true},
    {"[qr w]\n", "text", "abc", .needs_cells = !HAVE_QRENCODE},
    {"[qr w]\ntext=abc\n", "fallback", "Scan", .needs_cells = true},
    {"[timer w]\n", "seconds", "90"},
    {"[timer w]\nseconds=90\n", "count", "up"},
    {"[timer w]\nseconds=90\n", "big", "on"},
    {TICKER, "text", "News"},
    {TICKER, "mode", "bounce"},
    {TICKER, "speed", "9"},
    {TICKER, "pause", "2"},
    {TICKER, "gap", "9"},
    {"[clock w]\n", "format", "%M"},
    {"[clock w]\n", "style", "analog"},
    {GAUGE, "value", "41"},
    {GAUGE, "min", "20"},
    {GAUGE, "max", "50"},
    {GAUGE, "origin", "50"},
    /* In place of a text as long, since the room made for one would be a change already. */
    {GAUGE "label=Gas\n", "label", "Oil"},
    {GAUGE "style=vertical\nlabel=Gas\n", "label", "Oil"},
    {DIAL "label=Gas\n", "label", "Oil"},
    {GAUGE "unit=g\n", "unit", "l"},
    {DIAL "unit=g\n", "unit", "l"},
    {GAUGE, "decimals", "2"},
    {GAUGE, "style", "vertical"},
    {GAUGE, "bare", "on"},
    {"[gauge w]\n", "peak", "9", "value=90\nvalue=10\n"},
    {DIAL, "decimals", "2"},
    {"[sparkline w]\nvalue=1\n", "value", "5"},
    {"[sparkline w]\nvalue=1\nvalue=5\n", "min", "-9"},
    {"[sparkline w]\nvalue=1\nvalue=5\n", "max", "9"},
    {"[sparkline w]\nvalue=1\nvalue=5\n", "span", "9"},
    {"[timer w]\nseconds=90\n", "running", "off"},
    {"[bars w]\n", "values", "10 50"},
    {"[bars w]\nvalues=10 50\n", "max", "50"},
    {"[bars w]\nvalues=10 50\n", "peak", "9", .later = "5 5"},
    {"[progress w]\n", "position", "5"},
    {"[progress w]\n", "length", "90"},
    {"[progress w]\n", "running", "on"},
    {"[icon w]\n", "icon", "bell"},
    {"[spinner w]\n", "spinning", "off"},
    {"[image w]\n", "file", "still.png"},
    {IMAGE, "fit", "stretch"},
    {IMAGE, "dither", "ordered"},
    {IMAGE, "tone", "exact"},
    {IMAGE, "ground", "white"},
    {IMAGE "tone=exact\n", "gamma", "2"},
    {IMAGE, "invert", "on"},
    {"[image w]\nfile=film.png\n", "loop", "on"},
#if HAVE_VTERM
    {PANE, "line", "abc"},
    {PANE, "columns", "5", "line=abcdefgh\n"},
    {PANE, "rows", "1", "line=a\nline=b\n"},
    {PANE, "log", "off", "line=a\nline=b\n", true},
    {PANE "rows=1\n", "pace", "1", "line=a\nline=b\n"},
    {PANE "rows=1\npace=1\n", "scrollback", "0", "line=a\nline=b\nline=c\n"},
    {PANE "rows=1\n", "scrollable", "on", "line=a\nline=b\n", .presses = "up"},
    {PANE, "long-lines", "cut", "line=" LONG "\n"},
    {PANE "rows=9\n", "view", "top", "line=a\nline=b\nline=c\n", true},
#endif
    {"[alert w]\ntext=Fire\n", "seconds", "1", "[label]\n"},
    {"[label]\n[alert w]\n", "text", "Fire"},
    {PAGES, "seconds", "3", "[label]\ntext=b\n"},
    {PAGES, "rotate", "off", "[label]\ntext=b\n"},
    {PAGES, "popup", "on", "[label]\ntext=b\n"},
    {LIST "selected=1\n", "selectable", "on", .presses = "down"},
    {"[action w]\n", "goto", "2", "[page]\nrotate=off\n", .presses = "enter"},
    {"[action w]\n", "label", "Go"},
    {"[action w]\n", "highlight", "marker"},
    {MENU, "label", "Setup", ITEMS},
    {MENU, "back-label", "Up", ITEMS, .presses = "up enter"},
    {MENU, "scrollbar", "off", ITEMS, .needs_cells = true},
    {"[toggle w]\n", "value", "on"},
    {"[toggle w]\n", "off-label", "no"},
    {"[toggle w]\nvalue=on\n", "on-label", "yes"},
    {"[choice w]\n", "choices", "a, b"},
    {"[choice w]\nchoices=a, b\n", "value", "b"},
    {NUMBER, "value", "5"},
    {NUMBER, "min", "-5", .presses = "enter down"},
    {NUMBER, "max", "1", .presses = "enter up up"},
    {NUMBER, "step", "5", .presses = "enter up"},
    {NUMBER, "decimals", "2"},
    {NUMBER, "unit", "ml"},
    {NUMBER, "live", "on", .presses = "enter up back"},
    {ENTRY, "text", "abc"},
    {ENTRY, "label", "Name"},
    {ENTRY, "max-length", "1", .presses = "a b"},
    {ENTRY, "accept", "digits", .presses = "a"},
    {ENTRY, "characters", "xyz", .presses = "next"},
    {ENTRY, "mask", "on", .presses = "a"},
    {"[row w]\n", "gap", "20", "[label]\nin=w\nsize=fit\ntext=a\n[label]\nin=w\ntext=b\n"},
};

/* Of all that shows in the first twenty seconds. */
static uint64_t fingerprint_of(const struct example *example, const char *text, bool drops_class)
{
    finish();
    rig.canvas = example->needs_cells ? cells(20, 8) : graphic_canvas(127, 64, 4);
    rig.screen = vfd_screen_load(rig.canvas, scratch_write("s.ini", text, strlen(text)), NULL, NULL,
                                 NULL, &rig.error);
    cr_assert(rig.screen, "%s", rig.error.message);
    if (drops_class)
        cr_assert(vfd_screen_set(rig.screen, "w.class", "", &rig.error), "%s", rig.error.message);
    press(example->presses ? example->presses : "");
    const vfd_canvas_info *size = &rig.canvas->info;
    uint64_t hash = 0;
    for (vfd_time now = 0; now < 20 * VFD_SECOND; now += VFD_SECOND / 2) {
        draw_at(now);
        if (now == 0 && example->later)
            set("w", example->later);
        for (int i = 0; i < size->width * size->height; i++)
            hash = hash * 31 + canvas_row(rig.canvas, i / size->width)[i % size->width];
        for (int i = 0; size->has_cells && i < size->columns * size->rows; i++)
            hash = hash * 31 + rig.canvas->cells[i].character;
    }
    return hash;
}

static uint64_t fingerprint(const struct example *example, bool has_key)
{
    return fingerprint_of(example,
                          formatted("%s%s%s = %s\n%s", example->before, has_key ? "" : ";",
                                    example->key, example->value, or_empty(example->after)),
                          false);
}

Test(keys, a_class_gives_each_and_takes_it_back)
{
    write_pictures();
    int count = 0;
    for (const struct example *example = examples; example < examples + COUNT_OF(examples);
         example++) {
        uint64_t without = fingerprint(example, false);
        const struct widget *widget = screen_find(rig.screen, "w", NULL, NULL);
        struct key key = widget_find_key(widget, example->key, NULL, NULL);
        if (!key.property || widget->history.keys_of_file >> key.index & 1 ||
            key.property->is_for_file || is_same_key(example->key, "class"))
            continue;
        bool is_lasting = key.property->accumulates || key.property->kind == PROPERTY_CONTAINER ||
                          (example->after && widget->type == &widget_terminal);
        char text[1000];
        snprintf(text, sizeof text, "%sclass = c\n%s[class c]\n%s = %s", example->before,
                 or_empty(example->after), example->key, example->value);
        cr_expect_eq(fingerprint_of(example, text, false), fingerprint(example, true), "%s", text);
        cr_expect(is_lasting || fingerprint_of(example, text, true) == without, "%s", text);
        count++;
    }
    cr_expect_gt(count, 50);
}

Test(keys, each_has_an_effect_and_an_example)
{
    write_pictures();
    const struct property *tried[COUNT_OF(examples)];
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const struct example *example = &examples[i];
        cr_expect_neq(fingerprint(example, false), fingerprint(example, true), "%s%s",
                      example->before, example->key);
        tried[i] =
            widget_find_key(screen_find(rig.screen, "w", NULL, NULL), example->key, NULL, NULL)
                .property;
    }
    for (const struct widget_type *const *type = widget_types; *type; type++) {
        const struct property *keys[MAX_KEYS];
        int count = widget_list_keys(&(struct widget){*type}, keys);
        for (int i = 0; (HAVE_VTERM || *type != &widget_terminal) && i < count; i++) {
            const struct property *property = keys[i];
            if (is_same_key(property->key, "every")) /* which only the command heeds */
                continue;
            size_t found = 0;
            while (found < COUNT_OF(tried) && tried[found] != property)
                found++;
            cr_expect_lt(found, COUNT_OF(tried), "no example has a %s's %s", (*type)->name,
                         property->key);
        }
    }
}
