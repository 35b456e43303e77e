/* A span of time is cut into slots, each of which holds the mean of the samples that came in it. */
#include "render/widgets/parts/times.h"

static void merge(struct slot *slot, struct slot more)
{
    if (more.count == 0 || (isnan(more.mean) && slot->count > 0))
        return;
    if (slot->count == 0 || isnan(slot->mean)) {
        *slot = more;
        return;
    }
    double weight = more.count / ((double)slot->count + more.count);
    slot->mean += weight * more.mean - weight * slot->mean;
    slot->count = MIN(slot->count + more.count, INT_MAX / 2);
}

void timeline_add(struct timeline *line, double value)
{
    merge(&line->waiting, (struct slot){value, 1});
}

static vfd_time slot_length(const struct timeline *line)
{
    return MAX(line->span / TIMELINE_SLOTS, 1);
}

void timeline_advance(struct timeline *line, vfd_time span, vfd_time now)
{
    if (span != line->span)
        *line = (struct timeline){.waiting = line->waiting, .start = now, .span = span};
    if (span > 0) {
        int64_t present = MAX((now - line->start) / slot_length(line), line->newest);
        for (int64_t i = MAX(line->newest, present - TIMELINE_SLOTS) + 1; i <= present; i++)
            line->slots[i % TIMELINE_SLOTS].count = 0;
        line->newest = present;
        merge(&line->slots[present % TIMELINE_SLOTS], line->waiting);
    }
    line->waiting.count = 0;
}

static struct slot slot_at(const struct timeline *line, int age)
{
    return line->slots[(line->newest + TIMELINE_SLOTS - age) % TIMELINE_SLOTS];
}

/* The median of the distances between samples, in slots. It takes three samples to tell. */
static int usual_distance(const struct timeline *line)
{
    int tally[TIMELINE_SLOTS] = {0};
    int count = 0;
    for (int age = 0, last = -1; age < TIMELINE_SLOTS; age++) {
        if (slot_at(line, age).count == 0)
            continue;
        if (last >= 0) {
            tally[age - last]++;
            count++;
        }
        last = age;
    }
    int distance = 1;
    for (int seen = tally[1]; count > 1 && 2 * seen < count; seen += tally[distance])
        distance++;
    return distance;
}

/* Samples that came at their usual pace are joined, so that only missing ones leave a gap. */
static void join_samples(const struct timeline *line, double values[TIMELINE_SLOTS])
{
    int reach = usual_distance(line) * 3 / 2 + 1;
    for (int age = 0, last = -1; age < TIMELINE_SLOTS; age++) {
        struct slot slot = slot_at(line, age);
        values[age] = slot.count > 0 ? slot.mean : NAN;
        if (slot.count == 0)
            continue;
        for (int between = last + 1; last >= 0 && age - last <= reach && between < age; between++) {
            double weight = (double)(between - last) / (age - last);
            values[between] = values[last] + (weight * slot.mean - weight * values[last]);
        }
        last = age;
    }
}

/* A slot always falls in the same column, so that the curve keeps its shape as it moves. */
vfd_time timeline_plot(const struct timeline *line, int count, double *columns)
{
    double values[TIMELINE_SLOTS];
    join_samples(line, values);
    struct slot merged[TIMELINE_SLOTS + 1] = {0};
    int64_t present = line->newest * count / TIMELINE_SLOTS;
    bool is_empty = true;
    for (int age = 0; age < TIMELINE_SLOTS && age <= line->newest; age++) {
        int64_t column = (line->newest - age) * count / TIMELINE_SLOTS;
        merge(&merged[present - column], (struct slot){values[age], 1});
        is_empty &= isnan(values[age]) != 0;
    }
    for (int i = 0; i < count; i++)
        columns[i] = merged[i].count > 0 ? merged[i].mean : NAN;
    int64_t next_slot = ((present + 1) * TIMELINE_SLOTS + count - 1) / count;
    return is_empty ? VFD_NEVER : time_after(line->start, next_slot * slot_length(line));
}
