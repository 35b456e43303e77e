#include "sinks/models/encoder.h"

uint8_t nearest_step(const struct brightness_step *steps, size_t count, double percent)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++) {
        if (fabs(steps[i].percent - percent) < fabs(steps[best].percent - percent))
            best = i;
    }
    return steps[best].code;
}

int duty_for(double percent, int full)
{
    return percent > 0 ? (int)fmax(round(percent * full / 100), 1) : 0;
}
