// SPDX-License-Identifier: GPL-2.0
/* dlvds decode: what a panel would make of a capture. */

#include <stdlib.h>

#include "base/files.h"
#include "commands.h"
#include "readers/scan.h"
#include "timing/print-timing.h"
#include "wire/vcd.h"

struct job {
	const char *input, *output, *original, *lines;
	struct dlvds_wire wire;
	struct capture capture;
	/* Standard error, if the picture takes standard output. */
	FILE *report;
};

static bool names_vcd(const char *path)
{
	const char *extension = path ? strrchr(path, '.') : NULL;

	return extension && !strcasecmp(extension, ".vcd");
}

static int decode_to_vcd(struct job *job)
{
	const char *at = job->lines ? job->lines : "0";
	u32 first = 0, last;
	bool ok = take_number(&at, &first);
	FILE *file;

	last = first;
	if (take_char(&at, '-') || take_char(&at, ':'))
		ok &= take_number(&at, &last);
	if (!ok || *at || first > last)
		fail("--lines: \"%s\" is neither a line, such as 0, nor a range, such as 0-3",
		     job->lines);
	if (last >= job->capture.lines)
		fail("--lines: %s has lines 0 to %u", input_name(job->input),
		     job->capture.lines - 1);

	file = begin_output(job->output, ".vcd ");
	if (!write_vcd(file, &job->capture, first, last))
		fail_in(job->input, &job->capture.problem);
	finish_output(file);

	return EXIT_YES;
}

static void report_timing(FILE *out, const struct dlvds_timing *timing)
{
	print_summary(out, timing);
	fprintf(out, "\na link: Fc %g MHz, Th %u, Tv %u\n", timing->clock_khz / 1e3 / DLVDS_LINKS,
		timing->h.total / DLVDS_LINKS, timing->v.total);

	if (timing->flags)
		print_modeline(out, timing);
	else
		fprintf(out, "HS and VS do not move: DE only");
	fputc('\n', out);
}

static int compare(const struct job *job, const struct picture *picture, struct picture *original)
{
	u32 keep = job->wire.six_bits || job->wire.mapping == DLVDS_JEIDA_18 ? 0xfcfcfc : 0xffffff;
	size_t wrong = 0;

	picture_centre(original, picture->width, picture->height);
	for (u32 y = 0; y < picture->height; y++) {
		for (u32 x = 0; x < picture->width; x++) {
			u32 got = picture_get(picture, x, y);
			u32 sent = picture_get(original, x, y) & keep;

			if (got != sent && !wrong++)
				fprintf(job->report, "pixel %u, %u is #%06x, not #%06x\n",
					x, y, got, sent);
		}
	}

	fprintf(job->report, "%zu of %u pixels differ from %s\n", wrong,
		picture->width * picture->height, input_name(job->original));

	return wrong ? EXIT_NO : EXIT_YES;
}

static int decode_to_picture(struct job *job)
{
	struct picture picture, original = {};
	struct dlvds_timing timing;
	int status;

	if (job->original)
		original = picture_load(job->original);
	if (!capture_decode(&job->capture, &job->wire, &picture, &timing))
		fail_in(job->input, &job->capture.problem);

	if (job->output)
		picture_save(&picture, job->output);
	report_timing(job->report, &timing);
	status = job->original ? compare(job, &picture, &original) : EXIT_YES;
	free(original.pixels);
	free(picture.pixels);

	return status;
}

static int run_decode(int argc, char **argv)
{
	static const struct option options[] = {
		{ "mapping", required_argument, NULL, 'm' },
		{ "order", required_argument, NULL, 'r' },
		{ "bus-width", required_argument, NULL, 'b' },
		{ "compare", required_argument, NULL, 'c' },
		{ "lines", required_argument, NULL, 'l' },
		{ "output", required_argument, NULL, 'o' },
		{ }
	};
	static struct job job = { .wire.mapping = DLVDS_VESA_24 };
	int option;
	bool vcd;

	while ((option = next_option(&decode_command, argc, argv, options)) != -1) {
		if (option == 'm')
			job.wire.mapping = parse_mapping(optarg);
		else if (option == 'r')
			job.wire.even_first = parse_even_first(optarg);
		else if (option == 'b')
			job.wire.six_bits = parse_six_bits(optarg);
		else if (option == 'c')
			job.original = optarg;
		else if (option == 'l')
			job.lines = optarg;
		else
			job.output = optarg;
	}
	job.output = output_argument(&decode_command, job.output, argc, argv);
	job.input = argv[optind];
	job.report = job.output && !strcmp(job.output, "-") ? stderr : stdout;

	vcd = names_vcd(job.output) || (job.lines && job.report == stderr);
	if (job.lines && !vcd)
		fail("--lines needs an output that ends in .vcd, or -");
	if (job.original && vcd)
		fail("--compare does not go with a VCD");

	if (!capture_begin(&job.capture, open_input(job.input)))
		fail_in(job.input, &job.capture.problem);

	return vcd ? decode_to_vcd(&job) : decode_to_picture(&job);
}

const struct command decode_command = {
	.name = "decode",
	.summary = "Recover the picture and timing of a capture, or draw its lanes",
	.usage = "CAPTURE [PICTURE.png | LANES.vcd] [OPTION...]",
	.help = "  --mapping NAME   vesa-24 (the default), jeida-24 or jeida-18\n"
		"  --order ORDER    the links' pixels: odd-even (the default) or even-odd\n"
		"  --compare PNG    exit with 1 unless the picture is this one, centred\n"
		"  --bus-width 18   compare only the top six bits of each colour\n"
		"  --lines A-B      the lines for the VCD, counted from 0; line 0 by default\n"
		"  -o, --output F   another way to name the output\n",
	.run = run_decode,
};
