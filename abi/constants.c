/* Flags and macros appear in no function's type, so abidiff cannot see them change. */
#include <vfd.h>

#define IS(name, value) _Static_assert((name) == (value), #name " has changed")

IS(VFD_TEXT_BOLD, 1 << 0);
IS(VFD_TEXT_DIM, 1 << 1);
IS(VFD_TEXT_UNDERLINE, 1 << 2);
IS(VFD_TEXT_REVERSE, 1 << 3);
IS(VFD_TEXT_BLINK, 1 << 4);
IS(VFD_TEXT_CENTER, 1 << 8);
IS(VFD_TEXT_RIGHT, 1 << 9);
IS(VFD_TEXT_MIDDLE, 1 << 10);
IS(VFD_TEXT_BOTTOM, 1 << 11);
IS(VFD_TEXT_WRAP, 1 << 12);
IS(VFD_TEXT_ELLIPSIS, 1 << 13);
IS(VFD_TEXT_LEFT, 1 << 14);
IS(VFD_TEXT_FIT, 1 << 15);
IS(VFD_BAR_UPRIGHT, 1 << 24);
IS(VFD_BAR_TRACK, 1 << 25);
IS(VFD_TONE_AUTO, 0);
IS(VFD_TONE_EXACT, 1);
IS(VFD_GROUND_AUTO, 0);
IS(VFD_GROUND_BLACK, 1);
IS(VFD_GROUND_WHITE, 2);
IS(VFD_GROUND_CLEAR, 3);
IS(VFD_TERMINAL_CUT, 1 << 2);
IS(VFD_TERMINAL_SCROLL, 1 << 3);
IS(VFD_VIEW_AUTO, 0);
IS(VFD_VIEW_TOP, 1);
IS(VFD_VIEW_CURSOR, 2);
IS(VFD_EVENT_TIMER, 0);
IS(VFD_EVENT_EXPIRED, 1);
IS(VFD_EVENT_PAGE, 2);
IS(VFD_EVENT_ALERT_ENDED, 3);
IS(VFD_EVENT_CHOSEN, 4);
IS(VFD_EVENT_ENTERED, 5);
IS(VFD_EVENT_CHANGED, 6);
IS(VFD_EVENT_KEY, 7);
IS(VFD_EVENT_WARNING, 8);
IS(VFD_EVENT_NORMAL, 9);
IS(VFD_PIXELS_GRAY, 0);
IS(VFD_PIXELS_RGB, 1);
IS(VFD_PIXELS_RGBA, 2);
IS(VFD_PIXELS_ARGB32, 3);
IS(VFD_PROBLEM_LEFT_OUT, 1);
IS(VFD_PROBLEM_SHORTENED, 2);
IS(VFD_PROBLEM_CUT, 3);
IS(VFD_PROBLEM_OVERFLOW, 4);
IS(VFD_PROBLEM_CHARACTER, 5);
IS(VFD_SYMPTOM_DARK, 0);
IS(VFD_SYMPTOM_MISPLACED, 1);
IS(VFD_SYMPTOM_GRAYS, 2);
IS(VFD_SYMPTOM_MIXED_DIM, 3);
IS(VFD_SYMPTOM_BRIGHTNESS, 4);
IS(VFD_SYMPTOM_PANNING, 5);
IS(VFD_SYMPTOM_ROWS_LOST, 6);
IS(VFD_TERMINAL_PIPE, 1 << 0);
IS(VFD_TERMINAL_LOG, 1 << 1);
IS(VFD_BUS_SERIAL, 1 << 0);
IS(VFD_BUS_SYNCHRONOUS, 1 << 1);
IS(VFD_BUS_PARALLEL, 1 << 2);
IS(VFD_HAS_BLINK, 1 << 0);
IS(VFD_HAS_CURSOR, 1 << 1);
IS(VFD_HAS_BLINKING_CURSOR, 1 << 2);
IS(VFD_HAS_POWER, 1 << 3);
IS(VFD_HAS_GRAY, 1 << 4);
IS(VFD_HAS_OVERLAY, 1 << 5);
IS(VFD_HAS_DIM_CELLS, 1 << 6);
IS(VFD_HAS_MARKS, 1 << 7);
IS(VFD_HAS_ALL_ON, 1 << 8);
IS(VFD_HAS_SCROLL_UP, 1 << 9);
IS(VFD_HAS_SHIFT, 1 << 10);
IS(VFD_HAS_ROM_TEXT, 1 << 11);
IS(VFD_HAS_CALENDAR, 1 << 12);
IS(VFD_HAS_MESSAGE_SCROLL, 1 << 13);
IS(VFD_HAS_ID, 1 << 14);
IS(VFD_HAS_READ_BACK, 1 << 15);
IS(VFD_DARK, 0);
IS(VFD_LIT, 255);
IS(VFD_MILLISECOND, 1000);
IS(VFD_SECOND, 1000000);
IS(VFD_NEVER, INT64_MAX);
IS(VFD_PACE_KEY, INT64_MAX);

/* Once a struct has grown, growth.ini hides every change to it. So its members are pinned here. */
#if UINTPTR_MAX == UINT64_MAX
#define LIES(type, member, offset, size)                                                           \
    _Static_assert(offsetof(type, member) == (offset) &&                                           \
                       sizeof(__typeof__(((type *)0)->member)) == (size),                          \
                   #type "." #member " has changed")

LIES(vfd_canvas_info, width, 0, 4);
LIES(vfd_canvas_info, height, 4, 4);
LIES(vfd_canvas_info, columns, 8, 4);
LIES(vfd_canvas_info, rows, 12, 4);
LIES(vfd_canvas_info, cell_width, 16, 4);
LIES(vfd_canvas_info, cell_height, 20, 4);
LIES(vfd_canvas_info, levels, 24, 4);
LIES(vfd_canvas_info, user_glyphs, 28, 4);
LIES(vfd_canvas_info, has_cells, 32, 1);
LIES(vfd_model, name, 0, 8);
LIES(vfd_model, canvas, 8, 8);
LIES(vfd_model, brightness_steps, 16, 4);
LIES(vfd_model, buses, 20, 4);
LIES(vfd_model, features, 24, 4);
LIES(vfd_display_info, model, 0, 8);
LIES(vfd_display_info, device, 8, 8);
LIES(vfd_display_info, kind, 16, 4);
LIES(vfd_display_info, is_connected, 20, 1);
LIES(vfd_display_info, frames, 24, 8);
LIES(vfd_display_info, dropped, 32, 8);
LIES(vfd_display_info, bytes, 40, 8);
LIES(vfd_display_info, has_lost_frame_signal, 48, 1);
LIES(vfd_display_info, writes_to_stdout, 49, 1);
LIES(vfd_display_info, is_awaited, 50, 1);
LIES(vfd_event, kind, 0, 4);
LIES(vfd_event, name, 8, 8);
LIES(vfd_widget_info, name, 0, 8);
LIES(vfd_widget_info, kind, 8, 8);
LIES(vfd_widget_info, keys, 16, 8);
LIES(vfd_widget_info, line, 24, 4);
LIES(vfd_widget_info, box, 28, 16);
LIES(vfd_problem, kind, 0, 4);
LIES(vfd_problem, widget, 8, 8);
LIES(vfd_problem, language, 16, 8);
LIES(vfd_problem, message, 24, 8);
#endif
