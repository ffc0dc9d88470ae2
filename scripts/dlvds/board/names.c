// SPDX-License-Identifier: GPL-2.0
/* The panels that have a name: the catalogue's, and those of mainline-panels.dts. */

#include "base/built-in.h"
#include "base/misspelling.h"
#include "board.h"

static struct panel mainline_panel(struct tree_node node)
{
	struct board board = { node, .timing_node = node_child(node, "panel-timing") };
	struct panel panel = {
		.compatible = node_string(node, "compatible"),
		.source = node_has(node, "source") ? node_string(node, "source") : "panel-simple.c",
		.note = node_string(node, "note"),
	};

	read_description(&board, node_is_compatible(node, DLVDS_SINGLE_COMPATIBLE), &panel.desc);
	panel.desc.name = text_of("%s (" SECOND_HAND ")", panel.compatible, panel.source);

	return panel;
}

const struct panel *named_panels(void)
{
	const struct bytes dtb = { (char *)mainline_panels_dtb, mainline_panels_size };
	const struct dlvds_panel_desc *desc;
	static struct panel *panels;
	size_t count = 0;

	if (panels)
		return panels;

	dlvds_for_each_desc(desc)
		append(panels, count) = (struct panel){ *desc };
	for_each_child(node, (struct tree_node){ tree_from_dtb("mainline-panels.dts", dtb) })
		append(panels, count) = mainline_panel(node);
	append(panels, count) = (struct panel){ };

	return panels;
}

const struct panel *find_mainline_panel(struct tree_node node)
{
	for (const struct panel *panel = named_panels(); panel->desc.name; panel++)
		if (panel->compatible && node_is_compatible(node, panel->compatible))
			return panel;

	return NULL;
}

/* No datasheet says what one link can carry, so the panels that have one are the measure. */
u32 fastest_single_link_khz(void)
{
	u32 hz = 0;

	for (const struct panel *panel = named_panels(); panel->desc.name; panel++)
		if (panel->desc.one_link)
			hz = max(hz, panel->desc.timing.pixelclock.max);

	return hz / 1000;
}

const char *panel_compatible(const struct panel *panel)
{
	return panel->compatible ?: panel->desc.compatible;
}

const char *panel_id(const struct panel *panel)
{
	return strchr(panel_compatible(panel), ',') + 1;
}

/* Letter case, spaces and dashes do not count. */
static size_t distance_to(const struct panel *panel, const char *name)
{
	size_t to_id = spelling_distance(name, panel_id(panel));
	size_t to_name = spelling_distance(name, panel->desc.name);

	return min(min(to_id, to_name), spelling_distance(name, panel_compatible(panel)));
}

const struct panel *nearest_panel(const char *name, size_t *distance)
{
	const struct dlvds_panel_desc *desc;
	const struct panel *nearest = NULL;

	/* A name of the catalogue needs no named_panels(), which reads all of mainline's. */
	dlvds_for_each_desc(desc) {
		struct panel known = { *desc };

		*distance = distance_to(&known, name);
		if (!*distance)
			return copy_of(&known, sizeof(known));
	}

	for (const struct panel *panel = named_panels(); panel->desc.name; panel++) {
		size_t edits = distance_to(panel, name);

		if (!nearest || edits < *distance) {
			*distance = edits;
			nearest = panel;
		}
	}

	return nearest;
}
