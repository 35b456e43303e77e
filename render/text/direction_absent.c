/* Without FriBidi all text runs left to right. Letters that would read backwards never come. */
#include "render/text/run.h"

bool paragraph_is_rtl(const char *text, const char *end, bool was_rtl)
{
    (void)text, (void)end, (void)was_rtl;
    return false;
}

void run_find_levels(struct run *run)
{
    (void)run;
}
