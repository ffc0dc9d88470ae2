// SPDX-License-Identifier: GPL-2.0

#include "utf8.h"

#define CONTINUATION_BITS	6
#define CONTINUATION_MASK	0x3f

/* RFC 3629, section 4. The second byte's range rules out overlong forms and surrogates. */
static const struct form {
	u8 first_min, first_max, second_min, second_max;
	size_t length;
} forms[] = {
	{ 0xc2, 0xdf, 0x80, 0xbf, 2 },
	{ 0xe0, 0xe0, 0xa0, 0xbf, 3 },
	{ 0xe1, 0xec, 0x80, 0xbf, 3 },
	{ 0xed, 0xed, 0x80, 0x9f, 3 },
	{ 0xee, 0xef, 0x80, 0xbf, 3 },
	{ 0xf0, 0xf0, 0x90, 0xbf, 4 },
	{ 0xf1, 0xf3, 0x80, 0xbf, 4 },
	{ 0xf4, 0xf4, 0x80, 0x8f, 4 },
};

static bool has_form(const u8 *at, const struct form *form)
{
	if (at[0] < form->first_min || at[0] > form->first_max)
		return false;
	if (at[1] < form->second_min || at[1] > form->second_max)
		return false;

	for (size_t i = 2; i < form->length; i++)
		if ((at[i] & ~CONTINUATION_MASK) != 0x80)
			return false;

	return true;
}

/* Returns the length of the character at @at, or 0 if that is no UTF-8. A NUL ends the search. */
size_t utf8_length(const u8 *at)
{
	if (*at < 0x80)
		return 1;

	for_each(form, forms)
		if (has_form(at, form))
			return form->length;

	return 0;
}

u32 utf8_value(const u8 *at, size_t length)
{
	u32 value = at[0];

	/* The first byte starts with a one for each byte of the character. */
	if (length > 1)
		value &= 0xff >> length;
	for (size_t i = 1; i < length; i++)
		value = value << CONTINUATION_BITS | (at[i] & CONTINUATION_MASK);

	return value;
}

char *make_utf8(char *text)
{
	for (u8 *c = (u8 *)text; *c; c += utf8_length(c))
		if (!utf8_length(c))
			*c = '?';

	return text;
}

static bool is_control(u32 value)
{
	return value < ' ' || (value >= 0x7f && value < 0xa0);
}

/* For a text that quotes the input: no control character may reach the terminal. */
char *make_printable(char *text)
{
	size_t length;

	for (u8 *c = (u8 *)make_utf8(text); *c; c += length) {
		length = utf8_length(c);
		if (is_control(utf8_value(c, length)))
			memset(c, '?', length);
	}

	return text;
}
