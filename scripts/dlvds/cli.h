/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CLI_H
#define DLVDS_CLI_H

#include <getopt.h>

#include "panel/sheet.h"
#include "problem.h"

enum { EXIT_YES, EXIT_NO, EXIT_BAD_INPUT };

/**
 * struct command - one of the tool's commands
 * @name: as typed
 * @summary: a line for the overview
 * @usage: its arguments
 * @help: its options
 * @run: returns the exit status
 */
struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *help;
	int (*run)(int argc, char **argv);
};

extern const struct command list_command, show_command, check_command, solve_command,
	pack_command, decode_command, symptoms_command, wiring_command;

int next_option(const struct command *command, int argc, char **argv,
		const struct option *options);
void expect_arguments(const struct command *command, int count, int least, int most);
const char *output_argument(const struct command *command, const char *option, int argc,
			    char **argv);
const struct dlvds_sheet *find_panel(const char *name);
const struct dlvds_sheet *parse_panel(const char *name);
const char *panel_id(const struct dlvds_sheet *sheet);
double parse_hertz(const char *option, const char *text, double least, double most);
u32 parse_mapping(const char *text);
bool parse_even_first(const char *text);
bool parse_six_bits(const char *text);

#endif
