/* What every kind of bus shares. */
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include "sinks/bus/transfers.h"
#include "sinks/models/model.h"

/* ---- device.c: A device string, taken apart: [SCHEME:]PATH[,KEY=VALUE] ---- */

enum {
    MAX_DEVICE_LENGTH = 4096,
    MAX_DEVICE_OPTIONS = 32,
};

struct device_option {
    const char *key, *value;
};

/* It points into itself, so it cannot be copied. */
struct device {
    char name[MAX_DEVICE_LENGTH + 1]; /* the string without its options, for messages */
    const char *scheme;               /* "" for a bare path */
    const char *path;
    size_t option_count;
    struct device_option options[MAX_DEVICE_OPTIONS];
    char pieces[MAX_DEVICE_LENGTH + 1];
};

/* A comma that no KEY= follows belongs to the path or the value before it. */
bool device_parse(struct device *device, const char *text, vfd_error *error);

/* NULL if the option is not given. Keys match in any letter case. */
const char *device_get(const struct device *device, const char *key);

/* These leave *value alone if the option is not given. Errors name the device and the key. */
bool device_get_integer(const struct device *device, const char *key, long min, long max,
                        long *value, vfd_error *error);
bool device_get_switch(const struct device *device, const char *key, bool *value, vfd_error *error);
bool device_get_choice(const struct device *device, const char *key, const char *const *choices,
                       int *value, vfd_error *error);

/* ---- A bus carries whole updates to a module, a file or an emulator ---- */

/* What an encoder needs to know of the bus. */
struct bus_traits {
    uint32_t byte_ns;     /* the time that a byte takes; 0 where only bytes count */
    uint32_t transfer_ns; /* what each transfer takes on top, in system calls */
    bool is_four_bit;
    bool has_frame_signal; /* TRANSFER_AWAIT_FRAME is honoured */
};

/* Something that the user should mend, though the bus goes on. Each kind is told once. */
enum bus_warning {
    WARNING_OPTIONS, /* they are a poor choice for this device */
    WARNING_FRAME_SIGNAL,
    BUS_WARNINGS,
};

struct bus;

/* After a failure the caller closes the bus, and assumes nothing about what the module holds. */
struct bus_ops {
    /*
     * Takes one update, which may be empty. It is called only while the bus is not busy. A bus that
     * is not done on return sets is_busy, and may keep `update` until it clears that.
     */
    bool (*send)(struct bus *bus, const struct transfers *update, vfd_time now, vfd_error *error);

    /* Optional. Called at the deadline, when fd is ready, and at any other time. Never blocks. */
    bool (*service)(struct bus *bus, vfd_time now, vfd_error *error);

    /*
     * Optional. Reads what the last update asked for, and blocks for a limited time. Dummy bytes
     * are the caller's business. VFD_ERROR_UNSUPPORTED, if reading is not wired, harms nothing.
     */
    bool (*read)(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                 vfd_error *error);

    /* Optional. Brings a file up to date. */
    bool (*sync)(struct bus *bus, vfd_error *error);

    /* Never blocks on the module. */
    void (*close)(struct bus *bus);
};

/* The first member of every bus. */
struct bus {
    const struct bus_ops *ops;
    struct bus_traits traits;
    bool can_read;     /* the wiring and the options allow ops->read */
    bool is_busy;      /* the last update is still on its way */
    vfd_time deadline; /* when service is next needed, or VFD_NEVER */
    int fd;            /* service is needed when it is readable or hung up; or -1 */

    vfd_error warnings[BUS_WARNINGS]; /* the message is empty if there is none */
};

struct bus_type {
    const char *const *options; /* the keys that it reads, up to a NULL */
    /* Sends nothing. It checks every option before it touches a file or a line. */
    struct bus *(*open)(const struct device *device, const struct model *model, vfd_error *error);
};

/* ---- open_error.c ---- */

/* Reports why a device node would not open: who else has it, or which group to join. */
bool fail_to_open(vfd_error *error, int os_error, const char *path);

/* ---- holder.c: Which process has a device ---- */

/* Writes such as "minicom (PID 812)". False if /proc does not tell this user. */
bool describe_holder(const char *path, char *text, size_t size);
