/* Files put together chunk by chunk, from RGBA pixels in 0xRRGGBBAA. */
#pragma once

#include "render/image/image.h"

typedef uint32_t paint_function(int x, int y);

/* Starts the file anew. */
void begin_file(int width, int height);

void add_chunk(const char *type, const void *bytes, size_t size);

/* As IDAT, or as fdAT once there has been one. */
void add_pixels(int width, int height, paint_function *paint);

void add_animation_control(int frame_count);

/* With its delay in milliseconds. */
void add_frame(struct frame_control frame, paint_function *paint);

/* Ends the file, and decodes it for 127x64 dots. NULL on failure. */
vfd_image *decode_made(vfd_error *error);

/* Ends the file, and saves it in the scratch folder. */
void write_made(const char *name);

/* A still. */
vfd_image *make_image(int width, int height, paint_function *paint);

/* Free the result. */
vfd_canvas *canvas_of(const vfd_image *image, int levels);
