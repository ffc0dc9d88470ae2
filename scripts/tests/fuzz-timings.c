// SPDX-License-Identifier: GPL-2.0
/* Any file gives timings that can be judged, or a cause. */

#include "base/datasheet.h"
#include "board/board.h"
#include "fuzz.h"

static bool fits_a_mode(const struct dlvds_axis *axis)
{
	return (axis->active | axis->sync_start | axis->sync_end | axis->total) <= UINT16_MAX;
}

/* Whatever the format was, the timing's own modeline has to read back the same. */
static void require_round_trip(const struct dlvds_timing *timing)
{
	const char *modeline = modeline_of(timing);
	struct bytes text = { (char *)modeline, strlen(modeline) };
	struct reading again = read_timings("-", text);

	require(again.count == 1);
	require(!memcmp(&again.found->timing, timing, offsetof(struct dlvds_timing, flags)));
}

static void judge_timings(FILE *file, struct bytes data)
{
	struct reading reading = read_timings("-", data);
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;
	u32 last_line = 0;

	dlvds_desc_limits(find_in_catalogue("innolux,m170e4-l01"), &limits);
	for_each_of(found, reading.found, reading.count) {
		const struct dlvds_timing *timing = &found->timing;

		require(fits_a_mode(&timing->h) && fits_a_mode(&timing->v));
		require(found->line >= last_line);
		last_line = found->line;
		if (dlvds_is_legal(&limits, timing, reason))
			require_round_trip(timing);
	}
}

static void judge_tree(FILE *file, struct bytes data)
{
	struct board board;

	for_each_node(node, load_tree("-", data))
		require(!inspect_board(node, &board) || board.remarks.count);
}

int fuzz_one(const u8 *data, size_t size)
{
	try_reader(judge_timings, data, size);
	try_reader(judge_tree, data, size);

	return 0;
}
