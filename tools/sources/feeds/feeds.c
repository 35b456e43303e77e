/*
 * Reading sources in rounds. Periods count from the same moment of the wall clock, so sources fall
 * due together. A round's answers are set when all are in, or after a moment without the slow ones.
 */
#include "tools/sources/feeds/feeds.h"
#include "util/number.h"

#define ROUND_TIME (250 * VFD_MILLISECOND)
#define FIRST_RATE_TIME (100 * VFD_MILLISECOND)
#define SLACK (10 * VFD_MILLISECOND) /* between two times that count as one */

struct feed {
    struct source child; /* the pipe of a reading that is under way, and when it counts as hung */
    struct feed *next;
    struct target target;
    vfd_time period, due;
    struct tally tally;
    struct answer answer; /* that has not been set yet */
    bool is_awaited;      /* by the round */
    bool has_failed, has_hung;
};

static struct {
    struct source timer;
    struct player *player;
    struct feed *first;
    vfd_time round_end; /* VFD_NEVER between rounds */
} feeds;

/* ---- One feed ---- */

static void note_fault(struct feed *feed, const char *message)
{
    feed->answer.kind = ANSWER_FAULT;
    snprintf(feed->answer.text, sizeof feed->answer.text, "%s", message);
}

/* The pipe of a child that hangs stays open, and no other is started until that one has gone. */
static bool hear_child(struct source *child)
{
    struct feed *feed = (struct feed *)child;
    feed->has_hung = !child->ready || !child_read(child->fd, &feed->answer);
    if (feed->has_hung)
        note_fault(feed, "it does not answer");
    if (child->ready) {
        close(child->fd);
        child->fd = -1;
    }
    child->deadline = VFD_NEVER;
    feed->is_awaited = false;
    feeds.round_end = MIN(feeds.round_end, app_now(child->app) + ROUND_TIME);
    feeds.timer.deadline = 0;
    return true;
}

static void start_reading(struct feed *feed, vfd_time now)
{
    const struct source_name *source = &feed->target.source;
    vfd_error problem;
    if (!reading_may_hang(source->kind)) {
        reading_take(source, &feed->tally, &feed->answer);
    } else if (feed->child.fd < 0) {
        feed->child.fd = child_start(source, &problem);
        feed->is_awaited = feed->child.fd >= 0 && !feed->has_hung;
        if (feed->child.fd >= 0)
            feed->child.deadline = now + CHILD_SECONDS * VFD_SECOND;
        else
            note_fault(feed, problem.message);
    }
}

/* A widget converts a rate to its own prefix, unless its `factor` makes something else of it. */
static void add_unit(struct feed *feed)
{
    vfd_screen *screen = feeds.player->screen;
    double factor = 1;
    parse_number(target_get(screen, &feed->target, "factor"), &factor);
    size_t length = strlen(feed->answer.text);
    if (feed->target.source.kind == SOURCE_NETWORK && factor == 1 &&
        *target_get(screen, &feed->target, "unit"))
        snprintf(feed->answer.text + length, sizeof feed->answer.text - length, " B/s");
}

static void set_answer(struct feed *feed)
{
    vfd_error problem;
    bool has_value = feed->answer.kind == ANSWER_VALUE;
    if (has_value)
        add_unit(feed);
    else
        error_set(&problem, VFD_ERROR_SYSTEM, "%s", feed->answer.text);
    bool is_well = target_set(feeds.player->screen, &feed->target,
                              has_value ? feed->answer.text : NULL, &problem) &&
                   has_value;
    if (!is_well && !feed->has_failed) {
        error_set_place(&problem, "source = %s", feed->target.text);
        report(problem.message);
    }
    feed->has_failed = !is_well;
    feed->answer.kind = ANSWER_NONE;
}

/* ---- Rounds ---- */

static void start_round(struct app *app)
{
    vfd_time now = app_now(app);
    vfd_time wall = app_wall(app, now);
    for (struct feed *feed = feeds.first; feed; feed = feed->next) {
        if (feed->due > now + SLACK)
            continue;
        start_reading(feed, now);
        feed->due = now + next_beat(0, feed->period, wall + 2 * SLACK) - wall;
        feeds.round_end = MIN(feeds.round_end, now + ROUND_TIME);
    }
}

/* In real time, which the loop cannot do before its first frame or under a simulated clock. */
static void await_children(void)
{
    vfd_time end = vfd_now() + ROUND_TIME;
    for (struct feed *feed = feeds.first; feed; feed = feed->next) {
        struct pollfd pipe = {feed->child.fd, POLLIN};
        vfd_time left = end - vfd_now();
        if (feed->is_awaited && poll(&pipe, 1, (int)(MAX(left, 0) / VFD_MILLISECOND)) > 0) {
            feed->child.ready = pipe.revents;
            hear_child(&feed->child);
            feed->child.ready = 0;
        }
        feed->is_awaited = false;
    }
}

