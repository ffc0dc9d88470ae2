// SPDX-License-Identifier: GPL-2.0
/* A recording as a Value Change Dump, of IEEE 1364. */

#include <ctype.h>
#include <stdlib.h>

#include "recording.h"

#define BLANKS	" \t\n"

struct dump {
	struct recording *recording;
	/* What is left of the line that showed the format. */
	char *first_line;
	char word[LONGEST_RECORD];
	char codes[RECORDED_CHANNELS][16];
	double unit_us;
	/* A simulator's dump need not start at 0. */
	double first_time;
	bool has_time;
};

static bool next_word(struct dump *dump)
{
	char *word;

	while ((word = strsep(&dump->first_line, BLANKS)))
		if (*word)
			return snprintf(dump->word, sizeof(dump->word), "%s", word);

	return next_record(dump->recording, dump->word, BLANKS);
}

/* The words up to "$end", with one space after each. */
static void read_section(struct dump *dump, char *text, size_t size)
{
	size_t length = 0;

	*text = '\0';
	while (next_word(dump) && strcasecmp(dump->word, "$end"))
		if (length < size)
			length += snprintf(text + length, size - length, "%s ", dump->word);
}

static void read_timescale(struct dump *dump, const char *text)
{
	static const char prefixes[] = "fpnums";
	char *unit;
	double scale = strtod(text, &unit) / 1e9;
	const char *prefix = strchr(prefixes, tolower(unit[*unit == ' ']));

	for (const char *p = prefixes; prefix && p < prefix; p++)
		scale *= 1000;
	dump->unit_us = prefix && *prefix ? scale : 0;
}

static void read_variable(struct dump *dump, const char *text)
{
	char code[sizeof(dump->codes[0])], name[64];
	unsigned int width;
	int channel;

	if (sscanf(text, "%*s %5u %15s %63[^[]", &width, code, name) != 3 || width != 1)
		return;

	/* sigrok lets a name have spaces. */
	name[strlen(name) - 1] = '\0';
	channel = channel_named(dump->recording, name);
	if (channel >= 0)
		memcpy(dump->codes[channel], code, sizeof(code));
}

static bool read_definitions(struct dump *dump)
{
	char keyword[24] = "", text[256];

	while (strcasecmp(keyword, "$enddefinitions") && next_word(dump)) {
		if (*dump->word != '$')
			continue;
		snprintf(keyword, sizeof(keyword), "%.20s", dump->word);
		read_section(dump, text, sizeof(text));
		if (!strcasecmp(keyword, "$timescale"))
			read_timescale(dump, text);
		else if (!strcasecmp(keyword, "$var"))
			read_variable(dump, text);
	}

	for (int i = 0; i < RECORDED_CHANNELS; i++)
		if (!*dump->codes[i])
			return complain_of_channel(dump->recording, i);

	return dump->unit_us > 0 || complain(&dump->recording->problem, 0, "has no $timescale");
}

static void read_change(struct dump *dump, char value, const char *code)
{
	for (int i = 0; i < RECORDED_CHANNELS; i++)
		if (!strcmp(code, dump->codes[i]))
			record_level(dump->recording, i, value == '1');
}

static bool read_time(struct dump *dump)
{
	char *end;
	double time = strtod(dump->word + 1, &end);

	if (*end || end == dump->word + 1)
		return complain(&dump->recording->problem, dump->recording->line,
				"\"%.20s\" is no time", dump->word);
	if (!dump->has_time)
		dump->first_time = time;
	dump->has_time = true;

	return advance(dump->recording, (time - dump->first_time) * dump->unit_us);
}

/* An unknown or floating level counts as low. */
bool read_vcd(struct recording *recording, char *line)
{
	struct dump dump = { recording, line };
	bool ok = read_definitions(&dump);
	char unused[2];

	while (ok && next_word(&dump)) {
		char kind = tolower(*dump.word), last = dump.word[strlen(dump.word) - 1];

		if (kind == '#')
			ok = read_time(&dump);
		else if (strchr("01xz", kind))
			read_change(&dump, kind, dump.word + 1);
		else if ((kind == 'b' || kind == 'r') && next_word(&dump))
			read_change(&dump, last, dump.word);
		else if (!strcasecmp(dump.word, "$comment"))
			read_section(&dump, unused, sizeof(unused));
		else if (kind != '$')
			ok = complain(&recording->problem, recording->line,
				      "\"%.20s\" is no part of a VCD", dump.word);
	}

	return ok;
}
