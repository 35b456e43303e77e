/* The most stack that a call takes, as vfd.h states it, measured on a painted stack. */
#include <criterion/criterion.h>
#include <pthread.h>
#include <string.h>
#include <vfd.h>

#include "config.h"
#include "tests/fonts/fonts.h"
#include "tests/support/scratch.h"
#include "util/base.h"

enum {
    LIMIT = 80 << 10,
    STACK_SIZE = 1 << 20,
    PAINT = 0xa5,
};

#define SCRIPTS "Tiếng Việt -1 234,50 ₫ Привет שלום مرحبا ไทย हिन्दी தமிழ் 日本語 한국어 ☑ 😀"

static const char *const models[] = {"gp9002a03a", "gp1294ai", "m202sd16la", "m402sd64ab"};

/* Linked only with the address sanitizer, whose red zones make every frame larger. */
void __asan_init(void) __attribute__((weak));

struct job {
    bool (*draw)(vfd_canvas *canvas, const char *input, vfd_error *error);
    const char *input, *model;
    const char *first_frame; /* the C library keeps the thread's own data above it */
    vfd_error error;
    bool is_done;
};

static void *show(void *context)
{
    struct job *job = context;
    job->first_frame = __builtin_frame_address(0);
    vfd_display *display = vfd_display_open(job->model, "trace:/dev/null", &job->error);
    /* The second frame is planned as a change to the first. */
    job->is_done = display && vfd_display_show(display, &job->error) &&
                   job->draw(vfd_display_get_canvas(display), job->input, &job->error) &&
                   vfd_display_show(display, &job->error);
    vfd_display_close(display);
    return NULL;
}

static void expect_within_limit(struct job job)
{
    if (__asan_init)
        cr_skip_test("the sanitizer changes the stack");
    char *stack = aligned_alloc(1 << 16, STACK_SIZE);
    cr_assert_not_null(stack);
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        job.model = models[i];
        memset(stack, PAINT, STACK_SIZE);
        pthread_attr_t attributes;
        pthread_t thread;
        pthread_attr_init(&attributes);
        cr_assert_eq(pthread_attr_setstack(&attributes, stack, STACK_SIZE), 0);
        cr_assert_eq(pthread_create(&thread, &attributes, show, &job), 0);
        pthread_join(thread, NULL);
        pthread_attr_destroy(&attributes);
        cr_assert(job.is_done, "%s", job.error.message);

        const char *deepest = stack;
        while ((uint8_t)*deepest == PAINT)
            deepest++;
        int used = (int)(job.first_frame - deepest);
        cr_expect_leq(used, LIMIT, "%d bytes on %s: %s", used, job.model, job.input);
    }
    free(stack);
}

static bool draw_text(vfd_canvas *canvas, const char *font_name, vfd_error *error)
{
    vfd_font *font = vfd_font_open(font_name, 16, error);
    if (!font)
        return false;
    vfd_rect all = vfd_canvas_get_bounds(canvas);
    vfd_canvas_draw_text(canvas, all, SCRIPTS, font, VFD_TEXT_WRAP | VFD_TEXT_MIDDLE);
    vfd_canvas_draw_text(canvas, all, SCRIPTS, font, VFD_TEXT_ELLIPSIS | VFD_TEXT_BOLD);
    vfd_font_close(font);
    return true;
}

Test(stack, text_of_many_scripts)
{
    expect_within_limit((struct job){draw_text, "builtin"});
    expect_within_limit((struct job){draw_text, DEJAVU_SANS});
}

static void ignore_problem(void *context, const vfd_problem *problem)
{
    (void)context, (void)problem;
}

static bool draw_screen(vfd_canvas *canvas, const char *text, vfd_error *error)
{
    vfd_screen *screen = vfd_screen_parse(canvas, text, error);
    if (!screen)
        return false;
    vfd_screen_draw(screen, 0, 0);
    bool is_linted = vfd_screen_lint(screen, ignore_problem, NULL, error);
    vfd_screen_free(screen);
    return is_linted;
}

Test(stack, screens)
{
    static const char *const screens[] = {
        "[label]\nwrap = on\ntext = " SCRIPTS,
        "[ticker]\ntext = " SCRIPTS,
        "[label]\noverflow = scroll\ntext = " SCRIPTS,
        "[label]\nbig = on\nreverse = on\ntext = हिन्दी 日本語 4.20",
        "[alert]\ntext = " SCRIPTS "\n[label]",
        "[row a]\n[column b]\nin = a\n[row c]\nin = b\n[qr]\nin = c\n[label]\nin = c\ntext "
        "= " SCRIPTS,
        "[list]\nrows = " SCRIPTS,
        "[gauge]\nvalue = 5\nlabel = " SCRIPTS,
        "[ticker]\ntext = " SCRIPTS,
        "[label]\nbig = on\ntext = 合計 हिन्दी 1,980円",
        "[clock]\nfont = " DEJAVU_SANS "\nformat = %H:%M हिन्दी",
        "[clock]\nformat = %H:%M 日本語 हिन्दी",
    };
    for (size_t i = 0; i < COUNT_OF(screens); i++)
        expect_within_limit((struct job){draw_screen, screens[i]});
}

Test(stack, a_picture)
{
    const char *text = formatted("[image]\nfile = %s/tools/sample.png", getenv("VFD_BUILD_DIR"));
    expect_within_limit((struct job){draw_screen, text});
}

#if HAVE_VTERM
Test(stack, a_terminal)
{
    expect_within_limit(
        (struct job){draw_screen, "[terminal]\nfont = " DEJAVU_MONO "\nline = " SCRIPTS});
}
#endif
