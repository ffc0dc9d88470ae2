/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_MODELINE_H
#define DLVDS_MODELINE_H

#include "core/timing.h"

/* The flags that X11's or libdrm's words in @text stand for. */
u32 mode_flags_in(const char *text);

#endif
