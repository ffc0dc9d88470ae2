// SPDX-License-Identifier: GPL-2.0
/* The units of time and of level, as instruments spell them. */

#include "base/compare.h"
#include "recording.h"

#define UNITS_END	"] )"

struct unit {
	const char *spellings[7];
	double size;
};

/* The micro sign is in UTF-8, as a Greek letter, and in Latin-1. */
static const struct unit time_units_us[] = {
	{ { "s", "sec", "secs", "second", "seconds" }, 1e6 },
	{ { "ms", "msec", "millisecond", "milliseconds" }, 1e3 },
	{ { "us", "usec", "microsecond", "microseconds" }, 1 },
	{ { "\xc2\xb5s", "\xce\xbcs", "\xb5s" }, 1 },
	{ { "ns", "nsec", "nanosecond", "nanoseconds" }, 0.001 },
	{ { "ps", "picosecond", "picoseconds" }, 0.000001 },
	{ { "sequence", "sample", "samples", "index" }, COUNTED },
	{ }
};

static const struct unit level_units[] = {
	{ { "v", "volt", "volts", "voltage", "value", "logic" }, 1 },
	{ { "-" }, 1 },
	{ { "mv", "millivolt", "millivolts" }, 0.001 },
	{ }
};

static const char *last_word(const char *label)
{
	const char *word = strchr(label, '\0');

	while (word > label && !is_any_of(word[-1], " _/"))
		word--;

	return word;
}

/* The unit is what stands in brackets, or else the last word. Returns 0 for an unknown one. */
static double unit_in(const char *label, const struct unit *units)
{
	const char *word = strpbrk(label, "([");

	if (!word)
		word = last_word(label);
	word += strspn(word, "([ ");
	word = strndupa(word, min(strcspn(word, UNITS_END), LONGEST_HEADER));

	while (units->size && !is_one_of(word, units->spellings))
		units++;

	return units->size;
}

/* Returns microseconds, COUNTED, or 0. */
double time_unit_in(const char *label)
{
	return unit_in(label, time_units_us);
}

/* Returns volts, or 0. */
double level_unit_in(const char *label)
{
	return unit_in(label, level_units);
}

/* Reads a number with its unit, such as "500.00uS" or "14.850 000 ms". */
bool parse_duration(const char *text, double *seconds)
{
	size_t length = strspn(text, DIGITS "+-., "), count = 0;
	const char *unit = text + length;
	char digits[48];

	if (length >= sizeof(digits) || strpbrk(unit, " _/([") || !(time_unit_in(unit) > 0))
		return false;

	for (size_t i = 0; i < length; i++)
		if (text[i] != ' ')
			digits[count++] = text[i];
	digits[count] = '\0';
	if (!parse_cell(digits, seconds))
		return false;
	*seconds *= time_unit_in(unit) / 1e6;

	return true;
}
