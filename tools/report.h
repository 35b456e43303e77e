/* Messages on standard error, a line each. They wait in a queue while that is blocked. */
#pragma once

#include <poll.h>
#include <vfd.h>

/* One that has come lately is only counted. The count is printed after a minute, and at the end. */
void report(const char *message);

/* The same, where the place does not make it another message. */
void report_at(const char *place, const char *message);

/* Warns if the text is a number such as 2,500, and returns whether it is. `option` may be NULL. */
bool report_if_ambiguous(const char *option, const char *text);

/* As a vfd_log_function. */
void report_log(void *context, vfd_log_level level, const char *message);

/* Keeps the messages back while they would displace a live preview. */
void hold_reports(bool holds);

/* What to poll for, before calling send_reports; nothing while the queue is empty. */
struct pollfd watch_reports(void);

/* As many as standard error takes at once. */
void send_reports(void);

/* Prints the counts and the queue, and gives up when standard error takes nothing for a moment. */
void finish_reports(void);
