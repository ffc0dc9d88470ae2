// SPDX-License-Identifier: GPL-2.0
/* A recording as a Value Change Dump, of IEEE 1364. */

#include "recording.h"

struct dump {
	struct recording *recording;
	/* What is left of the line. */
	char *line;
	char *word;
	/* This is the name of the scope that was opened last. */
	char scope[64];
	char codes[RECORDED_CHANNELS][16];
	float levels[RECORDED_CHANNELS];
	bool has_level[RECORDED_CHANNELS];
	double unit_us, now_us;
	/* A simulator's dump need not start at 0. */
	double first_time;
	bool has_time;
};

static bool next_word(struct dump *dump)
{
	do {
		if (!dump->line)
			dump->line = stream_line(&dump->recording->text);
		dump->word = strsep(&dump->line, " \t");
	} while (dump->word && !*dump->word);

	return dump->word;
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
	char code[sizeof(dump->codes[0])], name[64], scoped[2 * sizeof(name)];
	unsigned int width;
	bool is_scoped;
	int channel;

	if (sscanf(text, "%*s %5u %15s %63[^[]", &width, code, name) != 3 ||
	    (width != 1 && strncasecmp(text, "real ", 5)))
		return;

	/* sigrok lets a name have spaces, and a simulator may glue an index to it. */
	if (name[strlen(name) - 1] == ' ')
		name[strlen(name) - 1] = '\0';
	snprintf(scoped, sizeof(scoped), "%s.%s", dump->scope, name);
	is_scoped = wanted_channel(dump->recording, scoped) >= 0;
	channel = wanted_channel(dump->recording, is_scoped ? scoped : name);
	/* A simulator lists one wire in each scope that it passes through. */
	if (channel >= 0 && !strcmp(code, dump->codes[channel]))
		return;

	channel = channel_named(dump->recording, is_scoped ? scoped : name);
	if (channel >= 0)
		memcpy(dump->codes[channel], code, sizeof(code));
}

static void read_definitions(struct dump *dump)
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
		else if (!strcasecmp(keyword, "$scope") &&
			 sscanf(text, "%*s %63s", dump->scope) != 1)
			*dump->scope = '\0';
	}

	require_channels(dump->recording);
	if (!(dump->unit_us > 0))
		fail_in(dump->recording->path, 0, "has no $timescale");
}

static void read_change(struct dump *dump, float level, const char *code)
{
	for_each_channel(i) {
		if (!*code || strcmp(code, dump->codes[i]))
			continue;
		if (isnan(level))
			fail_in_line(dump->recording, "\"%s\" has no level",
				     channel_name(dump->recording, i));
		dump->levels[i] = level;
		dump->has_level[i] = true;
	}
}

/* The code is the next word. */
static void read_wide_change(struct dump *dump, char kind)
{
	double level = dump->word[strlen(dump->word) - 1] == '1';

	if (kind == 'r' && (!parse_cell(dump->word + 1, &level) || !(fabs(level) < MOST_VOLTS)))
		level = NAN;
	if (next_word(dump))
		read_change(dump, level, dump->word);
}

/* The levels of a time are complete when the next time comes. */
static void finish_time(struct dump *dump)
{
	if (!memcmp(dump->has_level, dump->recording->has, sizeof(dump->has_level)))
		record_sample(dump->recording, dump->now_us, dump->levels);
}

static void read_time(struct dump *dump)
{
	double time;

	if (!parse_cell(dump->word + 1, &time))
		fail_in_line(dump->recording, "\"%.20s\" is no time", dump->word);
	if (dump->has_time)
		finish_time(dump);
	else
		dump->first_time = time;
	dump->has_time = true;
	dump->recording->start_us = dump->first_time * dump->unit_us;
	dump->now_us = (time - dump->first_time) * dump->unit_us;

	/* A time that goes back is reported at its own line. */
	if (!(dump->now_us >= dump->recording->end_us))
		finish_time(dump);
}

/* An unknown or floating level counts as low. */
void read_vcd(struct recording *recording, char *line)
{
	struct dump dump = { recording, line };
	char unused[2];

	read_definitions(&dump);
	while (next_word(&dump)) {
		char kind = tolower(*dump.word);

		if (kind == '#')
			read_time(&dump);
		else if (strchr("01xz", kind))
			read_change(&dump, kind == '1', dump.word + 1);
		else if (kind == 'b' || kind == 'r')
			read_wide_change(&dump, kind);
		else if (!strcasecmp(dump.word, "$comment"))
			read_section(&dump, unused, sizeof(unused));
		else if (kind != '$')
			fail_in_line(recording, "\"%.20s\" is no part of a VCD", dump.word);
	}
	for_each_channel(i)
		if (recording->has[i] && !dump.has_level[i])
			fail_in(recording->path, 0, "has no sample of \"%s\"",
				channel_name(recording, i));
	finish_time(&dump);
}
