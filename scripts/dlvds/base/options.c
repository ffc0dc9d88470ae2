// SPDX-License-Identifier: GPL-2.0
/* Options and arguments that several commands share. */

#include <ctype.h>
#include <stdlib.h>

#include "core/pack.h"
#include "options.h"

struct cpp_options cpp_options;

static void add_cpp_option(int letter, const char *value)
{
	char *option, *folder = letter == 'I' ? realpath(value, NULL) : NULL;

	if (letter == 'I' && !folder)
		fail("-I %s: %s", value, strerror(errno));
	if (letter == 'D' && !isalpha((u8)*value) && *value != '_')
		fail("-D: \"%s\" is no macro's name", value);
	if (cpp_options.count == ARRAY_SIZE(cpp_options.options))
		fail("more than %zu options -I and -D", cpp_options.count);

	/* cpp runs in the file's folder, so it needs whole paths. */
	if (asprintf(&option, "-%c%s", letter, folder ? folder : value) < 0)
		fail("out of memory");
	cpp_options.options[cpp_options.count++] = option;
	free(folder);
}

void print_help(const struct command *command)
{
	printf("usage: dlvds %s %s\n\n%s.\n%s", command->name, command->usage, command->summary,
	       command->help);
	if (command->reads_source)
		puts("  -I DIR, -D NAME[=VALUE]   for device tree source, as cpp has them");
}

/* As getopt_long(), but it deals with --help, -I, -D and mistakes. Only -o is short besides. */
int next_option(const struct command *command, int argc, char **argv,
		const struct option *options)
{
	bool has_output = false;
	char shorts[16];
	int option;

	for (const struct option *known = options; known->name; known++)
		has_output |= known->val == 'o';
	snprintf(shorts, sizeof(shorts), ":h%s%s", has_output ? "o:" : "",
		 command->reads_source ? "I:D:" : "");

	while ((option = getopt_long(argc, argv, shorts, options, NULL)) == 'I' || option == 'D')
		add_cpp_option(option, optarg);

	if (option == 'h' || (option == '?' && !strcmp(argv[optind - 1], "--help"))) {
		print_help(command);
		exit(EXIT_YES);
	}
	if (option == ':')
		fail("%s needs a value", argv[optind - 1]);
	/* Among joined letters, optind has not moved on yet. */
	if (option == '?')
		fail("%s takes no option %s: see dlvds %s --help", command->name,
		     optopt && strncmp(argv[optind - 1], "--", 2) ? (char[]){ '-', optopt, '\0' } :
								    argv[optind - 1],
		     command->name);

	return option;
}

void expect_arguments(const struct command *command, int count, int least, int most)
{
	if (count < least || count > most)
		fail("too %s arguments; usage: dlvds %s %s", count < least ? "few" : "many",
		     command->name, command->usage);
}

/* For INPUT OUTPUT and INPUT -o OUTPUT alike. Returns NULL if neither names an output. */
const char *output_argument(const struct command *command, const char *option, int argc,
			    char **argv)
{
	expect_arguments(command, argc - optind, 1, option ? 1 : 2);

	return option ? option : argv[optind + 1];
}

/*
 * Reads "107143kHz" or "107,143 MHz". The range spans less than a factor of
 * 1000 wherever a unit may be left out, so only one unit can fit a bare number.
 */
double parse_hertz(const char *option, const char *text, double least, double most)
{
	static const char * const units[] = { "Hz", "kHz", "MHz", "GHz" };
	size_t digits = strspn(text, "0123456789.,");
	const char *unit = text + digits + strspn(text + digits, " ");
	bool known_unit = !*unit;
	char number[32], *end;
	double hertz;

	snprintf(number, sizeof(number), "%.*s", (int)digits, text);
	if (strchr(number, ','))
		*strchr(number, ',') = '.';
	hertz = strtod(number, &end);
	if (end == number || *end || digits >= sizeof(number))
		fail("%s: \"%s\" is no frequency", option, text);

	for (size_t i = 0; i < ARRAY_SIZE(units); i++, hertz *= 1000) {
		if (*unit && strcasecmp(unit, units[i]) && (unit[1] || !i ||
							    tolower(*unit) != tolower(*units[i])))
			continue;
		known_unit = true;
		if (hertz >= least && hertz <= most)
			return hertz;
	}
	if (!known_unit)
		fail("%s: the unit of \"%s\" must be Hz, kHz, MHz or GHz", option, text);

	fail("%s: %s is outside %.0f to %.0f Hz", option, text, least, most);
}

u32 parse_mapping(const char *text)
{
	static const u32 mappings[] = { DLVDS_VESA_24, DLVDS_JEIDA_24, DLVDS_JEIDA_18 };

	for (size_t i = 0; i < ARRAY_SIZE(mappings); i++)
		if (!strcasecmp(text, dlvds_mapping_name(mappings[i])))
			return mappings[i];

	fail("--mapping: \"%s\" is none of vesa-24, jeida-24 and jeida-18", text);
}

bool parse_even_first(const char *text)
{
	if (strcasecmp(text, "odd-even") && strcasecmp(text, "even-odd"))
		fail("--order: \"%s\" is neither odd-even nor even-odd", text);

	return !strcasecmp(text, "even-odd");
}

bool parse_six_bits(const char *text)
{
	if (strcmp(text, "18") && strcmp(text, "24"))
		fail("--bus-width: \"%s\" is neither 18 nor 24", text);

	return !strcmp(text, "18");
}
