// SPDX-License-Identifier: GPL-2.0
/* Holds an overlay that is about to be written to the same checks as "dlvds check". */

#include "board/board.h"
#include "overlay.h"

bool verify_overlay(const struct bytes *dtbo, const struct tree *base)
{
	struct tree *overlay = NULL, *merged;
	struct problem problem;
	bool passed = true;
	struct board board;

	if (base)
		overlay = tree_from_fdt(memcpy(allocate(dtbo->size, 1), dtbo->data, dtbo->size),
					dtbo->size, &problem);
	merged = !base ? tree_from_dtb(dtbo->data, dtbo->size, &problem) :
		 overlay ? apply_overlay(base, overlay, &problem) : NULL;
	free_tree(overlay);
	if (!merged)
		fail("%s", problem.cause);

	for_each_node(node, merged) {
		if (!inspect_board(node, &board) || !board.ours)
			continue;
		for (const struct remark *remark = board.remarks;
		     remark < board.remarks + board.remark_count; remark++) {
			bool fault = remark->outcome == OUTCOME_FAULT;

			/* An overlay alone cannot show the backlight's PWM: say so too. */
			if (fault || remark->outcome == OUTCOME_WARNING ||
			    (remark->outcome == OUTCOME_UNKNOWN &&
			     !strcmp(remark->topic, "dimming")))
				warn_user("%s%s", fault ? "no overlay is written: " : "",
					  remark->text);
			passed &= !fault;
		}
	}
	free_tree(merged);

	return passed;
}
