/* The widgets that are made of dots. Each is given the box that it may cover, and erases that. */
#pragma once

#include <vfd.h>

/* `lit` of its dots, from the left. */
void lcd_draw_hbar(vfd_canvas *canvas, vfd_rect box, int lit, bool has_track);

/* From the bottom. */
void lcd_draw_vbar(vfd_canvas *canvas, vfd_rect box, int lit);

/* 10 is a colon. */
void lcd_draw_digit(vfd_canvas *canvas, vfd_rect box, int digit);
