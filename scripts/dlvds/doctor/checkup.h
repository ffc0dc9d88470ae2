/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DOCTOR_H
#define DLVDS_DOCTOR_H

#include "board/board.h"
#include "system.h"

#define MOST_PARTS	24
#define MOST_STEPS	64

/**
 * struct part - a device that the picture depends on
 * @node: in the live tree
 * @role: for people
 * @device: its folder in sysfs, or empty
 * @bound: a driver has it
 */
struct part {
	struct tree_node node;
	const char *role;
	char device[PATH_MAX];
	bool bound;
};

/**
 * struct step - one link of the chain
 * @name: for people
 * @outcome: what was found
 * @text: in words
 * @cause: for a fault, a name that scripts can rely on
 * @fix: for a fault, what to do
 */
struct step {
	const char *name;
	enum outcome outcome;
	char text[320];
	const char *cause;
	char fix[256];
};

/**
 * struct checkup - a look at the running system
 * @tree: its device tree; the caller frees it
 * @board: the panel there
 * @parts: the devices, each after those that it needs
 * @part_count: their number
 * @panel: the panel's among @parts
 * @sees_debugfs: debugfs is mounted, and may be read
 * @steps: the findings, in the chain's order
 * @step_count: their number
 */
struct checkup {
	struct tree *tree;
	struct board board;
	struct part parts[MOST_PARTS];
	size_t part_count;
	const struct part *panel;
	bool sees_debugfs;
	struct step steps[MOST_STEPS];
	size_t step_count;
};

void run_checkup(struct checkup *checkup);
/* Such as "LVDS-2", or NULL if the system does not tell. */
const char *name_live_connector(void);

/* For the steps themselves. add_fix() makes the last step a fault, and returns false. */
__printf(4, 5) bool add_step(struct checkup *checkup, const char *name, enum outcome outcome,
			     const char *format, ...);
__printf(3, 4) bool add_fix(struct checkup *checkup, const char *cause, const char *format, ...);
bool add_unseen(struct checkup *checkup, const char *name);
void find_parts(struct checkup *checkup);
bool check_nomodeset(struct checkup *checkup);
size_t find_connector(const struct checkup *checkup, char folder[PATH_MAX]);
bool check_drivers(struct checkup *checkup);
void check_display(struct checkup *checkup);

#endif
