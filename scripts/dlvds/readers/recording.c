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
int channel_named(struct recording *recording, const char *name)
{
	size_t length = strlen(recording->present);
	int found = -1;

	if (*name)
		snprintf(recording->present + length, sizeof(recording->present) - length, "%s%s",
			 length ? ", " : "", name);
	for_each_channel(i)
		if (is_called(name, channel_name(recording, i)) &&
		    (found < 0 || recording->names[i]))
			found = i;
	if (found >= 0)
		recording->has[found] = true;

	return found;
}

void require_channels(const struct recording *recording)
{
	const bool *has = recording->has;
	int count = has[RECORDED_VCC] + has[RECORDED_SIGNAL] + has[RECORDED_BACKLIGHT];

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

	if (line && !strncmp(line, "PK\3\4", 4))
		fail_in(recording->path, 0, "is a sigrok session or a spreadsheet: %s",
			"convert it with sigrok-cli -i FILE -O vcd, or save it as CSV");
	if (line)
		read_csv(recording, line);
	if (ferror(recording->text.file))
		fail_in(recording->path, 0, "%m");
	if (!recording->started)
		fail_in(recording->path, 0, line ? "has no samples" : "is empty");
}
