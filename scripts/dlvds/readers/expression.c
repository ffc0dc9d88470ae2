// SPDX-License-Identifier: GPL-2.0
/* Whole-number arithmetic, as C has it. */

#include "text.h"

#define DEEPEST		16
#define LARGEST		((s64)1 << 40)

static bool take_sum(const char **at, s64 *value, int depth);

static bool take_factor(const char **at, s64 *value, int depth)
{
	bool to_picoseconds = take_word(at, "KHZ2PICOS");
	unsigned long long number;
	char *end;

	if (take_char(at, '(')) {
		if (depth == DEEPEST || !take_sum(at, value, depth + 1) || !take_char(at, ')'))
			return false;
		if (to_picoseconds)
			*value = *value ? 1000000000 / *value : 0;
		return true;
	}

	*at = skip_spaces(*at);
	if (!isdigit(**at))
		return false;
	number = strtoull(*at, &end, 0);
	*value = number > LARGEST ? LARGEST : number;
	*at = end + strspn(end, "uUlL");

	return !is_word_character(**at) && **at != '.';
}

static bool take_product(const char **at, s64 *value, int depth)
{
	s64 factor;

	if (!take_factor(at, value, depth))
		return false;

	for (bool times; (times = take_char(at, '*')) || take_char(at, '/');) {
		if (!take_factor(at, &factor, depth) || (!times && !factor))
			return false;
		if (!times)
			*value /= factor;
		else if (__builtin_mul_overflow(*value, factor, value) || *value > LARGEST ||
			 *value < -LARGEST)
			return false;
	}

	return true;
}

static bool take_sum(const char **at, s64 *value, int depth)
{
	s64 term;

	if (!take_product(at, value, depth))
		return false;

	for (bool plus; (plus = take_char(at, '+')) || take_char(at, '-');) {
		if (!take_product(at, &term, depth))
			return false;
		*value += plus ? term : -term;
		if (llabs(*value) > LARGEST)
			return false;
	}

	return true;
}

/* Fails for a macro, and for a result that is no u32. */
bool take_expression(const char **at, u32 *value)
{
	const char *end = *at;
	s64 sum;

	if (!take_sum(&end, &sum, 0) || sum < 0 || sum > U32_MAX)
		return false;
	*value = sum;
	*at = end;

	return true;
}
