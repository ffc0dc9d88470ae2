// SPDX-License-Identifier: GPL-2.0
/* dlvds pack: a picture as the slots that belong on the wire. */

#include <stdlib.h>

#include "base/files.h"
#include "commands.h"
#include "core/explain.h"
#include "readers/readers.h"
#include "wire/capture.h"

static struct dlvds_timing load_timing(const char *path)
{
	struct dlvds_timing timing;
	struct reading reading;
	size_t size;
	u8 *data = read_small_file(path, &size);

	if (!read_timings(path, data, size, &reading))
		fail_in(path, &reading.problem);
	if (reading.count > 1)
		fail("%s: holds %zu timings; --timing needs one", input_name(path), reading.count);

	timing = reading.found[0].timing;
	free_reading(&reading);
	free(data);

	return timing;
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

static int run_pack(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "timing", required_argument, NULL, 't' },
		{ "mapping", required_argument, NULL, 'm' },
		{ "order", required_argument, NULL, 'r' },
		{ "bus-width", required_argument, NULL, 'b' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	const char *output = NULL, *timing_path = NULL;
	const struct dlvds_panel_desc *desc = NULL;
	struct dlvds_wire wire = {};
	struct dlvds_timing timing;
	struct picture picture;
	FILE *file;
	int option;

	while ((option = next_option(&pack_command, argc, argv, options)) != -1) {
		if (option == 'p')
			desc = &parse_panel(optarg)->desc;
		else if (option == 't')
			timing_path = optarg;
		else if (option == 'm')
			wire.mapping = parse_mapping(optarg);
		else if (option == 'r')
			wire.even_first = parse_even_first(optarg);
		else if (option == 'b')
			wire.six_bits = parse_six_bits(optarg);
		else
			output = optarg;
	}
	output = output_argument(&pack_command, output, argc, argv);
	if (!output)
		fail("name the capture to write; usage: dlvds pack %s", pack_command.usage);
	wire.mapping = choose_mapping(wire.mapping, desc);

	picture = picture_load(argv[optind]);
	if (timing_path)
		timing = load_timing(timing_path);
	else if (desc)
		dlvds_desc_typical(desc, &timing);
	else
		timing = timing_around(&picture);
	check_packable(&timing, desc, input_name(timing_path ? timing_path : argv[optind]));
	if (desc && desc->de_only)
		timing.flags &= ~DLVDS_SYNC_FLAGS;
	picture_centre(&picture, timing.h.active, timing.v.active);

	file = begin_output(output, ".dlvds ");
	capture_write(file, &wire, &timing, &picture);
	finish_output(file);
	free(picture.pixels);

	return EXIT_YES;
}

const struct command pack_command = {
	.name = "pack",
	.summary = "Pack a PNG picture into a capture file",
	.usage = "PICTURE.png CAPTURE [OPTION...]",
	.help = "  --panel PANEL    use its timing and mapping, and centre the picture\n"
		"  --timing FILE    use this timing, in any format that check reads\n"
		"  --mapping NAME   vesa-24 (the default), jeida-24 or jeida-18\n"
		"  --order ORDER    the links' pixels: odd-even (the default) or even-odd\n"
		"  --bus-width 18   for a source with six bits a colour\n"
		"  -o, --output F   another way to name CAPTURE\n",
	.reads_source = true,
	.run = run_pack,
};
