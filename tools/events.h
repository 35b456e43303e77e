/* Signals and changes of the system time, as descriptors to poll. */
#pragma once

#include <signal.h>
#include <vfd.h>

struct events {
    int signal_fd, clock_fd;
    sigset_t stopping;

    bool reloads_on_hangup; /* and does not stop */
    bool has_hangup;
    int stop_signal;
};

/* Blocks the signals, so that none can cut a command to the module short. */
bool events_open(struct events *events, bool reloads_on_hangup, vfd_error *error);

/* Notes what has happened. It never waits. */
void events_read(struct events *events);

/* Lets a signal end the process at once, for as long as it only waits for a file. */
void events_allow_death(const struct events *events, bool allows);

/* Dies of the stop signal, if there was one, as the parent expects. */
void events_finish(const struct events *events);
