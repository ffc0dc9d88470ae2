// SPDX-License-Identifier: GPL-2.0
/* Follows the chain from the device tree to the backlight, as far as it holds. */

#include <stdarg.h>
#include <unistd.h>

#include "checkup.h"

bool add_step(struct checkup *checkup, const char *name, enum outcome outcome,
	      const char *format, ...)
{
	struct step *step = &checkup->steps[min(checkup->step_count, MOST_STEPS - 1)];
	va_list arguments;

	checkup->step_count = step - checkup->steps + 1;
	*step = (struct step){ name, outcome };
	va_start(arguments, format);
	vsnprintf(step->text, sizeof(step->text), format, arguments);
	va_end(arguments);
	make_printable(step->text);

	return true;
}

bool add_fix(struct checkup *checkup, const char *cause, const char *format, ...)
{
	struct step *step = &checkup->steps[checkup->step_count - 1];
	va_list arguments;

	step->outcome = OUTCOME_FAULT;
	step->cause = cause;
	va_start(arguments, format);
	vsnprintf(step->fix, sizeof(step->fix), format, arguments);
	va_end(arguments);

	return false;
}

bool add_unseen(struct checkup *checkup, const char *name)
{
	return add_step(checkup, name, OUTCOME_UNKNOWN, "%s",
			geteuid() ? "only root can see this: run sudo dlvds doctor" :
				    "this is in debugfs: mount -t debugfs none " DEBUGFS);
}

/* Ours, if there is one; or else the first. */
static bool find_live_panel(struct checkup *checkup)
{
	struct problem problem;
	struct board board;
	bool found = false;

	checkup->tree = tree_from_folder(LIVE_TREE, &problem);
	if (!checkup->tree) {
		add_step(checkup, "tree", OUTCOME_FAULT, "no device tree: %s", problem.cause);
		return add_fix(checkup, "no-device-tree",
			       "Run this on the board itself. The drivers need a device tree.");
	}

	for_each_node(node, checkup->tree) {
		if (inspect_board(node, &board) &&
		    (!found || (board.ours && !checkup->board.ours))) {
			checkup->board = board;
			found = true;
		}
	}
	if (found)
		return add_step(checkup, "tree", OUTCOME_OK, "%s has the compatible %s",
				node_name(checkup->board.graph.panel),
				node_string(checkup->board.graph.panel, "compatible"));

	add_step(checkup, "tree", OUTCOME_FAULT, "the live device tree has no enabled LVDS panel");

	return add_fix(checkup, "overlay-not-applied",
		       "Write an overlay with dlvds overlay, and have the bootloader apply it.");
}

static void check_tree(struct checkup *checkup)
{
	for (size_t i = 0; i < checkup->board.remark_count; i++) {
		const struct remark *remark = &checkup->board.remarks[i];
		bool is_gate = !strcmp(remark->topic, "gate");

		/* A signal that cannot be gated does harm, but blackens nothing. */
		add_step(checkup, remark->topic,
			 is_gate && remark->outcome == OUTCOME_FAULT ? OUTCOME_WARNING :
			 remark->outcome,
			 "%s", remark->text);
		if (remark->outcome != OUTCOME_FAULT || is_gate)
			continue;
		if (!strcmp(remark->topic, "supply"))
			add_fix(checkup, "wrong-supply",
				"Disconnect the panel, and correct the supply or the device tree.");
		else
			add_fix(checkup, "wrong-device-tree",
				"Correct the overlay. dlvds check judges it before you reboot.");
	}
}

const char *name_live_connector(void)
{
	static struct checkup checkup;
	static char folder[PATH_MAX];

	if (!find_live_panel(&checkup))
		return NULL;
	find_parts(&checkup);

	return find_connector(&checkup, folder) == 1 ? strchr(basename(folder), '-') + 1 : NULL;
}

void run_checkup(struct checkup *checkup)
{
	checkup->sees_debugfs = !access(DEBUGFS "/devices_deferred", R_OK);
	if (!find_live_panel(checkup))
		return;

	check_tree(checkup);
	find_parts(checkup);
	if (check_drivers(checkup))
		check_display(checkup);
}
