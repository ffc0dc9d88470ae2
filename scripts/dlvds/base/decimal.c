// SPDX-License-Identifier: GPL-2.0
/* A number as a user types it. */

#include "compare.h"
#include "decimal.h"
#include "memory.h"

/* Returns the number that @text starts with, with a point or a comma, or NAN. */
double take_decimal_number(const char **text)
{
	size_t length = strspn(*text, DIGITS ".,");
	char *number = text_of("%.*s", (int)length, *text), *comma = strchr(number, ','), *end;
	double value;

	if (comma)
		*comma = '.';
	value = strtod(number, &end);
	*text += length;

	return length && !*end ? value : NAN;
}
