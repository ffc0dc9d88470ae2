/* SPDX-License-Identifier: GPL-2.0 */
/* The file of a logic analyser or an oscilloscope. */
#ifndef DLVDS_RECORDING_H
#define DLVDS_RECORDING_H

#include "samples.h"
#include "text-stream.h"

/**
 * struct recording - a VCD or a CSV
 * @text: its stream
 * @names: the channels that the user has named, in any letter case; NULL for a usual name
 * @has: the channels that were found, which are at least two
 * @samples: the result, with a sample for each change
 * @end_us: the latest time so far
 * @assumption: what the file did not say, if anything
 * @problem: why the reading failed
 * @sample: private; the latest
 * @started: private; there has been one
 * @present: private; the channels' names so far, for a message
 */
struct recording {
	struct text_stream text;
	const char *names[RECORDED_CHANNELS];
	bool has[RECORDED_CHANNELS];
	struct samples samples;
	double end_us;
	struct problem assumption, problem;
	struct sample sample;
	bool started;
	char present[160];
};

/* "vcc", "signal" and "backlight": both the usual names and those of the options. */
extern const char * const channel_roles[RECORDED_CHANNELS];

bool read_recording(struct recording *recording);

/* For the readers of the two formats. */
const char *channel_name(const struct recording *recording, int channel);
int channel_named(struct recording *recording, const char *name);
bool has_enough_channels(struct recording *recording);
bool record_sample(struct recording *recording, double at_us, const float *levels);
bool read_vcd(struct recording *recording, char *line);
bool read_csv(struct recording *recording, char *line);

#endif
