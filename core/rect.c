#include "core/canvas.h"

vfd_rect rect_intersect(vfd_rect a, vfd_rect b)
{
    int left = MAX(a.x, b.x);
    int top = MAX(a.y, b.y);
    int64_t right = MIN((int64_t)a.x + a.width, (int64_t)b.x + b.width);
    int64_t bottom = MIN((int64_t)a.y + a.height, (int64_t)b.y + b.height);
    if (right <= left || bottom <= top)
        return (vfd_rect){0};
    return (vfd_rect){left, top, (int)(right - left), (int)(bottom - top)};
}

vfd_rect rect_union(vfd_rect a, vfd_rect b)
{
    if (rect_is_empty(a) || rect_is_empty(b))
        return rect_is_empty(a) ? b : a;
    int left = MIN(a.x, b.x);
    int top = MIN(a.y, b.y);
    return (vfd_rect){left, top, MAX(a.x + a.width, b.x + b.width) - left,
                      MAX(a.y + a.height, b.y + b.height) - top};
}
