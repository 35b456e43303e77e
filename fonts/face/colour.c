#include "fonts/face/face.h"

enum {
    BLUE,
    GREEN,
    RED,
    ALPHA,
    CHANNELS,
};

enum {
    USUAL_GRAY = 180
};

static const uint8_t *pixel_at(const FT_Bitmap *bitmap, int x, int y)
{
    return bitmap->buffer + (ptrdiff_t)y * bitmap->pitch + x * CHANNELS;
}

static vfd_rect opaque_part(const FT_Bitmap *bitmap)
{
    int left = (int)bitmap->width, top = (int)bitmap->rows, right = 0, bottom = 0;
    for (int y = 0; y < (int)bitmap->rows; y++) {
        for (int x = 0; x < (int)bitmap->width; x++) {
            if (pixel_at(bitmap, x, y)[ALPHA] < 128)
                continue;
            left = MIN(left, x);
            top = MIN(top, y);
            right = MAX(right, x + 1);
            bottom = y + 1;
        }
    }
    return (vfd_rect){left, top, MAX(right - left, 0), MAX(bottom - top, 0)};
}

/* Mixes luma with the strongest channel, since luma alone would leave red and blue nearly dark. */
static int mean_brightness(const FT_Bitmap *bitmap, vfd_rect area)
{
    int64_t sum = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const uint8_t *pixel = pixel_at(bitmap, x, y);
            int luma = (2 * pixel[RED] + 5 * pixel[GREEN] + pixel[BLUE]) / 8;
            sum += (2 * luma + MAX(MAX(pixel[RED], pixel[GREEN]), pixel[BLUE])) / 3;
        }
    }
    return (int)(sum / ((int64_t)area.width * area.height));
}

/*
 * Four levels cannot hold an emoji's soft shading, and the eye takes the upper three for nearly the
 * same. So the lightest part is full, and what is well below the usual tone, such as an eye, is
 * dark.
 */
static void bring_out_detail(uint8_t *grays, int count)
{
    int lightest = 1;
    for (int i = 0; i < count; i++)
        lightest = MAX(lightest, grays[i]);
    int sum = 0;
    int lit = 0;
    for (int i = 0; i < count; i++) {
        sum += grays[i] > lightest / 4 ? grays[i] : 0;
        lit += grays[i] > lightest / 4;
    }
    int usual = sum / MAX(lit, 1);
    int dark = usual * 3 / 5;
    for (int i = 0; i < count; i++) {
        int gray = grays[i] <= usual ? (grays[i] - dark) * USUAL_GRAY / MAX(usual - dark, 1)
                                     : USUAL_GRAY + (grays[i] - usual) * (VFD_LIT - USUAL_GRAY) /
                                                        MAX(lightest - usual, 1);
        grays[i] = (uint8_t)CLAMP(gray, 0, VFD_LIT);
    }
}

void colour_shrink(const FT_Bitmap *bitmap, int size, uint8_t *grays, struct raster *raster)
{
    vfd_rect ink = opaque_part(bitmap);
    /* An emoji that is drawn small, such as a bullet, is not enlarged to fill the square. */
    int whole = MAX(MAX(ink.width, ink.height), (int)bitmap->rows * 3 / 4 + 1);
    int width = (ink.width * size + whole / 2) / whole;
    int height = (ink.height * size + whole / 2) / whole;
    *raster = (struct raster){.left = (size - width) / 2,
                              .top = (7 * size + 4) / 8 - (size - height) / 2,
                              .width = width,
                              .height = height,
                              .advance = size + 1,
                              .grays = grays,
                              .stride = width,
                              .full = VFD_LIT};
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            vfd_rect area = {ink.x + x * ink.width / width, ink.y + y * ink.height / height};
            area.width = MAX(ink.x + (x + 1) * ink.width / width - area.x, 1);
            area.height = MAX(ink.y + (y + 1) * ink.height / height - area.y, 1);
            grays[y * width + x] = (uint8_t)mean_brightness(bitmap, area);
        }
    }
    bring_out_detail(grays, width * height);
}
