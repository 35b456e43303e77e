/*
 * Lines from two LCDproc clients, which a form feed switches between. Any line gets whole replies.
 * A line that begins with '!' is keys, a character each.
 */
#include <string.h>

#include "tests/program/fuzz/emulated.h"
#include "tools/serve/lcdproc/board.h"

static void hear(void *link, const char *text)
{
    *(int *)link += strcmp(text, "\n") == 0;
    bool has_id = strncmp(text, "listen ", 7) == 0 || strncmp(text, "ignore ", 7) == 0 ||
                  strncmp(text, "menuevent ", 10) == 0;
    require(strcmp(text, "\n") == 0 || ((has_id || is_utf8(text)) && !strpbrk(text, "\r\n\t\033")));
}

static void press(struct board *board, char letter)
{
    static const char letters[] = "!bud<>+-~";
    static const char *const names[] = {"enter", "back", "up",       "down",     "left",
                                        "right", "next", "previous", "backspace"};
    const char *found = strchr(letters, letter);
    const char *key = found ? names[found - letters] : (char[]){letter, '\0'};
    if (vfd_key_check(key, NULL) && !lcd_press(board, key))
        lcd_press_unused(board, key);
    lcd_keep_time(board, board->now);
    /* The widgets have to take whatever a client puts in its items. */
    require(!board->menus.open || lcd_update_view(board));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct emulated subject = open_emulated((uint8_t)size);
    struct board board = {subject.canvas, vfd_canvas_get_info(subject.canvas), hear};
    require(size % 7 != 0 || lcd_open_encoding(&board.encoding, "UTF-8", NULL));
    int replies = 0;
    struct lcd_client clients[2] = {{&replies}, {&replies, .has_greeted = true}};
    char *text = strndup((const char *)data, MIN(size, LCD_LONGEST_LINE));
    int speaker = 0;
    int count = 0;
    for (char *rest = text, *line; (line = strsep(&rest, "\n")) != NULL; count++) {
        speaker ^= *line == '\f';
        if (*line == '!') {
            for (const char *at = line + 1; *at; at++)
                press(&board, *at);
        } else {
            bool is_empty = line[strspn(line, "\r")] == '\0';
            replies = 0;
            lcd_obey(&board, &clients[speaker], line);
            require(replies > 0 || is_empty || clients[speaker].is_leaving);
        }
        vfd_time now = count * 3 * TICK / 2;
        lcd_keep_time(&board, now);
        if ((board.shown || board.menus.open) && (count % 8 == 7 || !rest)) {
            vfd_canvas_set_clip(subject.canvas, vfd_canvas_get_bounds(subject.canvas));
            vfd_canvas_clear(subject.canvas);
            require(lcd_draw(&board, subject.canvas, (vfd_rect){0}, now) > now);
            require(board.shown ? lcd_next_turn(&board) > now : board.menus.view != NULL);
            update_emulated(&subject, now);
        }
    }
    for (size_t i = 0; i < COUNT_OF(clients); i++) {
        lcd_drop_client(&board, &clients[i]);
        require(clients[i].bytes == 0 && clients[i].item_count == 0 && clients[i].claim_count == 0);
    }
    require(!board.screens && !board.shown && !board.claims);
    require(!board.menus.root.first_child && !board.menus.main);
    lcd_close_view(&board.menus);
    lcd_close_encoding(&board.encoding);
    free(text);
    close_emulated(&subject);
    return 0;
}
