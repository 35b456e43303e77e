#include "sinks/bus/pins/pins.h"

#include <dirent.h>

#include "util/number.h"

#define CHIP_PREFIX "gpiochip"

enum match {
    MATCH_FAILED, /* see errno */
    MATCH_NO,
    MATCH_YES,
};

typedef enum match chip_test(struct gpio *gpio, const char *wanted);

static bool is_chip_name(const char *name)
{
    if (strncmp(name, CHIP_PREFIX, strlen(CHIP_PREFIX)) != 0)
        return false;
    const char *number = name + strlen(CHIP_PREFIX);
    return *number && strlen(name) < GPIO_NAME_SIZE && !number[strspn(number, "0123456789")];
}

static int is_chip_entry(const struct dirent *entry)
{
    return is_chip_name(entry->d_name);
}

static bool parse_line_number(const char *line, long *number)
{
    return parse_integer(line, LONG_MIN, LONG_MAX, number);
}

static struct gpio *open_path(const char *path, vfd_error *error)
{
    struct gpio *gpio;
    UNINTERRUPTED(gpio, gpio_open(path));
    if (!gpio && errno == ENOTTY)
        fail(error, VFD_ERROR_ARGUMENT, "%s is not a GPIO chip", path);
    else if (!gpio)
        fail_to_open(error, errno, path);
    return gpio;
}

static struct gpio *open_name(const char *name, vfd_error *error)
{
    char path[sizeof "/dev/" + NAME_MAX];
    snprintf(path, sizeof path, "/dev/%s", name);
    return open_path(path, error);
}

static enum match find_named_line(struct gpio *gpio, const char *name, unsigned *offset)
{
    for (*offset = 0; *offset < gpio_get_chip_info(gpio)->line_count; ++*offset) {
        struct gpio_line_info line;
        bool is_known;
        UNINTERRUPTED(is_known, gpio_get_line_info(gpio, *offset, &line));
        if (!is_known)
            return MATCH_FAILED;
        if (strcmp(line.name, name) == 0)
            return MATCH_YES;
    }
    return MATCH_NO;
}

static enum match has_line(struct gpio *gpio, const char *name)
{
    unsigned offset;
    return find_named_line(gpio, name, &offset);
}

static enum match has_label(struct gpio *gpio, const char *label)
{
    return strcmp(gpio_get_chip_info(gpio)->label, label) == 0 ? MATCH_YES : MATCH_NO;
}

/* The Raspberry Pi 5, 4 and earlier. The number of this chip has changed between kernels. */
static enum match is_pi_header(struct gpio *gpio, const char *unused)
{
    (void)unused;
    static const char *const labels[] = {"pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        if (has_label(gpio, labels[i]) == MATCH_YES)
            return MATCH_YES;
    }
    return MATCH_NO;
}

/* Leaves the chip open in *found if it passes. False if it could not be examined. */
static bool try_chip(const char *name, chip_test *test, const char *wanted, struct gpio **found,
                     vfd_error *error)
{
    struct gpio *gpio = open_name(name, error);
    if (!gpio)
        return false;
    enum match match = test(gpio, wanted);
    if (match == MATCH_FAILED)
        fail_system(error, errno, "%s", name);
    if (match == MATCH_YES)
        *found = gpio;
    else
        gpio_close(gpio);
    return match != MATCH_FAILED;
}

/* *found is NULL if no chip passes. That is a failure if one could not be examined. */
static bool search_chips(chip_test *test, const char *wanted, struct gpio **found, vfd_error *error)
{
    *found = NULL;
    struct dirent **entries;
    int count = scandir("/dev", &entries, is_chip_entry, versionsort);
    if (count < 0)
        return fail_system(error, errno, "/dev");

    vfd_error obstacle;
    bool has_seen_all = true;
    for (int i = 0; i < count; i++) {
        if (!*found && !try_chip(entries[i]->d_name, test, wanted, found, &obstacle))
            has_seen_all = false;
        free(entries[i]);
    }
    free(entries);
    if (*found || has_seen_all)
        return true;
    if (error)
        *error = obstacle;
    return false;
}

struct gpio *lookup_chip(const char *chip, const char *line, vfd_error *error)
{
    if (chip && strchr(chip, '/'))
        return open_path(chip, error);
    if (chip && is_chip_name(chip))
        return open_name(chip, error);

    struct gpio *gpio;
    long number;
    if (chip) {
        if (search_chips(has_label, chip, &gpio, error) && !gpio)
            fail_system(error, ENODEV, "no GPIO chip has the label '%s'", chip);
    } else if (parse_line_number(line, &number)) {
        if (search_chips(is_pi_header, NULL, &gpio, error) && !gpio)
            gpio = open_name(CHIP_PREFIX "0", error);
    } else if (search_chips(has_line, line, &gpio, error) && !gpio) {
        fail(error, VFD_ERROR_ARGUMENT, "no GPIO chip has a line named '%s'", line);
    }
    return gpio;
}

bool lookup_line(struct gpio *gpio, const char *line, unsigned *offset, vfd_error *error)
{
    const struct gpio_chip_info *chip = gpio_get_chip_info(gpio);
    long number;
    if (parse_line_number(line, &number)) {
        if (number < 0 || (unsigned long)number >= chip->line_count)
            return fail(error, VFD_ERROR_ARGUMENT, "%s has lines 0 to %u, and no line %ld",
                        chip->name, chip->line_count - 1, number);
        *offset = (unsigned)number;
        return true;
    }
    enum match match = find_named_line(gpio, line, offset);
    if (match == MATCH_FAILED)
        return fail_system(error, errno, "%s", chip->name);
    return match == MATCH_YES ||
           fail(error, VFD_ERROR_ARGUMENT, "%s has no line named '%s'", chip->name, line);
}
