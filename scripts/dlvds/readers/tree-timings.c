// SPDX-License-Identifier: GPL-2.0
/* The timings in a device tree. Their cells go to the driver's own reader. */

#include "tree.h"

/* A draft has this much room beside the properties of its model. */
#define DRAFT_ROOM	2048

/* A copy of @model's properties, which set_cell() and set_text() can change. */
struct tree_node draft_node(struct tree_node model)
{
	struct tree *draft = allocate(1, sizeof(*draft));
	size_t room = DRAFT_ROOM + (model.tree ? fdt_totalsize(model.tree->fdt) : 0);
	const char *name;

	draft->fdt = allocate(room, 1);
	fdt_create_empty_tree(draft->fdt, room);
	if (!model.tree)
		return (struct tree_node){ draft };

	draft->path = model.tree->path;
	draft->has_unreadable = model.tree->has_unreadable;
	for_each_property(name, model) {
		int length;
		const void *value = fdt_getprop(model.tree->fdt, model.offset, name, &length);

		fdt_setprop(draft->fdt, 0, name, value, length);
	}

	return (struct tree_node){ draft };
}

static void set_axis(struct tree_node draft, char name, const struct dlvds_axis *axis, bool high,
		     bool low)
{
	set_cell(draft, text_of("%cactive", name), axis->active);
	set_cell(draft, text_of("%cfront-porch", name), axis->sync_start - axis->active);
	set_cell(draft, text_of("%csync-len", name), axis->sync_end - axis->sync_start);
	set_cell(draft, text_of("%cback-porch", name), axis->total - axis->sync_end);
	if (high || low)
		set_cell(draft, text_of("%csync-active", name), high);
}

struct tree_node draft_timing(const struct dlvds_timing *t)
{
	struct tree_node draft = draft_node((struct tree_node){ });

	set_cell(draft, "clock-frequency", min(t->clock_khz * 1000ULL, U32_MAX));
	set_axis(draft, 'h', &t->h, t->flags & DLVDS_HSYNC_HIGH, t->flags & DLVDS_HSYNC_LOW);
	set_axis(draft, 'v', &t->v, t->flags & DLVDS_VSYNC_HIGH, t->flags & DLVDS_VSYNC_LOW);

	return draft;
}

static bool is_allwinner(struct tree_node node)
{
	return node_has(node, "lcd_ht");
}

/* Returns 0 for a node that is compiled, or that has no width. */
static u32 line_of(struct tree_node node, int cell)
{
	int length;
	const fdt32_t *lines = node_property(node, LINES_PROPERTY, &length);

	return length == 2 * sizeof(*lines) ? fdt32_ld(&lines[cell]) : 0;
}

static const char *name_of(struct tree_node node, const char *if_pasted)
{
	return strncmp(node_name(node), PASTED, strlen(PASTED)) ? node_name(node) : if_pasted;
}

/* Returns NULL, or why the node has no timing. */
const char *read_node_timing(struct tree_node node, struct dlvds_timing *timing)
{
	static const char * const allwinner[FIGURE_COUNT] = {
		"lcd_dclk_freq", "lcd_x", "lcd_hspw", "lcd_hbp", "lcd_ht",
		"lcd_y", "lcd_vspw", "lcd_vbp", "lcd_vt",
	};
	const char *name = name_of(node, "timing node");
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;
	u32 figures[FIGURE_COUNT];

	require_known_macros(node);
	if (!is_allwinner(node)) {
		if (dlvds_read_ranges(node_view(node), &ranges, reason))
			return text_of("%s: %s", name, reason);
		dlvds_timing_typical(timing, &ranges);
		return NULL;
	}

	for (int i = 0; i < FIGURE_COUNT; i++) {
		/* Allwinner's driver takes a missing sync width for 0. */
		if (!node_has(node, allwinner[i]) && i != H1 && i != V1)
			return text_of("%s: %s is missing", name, allwinner[i]);
		figures[i] = node_u32(node, allwinner[i], 0);
	}
	*timing = timing_of(figures, ALLWINNER, IN_MHZ, 0);

	return NULL;
}

static struct dlvds_timing require_timing(struct tree_node node)
{
	struct dlvds_timing timing;
	const char *cause = read_node_timing(node, &timing);

	if (cause)
		fail_in(node.tree->path, line_of(node, 0), "%s", cause);

	return timing;
}

/* Presents a timing node of any binding as a panel-timing. */
struct tree_node as_panel_timing(struct tree_node node)
{
	require_known_macros(node);

	return is_allwinner(node) ? draft_timing((struct dlvds_timing[]){ require_timing(node) }) :
				    node;
}

static bool is_timing_node(struct tree_node node)
{
	/* An overlay's parameters and labels may have the same names. */
	if (!strncmp(node_name(node), "__", 2) && strcmp(node_name(node), "__overlay__"))
		return false;

	return node_has(node, "hactive") || node_has(node, "hfront-porch") ||
	       node_has(node, "vactive") || node_has(node, "vback-porch") || is_allwinner(node);
}

static void add_node(struct tree_node node, struct reading *reading)
{
	struct found_timing found = {
		require_timing(node), is_allwinner(node) ? "Allwinner" : "device tree",
		.line = line_of(node, 0),
	};

	snprintf(found.name, sizeof(found.name), "%s", name_of(node, ""));
	use_lines(reading, line_of(node, 1), line_of(node, 1));
	/* Allwinner's trees have a node of zeros for each output that is not used. */
	if (found.timing.clock_khz || found.timing.h.active)
		add_timing(reading, &found);
}

void read_tree_timings(const struct tree *tree, struct reading *reading)
{
	for_each_node(node, tree) {
		const struct of_device_id *id = node_match(node, dlvds_catalogue);
		struct found_timing found = { .format = "catalogue" };

		if (is_timing_node(node))
			add_node(node, reading);
		if (id && id->data && node_child(node, "panel-timing").offset < 0) {
			snprintf(found.name, sizeof(found.name), "%s", id->compatible);
			dlvds_desc_typical(id->data, &found.timing);
			add_timing(reading, &found);
		}
	}
}
