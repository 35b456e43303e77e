/* Signals and changes of the system time, as descriptors to poll. */
#pragma once

#include <signal.h>
#include <vfd.h>

struct events {
    int signal_fd, clock_fd;
    bool has_hangup;
    int stop_signal;
};

/* From now on a signal is only noted, so that none can cut a command to the module short. */
bool events_open(struct events *events, bool reloads_on_hangup, vfd_error *error);

/* Notes what has happened. It never waits. */
void events_read(struct events *events);

/* Lets a signal end the process at once, for as long as it only waits for a file. */
void events_allow_death(bool allows);

/* How long a stop may take before the signal ends the process anyway, as on a blocked output. */
void events_set_grace(unsigned seconds);

/* Dies of the stop signal, if there was one, as the parent expects. */
void events_finish(void);