static void end_round(struct app *app)
{
    for (struct feed *feed = feeds.first; feed; feed = feed->next) {
        feed->is_awaited = false;
        app->pacer.has_news |= feed->answer.kind != ANSWER_NONE || app->is_simulated;
        if (feed->answer.kind != ANSWER_NONE)
            set_answer(feed);
    }
    feeds.round_end = VFD_NEVER;
}

static bool hear_timer(struct source *timer)
{
    struct app *app = timer->app;
    start_round(app);
    if (app->is_simulated)
        await_children();
    bool is_complete = true;
    for (const struct feed *feed = feeds.first; feed; feed = feed->next)
        is_complete &= !feed->is_awaited;
    if (is_complete || app_now(app) >= feeds.round_end)
        end_round(app);
    return true;
}

static void renew_timer(struct source *timer)
{
    timer->deadline = feeds.round_end;
    for (const struct feed *feed = feeds.first; feed; feed = feed->next)
        timer->deadline = MIN(timer->deadline, feed->due);
}

/* ---- Following the screen ---- */

static void free_feeds(struct feed *feed)
{
    for (struct feed *next; feed; feed = next) {
        next = feed->next;
        loop_remove(&feed->child);
        if (feed->child.fd >= 0)
            close(feed->child.fd);
        free(feed);
    }
}

/* One that reads the same source goes on, with its rate, its warning and any child that hangs. */
static struct feed *take_or_make(struct feed **old, const struct target *target)
{
    for (struct feed *feed; (feed = *old) != NULL; old = &feed->next) {
        if (strcmp(feed->target.text, target->text) == 0) {
            *old = feed->next;
            return feed;
        }
    }
    struct feed *feed = calloc(1, sizeof *feed);
    if (feed) {
        feed->child = (struct source){-1, POLLIN, VFD_NEVER, hear_child};
        loop_add(feeds.timer.app, &feed->child);
    }
    return feed;
}

/* A relative path starts at the screen file's folder, as a picture's does. */
static void locate(struct source_name *source, const char *screen_file)
{
    const char *slash = screen_file ? strrchr(screen_file, '/') : NULL;
    char path[sizeof source->argument];
    if ((source->kind == SOURCE_FILE || source->kind == SOURCE_DISK) && slash &&
        *source->argument != '/' &&
        snprintf(path, sizeof path, "%.*s%s", (int)(slash + 1 - screen_file), screen_file,
                 source->argument) < (int)sizeof path)
        memcpy(source->argument, path, sizeof path);
}

/* Returns whether a rate has had its first reading, and so needs a moment before its second. */
static bool gather_feeds(struct app *app)
{
    vfd_screen *screen = feeds.player->screen;
    struct feed *old = feeds.first;
    struct feed **end = &feeds.first;
    bool has_new_rate = false;
    struct target target;
    for (size_t index = 0; target_find(screen, &index, &target);) {
        if (target.source.kind == SOURCE_JSON)
            continue;
        struct feed *feed = take_or_make(&old, &target);
        if (!feed) {
            report_at(target.text, "out of memory, so this source is not read");
            continue;
        }
        double seconds = 1;
        parse_number(target_get(screen, &target, "every"), &seconds);
        locate(&target.source, app->arguments.operands[0]);
        feed->target = target;
        feed->period = llround(seconds * VFD_SECOND);
        feed->due = 0;
        if (is_rate(target.source.kind) && !feed->tally.is_taken) {
            reading_take(&target.source, &feed->tally, &feed->answer);
            has_new_rate = true;
        }
        *end = feed;
        end = &feed->next;
    }
    *end = NULL;
    free_feeds(old);
    return has_new_rate;
}

void feeds_open(struct player *player)
{
    struct app *app = player->source.app;
    feeds.timer = (struct source){-1, 0, VFD_NEVER, hear_timer, renew_timer};
    feeds.player = player;
    feeds.round_end = VFD_NEVER;
    loop_add(app, &feeds.timer); /* before the children, so that it is heard after them */
    if (gather_feeds(app))
        poll(NULL, 0, FIRST_RATE_TIME / VFD_MILLISECOND);
    start_round(app);
    await_children();
    end_round(app);
}

void feeds_follow_reload(void)
{
    struct app *app = feeds.timer.app;
    gather_feeds(app);
    for (struct feed *feed = feeds.first; feed; feed = feed->next) {
        if (is_rate(feed->target.source.kind))
            feed->due = app_now(app) + FIRST_RATE_TIME;
    }
}

bool feeds_are_periodic(void)
{
    return feeds.first != NULL;
}

void feeds_close(void)
{
    if (!feeds.player)
        return;
    free_feeds(feeds.first);
    loop_remove(&feeds.timer);
    feeds.first = NULL;
    feeds.player = NULL;
}

void feeds_set_widest(vfd_screen *screen)
{
    struct target target;
    for (size_t index = 0; target_find(screen, &index, &target);) {
        const char *widest = source_traits[target.source.kind].widest;
        if (widest)
            target_set(screen, &target, widest, NULL);
    }
}
