// SPDX-License-Identifier: GPL-2.0
/* Tells cpp's directives from the other lines that start with a hash. */

#include "dts-syntax.h"
#include "text.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Such as "#address-cells". */
bool is_cells_property(const char *hash)
{
	static const char suffix[] = "-cells";
	size_t length = strspn(hash + 1, SMALL_LETTERS DIGITS ",-");

	return length > strlen(suffix) && starts_with(hash + 1 + length - strlen(suffix), suffix);
}

/* Returns what follows @word and its blanks, if that is the first word after @hash; or NULL. */
static const char *after_word(const char *hash, const char *word)
{
	const char *at = hash + 1 + strspn(hash + 1, BLANKS);

	if (!is_name(at, word))
		return NULL;
	at += strlen(word);

	return at + strspn(at, BLANKS);
}

static bool starts_with_any_word(const char *hash, const char * const *words)
{
	for (; *words; words++)
		if (after_word(hash, *words))
			return true;

	return false;
}

/* Returns the hash with which @line starts after blanks and comments, or NULL. */
static const char *leading_hash(const char *line)
{
	const char *at = line + strspn(line, BLANKS), *end = strchrnul(at, '\n');

	while (at && starts_with(at, "/*")) {
		at = memmem(at + 2, end - at - 2, "*/", 2);
		if (at)
			at += 2 + strspn(at + 2, BLANKS);
	}

	return at && *at == '#' ? at : NULL;
}

bool has_directive(const char *text, const char *word)
{
	for (const char *line = text; *line; line = line_after(line)) {
		const char *hash = leading_hash(line);

		if (hash && after_word(hash, word))
			return true;
	}

	return false;
}

/* In "# define the timing", one word of small letters follows another. */
static bool names_macro(const char *at)
{
	size_t length = strspn(at, SMALL_LETTERS);

	return at[length] != ' ' || !islower(at[length + strspn(at + length, " ")]);
}

/* For a paste, where "# if in doubt" is a remark unless an #endif stands somewhere. */
bool is_meant_as_directive(const char *hash, bool has_endif)
{
	const char *included = after_word(hash, "include"), *macro = after_word(hash, "define");
	bool is_spaced = is_any_of(hash[1], BLANKS);

	if (!macro)
		macro = after_word(hash, "undef");

	if (included)
		return is_any_of(*included, "\"<" CAPITALS);
	if (macro)
		return !is_spaced || names_macro(macro);
	if (starts_with_any_word(hash, WORDS("if", "ifdef", "ifndef", "elif", "else", "endif")))
		return !is_spaced || has_endif;

	return after_word(hash, "error") && has_endif;
}

bool has_meant_directive(const char *text)
{
	bool has_endif = has_directive(text, "endif");

	for (const char *line = text; *line; line = line_after(line)) {
		const char *hash = leading_hash(line);

		if (hash && is_meant_as_directive(hash, has_endif))
			return true;
	}

	return false;
}

/* A directive's hash has only blanks and comments before it in its line. */
static bool may_start_directive(const char *text, const char *hash)
{
	const char *before = hash;

	while (before > text && is_any_of(before[-1], BLANKS))
		before--;
	if (before > text && !is_any_of(before[-1], "\n/"))
		return false;

	return !is_cells_property(hash);
}

/* If this is false, and no -D is given, cpp would leave every token of @text as it is. */
bool cpp_may_change(struct bytes text)
{
	const char *start = text.data;

	if (strlen(start) < text.size || starts_with(start, BYTE_ORDER_MARK))
		return true;

	for (const char *at = strpbrk(start, "#\\\r%_"); at; at = strpbrk(at + 1, "#\\\r%_")) {
		bool joins_lines = *at == '\\' && isspace((u8)at[1]);
		bool is_lone_return = *at == '\r' && at[1] != '\n';
		bool is_built_in = starts_with(at, "__") && isupper((u8)at[2]);

		if (joins_lines || is_lone_return || is_built_in)
			return true;
		if (starts_with(at, "%:") || starts_with(at, "_Pragma"))
			return true;
		if (*at == '#' && may_start_directive(start, at))
			return true;
	}

	return false;
}
