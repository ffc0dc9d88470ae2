// SPDX-License-Identifier: GPL-2.0
/* dlvds pack: a picture as the slots that belong on the wire. */

#include "base/compare.h"
#include "base/files.h"
#include "base/messages.h"
#include "commands.h"
#include "wire/wire.h"

static const char *panel, *timing_path, *mapping, *order, *bus_width, *output;

static struct dlvds_timing load_timing(const char *path)
{
	struct reading reading = read_timings(path, read_small_file(path));

	if (reading.count > 1)
		fail_in(path, 0, "holds %zu timings; --timing needs one", reading.count);

	return reading.found[0].timing;
}

static void check_packable(const struct dlvds_timing *timing, const struct dlvds_panel_desc *desc,
			   const char *source)
{
	struct dlvds_limits limits = {};
	char reason[DLVDS_REASON_SIZE];

	if (timing->h.active % DLVDS_LINKS)
		fail("%s: a width of %u is odd, but pixels go in pairs; --panel would centre it",
		     source, timing->h.active);
	if (desc)
		dlvds_desc_limits(desc, &limits);
	if (!dlvds_is_legal(&limits, timing, reason))
		fail("%s: %s", source, reason);
	if (!timing->h.active || !timing->v.active || timing->clock_khz < DLVDS_LINKS)
		fail("%s: the timing has no picture or no clock", source);
	if (timing->h.active > LARGEST_SIDE || timing->h.total / DLVDS_LINKS > LARGEST_SIDE ||
	    timing->v.total > LARGEST_SIDE)
		fail("%s: with its blanking, the capture would be over %d on a side", source,
		     LARGEST_SIDE);
}

static int run_pack(char **arguments)
{
	const struct dlvds_panel_desc *desc = panel ? &parse_panel(panel)->desc : NULL;
	struct dlvds_wire wire = parse_wire(parse_mapping(mapping, desc), order, bus_width);
	struct dlvds_timing timing;
	struct picture picture;
	FILE *file;

	if (desc ? desc->one_link : parse_links() == 1)
		fail_in(panel, 0,
			"a capture has two links, as our bridge does: drive one link through lvds-codec, which has no capture");
	output = one_output(&pack_command, output, arguments[1]);
	if (!output)
		fail("name the capture to write; usage: dlvds pack %s", pack_command.usage);

	picture = picture_load(arguments[0]);
	if (timing_path)
		timing = load_timing(timing_path);
	else if (desc)
		dlvds_desc_typical(desc, &timing);
	else
		timing = timing_around(&picture);
	check_packable(&timing, desc, input_name(timing_path ?: arguments[0]));
	if (desc && desc->de_only)
		timing.flags &= ~DLVDS_SYNC_FLAGS;
	picture_centre(&picture, timing.h.active, timing.v.active);

	file = begin_output(output, WORDS("dlvds"));
	capture_write(file, &wire, &timing, &picture);
	finish_output(file);

	return EXIT_YES;
}

const struct command pack_command = {
	.name = "pack",
	.summary = "Pack a PNG picture into a capture file",
	.usage = "PICTURE.png CAPTURE [OPTION...]",
	.flags = {
		{ "panel", "PANEL", &panel, "use its timing and mapping, and centre the picture" },
		{ "timing", "FILE", &timing_path,
		  "use this timing, in any format that check reads" },
		{ "mapping", "NAME", &mapping, MAPPING_HELP },
		{ "order", "ORDER", &order, ORDER_HELP },
		{ "bus-width", "18", &bus_width, "for a source with six bits a colour" },
		{ "output", "F", &output, "another way to name CAPTURE" },
	},
	.least_arguments = 1, .most_arguments = 2,
	.takes_panel = true,
	.run = run_pack,
};
