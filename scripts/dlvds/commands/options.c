// SPDX-License-Identifier: GPL-2.0
/* Reads the command line by a command's table of flags, and prints its help from the same. */

#include <getopt.h>

#include "commands.h"

/* getopt_long() returns this plus a flag's index. */
#define FIRST_FLAG	256

static bool is_output(const struct flag *flag)
{
	return !strncmp(flag->name, "output ", 7);
}

static const char *label_of(const struct flag *flag)
{
	return text_of("%s--%s", is_output(flag) ? "-o, " : "", flag->name);
}

void print_help(const struct command *command)
{
	int width = 0;

	printf("usage: dlvds %s %s\n\n%s.\n%s", command->name, command->usage, command->summary,
	       command->help ?: "");
	for_each(flag, command->flags)
		width = max(width, flag->name ? (int)strlen(label_of(flag)) : 0);
	for_each(flag, command->flags)
		if (flag->name)
			printf("  %-*s   %s\n", width, label_of(flag), flag->help);
	if (command->reads_source)
		puts("  -I DIR, -D NAME[=VALUE]   for device tree source, as cpp has them");
}

static void add_cpp_option(int letter, const char *value)
{
	char folder[PATH_MAX];

	/* cpp runs in the file's folder, so it needs whole paths. */
	if (letter == 'I' && !realpath(value, folder))
		fail("-I %s: %m", value);
	if (letter == 'D' && !isalpha((u8)*value) && *value != '_')
		fail("-D: \"%s\" is no macro's name", value);
	append(cpp_options.list, cpp_options.count) =
		text_of("-%c%s", letter, letter == 'I' ? folder : value);
}

static void set_flag(const struct flag *flag)
{
	const char **value = flag->value;

	while (*value && value < flag->value + flag->repeats)
		value++;
	*value = optarg ?: "";
}

/* Sets the flags' values, and returns the arguments that are left. */
char **parse_options(const struct command *command, int argc, char **argv)
{
	struct option options[MOST_FLAGS + 1] = { };
	const struct flag *output = NULL;
	const char *letters;
	int option;

	for (int i = 0; i < MOST_FLAGS && command->flags[i].name; i++) {
		const char *name = command->flags[i].name;

		options[i] = (struct option){ text_of("%.*s", (int)strcspn(name, " "), name),
					      !!strchr(name, ' '), NULL, FIRST_FLAG + i };
		output = is_output(&command->flags[i]) ? &command->flags[i] : output;
	}
	letters = text_of(":h%s%s", output ? "o:" : "", command->reads_source ? "I:D:" : "");

	while ((option = getopt_long(argc, argv, letters, options, NULL)) != -1) {
		const char *typed = argv[optind - 1];

		if (option == 'h' || (option == '?' && !strcmp(typed, "--help"))) {
			print_help(command);
			exit(EXIT_YES);
		}
		if (option == ':')
			fail("%s needs a value", typed);
		/* Among joined letters, optind has not moved on yet. */
		if (option == '?')
			fail("%s takes no option %s: see dlvds %s --help", command->name,
			     optopt && optopt < FIRST_FLAG ? text_of("-%c", optopt) : typed,
			     command->name);
		if (option == 'I' || option == 'D')
			add_cpp_option(option, optarg);
		else
			set_flag(option == 'o' ? output : &command->flags[option - FIRST_FLAG]);
	}
	if (argc - optind < command->least_arguments || argc - optind > command->most_arguments)
		fail_with_usage(command, argc - optind < command->least_arguments);

	return argv + optind;
}

void fail_with_usage(const struct command *command, bool too_few)
{
	fail("too %s arguments; usage: dlvds %s %s", too_few ? "few" : "many", command->name,
	     command->usage);
}

/* For a command whose output is named by -o, or by its last argument. */
const char *one_output(const struct command *command, const char *flag, const char *argument)
{
	if (flag && argument)
		fail_with_usage(command, false);

	return flag ?: argument;
}
