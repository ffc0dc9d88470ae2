// SPDX-License-Identifier: GPL-2.0
/* What a board's tree has set for its old panel outside that panel's node. */

#include <ctype.h>
#include <math.h>

#include "board/bindings.h"
#include "tree-overlay.h"

#define LONGEST_CHAIN	6
#define RATES		"assigned-clock-rates"
#define BURST		"samsung,burst-clock-frequency"

/* By its path, so that the tree needs no symbols. */
void open_node(FILE *out, struct tree_node node, const char *comment)
{
	char path[PATH_MAX];

	if (!node_path(node, path) || !strncmp(path, "/" OUTSIDE "/", strlen(OUTSIDE) + 2) ||
	    !strncmp(path, "/" PASTED, strlen(PASTED) + 1))
		fail("BOARD is only a part of a tree: give the board's whole one, best as a DTB");
	for (const char *c = path; *c; c++)
		if (!isgraph((u8)*c) || strchr("{}\"*", *c))
			fail("the board's tree has a node whose path cannot be written");

	fprintf(out, "\n/* %s */\n&{%s} {\n", comment, path);
}

/* Our bridge, for one, would refuse a panel of another mapping than its endpoints name. */
static void override_mapping(FILE *out, const struct panel_graph *graph, u32 mapping)
{
	const char *name = dlvds_mapping_name(mapping), *channel = channel_mapping(graph->channel);

	for (size_t i = 0; i < graph->count; i++) {
		const char *wired = node_string(graph->links[i].remote, "data-mapping");

		if (!*wired || !strcmp(wired, name))
			continue;
		warn_user("%s is wired for %s: rewire it for %s", node_name(graph->links[i].owner),
			  wired, name);
		open_node(out, graph->links[i].remote, "Rewire the transmitter for this.");
		fprintf(out, "\tdata-mapping = \"%s\";\n};\n", name);
	}

	if (channel && strcmp(channel, name)) {
		open_node(out, graph->channel,
			  "The LDB takes its channel's mapping before the panel's.");
		fprintf(out, "\tfsl,data-mapping = \"%s\";\n\tfsl,data-width = <%d>;\n};\n",
			mapping == DLVDS_JEIDA_24 ? "jeida" : "spwg",
			mapping == DLVDS_JEIDA_18 ? 18 : 24);
	}
}

/* In half pixel clocks, if @hz is the old one or a small multiple of a link's bit clock; else 0. */
static u32 halves_of(u32 hz, u32 old_khz)
{
	static const u32 usual[] = { 2, 7, 14, 21, 28 };

	for (size_t i = 0; i < ARRAY_SIZE(usual); i++)
		if (fabs(hz / (old_khz * 500.0 * usual[i]) - 1) < 0.005)
			return usual[i];

	return 0;
}

static void override_rates(FILE *out, struct tree_node node, u32 old_khz, u32 khz)
{
	int length = 0, count, old_ones = 0, set = 0;
	const fdt32_t *rates = node_property(node, RATES, &length);
	char path[PATH_MAX];

	count = rates ? length / sizeof(*rates) : 0;
	for (int i = 0; i < count; i++) {
		set += fdt32_ld(&rates[i]) != 0;
		old_ones += old_khz && halves_of(fdt32_ld(&rates[i]), old_khz);
	}
	if (set && !old_ones && node_path(node, path))
		warn_user("if %s of %s sets a PLL for the old panel, make it %u or a multiple",
			  RATES, path, khz * 3500);
	if (!old_ones || old_khz == khz)
		return;

	warn_user(RATES " of %s is set anew: check what else that PLL feeds", node_name(node));
	open_node(out, node, "A rate here was a multiple of the old panel's clock.");
	fputs("\t" RATES " =", out);
	for (int i = 0; i < count; i++) {
		u32 hz = fdt32_ld(&rates[i]), halves = halves_of(hz, old_khz);

		fprintf(out, "%s <%llu>", i ? "," : "", halves ? khz * 500ULL * halves : hz);
	}
	fputs(";\n};\n", out);
}

