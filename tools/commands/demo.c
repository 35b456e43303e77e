#include <errno.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tools/commands/commands.h"
#include "tools/commands/demo_scenes.h"
#include "util/error.h"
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
};

/* The image widget reads files, so the sample becomes one in memory. Returns its descriptor. */
static int publish_picture(struct tour *tour)
{
    int fd = memfd_create("sample.png", MFD_CLOEXEC);
    if (fd >= 0 && write(fd, sample_picture, sample_picture_size) == (ssize_t)sample_picture_size)
        snprintf(tour->picture_path, sizeof tour->picture_path, "/proc/self/fd/%d", fd);
    return fd;
}

static bool show_scene(const struct tour *tour, const struct scene *scene)
{
    struct app *app = tour->app;
    vfd_screen *screen = vfd_screen_parse(app->canvas, scene->text, &app->error);
    if (!screen)
        return false;
    vfd_screen_set(screen, "picture", tour->picture_path, NULL);
    vfd_time start = app_now(app);
    vfd_time end = start + tour->scene_time;
    bool is_well = true;
    int beat = 0;
    for (vfd_time now = start; is_well && !app_is_done(app) && (now == start || now < end);
         now = app_now(app)) {
        for (; scene->play && start + beat * BEAT <= now; beat++)
            scene->play(screen, beat);
        vfd_time next = vfd_screen_draw(screen, now, app_wall(app, now));
        if (scene->play)
            next = MIN(next, start + beat * BEAT);
        is_well =
            app_update(app) && (app_is_done(app) || app_sleep(app, MAX(MIN(next, end), now + 1)));
    }
    vfd_screen_free(screen);
    return is_well;
}

static bool find_scene(const char *name, int *index, vfd_error *error)
{
    const char *names[MAX_SCENES + 1] = {NULL};
    for (int i = 0; scenes[i].name; i++)
        names[i] = scenes[i].name;
    return choose_name("scene", name, names, index, error);
}

static bool show_scenes(const struct tour *tour)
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
        !app_open_display(app, NULL))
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
    "[SCENE...]",
    0,
    ANY_NUMBER,
    .summary = "tour the widgets",
    .description =
        "Tours the widgets, on any model. The scenes are kiosk, label, ticker, clock,\n"
        "analog, bars, columns, dials, sparkline, icons, image, terminal, custom and\nalert.",
    .examples = "  vfd demo\n"
                "  vfd -m m202sd16la demo clock bars\n",
    .run = run,
};
