/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_JUDGE_H
#define DLVDS_JUDGE_H

#include "edges.h"

/**
 * struct judgement - a recording held against a datasheet
 * @filter: its monitor has the verdict, and comes first so that the monitor leads back here
 * @out: takes the table
 * @desc: the panel
 * @has_measured_rise: the user has measured the rise of Vcc
 * @measured_rise_us: that rise
 * @inverted: the channels that are active low
 * @steps: the panel, with the rise that counts towards its first step
 * @swings: the channels' levels
 * @cycle: the number of the present one
 * @has_rows: the table has begun
 */
struct judgement {
	struct filter filter;
	FILE *out;
	struct dlvds_panel_desc desc;
	bool has_measured_rise;
	u32 measured_rise_us;
	bool inverted[RECORDED_CHANNELS];
	struct dlvds_panel_desc steps;
	struct swing swings[RECORDED_CHANNELS];
	unsigned int cycle;
	bool has_rows;
};

/* With @out to @inverted set. Returns false if nothing in the recording goes on or off. */
bool judge_recording(struct judgement *judgement, struct recording *recording);

#endif
