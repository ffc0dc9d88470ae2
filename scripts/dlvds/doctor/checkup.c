// SPDX-License-Identifier: GPL-2.0
/* Follows the chain from the device tree to the backlight, as far as it holds. */

#include "base/utf8.h"
#include "doctor.h"

/* Gives the last step a cause and a remedy. */
bool add_fix(struct checkup *checkup, const char *cause, const char *fix)
{
	struct remark *step = &checkup->remarks.list[checkup->remarks.count - 1];

	step->cause = cause;
	step->fix = make_printable(text_of("%s", fix));

	return false;
}

/* Ours, if there is one; or else the first. */
static bool find_live_panel(struct checkup *checkup)
{
	struct board board, *found = &checkup->board;

	if (access(LIVE_TREE, R_OK))
		return fault(checkup, "tree", "no-device-tree",
			     "Run this on the board itself. The drivers need a device tree.",
			     "no device tree: " LIVE_TREE ": %m");

	checkup->tree = read_live_tree();
	for_each_node(node, checkup->tree)
		if (inspect_board(node, &board) &&
		    (!found->panel.tree || (board.ours && !found->ours)))
			*found = board;
	if (!found->panel.tree)
		return fault(checkup, "tree", "overlay-not-applied",
			     "Write an overlay with dlvds overlay, and have the bootloader apply it: see bootloader.md in the manual.",
			     "the live device tree has no enabled LVDS panel");

	find_parts(checkup);

	return add_finding(checkup, "tree", OUTCOME_OK, "%s has the compatible %s",
		    node_name(found->panel), node_string(found->panel, "compatible"));
}

static void check_tree(struct checkup *checkup)
{
	for_each_remark(found, &checkup->board) {
		/* A signal that cannot be gated does harm, but blackens nothing. */
		if (found->outcome != OUTCOME_FAULT || !strcmp(found->topic, "gate"))
			add_finding(checkup, found->topic, min(found->outcome, OUTCOME_WARNING),
				    "%s",
				    found->text);
		else if (!strcmp(found->topic, "waits"))
			fault(checkup, found->topic, "node-disabled",
			      "Add that node, or give it status = \"okay\" in the overlay.", "%s",
			      found->text);
		else if (!strcmp(found->topic, "supply"))
			fault(checkup, found->topic, "wrong-supply",
			      "Disconnect the panel, and correct the supply or the device tree.",
			      "%s", found->text);
		else
			fault(checkup, found->topic, "wrong-device-tree",
			      "Correct the overlay. dlvds check judges it before you reboot.",
			      "%s", found->text);
	}
}

/* Such as "LVDS-2", or NULL if the system does not tell. */
const char *name_live_connector(void)
{
	struct checkup checkup = { };
	const char *folder;

	return find_live_panel(&checkup) && find_connector(&checkup, &folder) == 1 ?
	       strchr(basename(folder), '-') + 1 : NULL;
}

void run_checkup(struct checkup *checkup)
{
	checkup->sees_debugfs = !access(DEBUGFS "/devices_deferred", R_OK);
	if (!find_live_panel(checkup))
		return;

	check_tree(checkup);
	if (check_drivers(checkup))
		check_display(checkup);
}
