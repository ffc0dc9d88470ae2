// SPDX-License-Identifier: GPL-2.0

#include "compare.h"
#include "memory.h"

bool is_one_of(const char *text, const char * const *words)
{
	for (; *words; words++)
		if (!strcasecmp(text, *words))
			return true;

	return false;
}

/* @words have no capitals. strstr() on a copy is several times as fast as strcasestr(). */
bool contains_one_of(const char *text, const char * const *words)
{
	char *small = strdup(text);

	if (!small)
		out_of_memory();
	for (char *at = small; *at; at++)
		*at = tolower(*at);

	while (*words && !strstr(small, *words))
		words++;
	free(small);

	return *words;
}

bool starts_with_one_of(const char *text, const char * const *words)
{
	for (; *words; words++)
		if (!strncasecmp(text, *words, strlen(*words)))
			return true;

	return false;
}

/* @suffixes are given without their dot. */
bool has_suffix(const char *path, const char * const *suffixes)
{
	const char *dot = strrchr(path, '.');

	return dot && is_one_of(dot + 1, suffixes);
}
