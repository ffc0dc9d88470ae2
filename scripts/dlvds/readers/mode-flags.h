/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_MODE_FLAGS_H
#define DLVDS_MODE_FLAGS_H

#include "core/timing.h"

/* The flags that X11's or libdrm's words in @text stand for. */
u32 mode_flags_in(const char *text);
u32 mode_flags_of_drm(u32 bits);

#endif
