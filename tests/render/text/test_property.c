/*
 * Random amounts in random layouts, on every model's glass. A character of an amount shows if
 * changing it changes the glass. So each has to change as many dots as its fellows, or none may.
 */
#include <stdio.h>

#include "tests/fonts/fonts.h"
#include "tests/sinks/display/rig.h"
#include "tests/support/scratch.h"

enum {
    ROUNDS = 400,
    MAX_AMOUNT = 24,
};

TestSuite(property, .init = install_only_scratch_fonts, .fini = close_display);

#define PICK(random, ...)                                                                          \
    pick(random, (const char *const[]){__VA_ARGS__},                                               \
         sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

static const char *pick(struct random *random, const char *const *choices, size_t count)
{
    return choices[random_below(random, (int)count)];
}

struct scene {
    char layout[1024];
    char amount[MAX_AMOUNT]; /* all of its digits are 8 */
    const char *before, *after;
};

static void make_amount(struct scene *scene, struct random *random, bool is_reading)
{
    const char *group = is_reading ? "" : PICK(random, "", ",", ".", " ", "'");
    char *end = stpcpy(scene->amount, random_one_in(random, 3) && !is_reading ? "-8" : "8");
    for (int digits = random_below(random, 9); digits > 0; digits--) {
        end = stpcpy(end, digits % 3 == 0 ? group : "");
        end = stpcpy(end, "8");
    }
    if (!is_reading && random_one_in(random, 2))
        stpcpy(end, *group == '.' ? ",88" : ".88");
    scene->before =
        is_reading ? ""
                   : PICK(random, "", "", "$", "€", "CHF ", "Total ", "Amount now due: ", "Итого ");
    scene->after = is_reading ? "" : PICK(random, "", "", " €", " ₪", "°C", " litres today");
}

static char *add_neighbour(char *end, struct random *random)
{
    end += sprintf(end, "%s\nin=%s\n",
                   PICK(random, "[label]\ntext=Żurek with egg", "[ticker]\ntext=Свежий хлеб",
                        "[icon]\nicon=bell", "[gauge]\nlabel=Oil\nvalue=33", "[label]\ntext=11.11",
                        "[clock]\nformat=%H:%M"),
                   PICK(random, "r", "r", "p"));
    return stpcpy(end,
                  PICK(random, "", "", "size=fit\n", "size=7\n", "size=60%\n", "priority=1\n"));
}

static struct scene make_scene(struct random *random)
{
    struct scene scene;
    bool is_reading = random_one_in(random, 3);
    make_amount(&scene, random, is_reading);
    char *end = stpcpy(scene.layout, "[page p]\n[row r]\n");
    for (int count = random_below(random, 3); count > 0; count--)
        end = add_neighbour(end, random);
    if (is_reading)
        end += sprintf(end, "[gauge it]\nmax=1\nstyle=%s\nlabel=%s\nunit=%s\n",
                       PICK(random, "bar", "vertical", "dial"),
                       PICK(random, "", "Oil", "Boiler house"),
                       PICK(random, "", "°C", "\" litres today\""));
    else
        end +=
            sprintf(end, "[label it]\nalign=%s\n%s", PICK(random, "left", "center", "right"),
                    PICK(random, "", "", "big=on\n", "big=on\n", "wrap=on\n", "overflow=scroll\n"));
    end += sprintf(
        end, "in=%s\n%s%s", PICK(random, "r", "r", "p"),
        PICK(random, "", "", "size=fit\n", "size=1\n", "size=4\n", "size=30%\n", "size=5 dots\n"),
        PICK(random, "", "", "", "font-size=16\n", "font=builtin-narrow\n",
             ("font=" DEJAVU_MONO "\nfont-size=15\n")));
    for (int count = random_below(random, 2); count > 0; count--)
        end = add_neighbour(end, random);
    return scene;
}

/* Always at one moment, a little after the start, so that what moves is part of the way. */
static void show(vfd_screen *screen, const struct scene *scene, vfd_time now)
{
    char text[128];
    snprintf(text, sizeof text, "%s%s%s", scene->before, scene->amount, scene->after);
    cr_assert(vfd_screen_set(screen, "it", text, &rig.error), "%s", rig.error.message);
    vfd_screen_draw(screen, now, now);
    update();
}

static int count_changes(const struct glass *before)
{
    int count = 0;
    for (int y = 0; y < rig.canvas->info.height; y++) {
        for (int x = 0; x < rig.canvas->info.width; x++)
            count += before->dots[y][x] != rig.glass.dots[y][x];
    }
    return count;
}

/* Returns whether the amount shows. */
static bool check_scene(struct scene *scene, vfd_time now)
{
    vfd_screen *screen = vfd_screen_parse(rig.canvas, scene->layout, &rig.error);
    cr_assert(screen, "%s", rig.error.message);
    show(screen, scene, 0);
    show(screen, scene, now);
    static struct glass plain;
    plain = rig.glass;
    int per_digit = -1;
    for (char *at = scene->amount + strlen(scene->amount); at-- > scene->amount;) {
        char own = *at;
        if (own != '8' && own != '-')
            continue;
        *at = own == '8' ? '2' : '+'; /* a 2 differs from an 8 at both of its sides */
        show(screen, scene, now);
        *at = own;
        int changes = count_changes(&plain);
        per_digit = per_digit < 0 ? changes : per_digit;
        if (own == '8' ? changes != per_digit : (changes > 0) != (per_digit > 0))
            cr_assert_fail("%s shows part of '%s%s%s' in:\n%s", rig.model->name, scene->before,
                           scene->amount, scene->after, scene->layout);
    }
    vfd_screen_free(screen);
    return per_digit > 0;
}

Test(property, no_amount_is_shown_in_part)
{
    struct random random = {10};
    FOR_EACH_MODEL (model) {
        open_display(model, "");
        int shown = 0;
        for (int round = 0; round < ROUNDS; round++) {
            struct scene scene = make_scene(&random);
            shown += check_scene(&scene, random_below(&random, 4000) * VFD_MILLISECOND);
        }
        cr_expect(shown > ROUNDS / (rig.canvas->info.rows > 1 ? 3 : 10) && shown < ROUNDS,
                  "%s shows %d", model, shown);
    }
}
