// SPDX-License-Identifier: GPL-2.0
/* What the readers of recordings share, and the choice between them. */

#include <ctype.h>

#include "recording.h"

/* A year. */
#define LONGEST_US	3.2e13

/* Without byte-order marks and the zeros of wide text, and with one kind of line end. */
static int next_character(struct recording *recording)
{
	static bool after_return;
	int c;

	do {
		c = getc_unlocked(recording->file);
		if (c == '\n' && after_return) {
			after_return = false;
			c = 0;
		}
	} while (!c || c > 0x7f);

	after_return = c == '\r';

	return after_return ? '\n' : c;
}

/* Reads up to the next of @ends, passing over empty records. What does not fit is cut off. */
bool next_record(struct recording *recording, char *text, const char *ends)
{
	static bool at_line_end;
	size_t length = 0;
	int c;

	recording->line += at_line_end;
	at_line_end = false;
	while ((c = next_character(recording)) != EOF) {
		if (c > ' ' || (length && !strchr(ends, c))) {
			text[length] = c;
			length += length < LONGEST_RECORD - 1;
			continue;
		}
		if (length) {
			at_line_end = c == '\n';
			break;
		}
		recording->line += c == '\n';
	}
	text[length] = '\0';

	return length;
}

/* Returns the wanted channel of that name, or -1. */
int channel_named(struct recording *recording, const char *name)
{
	size_t length = strlen(recording->present);

	snprintf(recording->present + length, sizeof(recording->present) - length, "%s%s",
		 length ? ", " : "", name);
	for (int i = 0; i < RECORDED_CHANNELS; i++)
		if (!strcasecmp(name, recording->names[i]))
			return i;

	return -1;
}

bool complain_of_channel(struct recording *recording, int channel)
{
	static const char * const options[] = { "--vcc", "--signal", "--backlight" };

	return complain(&recording->problem, 0, "has no channel \"%s\": give %s one of %s",
			recording->names[channel], options[channel], recording->present);
}

bool advance(struct recording *recording, double now_us)
{
	if (!(now_us < LONGEST_US) || now_us + 0.5 < recording->end_us)
		return complain(&recording->problem, recording->line,
				"the time goes back, or is out of all range");
	recording->end_us = now_us + 0.5;

	return true;
}

void record_level(struct recording *recording, int channel, bool high)
{
	if (recording->levels[channel] != high)
		recording->level(recording, recording->end_us, channel, high);
	recording->levels[channel] = high;
}

bool read_recording(struct recording *recording)
{
	char text[LONGEST_RECORD];
	bool ok;

	recording->line = 1;
	memset(recording->levels, -1, sizeof(recording->levels));
	if (!next_record(recording, text, "\n"))
		return complain(&recording->problem, 0, "is empty");
	if (!strncmp(text, "PK", 2))
		return complain(&recording->problem, 0,
				"is a sigrok session: convert it with sigrok-cli -i FILE -O vcd");

	ok = read_csv(recording, text);
	if (ok && ferror(recording->file))
		return complain(&recording->problem, 0, "%s", strerror(errno));
	for (int i = 0; ok && i < RECORDED_CHANNELS; i++)
		if (recording->levels[i] < 0)
			return complain(&recording->problem, 0, "has no sample of \"%s\"",
					recording->names[i]);

	return ok;
}
