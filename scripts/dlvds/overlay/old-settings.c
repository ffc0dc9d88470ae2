// SPDX-License-Identifier: GPL-2.0
/* What a board's tree has set for its old panel outside that panel's node. */

#include "for-tree.h"

#define LONGEST_CHAIN	6
#define RATES		"assigned-clock-rates"
#define BURST		"samsung,burst-clock-frequency"

/* Our bridge, for one, would refuse a panel of another mapping than its endpoints name. */
static void override_mapping(struct overlay *overlay, const struct site *site)
{
	const struct board *board = &site->old;
	struct tree_node output = site->is_rewired ? output_node(site,
								 site->output) : board->channel;
	u32 mapping = overlay->panel.desc.bus_format;
	const char *name = dlvds_mapping_name(mapping), *channel = channel_mapping(output);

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
		open_node(overlay, output,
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

static void override_rates(struct overlay *overlay, struct tree_node node, u32 old_khz,
			   bool advises)
{
	int length = 0, count, old_ones = 0, set = 0;
	const fdt32_t *rates = node_property(node, RATES, &length);
	u32 khz = overlay->timing.clock_khz;

	count = length / sizeof(*rates);
	for (int i = 0; i < count; i++) {
		set += fdt32_ld(&rates[i]) != 0;
		old_ones += old_khz && halves_of(fdt32_ld(&rates[i]), old_khz);
	}
	if (advises && set && !old_ones)
		note(overlay, "if %s of %s sets a PLL for the old panel, make it %u",
		     RATES, node_path(node), khz * 7000);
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
	struct connection connections[MOST_PORTS];
	size_t count = read_connections(bridge, connections);
	int length = 0;

	for_each_of(input, connections, count)
		if (!node_address(input->port) &&
		    !node_property(input->endpoint, "data-lanes", &length))
			node_property(input->remote, "data-lanes", &length);
	if (length < (int)sizeof(u32)) {
		note(overlay, "set " BURST " of %s to %llu divided by the number of lanes",
		     node_name(host), bits_hz);
		return;
	}

	note(overlay, BURST " of %s is set anew, for this clock", node_name(host));
	open_node(overlay, host, "The lanes' rate was the old panel's.");
	emit(overlay, "\t" BURST " = <%llu>;\n};\n", bits_hz / (length / sizeof(u32)));
}

static bool is_ldb(const struct board *board)
{
	return board->kind->compatible && strstr(board->kind->compatible, "-ldb");
}

/* If @ldb_is_set, the overlay has given the transmitter's own node its rates already. */
static void override_clocks(struct overlay *overlay, const struct board *old, bool ldb_is_set)
{
	u32 old_khz = old->has_timing ? old->found.timing.clock_khz : 0;
	struct tree_node node = old->channel, below = node;
	int seen[2 * LONGEST_CHAIN + 1], count = 0;
	bool advises = is_ldb(old) && !ldb_is_set;

	if (ldb_is_set)
		seen[count++] = old->transmitter.offset;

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
			override_rates(overlay, both[j], old_khz, advises && !i);
		}
		/* A burst clock that works has a margin that only the board's maker knows. */
		if (node_has(node, BURST) && old_khz != overlay->timing.clock_khz)
			override_burst(overlay, node, below);
		below = node;
	}
}

void override_dimming(struct overlay *overlay, struct tree_node backlight)
{
	enum { CHANNEL, PERIOD_NS };
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	u32 hz = desc->pwm_hz.max ? dimming_hz(backlight) : 0;
	struct reference pwm = { };
	const char *provider;

	if (!hz || (hz >= desc->pwm_hz.min && hz <= desc->pwm_hz.max))
		return;
	if (!next_reference(backlight, "pwms", "#pwm-cells", &pwm) || !node_exists(pwm.target))
		return;

	provider = refer_to(overlay, pwm.target);
	open_node(overlay, backlight, "The period was outside the panel's range.");
	emit(overlay, "\tpwms = <%s", provider);
	for (u32 i = 0; i < pwm.argument_count; i++)
		emit(overlay, " %u",
		     i == PERIOD_NS ? dimming_period_ns(desc) : fdt32_ld(&pwm.arguments[i]));
	emit(overlay, ">;\n};\n");
}

void override_old_settings(struct overlay *overlay, const struct site *site)
{
	override_mapping(overlay, site);
	override_clocks(overlay, &site->old, print_soc_clocks(overlay, site));
}
