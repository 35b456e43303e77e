/* Memory and descriptors over a long run, and when allocation fails. */
#include <criterion/criterion.h>
#include <dirent.h>
#include <errno.h>
#include <malloc.h>
#include <stdio.h>
#include <vfd.h>

#include "config.h"
#include "tests/support/scratch.h"

#define DAY (86400 * VFD_SECOND)

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
char *__real_strdup(const char *text);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);
char *__wrap_strdup(const char *text);

static long allocations, doomed_allocation;

static bool is_refused(void)
{
    return ++allocations == doomed_allocation;
}

void *__wrap_malloc(size_t size)
{
    return is_refused() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_refused() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size)
{
    return is_refused() ? NULL : __real_realloc(old, size);
}

char *__wrap_strdup(const char *text)
{
    return is_refused() ? NULL : __real_strdup(text);
}

/* The sanitizer has an allocator of its own, which mallinfo does not see. */
size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));

static size_t heap_in_use(void)
{
    if (__sanitizer_get_current_allocated_bytes)
        return __sanitizer_get_current_allocated_bytes();
    return mallinfo2().uordblks + mallinfo2().hblkhd;
}

static int count_descriptors(void)
{
    DIR *folder = opendir("/proc/self/fd");
    cr_assert_not_null(folder);
    int count = 0;
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

#if HAVE_VTERM
#define LOG "[terminal log]\n"
#else
#define LOG "[label log]\n"
#endif

static bool use_everything(const char *model, const char *device, const char *screen_file,
                           vfd_error *error)
{
    vfd_display *display = vfd_display_open(model, device, error);
    vfd_screen *screen = display ? vfd_screen_load(vfd_display_get_canvas(display), screen_file,
                                                   NULL, NULL, NULL, error)
                                 : NULL;
    bool is_well = screen && vfd_screen_set(screen, "log", "A line", error) &&
                   vfd_screen_set(screen, "news", "More", error) &&
                   vfd_screen_set(screen, "news.text[de]", "Mehr", error) &&
                   vfd_screen_set(screen, "news.class", "", error) &&
                   vfd_screen_set(screen, "screen.language", "de", error);
    if (screen)
        vfd_screen_draw(screen, 0, 0);
    is_well = is_well && vfd_display_show(display, error);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return is_well;
}

static bool replay(const char *trace, vfd_error *error)
{
    vfd_replay *replay = vfd_replay_open(trace, NULL, "trace:/dev/null", error);
    bool is_well = replay != NULL;
    for (bool is_at_end = false; is_well && !is_at_end;)
        is_well = vfd_replay_step(replay, &is_at_end, error);
    vfd_replay_close(replay);
    return is_well;
}

static const char *write_screen_file(void)
{
    const char *text = formatted(
        "[class c]\nbold=on\ntext[fr]=Thé\n[clock]\n[ticker "
        "news]\nclass=c\ntext=Café\nfont=builtin\n" LOG "[label]\ntext=x\noverflow=scroll\n"
        "font=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf\n[image]\nfile=%s/tools/sample.png",
        getenv("VFD_BUILD_DIR"));
    return scratch_write("s.ini", text, strlen(text));
}

Test(endurance, closing_gives_back_all_memory)
{
    const char *screen_file = write_screen_file();
    size_t when_warm = 0;
    for (int round = 0; round < 40; round++) {
        cr_assert(use_everything("gp9002a03a", "trace:/dev/null", screen_file, NULL));
        if (round < 20)
            when_warm = heap_in_use();
    }
    cr_assert_leq(heap_in_use(), when_warm + 1024);
}

/* The sanitizer build sees any leak on the way out. */
Test(endurance, each_allocation_may_fail)
{
    const char *screen_file = write_screen_file();
    const char *trace = scratch_path("t");
    const char *devices[] = {formatted("trace:%s", trace), formatted("png:%s", scratch_path("p"))};
    int descriptors = count_descriptors();
    for (size_t i = 0; vfd_model_at(i); i++) {
        int failures = 0;
        for (long doomed = 1;; doomed++) {
            vfd_error error = {0};
            allocations = 0;
            doomed_allocation = doomed;
            bool is_well =
                use_everything(vfd_model_at(i)->name, devices[i == 1], screen_file, &error) &&
                replay(trace, &error);
            doomed_allocation = 0;
            cr_assert(is_well || error.code == VFD_ERROR_MEMORY || error.os_error == ENOMEM,
                      "%ld: %s", doomed, error.message);
            failures += !is_well;
            if (allocations < doomed)
                break;
        }
        cr_assert_gt(failures, 20);
    }
    cr_assert_eq(count_descriptors(), descriptors);
}

/* A frame at least every 97 seconds, and each day a minute with every frame. */
Test(endurance, a_month_leaves_memory_and_descriptors_flat)
{
    for (size_t i = 0; vfd_model_at(i); i++) {
        int descriptors = count_descriptors();
        vfd_display *display = vfd_display_open(vfd_model_at(i)->name, "trace:/dev/null", NULL);
        vfd_screen *screen = vfd_screen_parse(vfd_display_get_canvas(display),
                                              "[page]\n[clock]\n[ticker news]\n[page]\n" LOG, NULL);
        vfd_display_set_repair(display, 30 * VFD_SECOND);
        size_t after_a_day = 0;
        for (vfd_time now = 0, line = 0; now < 31 * DAY; line++) {
            char text[64];
            snprintf(text, sizeof text, "\033[7mEvent\033[m %07lld ő", (long long)line);
            bool is_well = line % 50 != 0 || (vfd_screen_set(screen, "log", text, NULL) &&
                                              vfd_screen_set(screen, "news", text + 4, NULL));
            vfd_time next = vfd_screen_draw(screen, now, 1797897510 * VFD_SECOND + now);
            if (!is_well || next <= now || !vfd_display_update(display, now, NULL))
                cr_assert_fail("%s stopped on day %d", vfd_model_at(i)->name, (int)(now / DAY));
            now = now % DAY < 60 * VFD_SECOND ? next : now + 97 * VFD_SECOND;
            if (now < DAY)
                after_a_day = heap_in_use();
        }
        size_t after_a_month = heap_in_use();
        cr_assert(after_a_day > 0 && after_a_month <= after_a_day + 1024, "%zu, then %zu",
                  after_a_day, after_a_month);
        vfd_screen_free(screen);
        vfd_display_close(display);
        cr_assert_eq(count_descriptors(), descriptors);
    }
}

Test(endurance, a_running_screen_allocates_nothing)
{
    for (size_t i = 0; vfd_model_at(i); i++) {
        vfd_display *display = vfd_display_open(vfd_model_at(i)->name, "trace:/dev/null", NULL);
        vfd_screen *screen = vfd_screen_parse(vfd_display_get_canvas(display),
                                              "[clock]\n[gauge g]\n[ticker]\ntext=Łódź", NULL);
        long before = allocations;
        for (vfd_time now = 0; now < 20 * VFD_SECOND;) {
            vfd_screen_set_number(screen, "g", (double)(now % 97), NULL);
            vfd_time next = vfd_screen_draw(screen, now, now);
            vfd_display_update(display, now, NULL);
            now = next;
        }
        cr_assert(before > 0 && allocations == before);
        vfd_screen_free(screen);
        vfd_display_close(display);
    }
}
