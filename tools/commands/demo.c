#include <sys/mman.h>

#include "tools/commands/commands.h"
#include "util/words.h"

#define BEAT (100 * VFD_MILLISECOND)
#define DEFAULT_SCENE_TIME (2500 * VFD_MILLISECOND)

enum {
    MAX_SCENES = 32
};

struct tour {
    struct app *app;
    vfd_time scene_time;
    char picture_path[32];

    const struct scene *scene;
    vfd_screen *screen;
    vfd_time start;
    int beat;
};

/* The image widget reads files, so the sample becomes one in memory. Returns its descriptor. */
static int publish_picture(struct tour *tour)
{
    int fd = memfd_create("sample.png", MFD_CLOEXEC);
    if (fd >= 0 && write(fd, sample_picture, sample_picture_size) == (ssize_t)sample_picture_size)
        snprintf(tour->picture_path, sizeof tour->picture_path, "/proc/self/fd/%d", fd);
    return fd;
}

static vfd_time draw(void *context, vfd_time now)
{
    struct tour *tour = context;
    const struct scene *scene = tour->scene;
    for (; scene->play && tour->start + tour->beat * BEAT <= now; tour->beat++)
        scene->play(tour->screen, tour->beat);
    vfd_time next = vfd_screen_draw(tour->screen, now, app_wall(tour->app, now));
    next = scene->play ? MIN(next, tour->start + tour->beat * BEAT) : next;
    return next < tour->start + tour->scene_time ? next : VFD_NEVER;
}

static bool show_scene(struct tour *tour, const struct scene *scene)
{
    struct app *app = tour->app;
    tour->screen = vfd_screen_parse(app->canvas, scene->text, &app->error);
    if (!tour->screen)
        return false;
    /* In a build without that font, the scenes keep the built-in one. */
    vfd_screen_set(tour->screen, "screen.font", "builtin-sans", NULL);
    vfd_screen_set(tour->screen, "picture", tour->picture_path, NULL);
    tour->scene = scene;
    tour->start = app_now(app);
    tour->beat = 0;
    pacer_set(app, draw, tour);
    bool is_well = app_is_done(app) ||
                   (pacer_send_frame(app) &&
                    (app_is_done(app) || loop_sleep(app, tour->start + MAX(tour->scene_time, 1))));
    vfd_screen_free(tour->screen);
    return is_well;
}

static bool find_scene(const char *name, int *index, vfd_error *error)
{
    const char *names[MAX_SCENES + 1] = {NULL};
    for (int i = 0; scenes[i].name; i++)
        names[i] = scenes[i].name;
    return choose_name("scene", name, names, index, error);
}

static bool show_scenes(struct tour *tour)
{
    const struct arguments *arguments = &tour->app->arguments;
    for (int i = 0;
         arguments->operand_count ? i < arguments->operand_count : scenes[i].name != NULL; i++) {
        int index = i;
        if (arguments->operand_count > 0)
            find_scene(arguments->operands[i], &index, NULL);
        if (!show_scene(tour, &scenes[index]))
            return false;
    }
    return true;
}

static bool run(struct app *app)
{
    struct tour tour = {.app = app, .scene_time = DEFAULT_SCENE_TIME};
    for (char **name = app->arguments.operands; *name; name++) {
        if (!find_scene(*name, &(int){0}, &app->error))
            return false;
    }
    if (!option_seconds(&app->arguments, "interval", &tour.scene_time, &app->error) ||
        !app_open_display(app, NULL) || !loop_await_device(app))
        return false;
    app_hurry_for_files(app);
    int picture = publish_picture(&tour);
    bool is_well =
        picture >= 0 || fail_system(&app->error, errno, "cannot hold the sample picture");
    do
        is_well = is_well && show_scenes(&tour);
    while (is_well && option_text(&app->arguments, "loop") && !app_is_done(app));
    if (picture >= 0)
        close(picture);
    return is_well;
}

const struct command command_demo = {
    "demo",
    FOR_DEMO,
    .operands = "[SCENE...]",
    .most_operands = ANY_NUMBER,
    .summary = "tour the widgets",
    .description =
        "Tours the widgets, on any model. The scenes are kiosk, label, ticker, clock,\n"
        "analog, bars, columns, dials, sparkline, icons, wait, image, terminal, custom\nand alert.",
    .examples = "  vfd demo\n"
                "  vfd -m m202sd16la demo clock bars\n",
    .run = run,
};
