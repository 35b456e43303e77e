/* The guard's handling of modes, pages and the saved cursor. */
#pragma once

#include "render/terminal/state.h"

/* SM, RM, DECSET and DECRST. */
void modes_set(vfd_terminal *terminal, const struct sequence *csi);

void modes_save_cursor(vfd_terminal *terminal);

void modes_restore_cursor(vfd_terminal *terminal);

/* RIS if hard, and otherwise DECSTR. */
void modes_reset(vfd_terminal *terminal, bool is_hard);

/* XTSAVE or XTRESTORE. */
void modes_save_or_restore(vfd_terminal *terminal, const struct sequence *csi);

/* Puts a character set into G0 or G1. */
void modes_designate(vfd_terminal *terminal, int slot, char set);
