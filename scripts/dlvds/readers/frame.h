/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_FRAME_H
#define DLVDS_FRAME_H

#include "base/program.h"

/**
 * struct frame - text that dtc can take, once it has a header
 * @text: with every line in its old place
 * @has_source: some of the text was device tree source
 * @is_plugin: it is an overlay
 * @has_unreadable: a value has been replaced by UNREADABLE_MARK and the cause
 */
struct frame {
	struct bytes text;
	bool has_source;
	bool is_plugin;
	bool has_unreadable;
};

struct frame frame_source(const char *text);

#endif
