#include "tests/render/terminal/rig.h"

TestSuite(memory, .fini = finish);

/* libvterm's allocations come through the library's allocator, so these see them too. */
void *__real_calloc(size_t count, size_t size);
void *__real_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size);

static int allocations;
static int first_failure = -1, last_failure = -1;

static bool next_allocation_fails(void)
{
    int index = allocations++;
    return index >= first_failure && index <= last_failure;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return next_allocation_fails() ? NULL : __real_calloc(count, size);
}

void *__wrap_malloc(size_t size)
{
    return next_allocation_fails() ? NULL : __real_malloc(size);
}

static void expect_clean_failure(int first, int last)
{
    vfd_error error;
    allocations = 0;
    first_failure = first;
    last_failure = last;
    cr_expect_null(vfd_terminal_new(1000, 1000, 0, &error));
    cr_expect_eq(error.code, VFD_ERROR_MEMORY);
}

Test(memory, any_allocation_may_fail)
{
    vfd_terminal_free(vfd_terminal_new(1000, 1000, 0, NULL));
    int needed = allocations;
    cr_assert_gt(needed, 8, "libvterm's allocations are not seen");
    for (int i = 0; i < needed; i++) {
        expect_clean_failure(i, i);
        expect_clean_failure(i, needed);
    }
}

Test(memory, writing_and_drawing_do_not_allocate)
{
    start(40, 4, 0);
    show_on(graphic_canvas(127, 64, 4));
    allocations = 0;
    vfd_terminal_set_pace(terminal, VFD_SECOND);
    for (int i = 0; i < 2000; i++)
        feed("line\r\n");
    draw();
    vfd_terminal_note_key(terminal);
    feed(CSI "?1049h" CSI "1;4;7mカナ e" CSI "6n");
    for (int i = 0; i < 100; i++)
        feed("\u0301\u0301");
    feed(ESC "]0;a title that is longer than the sixty-four bytes that libvterm keeps for it\a");
    draw();
    cr_expect_eq(allocations, 0);
}
