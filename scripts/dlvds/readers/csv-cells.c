// SPDX-License-Identifier: GPL-2.0
/* The cells of a row, as instruments and spreadsheets write them. */

#include "recording.h"

static bool is_digit(char c)
{
	return c >= '0' && c <= '9';
}

/* Drops the quotes, and the blanks around each cell. */
void split_cells(char *line, char separator, struct row *row)
{
	row->count = 0;
	for (bool more = true; more && row->count < MOST_COLUMNS;) {
		char *start, *end;

		while (*line == ' ')
			line++;
		start = line + (*line == '"');
		if (*line == '"')
			line = strchrnul(start, '"');
		while (*line && *line != separator)
			line++;

		more = *line;
		for (end = line++; end > start && (end[-1] == ' ' || end[-1] == '"');)
			end--;
		*end = '\0';
		row->cells[row->count++] = start;
	}
}

static double power_of_ten(int exponent)
{
	static const double exact[] = {
		1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	};

	return exponent < (int)ARRAY_SIZE(exact) ? exact[exponent] : exp10(exponent);
}

/* strtod() takes no decimal comma, and would take most of the time on a long record. */
bool parse_cell(const char *cell, double *number)
{
	const char *at = cell + (*cell == '-' || *cell == '+');
	bool has_digit = false, has_mark = false;
	int exponent = 0, stated = 0, sign = 1;
	u64 digits = 0;

	for (; is_digit(*at) || (!has_mark && (*at == '.' || *at == ',')); at++) {
		if (!is_digit(*at)) {
			has_mark = true;
		} else if (digits < S64_MAX / 10) {
			digits = digits * 10 + *at - '0';
			exponent -= has_mark;
			has_digit = true;
		} else {
			exponent += !has_mark;
		}
	}
	if (*at == 'e' || *at == 'E') {
		sign = at[1] == '-' ? -1 : 1;
		at += 1 + (at[1] == '-' || at[1] == '+');
		has_digit &= is_digit(*at);
		while (is_digit(*at) && stated < 100)
			stated = stated * 10 + *at++ - '0';
	}

	exponent += sign * stated;
	*number = exponent < 0 ? digits / power_of_ten(-exponent) : digits * power_of_ten(exponent);
	if (*cell == '-' && digits)
		*number = -*number;

	return has_digit && !*at;
}

bool parse_hex_cell(const char *cell, u32 *bits)
{
	char *end;

	if (strncasecmp(cell, "0x", 2) || strlen(cell) > 10)
		return false;
	*bits = strtoul(cell, &end, 16);

	return !*end;
}
