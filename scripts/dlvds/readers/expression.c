// SPDX-License-Identifier: GPL-2.0
/* Whole-number arithmetic, as C has it. An expression is read to its end, or refused. */

#include "base/compare.h"
#include "scan.h"

#define DEEPEST		16
#define LARGEST		((s64)1 << 40)
#define WIDEST_SHIFT	31
#define PICOSECONDS_IN_A_MS	1000000000

enum operation { TIMES, DIVIDE, MODULO, PLUS, MINUS, LEFT, RIGHT, AND, XOR, OR };

/* An operator of a higher precedence binds more tightly. */
static const struct binary_operator {
	const char *sign;
	enum operation operation;
	int precedence;
} operators[] = {
	{ "*", TIMES, 6 }, { "/", DIVIDE, 6 }, { "%", MODULO, 6 },
	{ "+", PLUS, 5 }, { "-", MINUS, 5 },
	{ "<<", LEFT, 4 }, { ">>", RIGHT, 4 },
	{ "&", AND, 3 }, { "^", XOR, 2 }, { "|", OR, 1 },
};

static bool take_operands(const char **at, s64 *value, int least_precedence, int depth);

static bool take_literal(const char **at, s64 *value)
{
	unsigned long long number;
	char *end;

	*at = skip_spaces(*at);
	if (!isdigit(**at))
		return false;

	number = strtoull(*at, &end, 0);
	if (number > LARGEST)
		return false;
	*value = number;
	*at = end + strspn(end, "uUlL");

	return !is_word_character(**at) && **at != '.';
}

static bool take_operand(const char **at, s64 *value, int depth)
{
	bool to_picoseconds = take_word(at, "KHZ2PICOS");

	if (!take_char(at, '('))
		return !to_picoseconds && take_literal(at, value);
	if (depth == DEEPEST || !take_operands(at, value, 0, depth + 1) || !take_char(at, ')'))
		return false;

	if (to_picoseconds && *value)
		*value = PICOSECONDS_IN_A_MS / *value;

	return true;
}

/* For these operations, the result for a negative operand would depend on its type in C. */
static bool apply_to_naturals(enum operation operation, s64 *left, s64 right)
{
	bool divides = operation == DIVIDE || operation == MODULO;
	bool shifts = operation == LEFT || operation == RIGHT;

	if (*left < 0 || right < 0 || (divides && !right) || (shifts && right > WIDEST_SHIFT))
		return false;

	switch (operation) {
	case DIVIDE:
		*left /= right;
		break;
	case MODULO:
		*left %= right;
		break;
	case LEFT:
		return !__builtin_mul_overflow(*left, (s64)1 << right, left);
	case RIGHT:
		*left >>= right;
		break;
	case AND:
		*left &= right;
		break;
	case XOR:
		*left ^= right;
		break;
	default:
		*left |= right;
		break;
	}

	return true;
}

static bool apply(enum operation operation, s64 *left, s64 right)
{
	bool ok = true;

	if (operation == PLUS)
		*left += right;
	else if (operation == MINUS)
		*left -= right;
	else if (operation == TIMES)
		ok = !__builtin_mul_overflow(*left, right, left);
	else
		ok = apply_to_naturals(operation, left, right);

	return ok && *left <= LARGEST && *left >= -LARGEST;
}

static const struct binary_operator *operator_at(const char *at)
{
	for_each(known, operators)
		if (starts_with(at, known->sign))
			return known;

	return NULL;
}

static bool take_operands(const char **at, s64 *value, int least_precedence, int depth)
{
	if (!take_operand(at, value, depth))
		return false;

	for (;;) {
		const struct binary_operator *next = operator_at(skip_spaces(*at));
		s64 right;

		if (!next || next->precedence < least_precedence)
			return true;

		*at = skip_spaces(*at) + strlen(next->sign);
		if (!take_operands(at, &right, next->precedence + 1, depth))
			return false;
		if (!apply(next->operation, value, right))
			return false;
	}
}

/* A log may go on with the next figure's name, and a configuration file with its next line. */
static bool ends_value(const char *at)
{
	const char *next = skip_spaces(at);
	const char *after_word = next + strspn(next, SMALL_LETTERS CAPITALS DIGITS "_-.");
	bool on_next_line = memchr(at, '\n', next - at);

	if (!*next || is_any_of(*next, ",;})]\"'"))
		return true;
	if (after_word > next && *skip_spaces(after_word) == '=')
		return true;
	if (!on_next_line || is_any_of(*next, "<>=!?:("))
		return false;

	/* A macro on the next line may stand for the rest of the expression. */
	return !isupper(*next) || !is_any_of(*skip_spaces(after_word), ",;(}");
}

/* Fails for a macro, for an operator that the table lacks, and for a result that is no u32. */
bool take_expression(const char **at, u32 *value)
{
	const char *end = *at;
	s64 result;

	if (!take_operands(&end, &result, 0, 0) || !ends_value(end))
		return false;
	if (result < 0 || result > U32_MAX)
		return false;

	*value = result;
	*at = end;

	return true;
}
