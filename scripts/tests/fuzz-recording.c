// SPDX-License-Identifier: GPL-2.0
/* Any recording is judged, or gives a cause. */

#include "fuzz.h"
#include "sequence/judge.h"

int fuzz_one(const u8 *data, size_t size)
{
	struct recording recording = { .text.file = fmemopen((void *)data, size, "rb") };
	struct judgement judgement = { .desc = *find_in_catalogue("innolux,m170e4-l01") };
	static FILE *nowhere;

	if (!recording.text.file)
		return 0;

	nowhere = nowhere ?: fopen("/dev/null", "w");
	judgement.out = nowhere;
	if (read_recording(&recording))
		judge_recording(&judgement, &recording);
	else
		require(*recording.problem.cause);
	require(!judgement.filter.waiting_count);
	fclose(recording.text.file);
	if (recording.samples.file)
		fclose(recording.samples.file);

	return 0;
}
