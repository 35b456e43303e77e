#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/sinks/sim/rig.h"

static const char *path;
static int writes;

static ssize_t count_write(int fd, const void *bytes, size_t size)
{
    writes++;
    return __real_write(fd, bytes, size);
}

static void start(void)
{
    path = scratch_write("glass.png", "old", 3);
    write_hook = count_write;
}

TestSuite(png, .init = start, .fini = close_bus);

static bool try_path(const char *file)
{
    return try_open(formatted("png:%s", file), "m402sd64ab");
}

static void show(const char *text)
{
    add_bytes(TRANSFER_DATA, text, strlen(text));
    send_update();
    cr_expect_not(bus->is_busy);
}

/* Closes the bus, and compares a file with a fresh picture of the text. */
static void expect_picture(const char *file, const char *text)
{
    size_t size, wanted_size;
    const char *bytes = read_whole_file(file, &size);
    cr_assert(try_path(scratch_path("wanted.png")));
    show(text);
    const char *wanted = read_whole_file(scratch_path("wanted.png"), &wanted_size);
    cr_assert_eq(size, wanted_size);
    cr_expect_arr_eq(bytes, wanted, size);
    cr_expect_arr_eq(bytes, "\x89PNG", 4);
}

static struct stat status_of(const char *file)
{
    struct stat status;
    cr_assert_eq(lstat(file, &status), 0);
    return status;
}

Test(png, nothing_is_written_without_an_update)
{
    cr_assert(try_path(path));
    cr_expect(bus->ops->service(bus, VFD_SECOND, &last_error) && bus->ops->sync(bus, &last_error));
    cr_assert(try_path(scratch_path("new.png")));
    close_bus();
    cr_expect_str_eq(read_whole_file(path, NULL), "old");
    cr_expect_neq(access(scratch_path("new.png"), F_OK), 0);
}

Test(png, even_an_empty_first_update_is_written_at_once)
{
    cr_assert(try_path(path));
    show("");
    cr_expect_eq(bus->deadline, VFD_NEVER);
    expect_picture(path, "");
}

Test(png, later_updates_wait_for_a_second_of_real_time)
{
    cr_assert(try_path(path));
    show("a");
    callers_time = 3600 * VFD_SECOND;
    real_time = 300 * VFD_MILLISECOND;
    show("b");
    cr_expect_eq(bus->deadline, callers_time + 700 * VFD_MILLISECOND);
    cr_expect(bus->ops->service(bus, bus->deadline, &last_error));
    cr_expect_eq(writes, 1);

    real_time = VFD_SECOND;
    cr_expect(bus->ops->service(bus, bus->deadline, &last_error));
    cr_expect_eq(bus->deadline, VFD_NEVER);
    expect_picture(path, "ab");
}

Test(png, sync_and_close_write_only_what_is_stale)
{
    cr_assert(try_path(path));
    show("a");
    show("b");
    cr_expect(bus->ops->sync(bus, &last_error));
    cr_expect_eq(writes, 2);
    show("");
    cr_expect_eq(bus->deadline, VFD_NEVER);
    cr_expect(bus->ops->sync(bus, &last_error));
    cr_expect_eq(writes, 2);
    show("\t"); /* only the cursor moves */
    close_bus();
    expect_picture(path, "ab\t");
}

Test(png, a_violation_leaves_the_last_good_picture)
{
    cr_assert(try_path(path));
    show("a");
    show("b");
    DATA("c\x01");
    cr_expect_not(try_send());
    close_bus();
    expect_picture(path, "ab");
}

Test(png, paths_that_cannot_be_written_are_refused_at_open)
{
    cr_expect_not(try_path(""));
    expect_error(VFD_ERROR_ARGUMENT, 0, "needs a file name");
    cr_expect_not(try_path(scratch_path("no/glass.png")));
    expect_error(VFD_ERROR_SYSTEM, ENOENT, "no/glass.png: No such file");
    cr_expect_not(try_path(scratch_path("")));
    expect_error(VFD_ERROR_SYSTEM, EISDIR, "Is a directory");
    cr_expect_not(try_path(scratch_path("glass.png/x")));
    expect_error(VFD_ERROR_SYSTEM, ENOTDIR, "glass.png/x");
    cr_expect_not(try_path(formatted("%0300d", 0)));
    expect_error(VFD_ERROR_SYSTEM, ENAMETOOLONG, "too long");
    cr_assert_eq(symlink("loop", scratch_path("loop")), 0);
    cr_expect_not(try_path(scratch_path("loop")));
    expect_error(VFD_ERROR_SYSTEM, ELOOP, "loop");
}

