// SPDX-License-Identifier: GPL-2.0
/* dlvds: says why an LVDS panel is black, by the drivers' own rules. */

#include "base/built-in.h"
#include "base/messages.h"
#include "base/misspelling.h"
#include "commands.h"

static const struct command * const commands[] = {
	&list_command, &show_command, &describe_command, &check_command, &solve_command,
	&overlay_command, &doctor_command, &pattern_command, &sequence_command,
	&pack_command, &decode_command, &symptoms_command, &wiring_command,
};

static int print_overview(void)
{
	puts("usage: dlvds COMMAND [ARGUMENT...]\n");
	for_each(command, commands)
		printf("  %-9s %s\n", (*command)->name, (*command)->summary);
	puts("\ndlvds help COMMAND lists a command's options.");
	puts("Exit status: 0 yes, 1 no, 2 the call or its input could not be understood.");

	return EXIT_YES;
}

static const struct command *find_command(const char *name)
{
	const struct command *nearest = commands[0];

	for_each(command, commands) {
		if (!strcmp(name, (*command)->name))
			return *command;
		if (spelling_distance(name, (*command)->name) <
		    spelling_distance(name, nearest->name))
			nearest = *command;
	}

	if (spelling_distance(name, nearest->name) <= 2)
		fail("unknown command \"%s\": did you mean %s?", name, nearest->name);
	fail("unknown command \"%s\": dlvds --help lists them", name);
}

static int run(int argc, char **argv)
{
	if (!argc)
		fail("name a command: dlvds --help lists them");
	if (!strcmp(argv[0], "--version")) {
		printf(*built_from_commit ? "dlvds %s (%s)\n" : "dlvds %s\n", DLVDS_VERSION,
		       built_from_commit);
		return EXIT_YES;
	}
	if (strcmp(argv[0], "--help") && strcmp(argv[0], "-h") && strcmp(argv[0], "help")) {
		const struct command *command = find_command(argv[0]);

		return command->run(parse_options(command, argc, argv));
	}
	if (argc == 1)
		return print_overview();

	print_help(find_command(argv[1]));

	return EXIT_YES;
}

int main(int argc, char **argv)
{
	int status = run(argc - 1, argv + 1);

	if (fflush(stdout) || ferror(stdout))
		fail("standard output: %m");

	return status;
}
