/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SAMPLES_H
#define DLVDS_SAMPLES_H

#include "base/problem.h"

/* Instruments write 9.9E+37 for a level beyond their range. */
#define MOST_VOLTS	1e4

enum recorded_channel { RECORDED_VCC, RECORDED_SIGNAL, RECORDED_BACKLIGHT, RECORDED_CHANNELS };

/**
 * struct sample - the channels' levels, which hold until the next sample
 * @at_us: since the recording's start
 * @gap_us: since the instrument last looked, whether or not anything had changed then
 * @levels: in volts, or 0 and 1
 */
struct sample {
	double at_us;
	float gap_us;
	float levels[RECORDED_CHANNELS];
};

/**
 * struct samples - a list of any length, which can be read many times
 * @block: the part that is in memory
 * @count: of samples in @block
 * @next: the one that next_sample() gives
 * @file: holds them all, once they have outgrown @block
 * @reading: the list is complete
 */
struct samples {
	struct sample block[2048];
	size_t count, next;
	FILE *file;
	bool reading;
};

void add_sample(struct samples *samples, const struct sample *sample);
const struct sample *first_sample(struct samples *samples);
const struct sample *next_sample(struct samples *samples);

#define for_each_sample(each, samples) \
	for (const struct sample *(each) = first_sample(samples); (each); \
	     (each) = next_sample(samples))

#endif
