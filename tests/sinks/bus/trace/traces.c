#include "tests/sinks/bus/trace/traces.h"
#include "tests/support/models.h"

#include <string.h>

struct bus *open_trace(const char *path, vfd_error *error)
{
    struct device device = {.name = "trace:", .scheme = "trace", .path = path};
    return bus_trace.open(&device, &model_gp9002a03a, error);
}

bool are_updates_equal(const struct transfers *a, const struct transfers *b)
{
    if (a->count != b->count || a->byte_count != b->byte_count)
        return false;
    for (size_t i = 0; i < a->count; i++) {
        if (a->list[i].kind != b->list[i].kind || a->list[i].size != b->list[i].size)
            return false;
    }
    return memcmp(a->bytes, b->bytes, a->byte_count) == 0;
}
