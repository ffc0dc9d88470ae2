// SPDX-License-Identifier: GPL-2.0
/* dlvds overlay: from a panel and a board to an overlay. */

#include "base/compare.h"
#include "base/files.h"
#include "base/messages.h"
#include "commands.h"
#include "overlay/overlay.h"

static const char *vcc, *mapping, *refresh, *nearest, *merged, *output;
static struct wiring_options wiring;

/* "3.3V", "3,3 V", "3V3" or "3300mV". */
static u32 parse_millivolts(const char *text)
{
	char number[16], *unit;
	double value;

	snprintf(number, sizeof(number), "%s", text);
	unit = strpbrk(number, ",vV");
	if (unit && unit[1] >= '0' && unit[1] <= '9')
		*unit = '.';
	value = strtod(number, &unit);
	unit += strspn(unit, " ");
	if (!*unit || !strcasecmp(unit, "V"))
		value *= 1000;
	else if (strcasecmp(unit, "mV"))
		value = 0;
	if (!(value >= 1000 && value <= 24000))
		fail("--vcc: \"%s\" is no voltage from 1 to 24 V, such as 3.3V", text);

	return lround(value);
}

/* The voltage that the input names, or 0. A range names one only if a usual rail is its middle. */
static u32 stated_vcc_mv(const struct panel *panel)
{
	u32 middle_mv = (panel->desc.vcc_mv.min + panel->desc.vcc_mv.max) / 2;

	if (panel->supply_mv)
		return panel->supply_mv;

	return middle_mv == 3300 || middle_mv == 5000 || middle_mv == 12000 ? middle_mv : 0;
}

static void choose_vcc(struct overlay *overlay, u32 given_mv)
{
	const struct panel *panel = &overlay->panel;
	struct dlvds_range mv = panel->desc.vcc_mv;

	overlay->vcc_mv = given_mv ?: stated_vcc_mv(panel);
	if (!overlay->vcc_mv)
		fail("the %s has %s: give --vcc, since a guess could destroy it", panel->desc.name,
		     mv.max ? "a range of supply voltages" : "no supply voltage");
	if (mv.max && (overlay->vcc_mv < mv.min || overlay->vcc_mv > mv.max))
		fail("--vcc: the %s takes %g to %g V", panel->desc.name, mv.min / 1e3,
		     mv.max / 1e3);
	if (!mv.max && panel->supply_mv &&
	    fabs((double)overlay->vcc_mv / panel->supply_mv - 1) > 0.1)
		fail("--vcc: the %s has %g V in its file", panel->desc.name,
		     panel->supply_mv / 1e3);
}

static bool write_for_file(struct overlay *overlay, const char *board)
{
	const struct wiring_options none = { };

	if (merged)
		fail("--merged needs the board's DTB: for this overlay, use fdtoverlay");
	if (memcmp(&wiring, &none, sizeof(none)))
		fail_in(NULL, 0,
			"a board's file has its own pins: the options for Vcc's switch, the backlight and the channel are for a tree");

	return write_board_overlay(overlay, board);
}

/* Sets @base if BOARD is a tree. */
static bool write_overlay(struct overlay *overlay, const char *board, struct tree **base)
{
	bool one_link = overlay->panel.desc.one_link;
	const struct built_in_file *built_in = find_board(board, one_link);
	const char *names = "";
	struct bytes data;

	if (built_in)
		return write_for_file(overlay, built_in->text);

	for (const struct built_in_file *known = built_in_boards; known->name; known++)
		names = text_of("%s%s%s", names, *names ? ", " : "", known->name);
	if (strcmp(board, "-") && !strpbrk(board, "/.") && access(board, F_OK))
		fail("unknown board \"%s\": name a DTB, or one of %s", board, names);

	data = read_small_file(board);
	if (!is_dtb(data) && strstr(data.data, "\"panel.dtsi\"") && strstr(data.data, "/plugin/"))
		return write_for_file(overlay, expand_board_file(board, data, one_link));

	*base = load_tree(board, data);
	/* What is mended or left out of a source must never be booted. */
	if (merged && (!is_dtb(data) || (*base)->is_overlay))
		fail_in(board, 0, "--merged needs the board's whole DTB, not source or an overlay");
	warn_of_gaps(*base);
	warn_of_left_out(*base);

	return write_tree_overlay(overlay, *base);
}

