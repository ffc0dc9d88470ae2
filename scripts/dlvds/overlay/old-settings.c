// SPDX-License-Identifier: GPL-2.0
/* What a board's tree has set for its old panel outside that panel's node. */

#include "base/compare.h"
#include "base/messages.h"
#include "board/board.h"
#include "overlay.h"
#include "readers/dts-syntax.h"

#define LONGEST_CHAIN	6
#define RATES		"assigned-clock-rates"
#define BURST		"samsung,burst-clock-frequency"

#define note(overlay, ...)	remark(overlay, "board", OUTCOME_WARNING, __VA_ARGS__)

/* By its path, so that the tree needs no symbols. */
void open_node(const struct overlay *overlay, struct tree_node node, const char *comment)
{
	const char *path = node_path(node);

	if (!*path || starts_with(path, "/" OUTSIDE "/") || starts_with(path, "/" PASTED))
		fail("BOARD is only a part of a tree: give the board's whole one, best as a DTB");
	if (path[strspn(path, NAME_CHARACTERS "/")])
		fail("the board's tree has a node whose path cannot be written");

	emit(overlay, "\n/* %s */\n&{%s} {\n", comment, path);
}

/* Our bridge, for one, would refuse a panel of another mapping than its endpoints name. */
static void override_mapping(struct overlay *overlay, const struct board *board)
{
	u32 mapping = overlay->panel.desc.bus_format;
	const char *name = dlvds_mapping_name(mapping), *channel = channel_mapping(board->channel);

	for_each_link(link, board) {
		const char *wired = node_string(link->remote, "data-mapping");

		if (!*wired || !strcmp(wired, name))
			continue;
		note(overlay, "%s is wired for %s: rewire it for %s", node_name(link->owner), wired,
		     name);
		open_node(overlay, link->remote, "Rewire the transmitter for this.");
		emit(overlay, "\tdata-mapping = \"%s\";\n};\n", name);
	}

	if (channel && strcmp(channel, name)) {
		open_node(overlay, board->channel,
			  "The LDB takes its channel's mapping before the panel's.");
		emit(overlay, "\tfsl,data-mapping = \"%s\";\n\tfsl,data-width = <%d>;\n};\n",
		     mapping == DLVDS_JEIDA_24 ? "jeida" : "spwg",
		     mapping == DLVDS_JEIDA_18 ? 18 : 24);
	}
}

/* In half pixel clocks, if @hz is the old one or a small multiple of a link's bit clock; else 0. */
static u32 halves_of(u32 hz, u32 old_khz)
{
	static const u32 usual[] = { 2, 7, 14, 21, 28 };

	for_each(halves, usual)
		if (fabs(hz / (old_khz * 500.0 * *halves) - 1) < 0.005)
			return *halves;

	return 0;
}

static void override_rates(struct overlay *overlay, struct tree_node node, u32 old_khz)
{
	int length = 0, count, old_ones = 0, set = 0;
	const fdt32_t *rates = node_property(node, RATES, &length);
	u32 khz = overlay->timing.clock_khz;

	count = length / sizeof(*rates);
	for (int i = 0; i < count; i++) {
		set += fdt32_ld(&rates[i]) != 0;
		old_ones += old_khz && halves_of(fdt32_ld(&rates[i]), old_khz);
	}
	if (set && !old_ones)
		note(overlay, "if %s of %s sets a PLL for the old panel, make it %u or a multiple",
		     RATES, node_path(node),
		     khz * 7000 / dlvds_link_count(overlay->panel.desc.one_link));
	if (!old_ones || old_khz == khz)
		return;

	note(overlay, RATES " of %s is set anew: check what else that PLL feeds", node_name(node));
	open_node(overlay, node, "A rate here was a multiple of the old panel's clock.");
	emit(overlay, "\t" RATES " =");
	for (int i = 0; i < count; i++) {
		u32 hz = fdt32_ld(&rates[i]), halves = halves_of(hz, old_khz);

		emit(overlay, "%s <%llu>", i ? "," : "", halves ? khz * 500ULL * halves : hz);
	}
	emit(overlay, ";\n};\n");
}

/* A DSI bridge derives the LVDS clock from the lanes, which carry 24 bits a pixel. */
static void override_burst(struct overlay *overlay, struct tree_node host, struct tree_node bridge)
{
	u64 bits_hz = overlay->timing.clock_khz * 24000ULL;
	struct connection inputs[MOST_PORTS];
	int length = 0;

	if (read_connections(bridge, inputs) &&
	    !node_property(inputs[0].endpoint, "data-lanes", &length))
		node_property(inputs[0].remote, "data-lanes", &length);
	if (length < (int)sizeof(u32)) {
		note(overlay, "set " BURST " of %s to %llu divided by the number of lanes",
		     node_name(host), bits_hz);
		return;
	}

	note(overlay, BURST " of %s is set anew, for this clock", node_name(host));
	open_node(overlay, host, "The lanes' rate was the old panel's.");
	emit(overlay, "\t" BURST " = <%llu>;\n};\n", bits_hz / (length / sizeof(u32)));
}

static void override_clocks(struct overlay *overlay, const struct board *old)
{
	u32 old_khz = old->has_timing ? old->found.timing.clock_khz : 0;
	struct tree_node node = old->channel, below = node;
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
			override_rates(overlay, both[j], old_khz);
		}
		if (node_has(node, BURST))
			override_burst(overlay, node, below);
		below = node;
	}
}

static bool is_label(const char *name)
{
	return *name && !isdigit(*name) && !name[strspn(name, WORD_CHARACTERS)];
}

static const char *label_of(struct tree_node node)
{
	struct tree_node symbols = node_child((struct tree_node){ node.tree }, "__symbols__");
	const char *path = node_path(node), *label;

	for_each_property(label, symbols)
		if (*path && !strcmp(node_string(symbols, label), path) && is_label(label))
			return label;

	return NULL;
}

/* Without a label for the PWM this cannot be written, and the check afterwards says what to do. */
static void override_dimming(const struct overlay *overlay, struct tree_node backlight)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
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
	open_node(overlay, backlight, "The period was outside the panel's range.");
	emit(overlay, "\tpwms = <&%s", label);
	for (size_t i = 1; i < length / sizeof(*cells); i++)
		emit(overlay, " %u", i == 2 ? dimming_period_ns(desc) : fdt32_ld(&cells[i]));
	emit(overlay, ">;\n};\n");
}

void override_old_settings(struct overlay *overlay, const struct board *old)
{
	override_mapping(overlay, old);
	override_clocks(overlay, old);
	override_dimming(overlay, node_follow(old->panel, "backlight"));
}
