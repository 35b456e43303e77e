/* Each reader gives a plain number or text. The widget's keys format it. */
#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>

#include "tools/sources/feeds/feeds.h"
#include "util/files.h"
#include "util/words.h"

/* The kernel counts the processor's time in hundredths of a second. */
#define SHORTEST_RATE (50 * VFD_MILLISECOND)

enum {
    LINE_SIZE = 512
};

struct request {
    const struct source_name *source;
    struct tally *tally;
    struct answer *answer;
    vfd_error *error;
};

static bool give_text(struct request request, const char *text)
{
    request.answer->kind = ANSWER_VALUE;
    return snprintf(request.answer->text, sizeof request.answer->text, "%s", text) <=
               LONGEST_VALUE ||
           fail(request.error, VFD_ERROR_LIMIT, "a value has at most %d bytes", LONGEST_VALUE);
}

/* Two decimals mean the same under any `decimal-mark`, and are written so in any locale. */
static bool give_number(struct request request, double number)
{
    char text[64];
    long long hundredths = llround(fabs(number) * 100);
    snprintf(text, sizeof text, "%s%lld.%02lld", number < 0 ? "-" : "", hundredths / 100,
             hundredths % 100);
    return give_text(request, text);
}

/* Gives the rest of the first line that begins with `start`, after any spaces. */
static bool read_line(const char *path, const char *start, char rest[LINE_SIZE], vfd_error *error)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return fail_system(error, errno, "%s", path);
    char line[LINE_SIZE];
    bool is_found = false;
    while (!is_found && fgets(line, sizeof line, file)) {
        const char *text = line + strspn(line, " ");
        is_found = strncmp(text, start, strlen(start)) == 0;
        if (is_found)
            snprintf(rest, LINE_SIZE, "%.*s", (int)strcspn(text + strlen(start), "\n"),
                     text + strlen(start));
    }
    int os_error = ferror(file) ? errno : 0;
    fclose(file);
    if (os_error)
        return fail_system(error, os_error, "%s", path);
    return is_found || fail(error, VFD_ERROR_FORMAT, "%s has no line for '%s'", path, start);
}

/* The same, as whole numbers. A point parts two of them, as a space does. */
static bool read_numbers(const char *path, const char *start, long long *numbers, size_t count,
                         vfd_error *error)
{
    char rest[LINE_SIZE];
    if (!read_line(path, start, rest, error))
        return false;
    char *at = rest;
    for (size_t i = 0; i < count; i++) {
        const char *first = at + (*at == '.');
        numbers[i] = strtoll(first, &at, 10);
        if (at == first)
            return fail(error, VFD_ERROR_FORMAT, "%s lacks a number in '%.80s'", path, rest);
    }
    return true;
}

/* How much `part` has grown for each `whole` since the last reading. */
static bool give_rate(struct request request, uint64_t part, uint64_t whole, double factor)
{
    struct tally before = *request.tally;
    vfd_time now = vfd_now();
    if (before.is_taken && (now - before.time < SHORTEST_RATE || whole == before.whole))
        return true;
    *request.tally = (struct tally){true, now, part, whole};
    if (!before.is_taken || part < before.part || whole < before.whole) /* a counter starts anew */
        return true;
    double rate = (double)(part - before.part) / (double)(whole - before.whole);
    return give_number(request,
                       factor * (request.source->kind == SOURCE_CPU ? fmin(rate, 1) : rate));
}

static bool read_cpu(struct request request)
{
    enum {
        USER,
        NICE,
        SYSTEM,
        IDLE,
        IOWAIT,
        IRQ,
        SOFTIRQ,
        STEAL,
        FIELDS
    };
    long long ticks[FIELDS];
    if (!read_numbers("/proc/stat", "cpu ", ticks, FIELDS, request.error))
        return false;
    uint64_t all = 0;
    for (int i = 0; i < FIELDS; i++)
        all += ticks[i];
    return give_rate(request, all - ticks[IDLE] - ticks[IOWAIT], all, 100);
}

