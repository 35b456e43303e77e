#include "tools/report.h"

#include <stdio.h>
#include <string.h>

#include "util/error.h"
#include "util/number.h"

static bool is_holding;
static char held[8192];
static size_t held_size, lost_count;

void report(const char *message)
{
    static char last[sizeof((vfd_error){0}.message)];
    if (strcmp(message, last) == 0)
        return;
    snprintf(last, sizeof last, "%s", message);
    if (!is_holding)
        fprintf(stderr, "vfd: %s\n", message);
    else if (held_size + sizeof "vfd: \n" + strlen(message) <= sizeof held)
        held_size += sprintf(held + held_size, "vfd: %s\n", message);
    else
        lost_count++;
}

bool report_if_ambiguous(const char *option, const char *text)
{
    vfd_error warning;
    if (!is_ambiguous_number(text, &warning))
        return false;
    if (option)
        error_set_place(&warning, "--%s", option);
    report(warning.message);
    return true;
}

void report_log(void *context, vfd_log_level level, const char *message)
{
    (void)context, (void)level;
    report(message);
}

void hold_reports(bool holds)
{
    is_holding = holds;
    if (holds)
        return;
    fwrite(held, 1, held_size, stderr);
    if (lost_count > 0)
        fprintf(stderr, "vfd: and %zu more\n", lost_count);
    held_size = lost_count = 0;
}
