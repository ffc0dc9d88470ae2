// SPDX-License-Identifier: GPL-2.0
/* A datasheet from a file: a panel's node, an EDID, or any bare timing. */

#include <stdlib.h>

#include "base/files.h"
#include "graph.h"
#include "panel-file.h"
#include "readers/readers.h"
#include "timing/per-link.h"
#include "timing/print-timing.h"

/* The driver insists on these, but a file may leave them to the options. */
static const void *get_or_stand_in(const void *handle, const char *name, int *length)
{
	static const u8 one[] = { 0, 0, 0, 1 };
	const struct tree_node *node = handle;
	const void *value = fdt_getprop(node->fdt, node->offset, name, length);

	if (!value && !strcmp(name, "data-mapping")) {
		*length = sizeof("vesa-24");
		return "vesa-24";
	}
	if (!value && (!strcmp(name, "width-mm") || !strcmp(name, "height-mm"))) {
		*length = sizeof(one);
		return one;
	}

	return value;
}

static void point_out_per_link(const char *path, const struct dlvds_timing *timing)
{
	struct dlvds_timing doubled;

	if (!looks_per_link(timing, &doubled))
		return;

	warn_user("%s: the figures look per-link, but a mode counts both links. Doubled:",
		  input_name(path));
	print_modeline(stderr, &doubled);
	fputc('\n', stderr);
}

static void read_node(const char *path, struct tree_node panel, struct dlvds_panel_desc *desc)
{
	const struct of_device_id *id = node_match(panel, dlvds_catalogue);
	struct tree_node child = find_timing_node(panel);
	struct tree_node supply = node_follow(panel, "power-supply");
	struct dlvds_node view = { get_or_stand_in, &panel }, timing = node_view(&child);
	u32 least_htotal = node_u32(panel, "htotal", 0);
	char reason[DLVDS_REASON_SIZE];
	struct display_timing ranges;
	struct dlvds_timing typical;

	if (id && id->data) {
		*desc = *(const struct dlvds_panel_desc *)id->data;
		view = node_view(&panel);
		if (dlvds_read_mapping(&view, &desc->bus_format, reason))
			fail("%s: %s", input_name(path), reason);
		return;
	}

	if (!dlvds_read_ranges(&timing, &ranges, reason)) {
		dlvds_timing_typical(&typical, &ranges);
		point_out_per_link(path, &typical);
		if (least_htotal && least_htotal < typical.h.active * 3 / 4)
			fail("%s: htotal looks per-link: doubled for both links, it starts at %u",
			     input_name(path), 2 * least_htotal);
	}
	if (dlvds_read_desc(&view, child.offset < 0 ? NULL : &timing, desc, reason))
		fail("%s: %s", input_name(path), reason);

	if (!desc->vcc_mv.max)
		desc->vcc_mv = supply_range_mv(&supply);
	if (!node_has(panel, "data-mapping"))
		desc->bus_format = 0;
	if (!node_has(panel, "width-mm") || !node_has(panel, "height-mm")) {
		desc->width_um = 0;
		desc->height_um = 0;
	}
}

static bool describes_panel(struct tree_node node)
{
	static const char * const signs[] = {
		"data-mapping", "width-mm", "htotal", "vtotal", "frame-rate-hz", "line-rate-hz",
		"power-to-signal-ms", "power-off-ms",
	};

	if (node_match(node, dlvds_catalogue) || node_child(node, "panel-timing").offset >= 0)
		return true;
	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (node_has(node, signs[i]) && node_has(find_timing_node(node), "hactive"))
			return true;

	return false;
}

/* Returns false if the data is no tree, or has no panel. */
static bool read_tree(const char *path, const u8 *data, size_t size, struct dlvds_panel_desc *desc)
{
	struct tree_node panel = { NULL, -1 };
	struct problem problem;
	void *fdt = load_tree(data, size, &problem);

	if (!fdt)
		fail_in(path, &problem);

	for (struct tree_node node = { fdt }; node.offset >= 0; node = node_next(node)) {
		if (!node_is_enabled(node) || !describes_panel(node))
			continue;
		if (panel.offset > 0)
			fail("%s: describes two panels, %s and %s: keep one", input_name(path),
			     node_name(panel), node_name(node));
		panel = node;
	}
	if (panel.offset >= 0)
		read_node(path, panel, desc);
	free(fdt);

	return panel.offset >= 0;
}

/* Only that one mode is known to be legal. */
static void read_bare_timing(const char *path, const u8 *data, size_t size,
			     struct dlvds_panel_desc *desc)
{
	const struct dlvds_limits any = {};
	const struct found_timing *found;
	char reason[DLVDS_REASON_SIZE];
	struct reading reading;
	size_t length;
	char *node;
	FILE *out;

	if (!read_timings(data, size, &reading))
		fail_in(path, &reading.problem);
	found = &reading.found[0];
	if (reading.count > 1)
		warn_user("%s: the first of its %zu timings is taken for the panel's",
			  input_name(path), reading.count);
	for (size_t i = 0; i < reading.passed_count; i++)
		warn_user("%s:%u: passed over: %s", input_name(path), reading.passed[i].line,
			  reading.passed[i].why);

	if (!dlvds_is_legal(&any, &found->timing, reason)) {
		point_out_per_link(path, &found->timing);
		fail("%s: no dual-link panel has this timing: %s", input_name(path), reason);
	}

	out = open_memstream(&node, &length);
	if (!out)
		fail("out of memory");
	print_dt_node(out, &found->timing);
	fclose(out);
	read_tree(path, (u8 *)node, length, desc);
	desc->width_um = found->height_mm ? found->width_mm * 1000 : 0;
	desc->height_um = found->width_mm ? found->height_mm * 1000 : 0;
	free(node);
	free_reading(&reading);
}

const struct dlvds_panel_desc *load_panel(const char *path)
{
	static struct dlvds_panel_desc desc;
	static char name[64];
	size_t size;
	u8 *data = read_small_file(path, &size);

	if (is_edid(data, size) || !read_tree(path, data, size, &desc))
		read_bare_timing(path, data, size, &desc);
	free(data);

	if (!dlvds_desc_is_in_catalogue(&desc)) {
		snprintf(name, sizeof(name), "panel of %s", basename(input_name(path)));
		make_printable(name);
		/* It goes into comments. */
		for (char *star; (star = strchr(name, '*'));)
			*star = '?';
		desc.name = name;
	}

	return &desc;
}
