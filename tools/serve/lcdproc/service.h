/* LCDproc clients on a socket, whose screens cover the pages of ours. */
#pragma once

#include "tools/app.h"
#include "tools/serve/lcdproc/board.h"
#include "tools/serve/server.h"

struct lcdproc {
    struct server server;
    struct board board;
    struct app *app;
};

/* Takes over `fd`. The app's display is open. */
bool lcdproc_open(struct lcdproc *lcdproc, struct app *app, struct loop *loop, int fd);

/* Takes lines that have come, and sets *has_backlog if more wait. Returns whether to draw. */
bool lcdproc_serve(struct lcdproc *lcdproc, vfd_screen *screen, bool *has_backlog);

/* When to serve again, although no client has spoken. */
vfd_time lcdproc_deadline(const struct lcdproc *lcdproc, const vfd_screen *screen);
