#include "sinks/encoders/encoder.h"

#include <stdlib.h>

uint8_t nearest_step(const struct brightness_step *steps, size_t count, int percent)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++) {
        if (abs(steps[i].percent - percent) < abs(steps[best].percent - percent))
            best = i;
    }
    return steps[best].code;
}
