/* Real time, at the scale of pins. */
#pragma once

#include <stdint.h>

#define NS_PER_US INT64_C(1000)
#define NS_PER_MS INT64_C(1000000)
#define NS_PER_SECOND INT64_C(1000000000)

/* Estimates for a small ARM board. They steer the encoders' choices; no pause relies on them. */
enum {
    GPIO_CALL_NS = 1500,
    SPI_CALL_NS = 20000,
    SPI_TRANSFER_NS = 4000, /* for each of the transfers in one call */
};

int64_t now_ns(void);

/* At least this long, whatever signals arrive. Short pauses make no system call. */
void pause_ns(int64_t nanoseconds);

static inline void pause_us(uint32_t microseconds)
{
    pause_ns(microseconds * NS_PER_US);
}
