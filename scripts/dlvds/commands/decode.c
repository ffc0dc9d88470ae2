// SPDX-License-Identifier: GPL-2.0
/* dlvds decode: what a panel would make of a capture. */

#include "base/compare.h"
#include "base/files.h"
#include "base/messages.h"
#include "commands.h"
#include "wire/wire.h"

static const char *mapping, *order, *compare, *bus_width, *lines, *output;

static int decode_to_vcd(struct capture *capture)
{
	const char *at = lines ?: "0";
	u32 first = 0, last;
	bool ok = take_number(&at, &first);
	FILE *file;

	last = first;
	if (take_char(&at, '-') || take_char(&at, ':'))
		ok &= take_number(&at, &last);
	if (!ok || *at || first > last)
		fail("--lines: \"%s\" is neither a line, such as 0, nor a range, such as 0-3",
		     lines);
	if (last >= capture->lines)
		fail("--lines: %s has lines 0 to %u", input_name(capture->path),
		     capture->lines - 1);

	file = begin_output(output, WORDS("vcd"));
	write_vcd(file, capture, first, last);
	finish_output(file);

	return EXIT_YES;
}

static size_t count_wrong(FILE *report, const struct dlvds_wire *wire,
			  const struct picture *picture, struct picture *original)
{
	u32 sent_bits = wire->six_bits || wire->mapping == DLVDS_JEIDA_18 ? 0xfcfcfc : 0xffffff;
	size_t wrong = 0;

	picture_centre(original, picture->width, picture->height);
	for (u32 y = 0; y < picture->height; y++) {
		for (u32 x = 0; x < picture->width; x++) {
			u32 got = picture_get(picture, x, y);
			u32 sent = picture_get(original, x, y) & sent_bits;

			if (got != sent && !wrong++)
				fprintf(report, "pixel %u, %u is #%06x, not #%06x\n", x, y, got,
					sent);
		}
	}
	fprintf(report, "%zu of %u pixels differ from %s\n", wrong,
		picture->width * picture->height, input_name(compare));

	return wrong;
}

static int decode_to_picture(struct capture *capture, const struct dlvds_wire *wire)
{
	FILE *report = output && !strcmp(output, "-") ? stderr : stdout;
	struct picture original = compare ? picture_load(compare) : (struct picture){ };
	struct dlvds_timing t;
	struct picture picture = capture_decode(capture, wire, &t);

	if (output)
		picture_save(&picture, output);
	fprintf(report, "%s\na link: Fc %g MHz, Th %u, Tv %u\n%s\n", summary_of(&t),
		t.clock_khz / 1e3 / DLVDS_LINKS, t.h.total / DLVDS_LINKS, t.v.total,
		t.flags ? modeline_of(&t) : "HS and VS do not move: DE only");

	return compare && count_wrong(report, wire, &picture, &original) ? EXIT_NO : EXIT_YES;
}

static int run_decode(char **arguments)
{
	struct dlvds_wire wire = parse_wire(parse_mapping(mapping, NULL), order, bus_width);
	static struct capture capture;
	bool vcd;

	output = one_output(&decode_command, output, arguments[1]);
	vcd = output && (has_suffix(output, WORDS("vcd")) || (lines && !strcmp(output, "-")));
	if (lines && !vcd)
		fail("--lines needs an output that ends in .vcd, or -");
	if (compare && vcd)
		fail("--compare does not go with a VCD");

	capture_begin(&capture, arguments[0], open_input(arguments[0]));

	return vcd ? decode_to_vcd(&capture) : decode_to_picture(&capture, &wire);
}

const struct command decode_command = {
	.name = "decode",
	.summary = "Recover the picture and timing of a capture, or draw its lanes",
	.usage = "CAPTURE [PICTURE.png | LANES.vcd] [OPTION...]",
	.flags = {
		{ "mapping", "NAME", &mapping, MAPPING_HELP },
		{ "order", "ORDER", &order, ORDER_HELP },
		{ "compare", "PNG", &compare,
		  "exit with 1 unless the picture is this one, centred" },
		{ "bus-width", "18", &bus_width, "compare only the top six bits of each colour" },
		{ "lines", "A-B", &lines,
		  "the lines for the VCD, counted from 0; line 0 by default" },
		{ "output", "F", &output, "another way to name the output" },
	},
	.least_arguments = 1, .most_arguments = 2,
	.run = run_decode,
};
