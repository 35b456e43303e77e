#include <ctype.h>

#include "tools/commands/commands.h"

#define DEFAULT_INTERVAL (3 * VFD_SECOND)

enum {
    RETRY_MS = 100
};

struct slides {
    struct app *app;
    int fit, dither, tone, ground;
    double gamma;
    vfd_time interval;    /* negative unless it is given */
    vfd_time start, next; /* of the picture that shows, and of the one after it */

    vfd_image *shown;
    const char *shown_path;
    struct stat shown_file;
    vfd_error last_warning;
};

static bool read_options(struct slides *slides)
{
    const struct arguments *arguments = &slides->app->arguments;
    vfd_error *error = &slides->app->error;
    slides->tone = option_text(arguments, "gamma") ? VFD_TONE_EXACT : VFD_TONE_AUTO;
    return option_choice(arguments, "fit", NAMES("auto", "contain", "cover", "stretch", "none"),
                         &slides->fit, error) &&
           option_choice(arguments, "dither", NAMES("diffusion", "ordered", "none"),
                         &slides->dither, error) &&
           option_choice(arguments, "tone", NAMES("auto", "exact"), &slides->tone, error) &&
           option_choice(arguments, "ground", NAMES("auto", "black", "white", "clear"),
                         &slides->ground, error) &&
           option_number(arguments, "gamma", 0.1, 10, &slides->gamma, error) &&
           option_seconds(arguments, "interval", &slides->interval, error);
}

/* A stream or a loop would give the same warning for every picture. */
static void warn_of_loss(struct slides *slides, const vfd_image *image, const char *path)
{
    vfd_error warning = {0};
    if (!vfd_canvas_check_image(slides->app->canvas, image, &warning) &&
        strcmp(warning.message, slides->last_warning.message) != 0) {
        slides->last_warning = warning;
        error_set_place(&warning, "%s", strcmp(path, "-") == 0 ? "standard input" : path);
        report(warning.message);
    }
}

/* A bad file leaves the glass as it is. */
static bool load(struct slides *slides, const char *path, bool reports)
{
    struct app *app = slides->app;
    vfd_rect size = vfd_canvas_get_bounds(app->canvas);
    vfd_error problem;
    /* The file may be a pipe that never speaks. */
    signals_allow_death(!vfd_display_is_busy(app->display) && !app->blanks_at_exit);
    vfd_image *image = vfd_image_load(path, size.width, size.height, slides->fit, &problem);
    signals_allow_death(false);
    if (!image) {
        if (reports)
            report(problem.message);
        app->status = EXIT_FAILURE;
        return false;
    }
    if (slides->gamma != 1)
        vfd_image_set_gamma(image, slides->gamma, NULL);
    vfd_image_set_tone(image, slides->tone);
    vfd_image_set_ground(image, slides->ground);
    vfd_image_set_dither(image, slides->dither);
    vfd_image_set_invert(image, option_text(&app->arguments, "invert") != NULL);
    if (path == slides->shown_path)
        vfd_image_follow(image, slides->shown);
    warn_of_loss(slides, image, path);
    vfd_image_free(slides->shown);
    slides->shown = image;
    slides->shown_path = path;
    return true;
}

static vfd_time draw(void *context, vfd_time now)
{
    const struct slides *slides = context;
    vfd_time next = vfd_image_seek(slides->shown, now - slides->start);
    vfd_canvas_draw_image(slides->app->canvas, 0, 0, slides->shown);
    return next == VFD_NEVER ? VFD_NEVER : slides->start + next;
}

/* A still stays for `usual` unless there is an interval, and an animation at least to its end. */
static bool play(struct slides *slides, vfd_time usual)
{
    struct app *app = slides->app;
    vfd_time duration = vfd_image_get_duration(slides->shown);
    if (!loop_sleep(app, slides->next))
        return false;
    slides->start = app_now(app);
    vfd_time stay = slides->interval >= 0 ? slides->interval : duration > 0 ? 0 : usual;
    slides->next = slides->start + MAX(stay, duration);
    pacer_set(app, draw, slides);
    bool is_well = app_is_done(app) || pacer_send_frame(app);
    while (is_well && pacer_deadline(app) != VFD_NEVER && !app_is_done(app))
        is_well = loop_turn(app, VFD_NEVER);
    pacer_set(app, NULL, NULL);
    return is_well;
}

