/* Lines from two LCDproc clients, which a form feed switches between. Any line gets whole replies.
 */
#include <string.h>

#include "tests/program/fuzz/emulated.h"
#include "tools/serve/lcdproc/board.h"
#include "util/decode/decode.h"

static void hear(void *link, const char *text)
{
    *(int *)link += strcmp(text, "\n") == 0;
    bool has_id = strncmp(text, "listen ", 7) == 0 || strncmp(text, "ignore ", 7) == 0;
    require(strcmp(text, "\n") == 0 || ((has_id || is_utf8(text)) && !strpbrk(text, "\r\n\t\033")));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct emulated subject = open_emulated((uint8_t)size);
    struct board board = {vfd_canvas_get_info(subject.canvas), hear};
    int replies = 0;
    struct lcd_client clients[2] = {{&replies}, {&replies, .has_greeted = true}};
    char *text = strndup((const char *)data, MIN(size, LCD_LONGEST_LINE));
    int speaker = 0;
    int count = 0;
    for (char *rest = text, *line; (line = strsep(&rest, "\n")) != NULL; count++) {
        speaker ^= *line == '\f';
        bool is_empty = line[strspn(line, "\r")] == '\0';
        replies = 0;
        lcd_obey(&board, &clients[speaker], line);
        require(replies > 0 || is_empty || clients[speaker].is_leaving);
        vfd_time now = count * 3 * TICK / 2;
        lcd_keep_time(&board, now);
        if (board.shown && (count % 8 == 7 || !rest)) {
            vfd_canvas_clear(subject.canvas);
            require(lcd_draw(&board, subject.canvas, (vfd_rect){0}, now) > now &&
                    lcd_next_turn(&board) > now);
            update_emulated(&subject, now);
        }
    }
    for (size_t i = 0; i < COUNT_OF(clients); i++) {
        lcd_drop_client(&board, &clients[i]);
        require(clients[i].bytes == 0);
    }
    require(!board.screens && !board.shown);
    free(text);
    close_emulated(&subject);
    return 0;
}
