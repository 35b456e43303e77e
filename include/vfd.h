/*
 * libvfd: Futaba vacuum fluorescent displays from Linux.
 *
 * Open a display, draw on its canvas, and update it. The library sends what changed.
 *
 * Errors.   A call that can fail takes a vfd_error last, which may be NULL. It returns false or
 *           NULL on failure, fills the error in, and leaves its object as it was.
 * Owners.   Release what _new, _open, _load, _parse and _decode return with the matching _free or
 *           _close, which accept NULL. Every other pointer that you get belongs to the library.
 *           Strings that you pass are copied where they are kept.
 * Threads.  The library has no threads, globals or signal handlers. Use an object, and the
 *           objects given to it, from one thread at a time.
 * Stack.    With glibc, a call takes at most 80 KiB of stack, dependencies included.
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

/* The version of the library in use, such as "1.2.0". */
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

typedef enum vfd_log_level {
    VFD_LOG_WARNING,
    VFD_LOG_INFO,
} vfd_log_level;

/* `message` is one printable line. The function must not call the object that logs. */
typedef void vfd_log_function(void *context, vfd_log_level level, const char *message);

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

/*
 * A dark canvas like that of a display of this model, for tests and for measuring. NULL takes
 * VFD_MODEL from the environment, and then gp9002a03a. Since 1.2.
 */
VFD_API vfd_canvas *vfd_canvas_new(const char *model, vfd_error *error);

/* Only for what vfd_canvas_new returned. A display frees its own canvas. Since 1.2. */
VFD_API void vfd_canvas_free(vfd_canvas *canvas);

VFD_API const vfd_canvas_info *vfd_canvas_get_info(const vfd_canvas *canvas);

/* The whole canvas. */
VFD_API vfd_rect vfd_canvas_get_bounds(const vfd_canvas *canvas);

/* The dots of a block of cells. */
VFD_API vfd_rect vfd_canvas_get_cells(const vfd_canvas *canvas, int column, int row, int columns,
                                      int rows);

/*
 * The gray of a dot: 0, 85, 170 or 255, and 0 outside the canvas. What blinks counts as lit. On a
 * character module, text is in the cells and not in the dots. Since 1.2.
 */
VFD_API int vfd_canvas_get_dot(const vfd_canvas *canvas, int x, int y);

/* A cell's code point. It is 0 for none, outside the canvas and on a graphic module. Since 1.2. */
VFD_API uint32_t vfd_canvas_get_character(const vfd_canvas *canvas, int column, int row);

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

/*
 * Wherever a font is taken, NULL is the built-in 5x7 font. On a graphic module, what a font lacks
 * comes from the installed ones, which are first read when that happens.
 */
typedef struct vfd_font vfd_font;

/*
 * Opens a font file, a fontconfig name such as "DejaVu Sans:bold", "builtin" or its proportional
 * cut "builtin-narrow", which grow in steps of 8, or since 1.2 "builtin-sans", which has any size.
 * `size` is the em in dots; 0 takes a size that reads well. On a character module a font supplies
 * only what the ROM and the built-in font lack.
 */
VFD_API vfd_font *vfd_font_open(const char *name, int size, vfd_error *error);

VFD_API void vfd_font_close(vfd_font *font);

/*
 * Combine these with |. The default is plain text at the top, on the side that it starts from, and
 * cut at the edges.
 */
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
    VFD_TEXT_WRAP = 1 << 12,     /* at spaces where it can, and within Chinese and Japanese */
    VFD_TEXT_ELLIPSIS = 1 << 13, /* shortens words to fit; a number shows whole, or as ### */
    VFD_TEXT_LEFT = 1 << 14,     /* even for text that runs right to left. Since 1.1 */
    VFD_TEXT_FIT = 1 << 15,      /* at the font's largest size that fits the box. Since 1.2 */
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

/* Whether drawing so would cut a number, or have to hide one. Since 1.1. */
VFD_API bool vfd_canvas_cuts_number(const vfd_canvas *canvas, vfd_rect box, const char *text,
                                    vfd_font *font, unsigned style);

/* ---- Bars and large figures ----------------------------------------------------------------- */

/*
 * Both calls replace `box`, or on a character module the cells that lie wholly inside it. Their
 * styles may have VFD_TEXT_DIM and VFD_TEXT_BLINK. Since 1.2.
 */
enum {
    VFD_BAR_UPRIGHT = 1 << 24, /* it grows upward, and not to the right */
    VFD_BAR_TRACK = 1 << 25,   /* a graphic module shows the empty part too */
};

