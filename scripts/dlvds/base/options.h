/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_OPTIONS_H
#define DLVDS_OPTIONS_H

#include <getopt.h>

#include "problem.h"

/**
 * struct command - one of the tool's commands
 * @name: as typed
 * @summary: a line for the overview
 * @usage: its arguments
 * @help: its options
 * @reads_source: it takes -I and -D
 * @run: returns the exit status
 */
struct command {
	const char *name;
	const char *summary;
	const char *usage;
	const char *help;
	bool reads_source;
	int (*run)(int argc, char **argv);
};

/* The -I and -D of the command line, each as one argument. */
extern struct cpp_options {
	const char *options[64];
	size_t count;
} cpp_options;

void print_help(const struct command *command);
int next_option(const struct command *command, int argc, char **argv,
		const struct option *options);
void expect_arguments(const struct command *command, int count, int least, int most);
const char *output_argument(const struct command *command, const char *option, int argc,
			    char **argv);
double parse_hertz(const char *option, const char *text, double least, double most);
u32 parse_mapping(const char *text);
bool parse_even_first(const char *text);
bool parse_six_bits(const char *text);

#endif
