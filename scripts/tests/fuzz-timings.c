// SPDX-License-Identifier: GPL-2.0
/* Any file gives timings that can be judged, or a cause. */

#include "board/board.h"
#include "fuzz.h"
#include "readers/readers.h"
#include "readers/source.h"

int fuzz_one(const u8 *data, size_t size)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;
	struct reading reading;
	struct board board;
	struct tree *tree;

	dlvds_desc_limits(find_in_catalogue("innolux,m170e4-l01"), &limits);
	require(read_timings("-", data, size, &reading) ? !!reading.count :
							 !!*reading.problem.cause);
	for (size_t i = 0; i < reading.count; i++)
		require(dlvds_is_legal(&limits, &reading.found[i].timing, reason) ||
			strstr(reason, "must"));
	free_reading(&reading);

	/* To read a value that is marked as unreadable ends the program, as it should. */
	tree = load_tree("-", data, size, &reading.problem);
	if (tree && !tree->has_unreadable)
		for_each_node(node, tree)
			require(!inspect_board(node, &board) || board.remark_count);
	free_tree(tree);

	return 0;
}
