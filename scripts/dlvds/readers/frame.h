/* SPDX-License-Identifier: GPL-2.0 */
/* Makes pasted text fit for dtc, with every line in its old place. */
#ifndef DLVDS_TOOL_FRAME_H
#define DLVDS_TOOL_FRAME_H

#include "base/memory.h"

/* The source of one tree, without dtc's header. */
struct frame {
	struct bytes text;
	/* The line of its /dts-v1/, or 0. */
	u32 header_line;
	bool has_source, is_plugin, has_unreadable;
	/* These lines look like a property, and had to be left out. */
	u32 *left_out;
	size_t left_out_count;
};

/* A paste may hold several whole files. There is always at least one frame. */
struct frames {
	struct frame *list;
	size_t count;
	/* The text had more than source in it: prose, prefixes or a patch's marks. */
	bool has_other_text;
};

struct frames frame_source(const char *text);

#endif