/* A gauge's bar. A `share` below 0 or above 1 earns an arrow at that end, and NaN draws no bar. */
VFD_API void vfd_canvas_draw_bar(vfd_canvas *canvas, vfd_rect box, double share, unsigned style);

/*
 * The number in `text` as large as the box allows, as in a label with `big = on`, and aligned by
 * `style`. Returns false where the box, the module or the font allows only plain text, and draws
 * that. A single digit in three cells is slim, so that such boxes can stand side by side.
 */
VFD_API bool vfd_canvas_draw_figures(vfd_canvas *canvas, vfd_rect box, const char *text,
                                     vfd_font *font, unsigned style);

/* ---- Images --------------------------------------------------------------------------------- */

/* A picture, scaled by area in linear light to the size that it will be drawn at. */
typedef struct vfd_image vfd_image;

typedef enum vfd_fit {
    VFD_FIT_AUTO,    /* contain, but each pixel of pixel art becomes whole dots */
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

/* Since 1.1, as are the calls that take these two, and those for animation. */
typedef enum vfd_tone {
    VFD_TONE_AUTO,  /* the default: fitted to the glass, and QR codes and logos made solid */
    VFD_TONE_EXACT, /* the light that the file says */
} vfd_tone;

/* What becomes of transparency, and of the paper under dark ink. */
typedef enum vfd_ground {
    VFD_GROUND_AUTO, /* clear for a logo or ink on paper under VFD_TONE_AUTO, and else black */
    VFD_GROUND_BLACK,
    VFD_GROUND_WHITE,
    VFD_GROUND_CLEAR, /* it stays dark, and the ink is lit, whatever its colour */
} vfd_ground;

/* Reads a PNG, APNG, JPEG, GIF, PNM or XBM file. "-" is standard input, where the next file may
 * follow it. */
VFD_API vfd_image *vfd_image_load(const char *path, int width, int height, vfd_fit fit,
                                  vfd_error *error);

/* The same for a file in memory. */
VFD_API vfd_image *vfd_image_decode(const void *file, size_t size, int width, int height,
                                    vfd_fit fit, vfd_error *error);

/* Eight bits of sRGB to a sample. Since 1.2, as are the calls that take pixels. */
typedef enum vfd_pixel_format {
    VFD_PIXELS_GRAY,
    VFD_PIXELS_RGB,
    VFD_PIXELS_RGBA,
    VFD_PIXELS_ARGB32, /* Cairo's: a native 32-bit word, whose colours are multiplied by alpha */
} vfd_pixel_format;

typedef struct vfd_pixels {
    const void *data;
    vfd_pixel_format format;
    int width, height;
    size_t stride; /* the bytes from the start of one row to the next */
} vfd_pixels;

/* The same for pixels, which are not needed afterwards. */
VFD_API vfd_image *vfd_image_new(const vfd_pixels *pixels, int width, int height, vfd_fit fit,
                                 vfd_error *error);

VFD_API void vfd_image_free(vfd_image *image);

VFD_API void vfd_image_set_dither(vfd_image *image, vfd_dither dither);

VFD_API void vfd_image_set_tone(vfd_image *image, vfd_tone tone);

VFD_API void vfd_image_set_ground(vfd_image *image, vfd_ground ground);

/* From 0.1 to 10; more than 1 brightens the mid-tones. It selects VFD_TONE_EXACT too. */
VFD_API bool vfd_image_set_gamma(vfd_image *image, double gamma, vfd_error *error);

/* Shows the negative. The margins around a contained picture stay dark. */
VFD_API void vfd_image_set_invert(vfd_image *image, bool invert);

/* How long an animation takes to play once; 0 for a still. */
VFD_API vfd_time vfd_image_get_duration(const vfd_image *image);

/* Turns to the frame that shows `time` after the start. Returns when the next does, or VFD_NEVER.
 */
VFD_API vfd_time vfd_image_seek(vfd_image *image, vfd_time time);

/* For a stream: keeps the tones and dots of `previous` where the picture is the same. Call it last.
 */
VFD_API void vfd_image_follow(vfd_image *image, const vfd_image *previous);

/*
 * Fails, with a message for the user, if the image cannot do its job there: its QR code or barcode
 * does not fit, or the module has no user glyphs. It can still be drawn. Since 1.2.
 */
VFD_API bool vfd_canvas_check_image(const vfd_canvas *canvas, const vfd_image *image,
                                    vfd_error *error);

/* Replaces the dots of the image's width and height, from x, y. */
VFD_API void vfd_canvas_draw_image(vfd_canvas *canvas, int x, int y, const vfd_image *image);

/* ---- Terminal ------------------------------------------------------------------------------- */

/* A VT100 screen. It accepts any bytes at all. */
typedef struct vfd_terminal vfd_terminal;

enum {
    VFD_TERMINAL_PIPE = 1 << 0, /* LF implies CR, since no tty adds one */
    VFD_TERMINAL_LOG = 1 << 1,  /* a last newline waits for more text, so no row stands empty */

    /* Since 1.1. In place of wrapping, a line of up to 500 cells is cut, or scrolls. */
    VFD_TERMINAL_CUT = 1 << 2,
    VFD_TERMINAL_SCROLL = 1 << 3,
};

/* What shows of a screen that is larger than its box. Since 1.1, as are the calls for it. */
typedef enum vfd_view {
    VFD_VIEW_AUTO, /* a visible cursor, or else the selection, or else the top left */
    VFD_VIEW_TOP,
    VFD_VIEW_CURSOR, /* even while it is hidden */
} vfd_view;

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

VFD_API void vfd_terminal_set_view(vfd_terminal *terminal, vfd_view view);

/* Moves the view by so many cells, and holds it there until the view is next set. */
VFD_API void vfd_terminal_pan(vfd_terminal *terminal, int columns, int rows);

/* Keeps so many of the lines that scroll off, in place of 1,000. Since 1.2, as are the next four.
 */
VFD_API bool vfd_terminal_set_scrollback(vfd_terminal *terminal, int lines, vfd_error *error);

/*
 * Moves the view down, or up into the scrollback for a negative number, where new output does not
 * move it. False on a second page that fits its box, whose program should then get the key.
 */
VFD_API bool vfd_terminal_scroll(vfd_terminal *terminal, int lines);

/*
 * Call it for any other key. The view returns, and shows what the key changes. False if the key has
 * only let VFD_PACE_KEY go on, and is not meant for the program.
 */
VFD_API bool vfd_terminal_note_key(vfd_terminal *terminal);

#define VFD_PACE_KEY VFD_NEVER /* wait for a key after each full view */

/* Has vfd_canvas_draw_terminal_at show each line for at least that long. 0 ends the pacing. */
VFD_API void vfd_terminal_set_pace(vfd_terminal *terminal, vfd_time pace);

/* Whether, at the last drawing, pacing still had lines to show or to leave time for. */
VFD_API bool vfd_terminal_has_backlog(const vfd_terminal *terminal);

/* How many of a terminal's cells fit in `box`: the columns as the width, the rows as the height. */
VFD_API vfd_rect vfd_canvas_get_terminal_size(const vfd_canvas *canvas, vfd_rect box,
                                              vfd_font *font);

/* Replaces `box` with the screen, or with the part of it in view, and sets the cursor. */
VFD_API void vfd_canvas_draw_terminal(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                                      vfd_font *font);

/* The same, for pacing and VFD_TERMINAL_SCROLL. Returns when to draw it again. Since 1.1. */
VFD_API vfd_time vfd_canvas_draw_terminal_at(vfd_canvas *canvas, vfd_rect box,
                                             vfd_terminal *terminal, vfd_font *font, vfd_time now);

/* ---- Screens -------------------------------------------------------------------------------- */

/*
 * Named widgets, laid out on a whole canvas, which must outlive the screen. The kinds of widget and
 * their keys are those of screen files: see vfd-screen(5).
 */
typedef struct vfd_screen vfd_screen;

/* An empty screen, for vfd_screen_add. */
VFD_API vfd_screen *vfd_screen_new(vfd_canvas *canvas, vfd_error *error);

/* From the text of a screen file, such as "[clock]\n[ticker news]\n". */
VFD_API vfd_screen *vfd_screen_parse(vfd_canvas *canvas, const char *text, vfd_error *error);

/* `encoding` is an iconv name, or NULL to detect it. `log` may be NULL; it hears of a guess. */
VFD_API vfd_screen *vfd_screen_load(vfd_canvas *canvas, const char *path, const char *encoding,
                                    vfd_log_function *log, void *context, vfd_error *error);

VFD_API void vfd_screen_free(vfd_screen *screen);

/* `log` hears of a value that is set although it is in doubt, such as "2,500". Since 1.1. */
VFD_API void vfd_screen_set_log(vfd_screen *screen, vfd_log_function *log, void *context);

/* `name` may be NULL. `parent` names a page, row or column, or is NULL for the last page. */
VFD_API bool vfd_screen_add(vfd_screen *screen, const char *kind, const char *name,
                            const char *parent, vfd_error *error);

/*
 * Sets a widget's main value by its name, or any of its keys by "name.key". Setting "alert" shows
 * the text over the pages for "alert.seconds", and setting "page" turns to the page of that name
 * or number. Since 1.1, ".key" is a key of the widget added last, and its errors begin with "key".
 * Since 1.2, "." is that widget's main value, and a NULL value is refused;
 * and "#3" is the widget that vfd_screen_widget_at lists as 3, which need not have a name.
 */
VFD_API bool vfd_screen_set(vfd_screen *screen, const char *name, const char *value,
                            vfd_error *error);

VFD_API bool vfd_screen_set_number(vfd_screen *screen, const char *name, double value,
                                   vfd_error *error);

/* Shows a copy of the pixels in an image widget, until its `file` is next set. Since 1.2. */
VFD_API bool vfd_screen_set_pixels(vfd_screen *screen, const char *name, const vfd_pixels *pixels,
                                   vfd_error *error);

typedef struct vfd_setting {
    const char *name, *value;
} vfd_setting;

/* Sets them in order; or, if one fails, none of them. Since 1.1. */
VFD_API bool vfd_screen_set_all(vfd_screen *screen, const vfd_setting *settings, size_t count,
                                vfd_error *error);

/*
 * A value, as vfd_screen_set would take it. A timer gives the seconds that it showed at the last
 * draw, and "name.kind" a widget's kind. It lasts until the next call on the screen. Since 1.1.
 */
VFD_API const char *vfd_screen_get(vfd_screen *screen, const char *name, vfd_error *error);

/*
 * Gives `screen` the widgets of `fresh`, which is on the same canvas, and frees that. Widgets of
 * the same names keep all that has been set since they were loaded, with their history and times;
 * so do the page and the alerts. The log hears of a value that its widget now refuses. Since 1.1.
 * Since 1.2, the values of a widget that is missing are kept aside until a reload brings it back.
 */
VFD_API void vfd_screen_reload(vfd_screen *screen, vfd_screen *fresh);

/* The texts last only for the call, which must not change the screen. */
typedef void vfd_setting_function(void *context, const char *name, const char *value);

/*
 * Hands `take` all that a program has set, for it to store. It leaves out what is secret, and what
 * runs out: a value with `expires`, a timer's time, and an alert that ends by itself. Since 1.2.
 */
VFD_API void vfd_screen_save(const vfd_screen *screen, vfd_setting_function *take, void *context);

/*
 * Sets what vfd_screen_save gave, in its order, on a screen that has just been loaded. As in a
 * reload, a refused value is only logged, and one without its widget is kept aside. Since 1.2.
 */
VFD_API void vfd_screen_restore(vfd_screen *screen, const vfd_setting *settings, size_t count);

/*
 * Call this before a last draw whose picture will stay. Clocks, timers and values with `expires`
 * give way to their placeholders, and alerts that would end do so now. Unless `page` is NULL, that
 * page shows alone; if there is none, this fails and changes nothing. Since 1.2.
 */
VFD_API bool vfd_screen_stop(vfd_screen *screen, const char *page, vfd_error *error);

/*
 * Presses a key: "up", "down", "left", "right", "enter", "back", "backspace", "next" or "previous",
 * which are the turns of a knob, "space", or one character. Take the events and draw afterwards.
 * It fails only for another name, or for lack of memory. Since 1.2.
 */
VFD_API bool vfd_screen_key(vfd_screen *screen, const char *key, vfd_error *error);

/* Whether vfd_screen_key takes that name. Since 1.2. */
VFD_API bool vfd_key_check(const char *key, vfd_error *error);

/* Whether any of its widgets, on any page, can have the focus. Since 1.2. */
VFD_API bool vfd_screen_takes_keys(const vfd_screen *screen);

typedef enum vfd_event_kind {
    VFD_EVENT_TIMER,       /* it has run out */
    VFD_EVENT_EXPIRED,     /* a value has given way to its placeholder */
    VFD_EVENT_PAGE,        /* it has come into view */
    VFD_EVENT_ALERT_ENDED, /* its time is over, or a key has ended it */

    /* Only keys cause these. Since 1.2. */
    VFD_EVENT_CHOSEN,  /* an action; or a list, and the value is the number of its row */
    VFD_EVENT_ENTERED, /* an entry; the value is its text, unless that is masked */
    VFD_EVENT_CHANGED, /* a toggle, a choice or a number */
    VFD_EVENT_KEY,     /* nothing has used it; the name is the key's */

    /* These keep their order and their repeats, as those of keys do. Since 1.2. */
    VFD_EVENT_WARNING, /* a value has crossed its warn-above or warn-below */
    VFD_EVENT_NORMAL,  /* it is back */
} vfd_event_kind;

enum {
    VFD_MAX_EVENTS = 256 /* of keys, that can wait. Past it the log hears, and the oldest go. */
};

typedef struct vfd_event {
    vfd_event_kind kind;
    const char *name;  /* the widget's; or the number of a page that has none */
    const char *value; /* empty if it has none. Since 1.2 */
} vfd_event;

/*
 * Something that has happened in a draw, for a key or for a new value, or NULL when all have been
 * taken. It lasts until the next call of this function. The events of keys keep their order and
 * their repeats. Repeats of the others that wait to be taken count as one. Since 1.1.
 */
VFD_API const vfd_event *vfd_screen_take_event(vfd_screen *screen);

typedef struct vfd_widget_info {
    const char *name;        /* empty if it has none */
    const char *kind;        /* as vfd_screen_add takes it, or "screen" */
    const char *const *keys; /* up to a NULL; a widget that has a main value has its key first */
    int line;                /* of its heading in the screen file, or 0 */
    /* In dots, with its border, as the last draw placed it. It is empty if the widget was left out,
     * is on a page that does not show, or is a row of a menu. */
    vfd_rect box;
} vfd_widget_info;

/*
 * Lists the widgets from 0, and returns NULL after the last. "screen" and "alert" come first, and
 * the others in the order in which they were added. The result of this call and of the next lasts
 * until the next call on the screen. Since 1.2.
 */
VFD_API const vfd_widget_info *vfd_screen_widget_at(vfd_screen *screen, size_t index);

VFD_API const vfd_widget_info *vfd_screen_find_widget(vfd_screen *screen, const char *name,
                                                      vfd_error *error);

typedef enum vfd_problem_kind {
    VFD_PROBLEM_LEFT_OUT = 1, /* a widget, or one of its texts, has no room */
    VFD_PROBLEM_SHORTENED,    /* a text has lost a part to an ellipsis */
    VFD_PROBLEM_CUT,          /* the edge of its box runs through a text */
    VFD_PROBLEM_OVERFLOW,     /* an amount becomes ### */
    VFD_PROBLEM_CHARACTER,    /* a character has neither a glyph nor a stand-in */
} vfd_problem_kind;

typedef struct vfd_problem {
    vfd_problem_kind kind;
    const vfd_widget_info *widget;
    const char *language; /* in which it was found; empty for the plain texts */
    const char *message;  /* one line of English */
} vfd_problem;

/* The problem lasts only for the call, which must not change the screen. */
typedef void vfd_problem_function(void *context, const vfd_problem *problem);

/*
 * Hands `take` all that the screen would lose on its canvas with its present values: on every page,
 * popup, alert and menu, and in every language. It changes neither the screen nor the canvas. False
 * means that it could not check, and not that it has found a problem. Since 1.2.
 */
VFD_API bool vfd_screen_lint(vfd_screen *screen, vfd_problem_function *take, void *context,
                             vfd_error *error);

/* Draws a custom widget in `box`, which is dark and is the clip. Returns when to draw it again. */
typedef vfd_time vfd_draw_function(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now);

VFD_API bool vfd_screen_set_draw(vfd_screen *screen, const char *name, vfd_draw_function *draw,
                                 void *context, vfd_error *error);

/*
 * Has `draw` fill the canvas in place of the pages, which wait; or for NULL brings them back.
 * Alerts show over it, and timers run on. Call it again to have it drawn again. Since 1.1.
 */
VFD_API void vfd_screen_set_cover(vfd_screen *screen, vfd_draw_function *draw, void *context);

/* Whether any alert stands. Since 1.1. */
VFD_API bool vfd_screen_has_alert(const vfd_screen *screen);

/* A terminal widget's own terminal, to write to or to spawn a command on. */
VFD_API vfd_terminal *vfd_screen_get_terminal(vfd_screen *screen, const char *name,
                                              vfd_error *error);

/* Has a widget drawn again; or, for NULL, the whole screen, after other drawing on its canvas. */
VFD_API bool vfd_screen_invalidate(vfd_screen *screen, const char *name, vfd_error *error);

/*
 * Draws what has changed, and returns when the screen will next change by itself, on the clock of
 * `now`, or VFD_NEVER. Clocks show `wall`. Call it again after setting anything.
 */
VFD_API vfd_time vfd_screen_draw(vfd_screen *screen, vfd_time now, vfd_time wall);

/* ---- Models --------------------------------------------------------------------------------- */

enum {
    VFD_BUS_SERIAL = 1 << 0,      /* a tty */
    VFD_BUS_SYNCHRONOUS = 1 << 1, /* spi:, or gpio: with a clock */
    VFD_BUS_PARALLEL = 1 << 2,    /* gpio: with data lines */
};

/* What a module does by itself. The library stands in for the first four where they are missing. */
enum {
    VFD_HAS_BLINK = 1 << 0,
    VFD_HAS_CURSOR = 1 << 1,
    VFD_HAS_BLINKING_CURSOR = 1 << 2,
    VFD_HAS_POWER = 1 << 3,

    VFD_HAS_GRAY = 1 << 4,
    VFD_HAS_OVERLAY = 1 << 5,
    VFD_HAS_DIM_CELLS = 1 << 6,
    VFD_HAS_MARKS = 1 << 7,
    VFD_HAS_ALL_ON = 1 << 8,
    VFD_HAS_SCROLL_UP = 1 << 9,
    VFD_HAS_SHIFT = 1 << 10,
    VFD_HAS_ROM_TEXT = 1 << 11,
    VFD_HAS_CALENDAR = 1 << 12,
    VFD_HAS_MESSAGE_SCROLL = 1 << 13,
    VFD_HAS_ID = 1 << 14,
    VFD_HAS_READ_BACK = 1 << 15,
};

typedef struct vfd_model {
    const char *name;              /* in lower case */
    const vfd_canvas_info *canvas; /* as a display of this model opens */
    int brightness_steps;          /* counting off, where the module has it as a step */
    unsigned buses;                /* VFD_BUS_ flags */
    unsigned features;             /* VFD_HAS_ flags */
} vfd_model;

/* Lists the models from 0, and returns NULL after the last. */
VFD_API const vfd_model *vfd_model_at(size_t index);

/* In any letter case. */
VFD_API const vfd_model *vfd_model_find(const char *name, vfd_error *error);

/* The code point that a ROM code shows, or 0 if there is none or it is not known. */
VFD_API uint32_t vfd_model_get_rom_character(const vfd_model *model, uint8_t code);

/* What can be wrong with a module that is being brought up. Since 1.1. */
typedef enum vfd_symptom {
    VFD_SYMPTOM_DARK,
    VFD_SYMPTOM_MISPLACED, /* or wrong letters */
    VFD_SYMPTOM_GRAYS,     /* or dim cells */
    VFD_SYMPTOM_MIXED_DIM, /* dim and full cells in one row */
    VFD_SYMPTOM_BRIGHTNESS,
    VFD_SYMPTOM_PANNING,
    VFD_SYMPTOM_ROWS_LOST, /* at the top or the bottom edge. Since 1.2 */
} vfd_symptom;

/* What to check or change, in English. NULL if this model cannot have that symptom. */
VFD_API const char *vfd_model_get_remedy(const vfd_model *model, vfd_symptom symptom);

/* ---- Display -------------------------------------------------------------------------------- */

/*
 * A module on a device. What you draw and set takes effect at the next update.
 *
 * A simple program calls _show. One that animates calls _update and _wait in turn. One with a loop
 * of its own calls _update after drawing, and _tick at the deadline or when the descriptor is
 * ready.
 *
 * A real device that fails is logged once and reopened until it works; only _flush, _show and the
 * explicit calls fail meanwhile. A failure of a file or of the preview is final.
 */
typedef struct vfd_display vfd_display;

typedef enum vfd_device_kind {
    VFD_DEVICE_REAL,
    VFD_DEVICE_PREVIEW,
    VFD_DEVICE_FILE, /* png: and trace:, which are never busy and so drop nothing */
} vfd_device_kind;

typedef struct vfd_display_info {
    const vfd_model *model;
    const char *device; /* without its options */
    vfd_device_kind kind;
    bool is_connected;
    uint64_t frames;            /* updates sent, with those for blinking and repair */
    uint64_t dropped;           /* updates that a later one replaced before the link was free */
    uint64_t bytes;             /* as an 8-bit bus would carry them */
    bool has_lost_frame_signal; /* the int= wire gave no pulse, and is no longer waited for */
    bool writes_to_stdout;
    bool is_awaited; /* vfd_display_open_or_retry has not found the device yet. Since 1.2 */
} vfd_display_info;

/* What vfd_display_open would take `device` for; real if it is wrong. Since 1.1. */
VFD_API vfd_device_kind vfd_device_get_kind(const char *device);

/*
 * Opens "preview", "png:FILE", "trace:FILE", a serial port's path, "spi:PATH,..." or
 * "gpio:CHIP,...", and sends nothing yet. For NULL it takes VFD_MODEL or VFD_DEVICE from the
 * environment, and then gp9002a03a or preview. A real device needs a named model.
 */
VFD_API vfd_display *vfd_display_open(const char *model, const char *device, vfd_error *error);

/*
 * The same, but a real device that is not there yet, or not permitted yet, is no failure. The
 * display then starts as if it had been unplugged: the next tick logs why, and ticks go on trying.
 * A wrong device string, and a device that is in use, still fail at once. Since 1.2.
 */
VFD_API vfd_display *vfd_display_open_or_retry(const char *model, const char *device,
                                               vfd_error *error);

/* Finishes sending, for a limited time. The picture stays on the glass. */
VFD_API void vfd_display_close(vfd_display *display);

/* It stays up to date for as long as the display is open. */
VFD_API const vfd_display_info *vfd_display_get_info(const vfd_display *display);

/* It keeps its picture between updates. */
VFD_API vfd_canvas *vfd_display_get_canvas(vfd_display *display);

VFD_API void vfd_display_set_log(vfd_display *display, vfd_log_function *log, void *context);

/* Updates, and waits until the picture is on the glass. */
VFD_API bool vfd_display_show(vfd_display *display, vfd_error *error);

/*
 * Takes the canvas and the settings as the latest frame, and starts to send it if the link is free.
 * It never waits for a serial port. SPI and GPIO block for the transfer: 21 ms for a whole gray
 * GP9002 picture at the default rate, and up to 100 ms more for a first update.
 */
VFD_API bool vfd_display_update(vfd_display *display, vfd_time now, vfd_error *error);

/* Goes on sending, blinking, repairing and reconnecting. Extra calls do no harm. */
VFD_API bool vfd_display_tick(vfd_display *display, vfd_time now, vfd_error *error);

/* When the next tick is due, or VFD_NEVER. */
VFD_API vfd_time vfd_display_get_deadline(const vfd_display *display);

/* A descriptor to poll for input, or -1. It can change with each update and tick. */
VFD_API int vfd_display_get_fd(const vfd_display *display);

/* Whether an update now would have to wait its turn. A program may put off drawing meanwhile. */
VFD_API bool vfd_display_is_busy(const vfd_display *display);

/* Ticks until `until`, on the clock of the last update, or until a signal is handled. */
VFD_API bool vfd_display_wait(vfd_display *display, vfd_time until, vfd_error *error);

/* Waits until the latest frame has left the wire, or is in its file. */
VFD_API bool vfd_display_flush(vfd_display *display, vfd_error *error);

/* ---- Display: settings ---------------------------------------------------------------------- */

/* From 0, which is dark, to 100. Any other value takes the module's nearest lit step. */
VFD_API bool vfd_display_set_brightness(vfd_display *display, double percent, vfd_error *error);

VFD_API void vfd_display_set_power(vfd_display *display, bool is_on);

/* These two return what was last set, whatever the saver has done since. Since 1.2. */
VFD_API double vfd_display_get_brightness(const vfd_display *display);
VFD_API bool vfd_display_get_power(const vfd_display *display);

/* 2, or 4 with VFD_HAS_GRAY. It rounds the canvas's dots, and ends the use of the overlay. */
VFD_API bool vfd_display_set_levels(vfd_display *display, int levels, vfd_error *error);

/* VFD_HAS_DIM_CELLS: the light of VFD_TEXT_DIM, in percent of the rest. It starts as 33. */
VFD_API bool vfd_display_set_dim_level(vfd_display *display, double percent, vfd_error *error);

typedef enum vfd_mark {
    VFD_MARK_OFF,
    VFD_MARK_ON,
    VFD_MARK_BLINKING,
} vfd_mark;

/* VFD_HAS_MARKS: the triangle under a column. */
VFD_API bool vfd_display_set_mark(vfd_display *display, int column, vfd_mark mark,
                                  vfd_error *error);

typedef enum vfd_blend {
    VFD_BLEND_CANVAS, /* alone */
    VFD_BLEND_OVERLAY,
    VFD_BLEND_OR,
    VFD_BLEND_XOR,
    VFD_BLEND_AND,
} vfd_blend;

/*
 * VFD_HAS_OVERLAY, at two levels: returns a second canvas, which the module holds beside the first,
 * and sets how the two are shown. Changing only the blend takes one byte.
 */
VFD_API vfd_canvas *vfd_display_use_overlay(vfd_display *display, vfd_blend blend,
                                            vfd_error *error);

/*
 * Repeats the module's whole state this often, without a flash, so that it recovers from lost power
 * and corrupt bytes. 0 is off. It starts as 30 seconds on a real device, and off on the others.
 */
VFD_API void vfd_display_set_repair(vfd_display *display, vfd_time period);

/*
 * Spares the phosphor: dims, and switches off, this long after the content last changed. 0 is
 * never. A screen's clocks and tickers do not count as changes.
 */
VFD_API void vfd_display_set_saver(vfd_display *display, vfd_time dim_after, vfd_time off_after);

/*
 * Call it for each key. The next update restarts the saver's time, switches the power on, and after
 * a brightness of 0 returns to the last other one. Returns whether the glass was dimmed by the
 * saver or dark, in which case the key should do nothing else. Since 1.2.
 */
VFD_API bool vfd_display_wake(vfd_display *display);

/* On a graphic module, moves the picture this often, up to a dot from its place. 0 is off. */
VFD_API bool vfd_display_set_drift(vfd_display *display, vfd_time period, vfd_error *error);

/* Has the next tick or update restore the module from any state, as after opening. It may flash. */
VFD_API void vfd_display_resync(vfd_display *display);

/* The same, starting with the module's own reset or clear command. */
VFD_API void vfd_display_reset(vfd_display *display);

/* ---- Display: explicit calls ---------------------------------------------------------------- */

/*
 * Each of these uses a function of the module itself, on top of the last update, and waits until it
 * is sent. Blinking and repair pause. The next update brings the canvas back.
 */

/* VFD_HAS_ALL_ON */
VFD_API bool vfd_display_light_all(vfd_display *display, vfd_error *error);

/* VFD_HAS_SCROLL_UP */
VFD_API bool vfd_display_scroll_up(vfd_display *display, int rows, vfd_error *error);

/* VFD_HAS_SHIFT: slides the picture left, or right if negative, by columns of cells or of dots. */
VFD_API bool vfd_display_shift(vfd_display *display, int columns, vfd_error *error);

/* VFD_HAS_ROM_TEXT: printable ASCII in the module's font. Scales are 1 to 4; 1 high in gray. */
VFD_API bool vfd_display_write_rom_text(vfd_display *display, int x, int y, const char *text,
                                        int width_scale, int height_scale, int gray,
                                        vfd_error *error);

/* VFD_HAS_CALENDAR: shows a time from vfd_wall_now on a row, in the local time zone. */
VFD_API bool vfd_display_show_calendar(vfd_display *display, int row, vfd_time wall,
                                       vfd_error *error);

/*
 * VFD_HAS_MESSAGE_SCROLL: up to 59 characters. `mode` and `timer` are the datasheet's bytes. In the
 * text, 03H clears the row, and 01H pauses for as many tenths of a second as the next byte says.
 */
VFD_API bool vfd_display_scroll_message(vfd_display *display, uint8_t mode, uint8_t timer,
                                        const char *text, vfd_error *error);

/* VFD_HAS_ID: the name that the module gives, cut to fit `size` with its NUL. */
VFD_API bool vfd_display_read_id(vfd_display *display, char *id, size_t size, vfd_error *error);

/* VFD_HAS_READ_BACK: reads the module's RAM, and fails with VFD_ERROR_PROTOCOL if it is wrong. */
VFD_API bool vfd_display_verify(vfd_display *display, vfd_error *error);

/* ---- Replay --------------------------------------------------------------------------------- */

/* Sends a trace to a device, as it stands. */
typedef struct vfd_replay vfd_replay;

/* The path "-" is standard input. `model` may be NULL; if not, it must be the trace's own. */
VFD_API vfd_replay *vfd_replay_open(const char *path, const char *model, const char *device,
                                    vfd_error *error);

VFD_API void vfd_replay_close(vfd_replay *replay);

VFD_API const vfd_display_info *vfd_replay_get_info(const vfd_replay *replay);

/* Sends one update and waits for it, or sets *is_at_end. */
VFD_API bool vfd_replay_step(vfd_replay *replay, bool *is_at_end, vfd_error *error);

/* Brings a picture file up to date. */
VFD_API bool vfd_replay_flush(vfd_replay *replay, vfd_error *error);

#ifdef __cplusplus
}
#endif

#endif
