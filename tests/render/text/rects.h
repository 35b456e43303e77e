#pragma once

#include <criterion/criterion.h>
#include <vfd.h>

static inline void expect_rect(vfd_rect rect, int x, int y, int width, int height)
{
    cr_expect(rect.x == x && rect.y == y && rect.width == width && rect.height == height,
              "expected %dx%d at %d,%d, but got %dx%d at %d,%d", width, height, x, y, rect.width,
              rect.height, rect.x, rect.y);
}
