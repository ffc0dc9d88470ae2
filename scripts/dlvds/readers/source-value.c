// SPDX-License-Identifier: GPL-2.0
/* The values of properties in device tree source. */

#include <ctype.h>
#include <stdlib.h>

#include "scan.h"
#include "source.h"

static void append(struct source_property *property, const void *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		property->value = grow(property->value, property->length, 1);
		property->value[property->length++] = ((const u8 *)bytes)[i];
	}
}

/* After the "&": a label, or a path in braces. The caller frees it. */
char *take_reference(const char **at)
{
	bool path = **at == '{';
	const char *start = *at + path, *end = start;

	while (path ? isgraph(*end) && *end != '}' : is_word_character(*end))
		end++;
	*at = end + (path && *end == '}');

	return memcpy(allocate(end - start + 1, 1), start, end - start);
}

/* Passes over a macro, with its arguments, or a sum that has one. */
static bool skip_macro(const char **at)
{
	const char *start = *at = skip_spaces(*at);

	while (is_word_character(**at) || **at == '.' || **at == '-')
		(*at)++;
	for (int depth = 0; **at && **at != ';' && (depth || **at == '('); (*at)++)
		depth += (**at == '(') - (**at == ')');

	return *at > start;
}

static bool take_cells(const char **at, struct source_property *property)
{
	while (!take_char(at, '>')) {
		s64 value = 0;
		__be32 cell;

		if (take_char(at, '&')) {
			property->references = grow(property->references, property->reference_count,
						    sizeof(*property->references));
			property->references[property->reference_count++] =
				(struct source_reference){ property->length, take_reference(at) };
		} else if (!take_expression(at, &value)) {
			property->unreadable = true;
			value = 0;
			if (!skip_macro(at))
				return false;
		}
		cell = htobe32(value);
		append(property, &cell, sizeof(cell));
	}

	return true;
}

/* As a decompiler writes a list, a string may hold "\0". */
static bool take_string(const char **at, struct source_property *property)
{
	for (; **at && **at != '"' && **at != '\n'; (*at)++) {
		bool escaped = **at == '\\' && (*at)[1];

		*at += escaped;
		append(property, escaped && **at == '0' ? "" : *at, 1);
	}
	append(property, "", 1);

	return take_char(at, '"');
}

bool take_source_value(const char **at, struct source_property *property)
{
	bool is_value = false;

	do {
		u32 bits;

		*at = skip_spaces(*at);
		if (!strncasecmp(*at, "/bits/", 6)) {
			*at += 6;
			take_number(at, &bits);
		}

		if (take_char(at, '<')) {
			property->unreadable |= !take_cells(at, property);
		} else if (take_char(at, '"')) {
			property->unreadable |= !take_string(at, property);
		} else if (take_char(at, '&')) {
			free(take_reference(at));
		} else if (take_char(at, '[')) {
			*at += strspn(*at, SPACES "0123456789abcdefABCDEF");
			take_char(at, ']');
		} else {
			break;
		}
		is_value = true;
	} while (take_char(at, ','));

	return is_value;
}

void free_source_value(struct source_property *property)
{
	for (size_t i = 0; i < property->reference_count; i++)
		free(property->references[i].label);
	free(property->references);
	free(property->value);
	free(property->name);
}
