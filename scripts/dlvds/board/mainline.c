// SPDX-License-Identifier: GPL-2.0
/* The panels that mainline describes, from mainline-panels.dts. */

#include "base/built-in.h"
#include "bindings.h"
#include "panel.h"

#define MOST_PANELS	32

const struct panel *mainline_panels(void)
{
	static struct panel panels[MOST_PANELS + 1];
	static struct tree *tree;
	struct panel *panel = panels;
	struct problem problem;

	if (tree)
		return panels;

	tree = tree_from_dtb(mainline_panels_dtb, mainline_panels_size, &problem);
	for_each_child(node, (struct tree_node){ tree }) {
		struct panel_graph graph = { node, .timing = node_child(node, "panel-timing") };

		if (panel == panels + MOST_PANELS ||
		    !read_description(&graph, &panel->desc, &problem))
			fail("mainline-panels.dts: %s: %s", node_name(node), problem.cause);
		panel->compatible = node_string(node, "compatible");
		panel->source = node_has(node, "source") ? node_string(node, "source") :
							   "panel-simple.c";
		panel->note = node_string(node, "note");
		snprintf(panel->name, sizeof(panel->name), "%s (" SECOND_HAND ")",
			 panel->compatible, panel->source);
		panel->desc.name = panel->name;
		panel++;
	}

	return panels;
}
