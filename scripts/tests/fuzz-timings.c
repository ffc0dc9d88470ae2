// SPDX-License-Identifier: GPL-2.0
/* Any file gives timings that can be judged, or a cause. */

#include "board/board.h"
#include "fuzz.h"

int fuzz_one(const u8 *data, size_t size)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;
	struct reading reading;
	struct board board;
	void *fdt;

	dlvds_desc_limits(dlvds_desc_find("innolux,m170e4-l01"), &limits);
	insist(read_timings(data, size, &reading) ? !!reading.count : !!*reading.problem.cause);
	for (size_t i = 0; i < reading.count; i++)
		insist(dlvds_is_legal(&limits, &reading.found[i].timing, reason) ||
		       strstr(reason, "must"));
	free_reading(&reading);

	fdt = load_tree(data, size, &reading.problem);
	for (struct tree_node node = { fdt }; fdt && node.offset >= 0; node = node_next(node))
		insist(!inspect_board(node, &board) || board.remark_count);
	free(fdt);

	return 0;
}
