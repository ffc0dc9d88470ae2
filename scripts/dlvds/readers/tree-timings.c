// SPDX-License-Identifier: GPL-2.0
/* The timings in a device tree. Their cells go to the driver's own reader. */

#include "figures.h"
#include "tree-timings.h"

static const char * const allwinner_names[FIGURE_COUNT] = {
	"lcd_dclk_freq", "lcd_x", "lcd_hspw", "lcd_hbp", "lcd_ht",
	"lcd_y", "lcd_vspw", "lcd_vbp", "lcd_vt",
};

static bool is_allwinner(struct tree_node node)
{
	return node_has(node, "lcd_ht");
}

/* Returns 0 for a node that is compiled, or that has no width. */
static u32 line_of(struct tree_node node, int cell)
{
	int length;
	const fdt32_t *lines = node_property(node, LINES_PROPERTY, &length);

	return lines && length == 2 * sizeof(*lines) ? fdt32_ld(&lines[cell]) : 0;
}

static const char *name_of(struct tree_node node)
{
	return strncmp(node_name(node), PASTED, strlen(PASTED)) ? node_name(node) : "";
}

static bool complain_of(struct tree_node node, const char *reason, struct problem *problem)
{
	return complain(problem, line_of(node, 0), "%s: %s",
			*name_of(node) ? name_of(node) : "timing node", reason);
}

static bool read_allwinner(struct tree_node node, struct dlvds_timing *timing,
			   struct problem *problem)
{
	u32 figures[FIGURE_COUNT];
	char reason[64];

	for (int i = 0; i < FIGURE_COUNT; i++) {
		if (!node_is_readable(node, allwinner_names[i], problem))
			return false;
		/* Its driver takes a missing sync width for 0. */
		snprintf(reason, sizeof(reason), "%s is missing", allwinner_names[i]);
		if (!node_has(node, allwinner_names[i]) && i != H1 && i != V1)
			return complain_of(node, reason, problem);
		figures[i] = node_u32(node, allwinner_names[i], 0);
	}
	*timing = (struct dlvds_timing){ };
	timing_from_figures(timing, figures, ALLWINNER, IN_MHZ);

	return true;
}

bool timing_properties(struct tree_node node, struct properties *timing, struct problem *problem)
{
	struct dlvds_timing allwinner;
	const char *name;

	*timing = (struct properties){ node };
	if (is_allwinner(node)) {
		if (!read_allwinner(node, &allwinner, problem))
			return false;
		set_timing(timing, &allwinner);
		return true;
	}

	/* A fragment without braces may also hold the properties of its panel. */
	for (int cursor = -1; (name = node_next_property(node, &cursor));)
		if (!strstr(name, "gpio") && !node_is_readable(node, name, problem))
			return false;

	return true;
}

bool read_node_timing(struct tree_node node, struct dlvds_timing *timing, struct problem *problem)
{
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;
	struct properties properties = { };
	struct dlvds_node view = properties_view(&properties);

	if (is_allwinner(node))
		return read_allwinner(node, timing, problem);
	if (!timing_properties(node, &properties, problem))
		return false;
	if (dlvds_read_ranges(&view, &ranges, reason))
		return complain_of(node, reason, problem);
	dlvds_timing_typical(timing, &ranges);

	return true;
}

static bool is_timing_node(struct tree_node node)
{
	static const char * const signs[] = { "hactive", "hfront-porch", "vactive", "vback-porch" };

	/* An overlay's parameters and labels may have the same names. */
	if (!strncmp(node_name(node), "__", 2) && strcmp(node_name(node), "__overlay__"))
		return false;
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (node_has(node, signs[i]))
			return true;

	return is_allwinner(node);
}

static bool add_node(struct tree_node node, struct reading *reading)
{
	struct found_timing found = { .format = is_allwinner(node) ? "Allwinner" : "device tree" };

	found.line = line_of(node, 0);
	snprintf(found.name, sizeof(found.name), "%s", name_of(node));
	if (!read_node_timing(node, &found.timing, &reading->problem))
		return false;

	use_lines(reading, line_of(node, 1), line_of(node, 1));
	/* Allwinner's trees have such a node for each output that is not used. */
	if (!found.timing.clock_khz && !found.timing.h.active)
		return true;

	return add_timing(reading, &found);
}

bool read_tree_timings(const struct tree *tree, struct reading *reading)
{
	for_each_node(node, tree) {
		const struct of_device_id *id = node_match(node, dlvds_catalogue);
		struct found_timing found = { .format = "catalogue" };

		if (is_timing_node(node) && !add_node(node, reading))
			return false;

		if (id && id->data && node_child(node, "panel-timing").offset < 0) {
			snprintf(found.name, sizeof(found.name), "%s", id->compatible);
			dlvds_desc_typical(id->data, &found.timing);
			add_timing(reading, &found);
		}
	}

	return true;
}
