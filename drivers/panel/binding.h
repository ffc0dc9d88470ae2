/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BINDING_H
#define DLVDS_BINDING_H

#include "desc.h"

/* A node of the kernel's tree or of the tool's. get() returns a raw value, or NULL. */
struct dlvds_node {
	const void *(*get)(const void *handle, const char *name, int *length);
	const void *handle;
};

extern const char * const dlvds_step_properties[DLVDS_STEP_COUNT];

int dlvds_read_ranges(const struct dlvds_node *node, struct display_timing *ranges,
		      char reason[DLVDS_REASON_SIZE]);
int dlvds_read_override(const struct dlvds_node *node, const struct dlvds_panel_desc *desc,
			struct dlvds_timing *timing, char reason[DLVDS_REASON_SIZE]);
int dlvds_read_desc(const struct dlvds_panel_desc *known, const struct dlvds_node *panel,
		    const struct dlvds_node *timing, struct dlvds_panel_desc *desc,
		    char reason[DLVDS_REASON_SIZE]);

#endif
