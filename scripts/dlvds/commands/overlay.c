// SPDX-License-Identifier: GPL-2.0
/* dlvds overlay: from a panel and a board to an overlay. */

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "board/overlay.h"
#include "commands.h"
#include "readers/tree.h"

/* Assumed: how far a supply may be from the voltage that --vcc names. */
#define VCC_TOLERANCE_PERCENT	10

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

static void choose_vcc(struct overlay *overlay, u32 given_mv)
{
	struct dlvds_range *mv = &overlay->desc.vcc_mv;
	u32 stated_mv = (mv->min + mv->max) / 2;

	if (!given_mv && !stated_mv)
		fail("the %s has no supply voltage: give --vcc, since a guess could destroy it",
		     overlay->desc.name);

	overlay->vcc_mv = given_mv ? given_mv : stated_mv;
	if (mv->min == mv->max) {
		u32 nominal = stated_mv ? stated_mv : given_mv;

		mv->min = nominal * (100 - VCC_TOLERANCE_PERCENT) / 100;
		mv->max = nominal * (100 + VCC_TOLERANCE_PERCENT) / 100;
	}
	if (overlay->vcc_mv < mv->min || overlay->vcc_mv > mv->max)
		fail("--vcc: the %s takes %g to %g V", overlay->desc.name, mv->min / 1e3,
		     mv->max / 1e3);
}

static bool write_for_tree(FILE *out, const char *path, struct overlay *overlay)
{
	struct problem problem;
	static char *names;
	size_t size;
	void *fdt;
	u8 *data;
	bool ok;

	if (strcmp(path, "-") && !strpbrk(path, "/.") && access(path, F_OK)) {
		out = open_memstream(&names, &size);
		print_board_names(out);
		fclose(out);
		fail("unknown board \"%s\": name a DTB, or one of %s", path, names);
	}

	data = read_small_file(path, &size);
	fdt = load_tree(data, size, &problem);
	if (!fdt)
		fail_in(path, &problem);
	ok = write_tree_overlay(out, input_name(path), fdt, overlay);
	free(fdt);
	free(data);

	return ok;
}

/* dtc writes to the draft of the output, so that a failure leaves the old file. */
static void compile(const char *source, size_t size, FILE *out)
{
	int ends[2], status;
	pid_t child;

	signal(SIGPIPE, SIG_IGN);
	child = pipe(ends) ? -1 : fork();
	if (child < 0)
		fail("cannot start dtc: %s", strerror(errno));
	if (!child) {
		dup2(ends[0], STDIN_FILENO);
		dup2(fileno(out), STDOUT_FILENO);
		close(ends[1]);
		execlp("dtc", "dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-", NULL);
		_exit(127);
	}

	close(ends[0]);
	size -= write(ends[1], source, size);
	close(ends[1]);
	if (waitpid(child, &status, 0) < 0 || status || size)
		fail("%s", WEXITSTATUS(status) == 127 ?
		     "a .dtbo needs dtc: install device-tree-compiler" : "dtc failed");
}

static void save(const char *source, size_t size, const char *path)
{
	const char *extension = strrchr(path, '.');
	FILE *out = begin_output(path);

	if (extension && !strcasecmp(extension, ".dtbo"))
		compile(source, size, out);
	else
		fwrite(source, 1, size, out);
	finish_output(out);
}

static int run_overlay(int argc, char **argv)
{
	static const struct option options[] = {
		{ "vcc", required_argument, NULL, 'v' },
		{ "mapping", required_argument, NULL, 'm' },
		{ "refresh", required_argument, NULL, 'r' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	const char *output = "-", *board;
	struct overlay overlay = {};
	u32 vcc_mv = 0, mapping = 0;
	static char *source;
	static FILE *out;
	size_t size;
	int option;
	bool ok;

	while ((option = next_option(&overlay_command, argc, argv, options)) != -1) {
		if (option == 'v')
			vcc_mv = parse_millivolts(optarg);
		else if (option == 'm')
			mapping = parse_mapping(optarg);
		else if (option == 'r')
			overlay.wanted_hz = parse_hertz("--refresh", optarg, 1, 499);
		else
			output = optarg;
	}
	expect_arguments(&overlay_command, argc - optind, 2, 2);
	board = argv[optind];
	overlay.desc = *parse_panel(argv[optind + 1]);
	if (!overlay.desc.bus_format && !mapping && !overlay.desc.vcc_mv.max && !vcc_mv)
		fail("the %s has no voltage and no mapping: give --vcc and --mapping",
		     overlay.desc.name);
	choose_vcc(&overlay, vcc_mv);
	overlay.desc.bus_format = choose_mapping(mapping, &overlay.desc);
	if (mapping)
		overlay.desc.assumed &= ~DLVDS_ASSUMED_MAPPING;

	out = open_memstream(&source, &size);
	if (!out)
		fail("out of memory");
	ok = find_board(board) ? write_board_overlay(out, find_board(board), &overlay) :
				 write_for_tree(out, board, &overlay);
	fclose(out);
	if (ok)
		save(source, size, output);
	free(source);

	return ok ? EXIT_YES : EXIT_NO;
}

const struct command overlay_command = {
	.name = "overlay",
	.summary = "Write a device tree overlay for a panel on a board",
	.usage = "BOARD PANEL [--vcc VOLTS] [--mapping NAME] [--refresh HZ] [-o FILE]",
	.help = "BOARD is beagleplay, cm4-sn65dsi84, imx8mp-evk, qemu-virt, rpi4-dpi or rpi5-dpi;\n"
		"or any DTB that has a dual-link LVDS panel, such as /sys/firmware/fdt.\n"
		PANEL_HELP
		"  --vcc VOLTS      the panel's supply, such as 3.3V; it is never guessed\n"
		"  --mapping NAME   vesa-24, jeida-24 or jeida-18; nor is this\n"
		"  --refresh HZ     the wanted rate; by default the panel's typical one\n"
		"  -o, --output F   not standard output; a name that ends in .dtbo gets it compiled\n",
	.run = run_overlay,
};