/* How many of the last bytes read begin a file. After a bad one it takes a signature to tell. */
static int start_length(uint32_t last_bytes, bool is_lost)
{
    static const char *const starts[] = {"\x89PNG", "\xff\xd8\xff", "GIF8", "P4\n", "P5\n", "P6\n"};
    if (!is_lost)
        return !isspace((uint8_t)last_bytes);
    const char last[] = {(char)(last_bytes >> 24), (char)(last_bytes >> 16),
                         (char)(last_bytes >> 8), (char)last_bytes};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        size_t length = strlen(starts[i]);
        if (memcmp(last + sizeof last - length, starts[i], length) == 0)
            return (int)length;
    }
    return 0;
}

/*
 * Keeps the display going until another file begins on standard input. Bytes may be waiting in
 * stdio's buffer, so only a read that cannot block will tell.
 */
static bool await_next_file(struct app *app, bool is_lost, bool *has_next)
{
    int flags = fcntl(STDIN_FILENO, F_GETFL);
    uint32_t last_bytes = 0;
    int length = 0;
    while (!app_is_done(app)) {
        fcntl(STDIN_FILENO, F_SETFL, flags | O_NONBLOCK);
        for (int byte; length == 0 && (byte = getchar()) != EOF;) {
            last_bytes = last_bytes << 8 | (uint32_t)byte;
            length = start_length(last_bytes, is_lost);
        }
        bool must_wait = length == 0 && !feof(stdin) && errno == EAGAIN;
        fcntl(STDIN_FILENO, F_SETFL, flags);
        if (!must_wait)
            break;
        clearerr(stdin);
        if (!loop_await_input(app))
            return false;
    }
    /* Both glibc and musl take back this many. */
    for (*has_next = length > 0; length-- > 0; last_bytes >>= 8)
        ungetc((uint8_t)last_bytes, stdin);
    return true;
}

static bool show_stream(struct slides *slides, const char *path)
{
    if (feof(stdin)) /* on a later round of a loop */
        return true;
    bool is_sound = true;
    for (bool has_next = true; has_next;) {
        is_sound = load(slides, path, is_sound);
        if ((is_sound && !play(slides, 0)) || !await_next_file(slides->app, !is_sound, &has_next))
            return false;
    }
    if (is_sound && slides->interval < 0)
        slides->next += DEFAULT_INTERVAL;
    return true;
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return S_ISREG(a->st_mode) && a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_ctim.tv_sec == b->st_ctim.tv_sec && a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

/* `is_blank` tells of a file that may be in the middle of being written. */
static bool show_file(struct slides *slides, const char *path, bool *has_shown, bool *is_blank)
{
    struct stat file = {0};
    *is_blank |= stat(path, &file) == 0 && S_ISREG(file.st_mode) && file.st_size == 0;
    if (!(path == slides->shown_path && is_same_file(&file, &slides->shown_file)) &&
        !load(slides, path, true))
        return true;
    slides->shown_file = file;
    *has_shown = true;
    /* While the next file is being read, nothing would keep a slow link going. */
    return play(slides, DEFAULT_INTERVAL) && loop_drain(slides->app);
}

static bool show_all(struct slides *slides)
{
    struct app *app = slides->app;
    for (bool has_ever_shown = false; !app_is_done(app);) {
        bool has_shown = false;
        bool is_blank = false;
        for (char **path = app->arguments.operands; *path && !app_is_done(app); path++) {
            if (!(strcmp(*path, "-") == 0 ? show_stream(slides, *path)
                                          : show_file(slides, *path, &has_shown, &is_blank)))
                return false;
        }
        has_ever_shown |= has_shown;
        if (!option_text(&app->arguments, "loop") || !(has_ever_shown || is_blank))
            break;
        /* Files are rewritten in real time, whatever the clock. */
        if (!has_shown && poll(NULL, 0, RETRY_MS) <= 0 && !loop_sleep(app, app_now(app)))
            return false;
    }
    return true;
}

static bool run(struct app *app)
{
    struct slides slides = {app, .gamma = 1, .interval = -1};
    if (!read_options(&slides) || !app_open_display(app, NULL))
        return false;
    if (!option_text(&app->arguments, "loop")) /* which would never rest */
        app_hurry_for_files(app);
    bool is_well = show_all(&slides);
    vfd_image_free(slides.shown);
    return is_well;
}

const struct command command_image = {
    "image",
    FOR_IMAGE,
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "show pictures, animations and video",
    .description =
        "Shows pictures 3 seconds apart, and plays animations. - is standard input, whose\n"
        "files show as they arrive. Photographs are fitted to the glass. Ink on paper is\n"
        "lit on dark glass, and logos, codes and pixel art are kept solid.",
    .examples = "  vfd image photo.png\n"
                "  vfd -d png:out.png image --fit cover photo.jpg\n"
                "  vfd image --levels 2 --interval 10 --loop slides/*.png\n",
    .run = run,
};
