// SPDX-License-Identifier: GPL-2.0

#include "misspelling.h"

#define LONGEST_NAME	64

/* Labels print a model with any case, spaces and dashes. */
static void simplify(const char *name, char simple[LONGEST_NAME])
{
	size_t length = 0;

	for (; *name && length < LONGEST_NAME - 1; name++)
		if (isalnum((unsigned char)*name))
			simple[length++] = tolower((unsigned char)*name);
	simple[length] = '\0';
}

/* How many letters and digits must be added, dropped or changed. */
size_t spelling_distance(const char *typed, const char *known)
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
