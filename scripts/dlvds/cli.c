// SPDX-License-Identifier: GPL-2.0
/* Options and arguments that several commands share. */

#include <ctype.h>
#include <stdlib.h>

#include "cli.h"

#define LONGEST_NAME	64

/* As getopt_long(), but deals with --help and with mistakes. Only -o and -h are short. */
int next_option(const struct command *command, int argc, char **argv,
		const struct option *options)
{
	const char *shorts = ":h";
	int option;

	for (const struct option *known = options; known->name; known++)
		if (known->val == 'o')
			shorts = ":ho:";

	option = getopt_long(argc, argv, shorts, options, NULL);
	if (option == 'h' || (option == '?' && !strcmp(argv[optind - 1], "--help"))) {
		printf("usage: dlvds %s %s\n\n%s.\n%s", command->name, command->usage,
		       command->summary, command->help);
		exit(EXIT_YES);
	}
	if (option == ':')
		fail("%s needs a value", argv[optind - 1]);
	if (option == '?')
		fail("%s takes no option %s: see dlvds %s --help", command->name, argv[optind - 1],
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

	return option ?: argv[optind + 1];
}

const char *panel_id(const struct dlvds_sheet *sheet)
{
	return strchr(dlvds_sheet_compatible(sheet), ',') + 1;
}

/* Labels print a model with any case, spaces and dashes. */
static void simplify(const char *name, char simple[LONGEST_NAME])
{
	size_t length = 0;

	for (; *name && length < LONGEST_NAME - 1; name++)
		if (isalnum((unsigned char)*name))
			simple[length++] = tolower((unsigned char)*name);
	simple[length] = '\0';
}

static size_t edit_distance(const char *typed, const char *known)
{
	char a[LONGEST_NAME], b[LONGEST_NAME];
	size_t row[LONGEST_NAME], length;

	simplify(typed, a);
	simplify(known, b);
	length = strlen(b);
	for (size_t j = 0; j <= length; j++)
		row[j] = j;

	for (size_t i = 0; a[i]; i++) {
		size_t diagonal = row[0]++;

		for (size_t j = 0; j < length; j++) {
			size_t replace = diagonal + (a[i] != b[j]);

			diagonal = row[j + 1];
			row[j + 1] = min(replace, min(row[j], row[j + 1]) + 1);
		}
	}

	return row[length];
}

static const struct dlvds_sheet *nearest_panel(const char *name, size_t *least)
{
	const struct dlvds_sheet *sheet, *nearest = NULL;

	*least = SIZE_MAX;
	dlvds_for_each_sheet(sheet) {
		const char *spellings[3] = { panel_id(sheet), sheet->name,
					     dlvds_sheet_compatible(sheet) };

		for (size_t i = 0; i < ARRAY_SIZE(spellings); i++) {
			size_t distance = edit_distance(name, spellings[i]);

			if (distance < *least) {
				*least = distance;
				nearest = sheet;
			}
		}
	}

	return nearest;
}

const struct dlvds_sheet *find_panel(const char *name)
{
	size_t distance;
	const struct dlvds_sheet *sheet = nearest_panel(name, &distance);

	return distance ? NULL : sheet;
}

const struct dlvds_sheet *parse_panel(const char *name)
{
	size_t distance;
	const struct dlvds_sheet *sheet = nearest_panel(name, &distance);

	if (distance)
		fail("unknown panel \"%s\": the nearest is %s (dlvds list shows all)", name,
		     panel_id(sheet));

	return sheet;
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