static bool verify_and_save(struct overlay *overlay, struct bytes source, const struct tree *base)
{
	bool compiled = output && has_suffix(output, WORDS("dtb", "dtbo"));
	struct run dtc = compile_overlay(source);
	struct bytes *content = compiled ? &dtc.output : &source;
	FILE *out;

	if (dtc.missing && compiled)
		fail("%s", dtc.trouble);
	if (dtc.missing)
		warn_user("the overlay is not checked, since %s", dtc.trouble);
	else if (!verify_overlay(overlay, dtc.output, base))
		return false;

	if (merged)
		dtc.output = merge_overlay(dtc.output, base);
	out = begin_output(output ?: "-", WORDS("dtso", "dtb", "dtbo", "dts", "dtsi", "txt"));
	for_each_remark(remark, overlay)
		warn_user("%s", remark->text);
	fwrite(content->data, 1, content->size, out);
	finish_output(out);

	return true;
}

static int run_overlay(char **arguments)
{
	u32 vcc_mv = vcc ? parse_millivolts(vcc) : 0;
	/* A failure leaves the stream open, and so it must not point into the stack. */
	static struct bytes source;
	static struct overlay overlay;
	struct dlvds_panel_desc *desc = &overlay.panel.desc;
	struct tree *base = NULL;
	bool ok;

	if (merged && !(output && has_suffix(output, WORDS("dtb"))))
		fail("--merged writes a whole tree: give -o a name that ends in .dtb");
	overlay.wanted_hz = parse_hertz("--refresh", refresh, 1, 499);
	overlay.nearest = nearest;
	overlay.wiring = wiring;
	overlay.panel = *parse_panel(arguments[1]);
	if (!desc->bus_format && !mapping && !stated_vcc_mv(&overlay.panel) && !vcc)
		fail("the %s has no voltage and no mapping: give --vcc and --mapping", desc->name);
	choose_vcc(&overlay, vcc_mv);
	desc->bus_format = parse_mapping(mapping, desc);
	if (mapping)
		desc->assumed &= ~DLVDS_ASSUMED_MAPPING;
	if (overlay.panel.left_behind)
		note(&overlay, "the overlay lacks what the panel's file says of another board: %s",
		     overlay.panel.left_behind);

	overlay.out = open_bytes(&source);
	ok = write_overlay(&overlay, arguments[0], &base);
	close_bytes(overlay.out, &source);

	return ok && verify_and_save(&overlay, source, base) ? EXIT_YES : EXIT_NO;
}

const struct command overlay_command = {
	.name = "overlay",
	.summary = "Write a device tree overlay for a panel on a board",
	.usage = "BOARD PANEL [--vcc VOLTS] [--mapping NAME] [OPTION]... [-o FILE]",
	.help = "BOARD is beagleplay, cm4-sn65dsi84, imx8mp-evk, qemu-virt, rpi4-dpi or rpi5-dpi;\n"
		"a board's file of your own; or a board's tree, such as /sys/firmware/fdt. A tree needs\n"
		"an LVDS panel, or else an i.MX8MP or i.MX6Q/DL and the options for Vcc and the backlight.\n"
		"NODE is a label, a path, a node's name or a regulator-name.\n"
		PANEL_HELP,
	.flags = {
		{ "vcc", "VOLTS", &vcc, "the panel's supply, such as 3.3V; it is never guessed" },
		{ "mapping", "NAME", &mapping, "vesa-24, jeida-24 or jeida-18; nor is this" },
		{ "refresh", "HZ", &refresh,
		  "the wanted rate; by default the panel's typical one" },
		{ "nearest", NULL, &nearest,
		  "if the board cannot make the panel's one clock, take its nearest" },
		{ "vcc-gpio", "NODE:LINE[:low]", &wiring.vcc_gpio,
		  "this line drives a load switch in Vcc" },
		{ "vcc-supply", "NODE", &wiring.vcc_supply, "this regulator of the tree is Vcc" },
		{ "backlight", "NODE|none", &wiring.backlight,
		  "this backlight of the tree is the panel's" },
		{ "backlight-pwm", "NODE[:CHANNEL]", &wiring.backlight_pwm,
		  "a new backlight has this dimming input" },
		{ "backlight-gpio", "NODE:LINE[:low]", &wiring.backlight_gpio,
		  "a new backlight has this enable input" },
		{ "channel", "N", &wiring.channel, "one link is on this output: 0 or 1" },
		{ "merged", NULL, &merged,
		  "write the board's whole DTB, with the overlay applied" },
		{ "output", "F", &output,
		  "not standard output; a name that ends in .dtbo gets it compiled" },
	},
	.least_arguments = 2, .most_arguments = 2,
	.takes_panel = true,
	.run = run_overlay,
};
