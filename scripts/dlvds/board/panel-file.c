// SPDX-License-Identifier: GPL-2.0
/* A panel from a file: its node in any binding, an EDID, or any bare timing. */

#include "base/compare.h"
#include "base/datasheet.h"
#include "base/files.h"
#include "base/messages.h"
#include "base/utf8.h"
#include "checks.h"

static void point_out_per_link(const char *path, const struct dlvds_timing *timing)
{
	struct dlvds_timing doubled;

	if (looks_per_link(timing, &doubled)) {
		warn_in(path, 0,
			"the figures look per-link, but a mode counts both links. Doubled:");
		fprintf(stderr, "%s\n", modeline_of(&doubled));
	}
}

static void take_typical(struct display_timing *to, const struct display_timing *from)
{
	to->pixelclock.typ = from->pixelclock.typ;
	to->hactive.typ = from->hactive.typ;
	to->hfront_porch.typ = from->hfront_porch.typ;
	to->hsync_len.typ = from->hsync_len.typ;
	to->hback_porch.typ = from->hback_porch.typ;
	to->vactive.typ = from->vactive.typ;
	to->vfront_porch.typ = from->vfront_porch.typ;
	to->vsync_len.typ = from->vsync_len.typ;
	to->vback_porch.typ = from->vback_porch.typ;
	to->flags = from->flags;
}

/* As the driver does: the node may name another mapping, and a timing that is legal. */
static void read_catalogue_node(const char *path, const struct board *board, struct panel *panel)
{
	const struct dlvds_node *timing = timing_view(node_child(board->panel, "panel-timing"));
	struct display_timing ranges;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing typical;

	if (dlvds_read_desc(board->ours->data, node_view(board->panel), NULL, &panel->desc, reason))
		fail_in(path, 0, "%s", reason);
	if (!timing)
		return;
	if (dlvds_read_override(timing, &panel->desc, &typical, reason)) {
		warn_in(path, 0, "its panel-timing is ignored, as the driver would: %s", reason);
		return;
	}

	dlvds_read_ranges(timing, &ranges, reason);
	take_typical(&panel->desc.timing, &ranges);
	panel->has_own_timing = true;
}

static void look_for_per_link_figures(const char *path, const struct board *board)
{
	u32 least_htotal = node_u32(board->panel, "htotal", 0);
	struct dlvds_timing typical;

	if (read_node_timing(board->timing_node, &typical))
		return;

	if (!node_has(board->panel, "frame-rate-hz") || least_htotal < typical.h.active ||
	    has_half_width(&typical))
		point_out_per_link(path, &typical);
	if (least_htotal && least_htotal < typical.h.active * 3 / 4)
		fail_in(path, 0, "htotal looks per-link: doubled for both links, it starts at %u",
			2 * least_htotal);
}

/* Returns 0 if neither the panel's compatible nor its board tells. */
static u32 stated_links(const char *path, const struct board *board)
{
	u32 own = compatible_links(board->panel), wired = wired_links(board);

	if (own == 1 && wired == 2)
		fail_in(path, 0, "%s has one link by its compatible, but the tree wires two",
			node_name(board->panel));

	return own ? own : wired;
}

static void read_described_node(const char *path, const struct board *board, u32 given_links,
				struct panel *panel)
{
	struct tree_node supply = node_follow(board->panel, "power-supply");
	u32 links = stated_links(path, board);
	struct dlvds_range supply_mv;

	if (!links)
		links = given_links;
	if (links != 1)
		look_for_per_link_figures(path, board);
	read_description(board, links == 1, &panel->desc);
	if (!links)
		panel->desc.assumed |= DLVDS_ASSUMED_LINKS;

	/* The range of an adjustable regulator says nothing of its panel. */
	supply_mv = supply_range_mv(&supply);
	if (supply_mv.min == supply_mv.max)
		panel->supply_mv = supply_mv.min;
}

/* A panel's file needs no graph, and not even a compatible. */
static bool describes_panel(struct tree_node node, struct board *board)
{
	static const char * const signs[] = {
		"data-mapping", "width-mm", "htotal", "vtotal", "frame-rate-hz", "line-rate-hz",
		"power-to-signal-ms", "power-off-ms",
	};
	bool has_sign = node_exists(node_child(node, "panel-timing"));

	if (find_panel_graph(node, board) && node_exists(board->timing_node))
		return true;

	*board = (struct board){ node, .timing_node = find_timing_node(node, NULL),
				 .ours = node_match(node, dlvds_catalogue) };
	for_each(sign, signs)
		has_sign |= node_has(node, *sign) && node_has(board->timing_node, "hactive");

	return node_is_enabled(node) && (has_sign || board->ours);
}

/* A paste can part a property from its panel: by a brace too many, or by a label that it lacks. */
static void warn_of_strays(const struct tree *tree, struct tree_node panel)
{
	const char *name;

	for_each_node(node, tree) {
		bool is_made_up = starts_with(node_name(node), PASTED) ||
				  node_has(node, OUTSIDE_MARK);

		if (!is_made_up || node.offset == panel.offset)
			continue;
		for_each_property(name, node)
			if (is_panel_property(name))
				warn_in(tree->path, 0, "%s is ignored: it is outside the panel",
					name);
	}
}

