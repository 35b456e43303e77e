/* What a widget's `source` can say. The library checks that, and the command reads the source. */
#pragma once

#include "util/base.h"

enum {
    MOST_SOURCES = 256, /* of one screen */
    SOURCE_SIZE = 512,
};

/* A widget that has a source takes this for no value, whatever its kind. */
#define NO_VALUE "--"

enum source_kind {
    SOURCE_CPU,
    SOURCE_MEMORY,
    SOURCE_LOAD,
    SOURCE_UPTIME,
    SOURCE_HOSTNAME,
    SOURCE_TEMPERATURE,
    SOURCE_DISK,
    SOURCE_ADDRESS,
    SOURCE_NETWORK,
    SOURCE_FILE,
    SOURCE_JSON,
    SOURCE_KINDS,
};

struct source_traits {
    const char *name;
    const char *argument; /* as in a usage line, so [ZONE] is optional; or NULL */
    const char *every;    /* this and the next three are defaults for keys, or NULL */
    const char *unit, *decimals, *scale;
    const char *widest; /* a value that takes as much room as the source usually needs, or NULL */
};

extern const struct source_traits source_traits[SOURCE_KINDS];

struct source_name {
    enum source_kind kind;
    char argument[SOURCE_SIZE]; /* empty if there is none */
    bool is_outgoing;           /* of the network */
};

bool parse_source_name(const char *text, struct source_name *name, vfd_error *error);