static bool read_network(struct request request)
{
    enum {
        BYTES_IN = 0,
        BYTES_OUT = 8,
        FIELDS
    };
    char start[SOURCE_SIZE + 1];
    snprintf(start, sizeof start, "%s:", request.source->argument);
    long long counts[FIELDS];
    return read_numbers("/proc/net/dev", start, counts, FIELDS, request.error) &&
           give_rate(request, counts[request.source->is_outgoing ? BYTES_OUT : BYTES_IN], vfd_now(),
                     VFD_SECOND);
}

static bool read_memory(struct request request)
{
    long long total, available;
    return read_numbers("/proc/meminfo", "MemTotal:", &total, 1, request.error) &&
           read_numbers("/proc/meminfo", "MemAvailable:", &available, 1, request.error) &&
           give_number(request, 100.0 * (double)(total - available) / (double)MAX(total, 1));
}

static bool read_load(struct request request)
{
    long long parts[2];
    return read_numbers("/proc/loadavg", "", parts, 2, request.error) &&
           give_number(request, (double)parts[0] + (double)parts[1] / 100);
}

static bool read_uptime(struct request request)
{
    long long seconds;
    return read_numbers("/proc/uptime", "", &seconds, 1, request.error) &&
           give_number(request, (double)seconds);
}

static bool read_hostname(struct request request)
{
    struct utsname names;
    return uname(&names) == 0 ? give_text(request, names.nodename)
                              : fail_system(request.error, errno, "cannot ask the kernel");
}

