// SPDX-License-Identifier: GPL-2.0
/* Any recording is judged, or gives a cause. */

#include "base/datasheet.h"
#include "fuzz.h"
#include "sequence/sequence.h"

static struct recording recording;

static void judge(FILE *file, struct bytes data)
{
	struct judgement judgement = {
		.desc = *find_in_catalogue("innolux,m170e4-l01"), .measured_rise_us = NEVER,
	};

	recording.text.file = file;
	read_recording(&recording);
	judge_recording(&judgement, &recording);
	require(!judgement.filter.waiting_count);
}

int fuzz_one(const u8 *data, size_t size)
{
	recording = (struct recording){ "-" };
	try_reader(judge, data, size);
	if (recording.samples.file)
		fclose(recording.samples.file);

	return 0;
}
