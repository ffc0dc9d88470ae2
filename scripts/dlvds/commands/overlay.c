// SPDX-License-Identifier: GPL-2.0
/* dlvds overlay: from a panel and a board to an overlay. */

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/files.h"
#include "commands.h"
#include "overlay/overlay.h"
#include "readers/preprocess.h"
#include "readers/source.h"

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

	overlay->vcc_mv = given_mv ? given_mv : stated_vcc_mv(panel);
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

/* A user's own file for a board, written as those in dts/ are. */
static bool write_for_board_file(FILE *out, const char *path, const u8 *data, size_t size,
				 struct overlay *overlay)
{
	struct preprocessing cpp = { path, { "-P", "-C", "-DDLVDS_TOOL" }, built_in_includes };
	char *text = decode_text(data, size);
	struct bytes whole, expanded;
	FILE *input = open_bytes(&whole);
	struct problem problem;
	bool ok;

	for (const char *c = text; *c; c++)
		fputs(*c == JOIN ? "\\\n" : (char[]){ *c, '\0' }, input);
	fputs("\n#include \"facts.dtsi\"\n", input);
	fclose(input);
	free(text);
	ok = preprocess(&cpp, whole, &expanded, &problem);
	free(whole.data);
	if (!ok)
		fail_in(path, &problem);

	ok = write_board_overlay(out, expanded.data, overlay);
	free(expanded.data);

	return ok;
}

/* Sets @base if BOARD is a tree. */
static bool write_overlay(FILE *out, const char *board, struct overlay *overlay, struct tree **base)
{
	static struct bytes names;
	struct problem problem;
	static u8 *data;
	size_t size;

	if (find_board(board))
		return write_board_overlay(out, find_board(board)->text, overlay);

	if (strcmp(board, "-") && !strpbrk(board, "/.") && access(board, F_OK)) {
		out = open_bytes(&names);
		print_board_names(out);
		fclose(out);
		fail("unknown board \"%s\": name a DTB, or one of %s", board, names.data);
	}

	data = read_small_file(board, &size);
	if (!is_dtb(data, size) && memmem(data, size, "\"panel.dtsi\"", strlen("\"panel.dtsi\"")) &&
	    memmem(data, size, "/plugin/", strlen("/plugin/")))
		return write_for_board_file(out, board, data, size, overlay);

	*base = load_tree(board, data, size, &problem);
	if (!*base)
		fail_in(board, &problem);
	warn_in(board, &(*base)->gaps);

	return write_tree_overlay(out, *base, overlay);
}

static bool verify_and_save(struct bytes source, const struct tree *base, const char *path)
{
	bool compiled = has_suffix(path, ".dtbo .dtb ");
	static struct bytes dtbo;
	struct problem problem;
	enum program_result result = compile_overlay(source, &dtbo, &problem);
	FILE *out;

	if (result == PROGRAM_MISSING && !compiled)
		warn_user("the overlay is not checked, since %s", problem.cause);
	else if (result != PROGRAM_SUCCEEDED)
		fail("%s", problem.cause);
	else if (!verify_overlay(&dtbo, base))
		return false;

	out = begin_output(path, ".dtso .dtbo .dtb .dts .dtsi .txt ");
	fwrite(compiled ? dtbo.data : source.data, 1, compiled ? dtbo.size : source.size, out);
	finish_output(out);

	return true;
}

static int run_overlay(int argc, char **argv)
{
	static const struct option options[] = {
		{ "vcc", required_argument, NULL, 'v' },
		{ "mapping", required_argument, NULL, 'm' },
		{ "refresh", required_argument, NULL, 'r' },
		{ "nearest", no_argument, NULL, 'n' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	const char *output = "-", *board;
	struct overlay overlay = {};
	struct dlvds_panel_desc *desc = &overlay.panel.desc;
	u32 vcc_mv = 0, mapping = 0;
	static struct bytes source;
	static struct tree *base;
	static FILE *out;
	int option;
	bool ok;

	while ((option = next_option(&overlay_command, argc, argv, options)) != -1) {
		if (option == 'v')
			vcc_mv = parse_millivolts(optarg);
		else if (option == 'm')
			mapping = parse_mapping(optarg);
		else if (option == 'r')
			overlay.wanted_hz = parse_hertz("--refresh", optarg, 1, 499);
		else if (option == 'n')
			overlay.nearest = true;
		else
			output = optarg;
	}
	expect_arguments(&overlay_command, argc - optind, 2, 2);
	board = argv[optind];
	overlay.panel = *parse_panel(argv[optind + 1]);
	if (!desc->bus_format && !mapping && !stated_vcc_mv(&overlay.panel) && !vcc_mv)
		fail("the %s has no voltage and no mapping: give --vcc and --mapping", desc->name);
	choose_vcc(&overlay, vcc_mv);
	desc->bus_format = choose_mapping(mapping, desc);
	if (mapping)
		desc->assumed &= ~DLVDS_ASSUMED_MAPPING;

	out = open_bytes(&source);
	ok = write_overlay(out, board, &overlay, &base);
	fclose(out);
	ok = ok && verify_and_save(source, base, output);

	return ok ? EXIT_YES : EXIT_NO;
}

const struct command overlay_command = {
	.name = "overlay",
	.summary = "Write a device tree overlay for a panel on a board",
	.usage = "BOARD PANEL [--vcc VOLTS] [--mapping NAME] [--refresh HZ] [--nearest] [-o FILE]",
	.help = "BOARD is beagleplay, cm4-sn65dsi84, imx8mp-evk, qemu-virt, rpi4-dpi or rpi5-dpi;\n"
		"a board's file of your own; or any tree that has a dual-link LVDS panel, such as\n"
		"/sys/firmware/fdt.\n"
		PANEL_HELP
		"  --vcc VOLTS      the panel's supply, such as 3.3V; it is never guessed\n"
		"  --mapping NAME   vesa-24, jeida-24 or jeida-18; nor is this\n"
		"  --refresh HZ     the wanted rate; by default the panel's typical one\n"
		"  --nearest        if the board cannot make the panel's one clock, take its nearest\n"
		"  -o, --output F   not standard output; a name that ends in .dtbo gets it compiled\n",
	.reads_source = true,
	.run = run_overlay,
};
