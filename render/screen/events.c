/*
 * What a program is told. The events of keys and of warnings wait in a queue. The others are bits
 * of their widgets, so that repeats count as one, and join the queue only to keep their place
 * before a key's.
 */
#include "render/screen/screen.h"

static bool take_raised(vfd_screen *screen, struct waiting_event *event)
{
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        while (widget->history.events) {
            char buffer[FORMATTED_SIZE];
            bool is_page = widget->type == &widget_page;
            *event = (struct waiting_event){__builtin_ctz(widget->history.events)};
            snprintf(event->name, sizeof event->name, "%s",
                     is_page ? page_name(widget, buffer) : widget->name);
            widget->history.events &= widget->history.events - 1;
            /* Skip a page that has gone again, or it would be taken for the one that shows. */
            if (!is_page || widget == screen->layers[LAYER_POPUP] ||
                (widget == screen->layers[LAYER_PAGE] && !screen->layers[LAYER_POPUP]))
                return true;
        }
    }
    return false;
}

static struct waiting_event take_oldest(struct event_queue *queue)
{
    struct waiting_event event = queue->events[queue->first];
    queue->first = (queue->first + 1) % VFD_MAX_EVENTS;
    queue->count--;
    return event;
}

static void enqueue(vfd_screen *screen, struct waiting_event event)
{
    struct event_queue *queue = &screen->queue;
    if (queue->count == VFD_MAX_EVENTS) {
        struct waiting_event oldest = take_oldest(queue);
        free(oldest.value);
        /* A screen may well have limits for their looks alone, with nobody to take events. */
        bool is_loss = oldest.kind >= VFD_EVENT_CHOSEN && oldest.kind <= VFD_EVENT_KEY;
        if (is_loss && !queue->has_overflowed && screen->log)
            screen->log(screen->log_context, VFD_LOG_WARNING,
                        "too many events are waiting to be taken; the oldest are dropped");
        queue->has_overflowed |= is_loss;
    }
    queue->events[(queue->first + queue->count++) % VFD_MAX_EVENTS] = event;
}

void events_add(vfd_screen *screen, vfd_event_kind kind, const char *name, char *value)
{
    struct waiting_event event;
    while (take_raised(screen, &event))
        enqueue(screen, event);
    event = (struct waiting_event){kind};
    event.value = value;
    snprintf(event.name, sizeof event.name, "%s", name);
    enqueue(screen, event);
}

const vfd_event *vfd_screen_take_event(vfd_screen *screen)
{
    struct event_queue *queue = &screen->queue;
    /* The value that was taken last has lasted until now, so a program could set it elsewhere. */
    free(queue->taken.value);
    queue->taken.value = NULL;
    queue->has_overflowed &= queue->count > 0;
    if (queue->count > 0)
        queue->taken = take_oldest(queue);
    else if (!take_raised(screen, &queue->taken))
        return NULL;
    screen->event = (vfd_event){queue->taken.kind, queue->taken.name, or_empty(queue->taken.value)};
    return &screen->event;
}

void events_release(struct event_queue *queue)
{
    free(queue->taken.value);
    while (queue->count > 0)
        free(take_oldest(queue).value);
}
