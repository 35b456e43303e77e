/* One bus to a test, with the clock, the allocator and write() in the test's hands. */
#pragma once

#include <criterion/criterion.h>

#include "sinks/sim/emulator.h"
#include "sinks/sim/view/view.h"
#include "tests/support/canvases.h"
#include "tests/support/models.h"
#include "tests/support/scratch.h"

extern struct bus *bus;
extern vfd_error last_error;

/* What the caller passes as `now`, and what vfd_now returns. */
extern vfd_time callers_time, real_time;

/* The allocation that brings this to 0 fails. */
extern int allocations_left;

/* Takes the place of write(), unless it is NULL. */
extern ssize_t (*write_hook)(int fd, const void *bytes, size_t size);
ssize_t __real_write(int fd, const void *bytes, size_t size);

/* The device string chooses between the two buses. Any bus that was open is closed first. */
bool try_open(const char *device, const char *model);
void open_bus(const char *device, const char *model);
void close_bus(void);

/* These add to the next update. The macros take string literals, which may hold NULs. */
void add_bytes(enum transfer_kind kind, const void *bytes, size_t size);
#define DATA(literal) add_bytes(TRANSFER_DATA, literal, sizeof(literal) - 1)
#define COMMAND(literal) add_bytes(TRANSFER_COMMAND, literal, sizeof(literal) - 1)

/* Lights a GP9002 in gray mode with the level, from 0 to 3, of each dot. */
void add_gray_picture(int (*level_at)(int x, int y));

/* Four bands of 32 columns, from dark to full. */
int level_bands(int x, int y);

/* Both first let the caller's time pass until the bus is not busy. */
bool try_send(void);
void send_update(void);

void expect_error(vfd_error_code code, int os_error, const char *message);
