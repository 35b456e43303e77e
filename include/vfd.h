/*
 * libvfd: Futaba vacuum fluorescent displays from Linux.
 *
 * Open a display, draw on its canvas, and update it. The library sends what changed.
 *
 * Errors.   A call that can fail takes a vfd_error last, which may be NULL. It returns false or
 *           NULL on failure, fills the error in, and leaves its object as it was.
 * Owners.   Release what _new, _open, _load and _decode return with the matching _free or _close,
 *           which accept NULL. Every other pointer that you get belongs to the library. Strings
 *           that you pass are copied where they are kept.
 * Threads.  The library has no threads, globals or signal handlers. Use an object, and the
 *           objects given to it, from one thread at a time.
 * Growth.   Later versions add enum values, and add fields at the end of the structs that the
 *           library hands out by const pointer. The other structs never change.
 * Text is UTF-8. Positions and sizes are in dots, from the top left.
 */
#ifndef VFD_H
#define VFD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#ifdef __cplusplus
extern "C" {
#endif

#define VFD_API __attribute__((visibility("default")))

/* The version of the library in use, such as "1.0.0". */
VFD_API const char *vfd_version(void);

/* ---- Errors --------------------------------------------------------------------------------- */

typedef enum vfd_error_code {
    VFD_ERROR_ARGUMENT = 1, /* a wrong name, option or value */
    VFD_ERROR_UNSUPPORTED,  /* the module, its wiring or this build lacks the function */
    VFD_ERROR_FORMAT,       /* a file is damaged, or is not of the kind asked for */
    VFD_ERROR_LIMIT,        /* input is past a documented limit */
    VFD_ERROR_SYSTEM,       /* the system refused; see os_error */
    VFD_ERROR_TIMEOUT,      /* the module did not signal or answer in time */
    VFD_ERROR_PROTOCOL,     /* bytes to or from the module break its datasheet */
    VFD_ERROR_MEMORY,
} vfd_error_code;

typedef struct vfd_error {
    vfd_error_code code;
    int os_error;      /* an errno value, or 0 */
    char message[504]; /* one printable line that names the file or device, and the cause */
} vfd_error;

/* ---- Time ----------------------------------------------------------------------------------- */

/* Microseconds. Calls that take `now` accept any clock that never runs backwards. */
typedef int64_t vfd_time;

#define VFD_MILLISECOND INT64_C(1000)
#define VFD_SECOND INT64_C(1000000)
#define VFD_NEVER INT64_MAX

/* The system's monotonic clock. */
VFD_API vfd_time vfd_now(void);

/* The calendar clock, counted from 1970 in UTC. */
VFD_API vfd_time vfd_wall_now(void);

/* The timeout for poll() that ends at `deadline`: milliseconds rounded up, or -1 for never. */
VFD_API int vfd_poll_timeout(vfd_time now, vfd_time deadline);

/* ---- Canvas --------------------------------------------------------------------------------- */

/*
 * A canvas holds gray dots and, on a character module, a grid of characters. Dots drawn there
 * become user glyphs, or the nearest glyphs in the module's ROM. All drawing is clipped.
 *
 * A gray is linear light from 0 to 255, rounded to the nearest level that the canvas has.
 */
typedef struct vfd_canvas vfd_canvas;

#define VFD_DARK 0
#define VFD_LIT 255

typedef struct vfd_rect {
    int x, y, width, height;
} vfd_rect;

typedef struct vfd_canvas_info {
    int width, height;           /* without the gaps between a character module's cells */
    int columns, rows;           /* cells, or how much built-in text fits a graphic module */
    int cell_width, cell_height; /* what one character of that text takes */
    int levels;                  /* 2 or 4, counting dark */
    int user_glyphs;             /* how many cell shapes can be shown beside those in ROM */
    bool has_cells;              /* true on a character module */
} vfd_canvas_info;

typedef enum vfd_cursor {
    VFD_CURSOR_NONE,
    VFD_CURSOR_STEADY,
    VFD_CURSOR_BLINKING,
} vfd_cursor;

VFD_API const vfd_canvas_info *vfd_canvas_get_info(const vfd_canvas *canvas);

/* The whole canvas. */
VFD_API vfd_rect vfd_canvas_get_bounds(const vfd_canvas *canvas);

/* The dots of a block of cells. */
VFD_API vfd_rect vfd_canvas_get_cells(const vfd_canvas *canvas, int column, int row, int columns,
                                      int rows);

/* Confines drawing to `clip`, and returns the rectangle that was in force. */
VFD_API vfd_rect vfd_canvas_set_clip(vfd_canvas *canvas, vfd_rect clip);

/* Puts the cursor under the character whose top left dot is at x, y. */
VFD_API void vfd_canvas_set_cursor(vfd_canvas *canvas, int x, int y, vfd_cursor cursor);

/* Erases everything inside the clip, the cursor included. */
VFD_API void vfd_canvas_clear(vfd_canvas *canvas);

/* Also erases the character of each cell that `area` covers wholly. */
VFD_API void vfd_canvas_fill_rect(vfd_canvas *canvas, vfd_rect area, int gray);

VFD_API void vfd_canvas_draw_dot(vfd_canvas *canvas, int x, int y, int gray);

VFD_API void vfd_canvas_draw_rect(vfd_canvas *canvas, vfd_rect outline, int gray);

/* Lines, circles and arcs are anti-aliased on a canvas with four levels. Dot centres are whole. */
VFD_API void vfd_canvas_draw_line(vfd_canvas *canvas, double x0, double y0, double x1, double y1,
                                  double thickness, int gray);

VFD_API void vfd_canvas_draw_circle(vfd_canvas *canvas, double x, double y, double radius,
                                    double thickness, int gray);

VFD_API void vfd_canvas_fill_circle(vfd_canvas *canvas, double x, double y, double radius,
                                    int gray);

/* Angles are in degrees, clockwise from twelve o'clock. */
VFD_API void vfd_canvas_draw_arc(vfd_canvas *canvas, double x, double y, double radius, double from,
                                 double to, double thickness, int gray);

/* Copies area.width by area.height grays, whose rows start `stride` bytes apart. */
VFD_API void vfd_canvas_draw_bitmap(vfd_canvas *canvas, vfd_rect area, const uint8_t *grays,
                                    size_t stride);

/* ---- Text ----------------------------------------------------------------------------------- */

/* Wherever a font is taken, NULL is the built-in 5x7 font. */
typedef struct vfd_font vfd_font;

/*
 * Opens a font file, a fontconfig name such as "DejaVu Sans:bold", or "builtin", which grows in
 * whole steps. `size` is the em in dots; 0 takes a size that reads well. On a character module a
 * font supplies only the characters that the ROM and the built-in font lack.
 */
VFD_API vfd_font *vfd_font_open(const char *name, int size, vfd_error *error);

VFD_API void vfd_font_close(vfd_font *font);

/* Combine these with |. The default is plain text at the top left, cut at the edges. */
enum {
    VFD_TEXT_BOLD = 1 << 0,
    VFD_TEXT_DIM = 1 << 1,
    VFD_TEXT_UNDERLINE = 1 << 2,
    VFD_TEXT_REVERSE = 1 << 3,
    VFD_TEXT_BLINK = 1 << 4,

    VFD_TEXT_CENTER = 1 << 8,
    VFD_TEXT_RIGHT = 1 << 9,
    VFD_TEXT_MIDDLE = 1 << 10,
    VFD_TEXT_BOTTOM = 1 << 11,
    VFD_TEXT_WRAP = 1 << 12,     /* at spaces where it can */
    VFD_TEXT_ELLIPSIS = 1 << 13, /* marks where text was cut */
};

/*
 * Lays `text` out in `box`, over what is there. A newline starts a line and a tab goes to the next
 * stop; other control characters show as placeholders. On a character module the text takes the
 * cells that lie wholly inside the box.
 */
VFD_API void vfd_canvas_draw_text(vfd_canvas *canvas, vfd_rect box, const char *text,
                                  vfd_font *font, unsigned style);

/* The part of `box` that the text would take. It is larger than the box if the text overflows. */
VFD_API vfd_rect vfd_canvas_measure_text(const vfd_canvas *canvas, vfd_rect box, const char *text,
                                         vfd_font *font, unsigned style);

/* ---- Images --------------------------------------------------------------------------------- */

/* A picture, scaled by area in linear light to the size that it will be drawn at. */
typedef struct vfd_image vfd_image;

typedef enum vfd_fit {
    VFD_FIT_AUTO,    /* contain, but pixel art that fits is kept dot for dot */
    VFD_FIT_CONTAIN, /* all of the picture, centred */
    VFD_FIT_COVER,   /* fills the size, and is cropped about its centre */
    VFD_FIT_STRETCH,
    VFD_FIT_NONE, /* a pixel to a dot, centred */
} vfd_fit;

typedef enum vfd_dither {
    VFD_DITHER_DIFFUSION, /* the default, and the best for stills */
    VFD_DITHER_ORDERED,   /* stays put between frames */
    VFD_DITHER_NONE,
} vfd_dither;

/* Reads a PNG file; "-" is standard input. Transparency is laid over black. */
VFD_API vfd_image *vfd_image_load(const char *path, int width, int height, vfd_fit fit,
                                  vfd_error *error);

/* The same for a PNG file in memory. */
VFD_API vfd_image *vfd_image_decode(const void *png, size_t size, int width, int height,
                                    vfd_fit fit, vfd_error *error);

VFD_API void vfd_image_free(vfd_image *image);

VFD_API void vfd_image_set_dither(vfd_image *image, vfd_dither dither);

/* 1 leaves the tones alone; more brightens the mid-tones. From 0.1 to 10. */
VFD_API bool vfd_image_set_gamma(vfd_image *image, double gamma, vfd_error *error);

/* Shows the negative. The margins around a contained picture stay dark. */
VFD_API void vfd_image_set_invert(vfd_image *image, bool invert);

/* Replaces the dots of the image's width and height, from x, y. */
VFD_API void vfd_canvas_draw_image(vfd_canvas *canvas, int x, int y, const vfd_image *image);

/* ---- Terminal ------------------------------------------------------------------------------- */

/* A VT100 screen. It accepts any bytes at all. */
typedef struct vfd_terminal vfd_terminal;

enum {
    VFD_TERMINAL_PIPE = 1 << 0, /* LF implies CR, since no tty adds one */
    VFD_TERMINAL_LOG = 1 << 1,  /* a last newline waits for more text, so no row stands empty */
};

VFD_API vfd_terminal *vfd_terminal_new(int columns, int rows, unsigned flags, vfd_error *error);

VFD_API void vfd_terminal_free(vfd_terminal *terminal);

/* Interprets a program's output, which may be split anywhere. */
VFD_API void vfd_terminal_write(vfd_terminal *terminal, const void *bytes, size_t size);

/* Takes up to `size` bytes of answers to the program's queries, and returns their number. */
VFD_API size_t vfd_terminal_take_reply(vfd_terminal *terminal, void *buffer, size_t size);

/* Whether the program has asked for cursor keys as ESC O A, and not as ESC [ A. */
VFD_API bool vfd_terminal_wants_application_keys(const vfd_terminal *terminal);

/*
 * Starts argv[0], found on PATH, on a new pty of the terminal's size and with a fitting TERM.
 * `pty` is non-blocking: write what it yields to the terminal, and write replies and keys to it.
 * The caller closes it and waits for `child`.
 */
VFD_API bool vfd_terminal_spawn(const vfd_terminal *terminal, char *const argv[], int *pty,
                                pid_t *child, vfd_error *error);

/* Replaces `box` with the screen, or with the part of it around the cursor, and sets the cursor. */
VFD_API void vfd_canvas_draw_terminal(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                                      vfd_font *font);

#ifdef __cplusplus
}
#endif

#endif