Test(png, permissions_are_respected)
{
    const char *folder = scratch_path("");
    const char *open_to_all = scratch_write("open.png", "", 0);
    cr_assert(chmod(path, 0444) == 0 && chmod(open_to_all, 0666) == 0 && chmod(folder, 0555) == 0);
    uid_t user = geteuid();
    cr_assert(user != 0 || seteuid(65534) == 0);

    cr_expect_not(try_path(path));
    expect_error(VFD_ERROR_SYSTEM, EACCES, "Permission denied");
    cr_expect_not(try_path(scratch_path("new.png")));
    expect_error(VFD_ERROR_SYSTEM, EACCES, "new.png");
    cr_assert(try_path(open_to_all));
    show("in place");

    cr_assert(seteuid(user) == 0 && chmod(folder, 0700) == 0);
    expect_picture(open_to_all, "in place");
}

Test(png, a_file_is_replaced_in_one_step_and_keeps_its_mode)
{
    cr_assert(chmod(path, 0640) == 0 && link(path, scratch_path("held")) == 0);
    cr_assert(try_path(path));
    show("new");
    cr_expect_str_eq(read_whole_file(scratch_path("held"), NULL), "old");
    cr_expect_eq(status_of(path).st_mode & 0777, 0640);
    expect_picture(path, "new");
}

Test(png, symbolic_links_stay_even_when_they_dangle)
{
    cr_assert(mkdir(scratch_path("in"), 0700) == 0 &&
              symlink("in/second", scratch_path("first")) == 0 &&
              symlink("../target.png", scratch_path("in/second")) == 0);
    cr_assert(try_path(scratch_path("first")));
    show("linked");
    cr_expect(S_ISLNK(status_of(scratch_path("first")).st_mode));
    expect_picture(scratch_path("target.png"), "linked");
}

Test(png, a_file_behind_standard_output_is_written_through)
{
    ino_t inode = status_of(path).st_ino;
    cr_assert_eq(dup2(open(path, O_WRONLY), STDOUT_FILENO), STDOUT_FILENO);
    cr_assert(try_path("-"));
    show("a longer first picture");
    show("\x1f");
    close_bus();
    cr_expect_eq(status_of(path).st_ino, inode);
    expect_picture(path, "");
}

Test(png, a_pipe_stays_open_between_pictures)
{
    const char *fifo = scratch_path("fifo");
    cr_assert_eq(mkfifo(fifo, 0600), 0);
    cr_assert(try_path(fifo), "opening needs no reader");
    int reader = open(fifo, O_RDONLY | O_NONBLOCK);
    show("");
    static char bytes[1 << 16];
    ssize_t size = read(reader, bytes, sizeof bytes);
    cr_assert_gt(size, 0);
    cr_expect(read(reader, bytes, 1) == -1 && errno == EAGAIN);
    expect_picture(scratch_write("piped.png", bytes, (size_t)size), "");
    close(reader);
}

static ssize_t fill_disk(int fd, const void *bytes, size_t size)
{
    if (writes++ == 0)
        return __real_write(fd, bytes, size / 2);
    errno = ENOSPC;
    return -1;
}

Test(png, a_full_disk_is_reported_and_spoils_nothing)
{
    write_hook = fill_disk;
    cr_assert(try_path(path));
    cr_expect_not(try_send());
    expect_error(VFD_ERROR_SYSTEM, ENOSPC, "glass.png: No space left");
    close_bus();
    cr_expect_str_eq(read_whole_file(path, NULL), "old");
    glob_t drafts;
    cr_expect_eq(glob(scratch_path(".vfd*"), 0, NULL, &drafts), GLOB_NOMATCH);
}
