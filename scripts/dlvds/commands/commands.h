/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_COMMANDS_H
#define DLVDS_COMMANDS_H

#include "board/board.h"

#define MOST_FLAGS	20

struct flag {
	const char *name;
	/* value_name stands for the value in the help, and is NULL if the flag takes none. */
	const char *value_name;
	/* *value gets the value, or "" if the flag takes none. */
	const char **value;
	const char *help;
	/* So many further values go into the places after @value. Otherwise the last one counts. */
	size_t repeats;
};

struct command {
	const char *name, *summary, *usage, *help;
	struct flag flags[MOST_FLAGS];
	int least_arguments, most_arguments;
	/* A command that takes a PANEL also takes --links, -I and -D. */
	bool takes_panel;
	/* NULL follows the last argument. run() returns the exit status. */
	int (*run)(char **arguments);
};

extern const struct command list_command, show_command, check_command, solve_command,
	pack_command, decode_command, symptoms_command, wiring_command, overlay_command,
	doctor_command, pattern_command, sequence_command, describe_command;

#define PANEL_HELP \
	"PANEL is a model or a compatible from dlvds list, in any letter case; or a file with\n" \
	"a panel's device tree node (source or compiled), an EDID, or any timing that check reads.\n"
#define MAPPING_HELP	"vesa-24 (the default), jeida-24 or jeida-18"
#define ORDER_HELP	"the links' pixels: odd-even (the default) or even-odd"

/* options.c */
void print_help(const struct command *command);
char **parse_options(const struct command *command, int argc, char **argv);
noreturn void fail_with_usage(const struct command *command, bool too_few);
const char *one_output(const struct command *command, const char *flag, const char *argument);

/* values.c. A NULL text is a flag that was not given. */
extern const char *links_flag;

u32 parse_links(void);
double parse_hertz(const char *flag, const char *text, double least, double most);
u32 parse_mapping(const char *text, const struct dlvds_panel_desc *desc);
struct dlvds_wire parse_wire(u32 mapping, const char *order, const char *bus_width);
const struct panel *parse_panel(const char *name);

/* A form of check's output. Timings come before remarks, or lines that were passed over. */
extern const struct report {
	void (*begin)(const char *file);
	void (*timing)(const struct dlvds_panel_desc *desc, const struct assessment *assessment);
	void (*finding)(const struct remark *remark);
	void (*passed_over)(const struct passed_over *passed);
	/* end may be NULL. */
	void (*end)(bool all_well);
} text_report, json_report;

/* show.c */
void show_panel(const struct panel *panel);

/* wiring.c. With no @desc, it prints what all the catalogue's panels share. */
void print_connector(const struct dlvds_panel_desc *desc);

#endif
