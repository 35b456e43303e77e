/* What a format's reader is given, and how it is found. It hands its pixels to a collector. */
#pragma once

#include <stdio.h>

#include "render/image/collector.h"

enum {
    SIGNATURE_SIZE = 8
};

struct file_source {
    FILE *file;     /* or NULL, for the bytes */
    bool is_stream; /* another file may follow, so nothing past the end may be read */
    const uint8_t *bytes;
    size_t size;
    int os_error;
};

/* Fewer than `size` bytes at the end, or on failure. */
size_t source_read(struct file_source *source, void *bytes, size_t size);

/* For when a read came short. */
bool source_fail(const struct file_source *source, const char *format_name, vfd_error *error);

/* Each goes on after the signature, which has been read. */
bool read_png(struct file_source *source, const uint8_t *signature, struct collector *collector,
              vfd_error *error);
bool read_jpeg(struct file_source *source, const uint8_t *signature, struct collector *collector,
               vfd_error *error);

/* Finds the format by the content. */
bool read_any_format(struct file_source *source, struct collector *collector, vfd_error *error);
