/* What a label shows for its text: the words of its map, a number in its format, or the text. */
#include "render/screen/screen.h"
#include "render/widgets/label.h"
#include "render/widgets/parts/map.h"

static bool has_format(const struct label_format *format)
{
    return *or_empty(format->unit) || format->decimals != AUTO || format->scale != SCALE_NONE ||
           format->factor != 1;
}

/* In the label's unit, if it has one, and after its factor. False for a text that is no reading. */
static bool read_text(const struct label *label, struct reading *reading)
{
    const char *unit = or_empty(label->format.unit);
    struct notation notation = {decimal_mark_of(label->base.screen), unit};
    if (!parse_reading(or_empty(label->text), notation, reading, NULL))
        return false;
    if (*unit)
        *reading = reading_of(reading_in(reading, unit), unit);
    else if (!*reading->unit && label->format.scale == SCALE_BYTES)
        *reading = reading_of(reading->value, "B");
    reading->value = multiply_in_decimal(reading->value, label->format.factor);
    return true;
}

struct reading label_reading(const struct widget *widget)
{
    struct reading reading;
    return read_text((const struct label *)widget, &reading) ? reading : (struct reading){NAN};
}

void label_write_figures(struct label *label)
{
    const struct label_format *format = &label->format;
    struct reading reading;
    *label->figures = '\0';
    if (label->words || !has_format(format) || !read_text(label, &reading))
        return;
    struct writing writing = {*or_empty(format->unit) ? format->unit : reading.unit,
                              reading.unit_leads, format->decimals, format->scale,
                              decimal_mark_of(label->base.screen) == MARK_COMMA ? ',' : '.'};
    write_value(reading.value, writing, label->figures);
}

bool label_apply_format(struct widget *draft, vfd_error *error)
{
    struct label *label = (struct label *)draft;
    if (!map_check(label->format.map, error))
        return false;
    struct piece found = map_find(label->format.map, or_empty(label->text));
    char *words = found.start ? strndup(found.start, found.size) : NULL;
    if (found.start && !words)
        return fail_memory(error);
    if ((words || label->words) && !widget_replace(draft, &label->words, words, free, error))
        return false;
    label_write_figures(label);
    return true;
}

const char *label_shown_text(const struct label *label)
{
    return label->words ? label->words : *label->figures ? label->figures : or_empty(label->text);
}
