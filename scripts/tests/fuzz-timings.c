// SPDX-License-Identifier: GPL-2.0
/* Any file gives timings that can be judged, or a cause. */

#include "board/board.h"
#include "fuzz.h"

static void judge_timings(FILE *file, struct bytes data)
{
	struct reading reading = read_timings("-", data);
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;

	require(reading.count);
	dlvds_desc_limits(find_in_catalogue("innolux,m170e4-l01"), &limits);
	for_each_of(found, reading.found, reading.count)
		require(dlvds_is_legal(&limits, &found->timing, reason) || strstr(reason, "must"));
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
