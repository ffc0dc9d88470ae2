/* SPDX-License-Identifier: GPL-2.0 */
/* What the running kernel shows in its files. Nothing here writes. */
#ifndef DLVDS_SYSTEM_H
#define DLVDS_SYSTEM_H

#include <limits.h>

#include "readers/tree.h"

#define LIVE_TREE	"/sys/firmware/devicetree/base"
#define DEBUGFS		"/sys/kernel/debug"

/* Each returns NULL if there is nothing to read, and else a text that lasts until its next call. */
__printf(1, 2) const char *read_text(const char *format, ...);
const char *line_after_text(const char *text, const char *start);
const char *last_kernel_message(const char *device);
/* The word of the kernel's command line that begins with @start. */
const char *kernel_argument(const char *start);

bool attribute_is(const char *folder, const char *attribute, const char *value);
bool find_by_node(const char *pattern, const char *link, struct tree_node node,
		  char path[PATH_MAX]);
bool find_device(struct tree_node node, char path[PATH_MAX]);
const char *driver_of(const char *device);

enum module_state { MODULE_ABSENT, MODULE_NOT_LOADED, MODULE_LOADED, MODULE_UNKNOWN };

enum module_state find_module(const char *device, char name[64]);

#endif
