#include "render/widgets/parts/parts.h"

void peak_forget(struct peak *peak)
{
    peak->highest = peak->share = NAN;
}

vfd_time peak_follow(struct peak *peak, double share, vfd_time hold, vfd_time now)
{
    double highest = fmax(peak->highest, share);
    /* The hold counts from when the value left the peak. */
    bool was_at_peak = peak->until == VFD_NEVER;
    if (was_at_peak)
        highest = fmax(highest, peak->share);
    peak->highest = NAN;
    if (was_at_peak || now >= peak->until || highest > peak->share || isnan(peak->share)) {
        peak->share = highest;
        peak->until = highest > share || (isnan(share) && !isnan(highest)) ? time_after(now, hold)
                                                                           : VFD_NEVER;
    }
    return peak->until;
}
