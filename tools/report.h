/* Messages on standard error, a line each. */
#pragma once

#include <vfd.h>

/* One that repeats the last is left out. */
void report(const char *message);

/* Warns if the text is a number such as 2,500, and returns whether it is. `option` may be NULL. */
bool report_if_ambiguous(const char *option, const char *text);

/* As a vfd_log_function. */
void report_log(void *context, vfd_log_level level, const char *message);

/* Keeps the messages back while they would displace a live preview, and then prints them. */
void hold_reports(bool holds);
