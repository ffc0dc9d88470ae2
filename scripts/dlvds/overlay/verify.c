// SPDX-License-Identifier: GPL-2.0
/* Holds an overlay that is about to be written to the same checks as "dlvds check". */

#include "base/messages.h"
#include "board/board.h"
#include "overlay.h"

static struct tree *require_applied(struct bytes dtbo, const struct tree *base)
{
	int error = 0;
	struct tree *merged = apply_overlay(base, tree_from_fdt(NULL, dtbo), &error);

	if (error)
		fail("the overlay cannot be applied (%s)", fdt_strerror(error));

	return merged;
}

/* Returns the whole tree as a DTB. */
struct bytes merge_overlay(struct bytes dtbo, const struct tree *base)
{
	const void *merged = require_applied(dtbo, base)->fdt;
	char *fdt = copy_of(merged, fdt_totalsize(merged));

	fdt_pack(fdt);

	return (struct bytes){ fdt, fdt_totalsize(fdt) };
}

bool verify_overlay(struct overlay *overlay, struct bytes dtbo, const struct tree *base)
{
	struct tree *merged = base ? require_applied(dtbo, base) : tree_from_dtb(NULL, dtbo);
	bool passed = true;
	struct board board;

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
