/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DOCTOR_H
#define DLVDS_DOCTOR_H

#include "base/picture.h"
#include "board/board.h"

#define LIVE_TREE	"/sys/firmware/devicetree/base"
#define DEBUGFS		"/sys/kernel/debug"

/* system.c only reads. A function that returns a text returns NULL if there is none. */
#define read_text(...)	read_system_file(text_of(__VA_ARGS__))

const char *read_system_file(const char *path);
bool attribute_is(const char *folder, const char *attribute, const char *value);
const char *line_after_text(const char *text, const char *start);
const char *kernel_argument(const char *start);
const char *last_kernel_message(const char *device);
char **find_paths(const char *pattern);
const char *find_by_node(const char *pattern, const char *link, struct tree_node node);
const char *find_device(struct tree_node node);
const char *uevent_of(const char *device, const char *key);
const char *find_module(const char *device);

/* A device that the picture depends on. @device is its folder in sysfs, if it has one. */
struct part {
	struct tree_node node;
	const char *role, *device, *driver;
};

struct checkup {
	struct tree *tree;
	struct board board;
	/* Each part comes after those that it needs. */
	struct part *parts;
	size_t part_count;
	const char *panel_device;
	bool sees_debugfs;
	/* These are the steps of the chain, in its order. */
	struct remarks remarks;
};

#define for_each_part(part, checkup)	for_each_of(part, (checkup)->parts, (checkup)->part_count)

/* Each adds a step. Only fault() is false, since the chain ends there. */
#define add_finding(checkup, ...)	({ remark(checkup, __VA_ARGS__); true; })
#define fault(checkup, name, cause, fix, ...) \
	(remark(checkup, name, OUTCOME_FAULT, __VA_ARGS__), add_fix(checkup, cause, fix))

/* live-tree.c, checkup.c, connector.c, drivers.c, display.c */
struct tree *read_live_tree(void);
void run_checkup(struct checkup *checkup);
bool add_fix(struct checkup *checkup, const char *cause, const char *fix);
const char *name_live_connector(void);
size_t find_connector(const struct checkup *checkup, const char **folder);
void find_parts(struct checkup *checkup);
bool check_nomodeset(struct checkup *checkup);
bool check_drivers(struct checkup *checkup);
void check_display(struct checkup *checkup);

/* screen.c shows @picture, or else the test picture, while wait() runs; or it says why not. */
bool show_on_screen(const char *connector, struct picture picture, void (*wait)(void));

#endif