/* Finds the folder whose file `label` holds the name, and reads its file `input`. */
static bool find_sensor(const char *folders, const char *label, const char *input, const char *name,
                        char path[PATH_MAX])
{
    glob_t found = {0};
    bool is_found = false;
    size_t count = glob(folders, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    for (size_t i = 0; !is_found && i < count; i++) {
        const char *folder = found.gl_pathv[i];
        char type[LINE_SIZE];
        snprintf(path, PATH_MAX, "%s/%s", folder, label);
        is_found = !*name || strcmp(strrchr(folder, '/') + 1, name) == 0 ||
                   (read_line(path, "", type, NULL) && strcasecmp(type, name) == 0);
        snprintf(path, PATH_MAX, "%s/%s", folder, input);
        is_found = is_found && access(path, F_OK) == 0;
    }
    globfree(&found);
    return is_found;
}

static bool read_temperature(struct request request)
{
    const char *zone = request.source->argument;
    char path[PATH_MAX];
    if (*zone == '/')
        snprintf(path, sizeof path, "%s", zone);
    else if (*zone && !zone[strspn(zone, "0123456789")])
        snprintf(path, sizeof path, "/sys/class/thermal/thermal_zone%s/temp", zone);
    else if (!find_sensor("/sys/class/thermal/thermal_zone*", "type", "temp", zone, path) &&
             !find_sensor("/sys/class/hwmon/hwmon*", "name", "temp1_input", zone, path))
        return fail(request.error, VFD_ERROR_SYSTEM,
                    "there is no such sensor in /sys/class/thermal or /sys/class/hwmon");
    long long thousandths;
    return read_numbers(path, "", &thousandths, 1, request.error) &&
           give_number(request, (double)thousandths / 1000);
}

/* As df has it: the blocks that are kept for root do not count, and the share is rounded up. */
static bool read_disk(struct request request)
{
    struct statvfs disk;
    if (statvfs(request.source->argument, &disk) != 0)
        return fail_system(request.error, errno, "%s", request.source->argument);
    double used = (double)(disk.f_blocks - disk.f_bfree);
    double usable = used + (double)disk.f_bavail;
    return usable > 0 ? give_number(request, ceil(100 * used / usable))
                      : fail(request.error, VFD_ERROR_SYSTEM, "its file system has no size");
}

/* The interface of the default route for IPv4, or nothing. */
static void find_default_interface(char name[IF_NAMESIZE])
{
    FILE *file = fopen("/proc/net/route", "re");
    char line[LINE_SIZE], destination[9];
    bool is_found = false;
    while (file && !is_found && fgets(line, sizeof line, file))
        is_found = sscanf(line, "%15s %8s", name, destination) == 2 &&
                   strcmp(destination, "00000000") == 0;
    if (!is_found)
        *name = '\0';
    if (file)
        fclose(file);
}

/* Higher for an address that is of more use to someone who wants to reach the machine, or 0. */
static int rank_address(const struct ifaddrs *entry, const char *wanted, const char *usual)
{
    const struct sockaddr_in6 *six = (const void *)entry->ifa_addr;
    int family = entry->ifa_addr ? entry->ifa_addr->sa_family : AF_UNSPEC;
    if (family != AF_INET && (family != AF_INET6 || IN6_IS_ADDR_LINKLOCAL(&six->sin6_addr)))
        return 0;
    if (*wanted ? strcmp(entry->ifa_name, wanted) != 0
                : entry->ifa_flags & IFF_LOOPBACK || !(entry->ifa_flags & IFF_RUNNING))
        return 0;
    return 1 + (family == AF_INET) + 2 * (strcmp(entry->ifa_name, usual) == 0);
}

static bool read_address(struct request request)
{
    struct ifaddrs *entries;
    if (getifaddrs(&entries) != 0)
        return fail_system(request.error, errno, "cannot list the addresses");
    char usual[IF_NAMESIZE];
    find_default_interface(usual);
    char text[INET6_ADDRSTRLEN];
    int best = 0;
    for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
        int rank = rank_address(entry, request.source->argument, usual);
        if (rank <= best)
            continue;
        best = rank;
        const void *address = entry->ifa_addr;
        if (entry->ifa_addr->sa_family == AF_INET)
            inet_ntop(AF_INET, &((const struct sockaddr_in *)address)->sin_addr, text, sizeof text);
        else
            inet_ntop(AF_INET6, &((const struct sockaddr_in6 *)address)->sin6_addr, text,
                      sizeof text);
    }
    freeifaddrs(entries);
    return best > 0 ? give_text(request, text)
                    : fail(request.error, VFD_ERROR_SYSTEM, "there is no address");
}

static bool read_file(struct request request)
{
    char *text =
        read_text_file(request.source->argument, NULL, LONGEST_VALUE, NULL, NULL, request.error);
    if (!text)
        return false;
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n')
        text[--length] = '\0';
    bool is_given = give_text(request, trim(text));
    free(text);
    return is_given;
}

static const struct {
    bool (*read)(struct request request);
    bool may_hang;
} readers[SOURCE_KINDS] = {
    [SOURCE_CPU] = {read_cpu},
    [SOURCE_MEMORY] = {read_memory},
    [SOURCE_LOAD] = {read_load},
    [SOURCE_UPTIME] = {read_uptime},
    [SOURCE_HOSTNAME] = {read_hostname},
    [SOURCE_NETWORK] = {read_network},
    [SOURCE_TEMPERATURE] = {read_temperature, true},
    [SOURCE_DISK] = {read_disk, true},
    [SOURCE_ADDRESS] = {read_address, true},
    [SOURCE_FILE] = {read_file, true},
};

bool reading_may_hang(enum source_kind kind)
{
    return readers[kind].may_hang;
}

void reading_take(const struct source_name *source, struct tally *tally, struct answer *answer)
{
    vfd_error error;
    answer->kind = ANSWER_NONE;
    if (readers[source->kind].read((struct request){source, tally, answer, &error}))
        return;
    *tally = (struct tally){0};
    answer->kind = ANSWER_FAULT;
    snprintf(answer->text, sizeof answer->text, "%s", error.message);
}
