// SPDX-License-Identifier: GPL-2.0
/* What the readers of recordings share, and the choice between them. */

#include "recording.h"

/* A year. */
#define LONGEST_US	3.2e13

const char * const channel_roles[RECORDED_CHANNELS] = { "vcc", "signal", "backlight" };

const char *channel_name(const struct recording *recording, int channel)
{
	return recording->names[channel] ?: channel_roles[channel];
}

/* A unit in brackets may follow the name. */
static bool is_called(const char *label, const char *name)
{
	size_t length = strlen(name);

	return !strncasecmp(label, name, length) &&
	       strchr("([", label[length + strspn(label + length, " ")]);
}

/* Returns the wanted channel of that name, or -1. The user's names go before the usual ones. */
int wanted_channel(const struct recording *recording, const char *name)
{
	int found = -1;

	for_each_channel(i)
		if (is_called(name, channel_name(recording, i)) &&
		    (found < 0 || recording->names[i]))
			found = i;

	return found;
}

void list_channel(struct recording *recording, const char *name)
{
	size_t length = strlen(recording->present);

	if (!*name)
		return;

	snprintf(recording->present + length, sizeof(recording->present) - length, "%s%s",
		 length ? ", " : "", name);
	recording->present_count++;
}

/* As wanted_channel(), for a channel that the file has. */
int channel_named(struct recording *recording, const char *name)
{
	int found = wanted_channel(recording, name);

	list_channel(recording, name);
	if (found < 0)
		return found;

	if (recording->has[found])
		fail_in(recording->path, 0, "has two channels called \"%s\": rename one, %s",
			channel_name(recording, found), "or in a VCD choose it as SCOPE.NAME");
	recording->has[found] = true;

	return found;
}

void require_channels(const struct recording *recording)
{
	const bool *has = recording->has;
	int count = has[RECORDED_VCC] + has[RECORDED_SIGNAL] + has[RECORDED_BACKLIGHT];

	if (recording->is_part && !count)
		fail_in(recording->path, 0,
			"has only %s: name it with --vcc, --signal or --backlight",
			recording->present);
	if (recording->is_part)
		return;
	if (recording->present_count == 1)
		fail_in(recording->path, 0,
			"has one channel, %s, but two are needed: give a FILE for each channel",
			recording->present);

	for_each_channel(i)
		if (!has[i] && (recording->names[i] || count < 2))
			fail_in(recording->path, 0, "has no channel \"%s\": give --%s one of %s",
				channel_name(recording, i), channel_roles[i], recording->present);
}

void record_sample(struct recording *recording, double at_us, const float *levels)
{
	struct sample *sample = &recording->latest;

	if (!(at_us < LONGEST_US) || at_us + 0.5 < recording->end_us)
		fail_in_line(recording, "the time goes back, or is out of all range");

	at_us = max(at_us, recording->end_us);
	if (!recording->started || memcmp(levels, sample->levels, sizeof(sample->levels))) {
		sample->at_us = at_us;
		sample->gap_us = at_us - recording->end_us;
		memcpy(sample->levels, levels, sizeof(sample->levels));
		add_sample(&recording->samples, sample);
	}
	recording->started = true;
	recording->end_us = at_us;
}

void read_recording(struct recording *recording)
{
	char *line = stream_line(&recording->text);

	if (line && !strncmp(line, ZIP_MAGIC, strlen(ZIP_MAGIC)))
		fail_in(recording->path, 0, "is a sigrok session or a spreadsheet: %s",
			"sigrok-cli needs a session's own file, and a spreadsheet must be saved as CSV");
	if (line)
		read_csv(recording, line);
	if (ferror(recording->text.file))
		fail_in(recording->path, 0, "%m");
	if (!recording->started)
		fail_in(recording->path, 0, line ? "has no samples" : "is empty");
}
