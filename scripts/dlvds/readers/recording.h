/* SPDX-License-Identifier: GPL-2.0 */
/* A logic analyser's recording, read as a stream. */
#ifndef DLVDS_RECORDING_H
#define DLVDS_RECORDING_H

#include "base/problem.h"

#define RECORDED_CHANNELS	3

/**
 * struct recording - a VCD, or sigrok's CSV
 * @file: its stream
 * @names: the channels that are wanted, in any letter case
 * @level: hears of the first level of each, and then of each change, in the order of time
 * @line: the one being read
 * @end_us: the latest time so far
 * @problem: why the reading failed
 * @levels: private; 0 or 1, or -1 at first
 * @present: private; the channels' names so far, for a message
 */
struct recording {
	FILE *file;
	const char *names[RECORDED_CHANNELS];
	void (*level)(struct recording *recording, s64 now_us, int channel, bool high);
	u32 line;
	s64 end_us;
	struct problem problem;
	int levels[RECORDED_CHANNELS];
	char present[160];
};

bool read_recording(struct recording *recording);

/* For the two readers. */
#define LONGEST_RECORD	4096

bool next_record(struct recording *recording, char *text, const char *ends);
int channel_named(struct recording *recording, const char *name);
bool complain_of_channel(struct recording *recording, int channel);
bool advance(struct recording *recording, double now_us);
void record_level(struct recording *recording, int channel, bool high);
bool read_vcd(struct recording *recording, char *line);
bool read_csv(struct recording *recording, char *line);

#endif
