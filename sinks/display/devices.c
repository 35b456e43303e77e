#include "sinks/bus/pins/pins.h"
#include "sinks/bus/serial/serial.h"
#include "sinks/bus/trace/trace.h"
#include "sinks/display/display.h"
#include "sinks/sim/view/view.h"
#include "util/words.h"

static const char *const schemes[] = {"preview", "png", "apng", "text",
                                      "trace",   "spi", "gpio", NULL};

static const struct {
    const struct bus_type *type;
    vfd_device_kind kind;
} buses[COUNT_OF(schemes) - 1] = {
    {&bus_preview, VFD_DEVICE_PREVIEW}, {&bus_png, VFD_DEVICE_FILE},   {&bus_apng, VFD_DEVICE_FILE},
    {&bus_text, VFD_DEVICE_FILE},       {&bus_trace, VFD_DEVICE_FILE}, {&bus_spi, VFD_DEVICE_REAL},
    {&bus_gpio, VFD_DEVICE_REAL},
};

static const char *from_environment(const char *variable)
{
    const char *value = secure_getenv(variable);
    return value && *value ? value : NULL;
}

const char *device_or_default(const char *device)
{
    if (!device)
        device = from_environment("VFD_DEVICE");
    return device ? device : "preview";
}

static bool has_suffix(const char *text, const char *suffix)
{
    size_t size = strlen(text);
    return size >= strlen(suffix) && strcasecmp(text + size - strlen(suffix), suffix) == 0;
}

/* Catches the bare paths that were meant as something other than a serial port. */
static bool check_bare_path(const char *path, vfd_error *error)
{
    const char *scheme = has_suffix(path, ".png")             ? "png"
                         : has_suffix(path, ".apng")          ? "apng"
                         : has_suffix(path, ".txt")           ? "text"
                         : has_suffix(path, ".trace")         ? "trace"
                         : strncmp(path, "/dev/spi", 8) == 0  ? "spi"
                         : strncmp(path, "/dev/gpio", 9) == 0 ? "gpio"
                                                              : NULL;
    if (scheme)
        return fail(error, VFD_ERROR_ARGUMENT, "%s is not a serial port; did you mean %s:%s?", path,
                    scheme, path);
    if (!strchr(path, '/') && nearest_name(path, schemes) && access(path, F_OK) != 0)
        return fail_unknown(error, "device", path, schemes);
    return true;
}

bool choose_bus(const struct device *device, const struct bus_type **type, vfd_device_kind *kind,
                vfd_error *error)
{
    int index = 0;
    if (*device->scheme) {
        if (!choose_name("device", device->scheme, schemes, &index, error))
            return false;
    } else if (strcasecmp(device->path, schemes[0]) != 0) {
        *type = &bus_serial;
        *kind = VFD_DEVICE_REAL;
        for (size_t i = 1; schemes[i]; i++) {
            if (strcasecmp(device->path, schemes[i]) == 0)
                return fail(error, VFD_ERROR_ARGUMENT, "%s needs a path, as in %s:PATH",
                            device->name, schemes[i]);
        }
        return check_bare_path(device->path, error);
    }
    *type = buses[index].type;
    *kind = buses[index].kind;
    return true;
}

const struct model *choose_model(const char *name, const struct device *device,
                                 vfd_device_kind kind, vfd_error *error)
{
    if (!name)
        name = from_environment("VFD_MODEL");
    if (!name && kind == VFD_DEVICE_REAL) {
        fail(error, VFD_ERROR_ARGUMENT,
             "%s: name the model, since the wrong protocol can harm a module", device->name);
        return NULL;
    }
    return model_find(name ? name : vfd_model_at(0)->name, error);
}

bool check_options(const struct device *device, const char *const *bus_options,
                   const char *const *other_options, vfd_error *error)
{
    const char *known[MAX_DEVICE_OPTIONS + 1] = {NULL};
    size_t count = 0;
    for (; *bus_options; bus_options++)
        known[count++] = *bus_options;
    for (; *other_options; other_options++)
        known[count++] = *other_options;

    for (size_t i = 0; i < device->option_count; i++) {
        const char *key = device->options[i].key;
        int index;
        if (count == 0)
            return fail(error, VFD_ERROR_ARGUMENT,
                        "%s takes no options with this model, such as '%s'", device->name, key);
        if (!choose_name("option", key, known, &index, error))
            return fail_at(error, "%s", device->name);
    }
    return true;
}

vfd_device_kind vfd_device_get_kind(const char *device)
{
    struct device parsed;
    const struct bus_type *type;
    vfd_device_kind kind;
    bool is_known = device_parse(&parsed, device_or_default(device), NULL) &&
                    choose_bus(&parsed, &type, &kind, NULL);
    return is_known ? kind : VFD_DEVICE_REAL;
}
