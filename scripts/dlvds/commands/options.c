// SPDX-License-Identifier: GPL-2.0
/* Reads the command line by a command's table of flags, and prints its help from the same. */

#include <getopt.h>

#include "base/messages.h"
#include "commands.h"

/* getopt_long() returns this plus a flag's index. */
#define FIRST_FLAG	256
#define LINKS_FLAG	(FIRST_FLAG + MOST_FLAGS)

static size_t flag_count(const struct command *command)
{
	size_t count = 0;

	while (count < MOST_FLAGS && command->flags[count].name)
		count++;

	return count;
}

static const struct flag *output_flag(const struct command *command)
{
	for_each_of(flag, command->flags, flag_count(command))
		if (!strcmp(flag->name, "output"))
			return flag;

	return NULL;
}

static const char *flag_text(const struct command *command, const struct flag *flag)
{
	const char *letter = flag == output_flag(command) ? "-o, " : "";

	if (!flag->value_name)
		return text_of("%s--%s", letter, flag->name);

	return text_of("%s--%s %s", letter, flag->name, flag->value_name);
}

void print_help(const struct command *command)
{
	int width = 0;

	printf("usage: dlvds %s %s\n\n%s.\n", command->name, command->usage, command->summary);
	if (command->help)
		fputs(command->help, stdout);

	for_each_of(flag, command->flags, flag_count(command))
		width = max(width, (int)strlen(flag_text(command, flag)));
	for_each_of(flag, command->flags, flag_count(command))
		printf("  %-*s   %s\n", width, flag_text(command, flag), flag->help);
	if (command->takes_panel) {
		puts("  --links 1|2               the panel's links, if its file does not say");
		puts("  -I DIR, -D NAME[=VALUE]   for device tree source, as cpp has them");
	}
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

static noreturn void refuse_option(const struct command *command, const char *typed)
{
	/* Among joined letters, optind has not moved on yet, so @typed is the word before. */
	if (optopt && optopt < FIRST_FLAG)
		typed = text_of("-%c", optopt);

	fail("%s takes no option %s: see dlvds %s --help", command->name, typed, command->name);
}

/* Sets the flags' values, and returns the arguments that are left. */
char **parse_options(const struct command *command, int argc, char **argv)
{
	struct option options[MOST_FLAGS + 2] = { };
	const struct flag *output = output_flag(command);
	const char *letters;
	int option;

	for_each_of(flag, command->flags, flag_count(command)) {
		int index = flag - command->flags;

		options[index].name = flag->name;
		options[index].has_arg = flag->value_name ? required_argument : no_argument;
		options[index].val = FIRST_FLAG + index;
	}
	if (command->takes_panel)
		options[flag_count(command)] =
			(struct option){ "links", required_argument, NULL, LINKS_FLAG };
	letters = text_of(":h%s%s", output ? "o:" : "", command->takes_panel ? "I:D:" : "");

	while ((option = getopt_long(argc, argv, letters, options, NULL)) != -1) {
		const char *typed = argv[optind - 1];

		if (option == 'h' || (option == '?' && !strcmp(typed, "--help"))) {
			print_help(command);
			exit(EXIT_YES);
		}
		if (option == ':')
			fail("%s needs a value", typed);
		if (option == '?')
			refuse_option(command, typed);
		if (option == 'I' || option == 'D')
			add_cpp_option(option, optarg);
		else if (option == LINKS_FLAG)
			links_flag = optarg;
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
