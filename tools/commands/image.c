#include <stdlib.h>

#include "tools/commands/commands.h"
#include "tools/report.h"

#define DEFAULT_INTERVAL (3 * VFD_SECOND)

struct slides {
    int fit, dither;
    double gamma;
    vfd_time interval, next;
};

static bool read_options(const struct arguments *arguments, struct slides *slides, vfd_error *error)
{
    *slides = (struct slides){.gamma = 1, .interval = DEFAULT_INTERVAL};
    return option_choice(arguments, "fit", NAMES("auto", "contain", "cover", "stretch", "none"),
                         &slides->fit, error) &&
           option_choice(arguments, "dither", NAMES("diffusion", "ordered", "none"),
                         &slides->dither, error) &&
           option_number(arguments, "gamma", 0.1, 10, &slides->gamma, error) &&
           option_seconds(arguments, "interval", &slides->interval, error);
}

/* A bad file is reported here, and leaves the glass as it is. */
static vfd_image *load(struct app *app, const struct slides *slides, const char *path)
{
    vfd_rect size = vfd_canvas_get_bounds(app->canvas);
    vfd_error problem;
    /* No command is in flight, and the file may be a pipe that never speaks. */
    events_allow_death(true);
    vfd_image *image = vfd_image_load(path, size.width, size.height, slides->fit, &problem);
    events_allow_death(false);
    if (!image) {
        report(problem.message);
        app->status = EXIT_FAILURE;
        return NULL;
    }
    vfd_image_set_dither(image, slides->dither);
    vfd_image_set_gamma(image, slides->gamma, NULL);
    vfd_image_set_invert(image, option_text(&app->arguments, "invert") != NULL);
    return image;
}

static bool show(struct app *app, struct slides *slides, const vfd_image *image)
{
    if (!app_sleep(app, slides->next))
        return false;
    if (app_is_done(app))
        return true;
    slides->next = app_now(app) + slides->interval;
    vfd_canvas_draw_image(app->canvas, 0, 0, image);
    /* While the next file is being read, nothing would keep a slow link going. */
    return app_update(app) && app_drain(app);
}

static bool run(struct app *app)
{
    struct slides slides;
    if (!read_options(&app->arguments, &slides, &app->error) || !app_open_display(app, NULL))
        return false;
    app_hurry_for_files(app);
    bool loops = option_text(&app->arguments, "loop") != NULL;
    bool has_shown;
    do {
        has_shown = false;
        for (char **path = app->arguments.operands; *path && !app_is_done(app); path++) {
            vfd_image *image = load(app, &slides, *path);
            bool is_well = !image || show(app, &slides, image);
            has_shown |= image != NULL;
            vfd_image_free(image);
            if (!is_well)
                return false;
        }
    } while (loops && has_shown);
    return true;
}

const struct command command_image = {
    "image",
    FOR_IMAGE,
    "FILE...",
    1,
    ANY_NUMBER,
    .summary = "show PNG files",
    .description = "Shows PNG files, one update each, 3 seconds apart. - is standard input.\n"
                   "Photographs are scaled and dithered; pixel art that fits is kept dot for dot.",
    .examples = "  vfd image photo.png\n"
                "  vfd -d png:out.png image --fit cover --gamma 1.4 photo.png\n"
                "  vfd image --levels 2 --interval 10 --loop slides/*.png\n",
    .run = run,
};
