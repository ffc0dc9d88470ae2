// SPDX-License-Identifier: GPL-2.0
/* The timings in a compiled device tree or overlay. */

#include "readers.h"
#include "tree.h"

static bool is_timing_node(struct tree_node node)
{
	const char *name = node_name(node);

	/* An overlay's parameters and labels may have the same names. */
	return node_has(node, "hactive") &&
	       (strncmp(name, "__", 2) || !strcmp(name, "__overlay__"));
}

bool read_dtb(const void *fdt, size_t size, struct reading *reading)
{
	if (!check_dtb(fdt, size, &reading->problem))
		return false;

	for (struct tree_node node = { fdt }; node.offset >= 0; node = node_next(node)) {
		const struct of_device_id *id = node_match(node, dlvds_catalogue);
		struct found_timing found = { .format = "catalogue" };
		struct dlvds_node view = node_view(&node);

		if (is_timing_node(node) && !add_timing_node(reading, &view, node_name(node), 0))
			return false;

		if (id && id->data && node_child(node, "panel-timing").offset < 0) {
			snprintf(found.name, sizeof(found.name), "%s", id->compatible);
			dlvds_desc_typical(id->data, &found.timing);
			add_timing(reading, &found);
		}
	}

	return reading->count ||
	       complain(&reading->problem, 0, "the device tree has no timing node");
}
