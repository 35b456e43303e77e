/* What the M402SD64AB and the M202MD12BA share: one stream of characters and control codes. */
#include "sinks/plan/plan.h"

enum {
    BS = 0x08,
    HT = 0x09,
    LF = 0x0a,
    CR = 0x0d,
    CLR = 0x0d, /* no module has both */
    DC1 = 0x11,
    DC2 = 0x12,
};

enum {
    RESET_US = 10000 /* neither note gives a figure */
};

void stream_jump(struct stream_encoder *self, uint8_t cell, struct transfers *out)
{
    if (cell != CURSOR_UNKNOWN && cell != self->cursor) {
        put_pair(out, DP, cell);
        self->cursor = cell;
    }
}

void stream_reset(struct transfers *out)
{
    put(out, RST);
    transfers_wait(out, RESET_US);
}

void stream_repaint(struct stream_encoder *self, const struct stream_problem *problem,
                    struct transfers *out)
{
    int last = 2 * problem->columns - 1;
    put_pair(out, DP, 0);
    for (int cell = 0; cell < last; cell++)
        put(out, problem->wanted[cell]);
    if (problem->last_arms_wipe && problem->wanted[last] == BLANK_CODE) {
        put_pair(out, HT, BS);
        self->cursor = last;
    } else {
        put(out, problem->wanted[last]);
        self->cursor = CURSOR_UNKNOWN;
    }
    memcpy(self->cells, problem->wanted, last + 1);
}

static void put_step(struct plan_step step, struct transfers *out)
{
    static const uint8_t controls[] = {
        [STEP_CLEAR] = CLR,    [STEP_BACKSPACE] = BS, [STEP_TAB] = HT,
        [STEP_LINE_FEED] = LF, [STEP_RETURN] = CR,
    };
    if (step.command == STEP_WRITE)
        put(out, step.argument);
    else if (step.command == STEP_REWRITE)
        put_pair(out, BS, step.argument);
    else if (step.command == STEP_JUMP)
        put_pair(out, DP, step.argument);
    else if (step.command == STEP_MODE)
        put(out, step.argument == MODE_SCROLL ? DC2 : DC1);
    else
        put(out, controls[step.command]);
}

bool stream_send_changes(struct stream_encoder *self, struct stream_problem problem,
                         struct transfers *out)
{
    problem.held = self->cells;
    problem.cursor = self->cursor;
    problem.mode = self->mode;
    struct plan plan;
    /* A narrow search through a crowded change can lose to simply writing it all. */
    int repaint_bytes = 2 + 2 * problem.columns + (self->mode == MODE_SCROLL) +
                        2 * (problem.wanted_cursor != CURSOR_UNKNOWN);
    if (!plan_stream(&problem, &plan) || plan.bytes > repaint_bytes) {
        if (self->mode == MODE_SCROLL)
            put(out, DC1);
        self->mode = MODE_OVERWRITE;
        stream_repaint(self, &problem, out);
        stream_jump(self, problem.wanted_cursor, out);
        return false;
    }
    for (int i = 0; i < plan.count; i++)
        put_step(plan.steps[i], out);
    memcpy(self->cells, problem.wanted, 2 * problem.columns);
    self->cursor = plan.end.cursor;
    self->mode = plan.end.mode;
    return plan.count > 0 && plan.steps[0].command == STEP_CLEAR;
}
