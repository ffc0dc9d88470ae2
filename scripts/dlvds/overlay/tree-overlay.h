/* SPDX-License-Identifier: GPL-2.0 */
/* What the files share that write an overlay for a board's own tree. */
#ifndef DLVDS_TREE_OVERLAY_H
#define DLVDS_TREE_OVERLAY_H

#include "board/board.h"
#include "overlay.h"

/* old-settings.c */
void open_node(FILE *out, struct tree_node node, const char *comment);
void override_old_settings(FILE *out, const struct board *old, const struct overlay *overlay);

#endif