static void leave_behind(struct panel *panel, const char *name)
{
	const char *earlier = panel->left_behind;

	panel->left_behind = earlier ? text_of("%s, %s", earlier, name) : name;
}

static const char *line_of_cell(struct panel *panel, struct tree_node node, const char *indent,
				const char *name)
{
	if (node_is_readable(node, name))
		return text_of("%s%s = <%u>;\n", indent, name, node_u32(node, name, 0));
	if (node_has(node, name))
		leave_behind(panel, name);

	return "";
}

/* For an overlay. These are no limits of the panel, so its description lacks them. */
static void read_mounting(const struct board *board, struct panel *panel)
{
	static const char * const flags[] = { "keep-boot-picture", "unpowered-at-boot" };
	const char *name;

	panel->timing_lines = line_of_cell(panel, board->timing_node, "\t\t", "pixelclk-active");
	panel->node_lines = line_of_cell(panel, board->panel, "\t", "rotation");
	for_each(flag, flags)
		if (node_has(board->panel, *flag))
			panel->node_lines = text_of("%s\t%s;\n", panel->node_lines, *flag);
	panel->is_lit_at_boot = node_has(board->panel, "keep-boot-picture");

	for_each_property(name, board->panel)
		if (is_gpio_property(name))
			leave_behind(panel, name);
}

/* Returns false if the tree has no panel. */
static bool read_tree(const struct tree *tree, u32 given_links, struct panel *panel)
{
	struct board board, found = { };

	for_each_node(node, tree) {
		if (!describes_panel(node, &board))
			continue;
		if (found.panel.offset > 0)
			fail_in(tree->path, 0, "describes two panels, %s and %s: keep one",
				node_name(found.panel), node_name(node));
		found = board;
	}
	if (!found.panel.tree)
		return false;

	if (found.ours && found.ours->data)
		read_catalogue_node(tree->path, &found, panel);
	else
		read_described_node(tree->path, &found, given_links, panel);
	read_mounting(&found, panel);
	if (!found.vendor && !found.in_transmitter)
		check_spelling(&found);
	for_each_remark(remark, &found)
		warn_in(tree->path, 0, "%s", remark->text);
	warn_of_strays(tree, found.panel);
	warn_of_gaps(tree);
	warn_of_left_out(tree);

	return true;
}

/* Unless a panel_desc has ranges, only that one mode is known to be legal. */
static void read_bare_timing(const char *path, struct bytes data, u32 links, struct panel *panel)
{
	struct reading reading = read_timings(path, data);
	struct panel_desc_source source = find_panel_desc(&reading);
	const struct found_timing *found = source.found ?: &reading.found[0];
	struct tree_node draft = draft_node((struct tree_node){ });
	const struct dlvds_limits two_links = { }, one_link = { .one_link = true };
	char reason[DLVDS_REASON_SIZE];

	if (reading.count > 1 && !source.found)
		warn_in(path, 0, "the first of its %zu timings is taken for the panel's",
			reading.count);
	for_each_of(passed, reading.passed, reading.passed_count)
		warn_in(path, passed->line, "passed over: %s", passed->why);

	if (links != 1)
		point_out_per_link(path, &found->timing);
	if (!dlvds_is_legal(&one_link, &found->timing, reason))
		fail_in(path, 0, "no LVDS panel has this timing: %s", reason);
	if (links != 1 && !dlvds_is_legal(&two_links, &found->timing, reason))
		fail_in(path, 0, "no dual-link panel has this timing: %s" ONE_LINK_ADVICE, reason);

	if (source.found)
		translate_panel_desc(&source, draft);
	read_draft(path, draft, draft_timing(&found->timing), links == 1, &panel->desc);
	if (!links)
		panel->desc.assumed |= DLVDS_ASSUMED_LINKS;
	if (source.found)
		return read_panel_desc_ranges(&source, &panel->desc.timing);

	panel->desc.width_um = found->height_mm ? found->width_mm * 1000 : 0;
	panel->desc.height_um = found->width_mm ? found->height_mm * 1000 : 0;
}

static void offer_one_link(const char *path, const struct dlvds_panel_desc *desc)
{
	u32 khz = desc->timing.pixelclock.typ / 1000;

	if ((desc->assumed & DLVDS_ASSUMED_LINKS) && khz <= fastest_single_link_khz())
		warn_in(path, 0,
			"two links are assumed, but one could carry %g MHz: give --links 1 or --links 2",
			khz / 1e3);
}

const struct panel *read_panel(const char *path, struct bytes data, u32 given_links)
{
	char *name = make_printable(text_of("panel of %.54s", basename(input_name(path))));
	struct panel *panel = allocate(1, sizeof(*panel));
	const struct tree *tree = is_edid(data.data, data.size) ? NULL : load_tree(path, data);

	if (!tree || !read_tree(tree, given_links, panel)) {
		read_bare_timing(path, data, given_links, panel);
		if (tree)
			warn_of_strays(tree, (struct tree_node){ tree, -1 });
	}

	offer_one_link(path, &panel->desc);

	/* The name goes into an overlay's comment, which a star could end. */
	for (char *star = strchr(name, '*'); star; star = strchr(star, '*'))
		*star = '?';
	if (!is_in_catalogue(&panel->desc))
		panel->desc.name = name;

	return panel;
}

const struct panel *load_panel(const char *path, u32 given_links)
{
	return read_panel(path, read_small_file(path), given_links);
}
