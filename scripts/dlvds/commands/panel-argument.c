// SPDX-License-Identifier: GPL-2.0
/* The argument PANEL. */

#include <ctype.h>
#include <unistd.h>

#include "board/panel-file.h"
#include "commands.h"

#define LONGEST_NAME	64

const char *panel_id(const struct dlvds_panel_desc *desc)
{
	return strchr(dlvds_desc_compatible(desc), ',') + 1;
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

static const struct dlvds_panel_desc *nearest_panel(const char *name, size_t *least)
{
	const struct dlvds_panel_desc *desc, *nearest = NULL;

	*least = SIZE_MAX;
	dlvds_for_each_desc(desc) {
		const char *spellings[3] = { panel_id(desc), desc->name,
					     dlvds_desc_compatible(desc) };

		for (size_t i = 0; i < ARRAY_SIZE(spellings); i++) {
			size_t distance = edit_distance(name, spellings[i]);

			if (distance < *least) {
				*least = distance;
				nearest = desc;
			}
		}
	}

	return nearest;
}

const struct dlvds_panel_desc *find_panel(const char *name)
{
	size_t distance;
	const struct dlvds_panel_desc *desc = nearest_panel(name, &distance);

	return distance ? NULL : desc;
}

const struct dlvds_panel_desc *parse_panel(const char *name)
{
	size_t distance;
	const struct dlvds_panel_desc *desc = nearest_panel(name, &distance);

	if (!distance)
		return desc;
	if (strcmp(name, "-") && !strpbrk(name, "/.") && access(name, F_OK))
		fail("unknown panel or file \"%s\": the nearest is %s (dlvds list shows all)",
		     name, panel_id(desc));

	return load_panel(name);
}

/* @given is that of --mapping, or 0. Without a panel, the default is VESA's. */
u32 choose_mapping(u32 given, const struct dlvds_panel_desc *desc)
{
	if (given || !desc)
		return given ? given : DLVDS_VESA_24;
	if (!desc->bus_format)
		fail("the %s has no data-mapping: give --mapping vesa-24, jeida-24 or jeida-18",
		     desc->name);

	return desc->bus_format;
}
