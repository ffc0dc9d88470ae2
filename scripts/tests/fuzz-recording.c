// SPDX-License-Identifier: GPL-2.0
/* Any recording is judged, or gives a cause. */

#include "fuzz.h"
#include "sequence/filter.h"

int fuzz_one(const u8 *data, size_t size)
{
	struct filter filter = { .recording.names = { "vcc", "signal", "backlight" } };

	filter.recording.file = fmemopen((void *)data, size, "rb");
	if (!filter.recording.file)
		return 0;

	trace_init(&filter.trace, dlvds_desc_find("innolux,m170e4-l01"), "");
	require(filter_run(&filter) ? !filter.waiting_count : !!*filter.recording.problem.cause);
	fclose(filter.recording.file);

	return 0;
}
