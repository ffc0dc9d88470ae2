// SPDX-License-Identifier: GPL-2.0
/* The timings in a device tree. Their cells go to the driver's own reader. */

#include "base/compare.h"
#include "base/messages.h"
#include "tree-timings.h"

/* A draft has this much room beside the properties of its model. */
#define DRAFT_ROOM	2048

/* Returns a copy of @model's properties, which set_cell() and set_text() can change. */
struct tree_node draft_node(struct tree_node model)
{
	struct tree *draft = allocate(1, sizeof(*draft));
	size_t room = DRAFT_ROOM;
	const char *name;

	if (model.tree)
		room += fdt_totalsize(model.tree->fdt);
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

static const char *name_of(struct tree_node node, const char *if_pasted)
{
	return starts_with(node_name(node), PASTED) ? if_pasted : node_name(node);
}

static const char *read_allwinner_timing(struct tree_node node, struct dlvds_timing *timing)
{
	/* Allwinner's driver takes a missing sync width for 0. */
	static const struct {
		const char *name;
		enum figure figure;
		bool optional;
	} properties[] = {
		{ "lcd_dclk_freq", CLOCK },
		{ "lcd_x", HACTIVE }, { "lcd_hspw", HSYNC_LEN, true },
		{ "lcd_hbp", HSYNC_AND_BACK }, { "lcd_ht", HTOTAL },
		{ "lcd_y", VACTIVE }, { "lcd_vspw", VSYNC_LEN, true },
		{ "lcd_vbp", VSYNC_AND_BACK }, { "lcd_vt", VTOTAL },
	};
	u32 figures[FIGURE_COUNT] = { };

	for_each(property, properties) {
		if (!property->optional && !node_has(node, property->name))
			return text_of("%s is missing", property->name);
		figures[property->figure] = node_u32(node, property->name, 0);
	}
	*timing = timing_of(figures, ALLWINNER, IN_MHZ, 0);

	return NULL;
}

static const char *read_panel_timing(struct tree_node node, struct dlvds_timing *timing)
{
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;

	if (dlvds_read_ranges(node_view(node), &ranges, reason))
		return text_of("%s", reason);
	dlvds_timing_typical(timing, &ranges);

	return NULL;
}

/* Returns NULL, or why the node has no timing. */
const char *read_node_timing(struct tree_node node, struct dlvds_timing *timing)
{
	const char *cause;

	require_known_macros(node);
	if (is_allwinner(node))
		cause = read_allwinner_timing(node, timing);
	else
		cause = read_panel_timing(node, timing);

	return cause ? text_of("%s: %s", name_of(node, "timing node"), cause) : NULL;
}

static struct dlvds_timing require_timing(struct tree_node node)
{
	struct dlvds_timing timing;
	const char *cause = read_node_timing(node, &timing);

	if (cause)
		fail_in(node.tree->path, node_lines(node).node, "%s", cause);

	return timing;
}

/* Presents a timing node of any binding as a panel-timing. */
struct tree_node as_panel_timing(struct tree_node node)
{
	struct dlvds_timing timing;

	require_known_macros(node);
	if (!is_allwinner(node))
		return node;

	timing = require_timing(node);

	return draft_timing(&timing);
}

static bool is_timing_node(struct tree_node node)
{
	static const char * const signs[] = {
		"hactive", "hfront-porch", "vactive", "vback-porch", "lcd_ht",
	};
	const char *name;

	/* An overlay's parameters and labels may have the same names. */
	if (starts_with(node_name(node), "__") && strcmp(node_name(node), "__overlay__"))
		return false;

	for_each_property(name, node)
		for_each(sign, signs)
			if (!strcmp(name, *sign))
				return true;

	return false;
}

static void add_node(struct tree_node node, struct reading *reading)
{
	struct source_lines lines = node_lines(node);
	struct found_timing found = {
		require_timing(node), is_allwinner(node) ? "Allwinner" : "device tree",
		.line = lines.node,
	};

	snprintf(found.name, sizeof(found.name), "%s", name_of(node, ""));
	use_lines(reading, lines.width, lines.width);
	/* Allwinner's trees have a node of zeros for each output that is not used. */
	if (found.timing.clock_khz || found.timing.h.active)
		add_timing(reading, &found);
	else if (lines.node)
		pass_over(reading, lines.node, "its figures are zeros");
}

void read_tree_timings(const struct tree *tree, struct reading *reading)
{
	for_each_node(node, tree) {
		const struct of_device_id *id = node_match(node, dlvds_catalogue);
		struct found_timing found = { .format = "catalogue" };

		if (is_timing_node(node))
			add_node(node, reading);
		if (id && id->data && !node_exists(node_child(node, "panel-timing"))) {
			snprintf(found.name, sizeof(found.name), "%s", id->compatible);
			dlvds_desc_typical(id->data, &found.timing);
			add_timing(reading, &found);
		}
	}
}
