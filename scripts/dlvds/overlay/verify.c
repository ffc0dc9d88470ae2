// SPDX-License-Identifier: GPL-2.0
/* Holds an overlay that is about to be written to the same checks as "dlvds check". */

#include "base/messages.h"
#include "board/board.h"
#include "overlay.h"

bool verify_overlay(struct overlay *overlay, struct bytes dtbo, const struct tree *base)
{
	bool passed = true;
	struct board board;
	int error = 0;
	struct tree *merged = base ? apply_overlay(base, tree_from_fdt(NULL, dtbo), &error) :
				     tree_from_dtb(NULL, dtbo);

	if (error)
		fail("the overlay cannot be applied (%s)", fdt_strerror(error));

	for_each_node(node, merged) {
		if (!inspect_board(node, &board) || !board.ours)
			continue;
		for_each_remark(found, &board) {
			/* An overlay alone cannot show the backlight's PWM: say so too. */
			if (found->outcome == OUTCOME_FAULT)
				warn_user("no overlay is written: %s", found->text);
			else if (found->outcome == OUTCOME_WARNING ||
				 (found->outcome == OUTCOME_UNKNOWN &&
				  !strcmp(found->topic, "dimming")))
				remark(overlay, found->topic, OUTCOME_WARNING, "%s", found->text);
			passed &= found->outcome != OUTCOME_FAULT;
		}
	}

	return passed;
}