/* A DSI bridge derives the LVDS clock from the lanes, which carry 24 bits a pixel. */
static void override_burst(FILE *out, struct tree_node host, struct tree_node bridge, u32 khz)
{
	struct link links[MOST_PORTS];
	int length = 0;

	if (read_links(bridge, links) && !node_property(links[0].endpoint, "data-lanes", &length))
		node_property(links[0].remote, "data-lanes", &length);
	if (length < (int)sizeof(u32)) {
		warn_user("set " BURST " of %s to %llu divided by the number of lanes",
			  node_name(host), khz * 24000ULL);
		return;
	}

	warn_user(BURST " of %s is set anew, for this clock", node_name(host));
	open_node(out, host, "The lanes' rate was the old panel's.");
	fprintf(out, "\t" BURST " = <%llu>;\n};\n", khz * 24000ULL / (length / sizeof(u32)));
}

static void override_clocks(FILE *out, const struct board *old, u32 khz)
{
	u32 old_khz = old->has_timing ? old->timing.timing.clock_khz : 0;
	struct tree_node node = old->graph.channel, below = node;
	int seen[2 * LONGEST_CHAIN], count = 0;

	for (int i = 0; i < LONGEST_CHAIN && node.offset > 0; i++, node = find_source(node)) {
		const struct tree_node both[] = { node, node_parent(node) };

		/* A block of the SoC may set the PLL for the devices in it. */
		for (size_t j = 0; j < ARRAY_SIZE(both); j++) {
			int known = 0;

			while (known < count && seen[known] != both[j].offset)
				known++;
			/* A chip's parent is its bus, whose clock has nothing to do with pixels. */
			if (known < count || (j && strstr(node_name(both[j]), "i2c")))
				continue;
			seen[count++] = both[j].offset;
			override_rates(out, both[j], old_khz, khz);
		}
		if (node_has(node, BURST))
			override_burst(out, node, below, khz);
		below = node;
	}
}

static const char *label_of(struct tree_node node)
{
	struct tree_node symbols = node_child((struct tree_node){ node.tree }, "__symbols__");
	char path[PATH_MAX];
	const char *label;

	for (int cursor = -1;
	     node_path(node, path) && (label = node_next_property(symbols, &cursor));)
		if (!strcmp(node_string(symbols, label), path) &&
		    !label[strspn(label, "abcdefghijklmnopqrstuvwxyz0123456789_")])
			return label;

	return NULL;
}

/* Without a label for the PWM this cannot be written, and the check afterwards says what to do. */
static void override_dimming(FILE *out, struct tree_node backlight,
			     const struct dlvds_panel_desc *desc)
{
	u32 hz = desc->pwm_hz.max ? dimming_hz(backlight) : 0;
	const fdt32_t *cells;
	const char *label;
	int length;

	if (!hz || (hz >= desc->pwm_hz.min && hz <= desc->pwm_hz.max))
		return;
	label = label_of(node_follow(backlight, "pwms"));
	if (!label)
		return;

	cells = node_property(backlight, "pwms", &length);
	open_node(out, backlight, "The period was outside the panel's range.");
	fprintf(out, "\tpwms = <&%s", label);
	for (size_t i = 1; i < length / sizeof(*cells); i++)
		fprintf(out, " %u", i == 2 ? dimming_period_ns(desc) : fdt32_ld(&cells[i]));
	fputs(">;\n};\n", out);
}

void override_old_settings(FILE *out, const struct board *old, const struct overlay *overlay)
{
	override_mapping(out, &old->graph, overlay->panel.desc.bus_format);
	override_clocks(out, old, overlay->timing.clock_khz);
	override_dimming(out, node_follow(old->graph.panel, "backlight"), &overlay->panel.desc);
}
