/* Sums of times, which stop at VFD_NEVER. */
#pragma once

#include <vfd.h>

/* `delay` is not negative. */
static inline vfd_time time_after(vfd_time start, vfd_time delay)
{
    return start > VFD_NEVER - delay ? VFD_NEVER : start + delay;
}

/* The first time after `now` that is a whole number of periods from `start`. */
static inline vfd_time next_beat(vfd_time start, vfd_time period, vfd_time now)
{
    return now < start ? start : time_after(now, period - (now - start) % period);
}
