// SPDX-License-Identifier: GPL-2.0
/*
 * A threshold depends on the whole recording, which may come through a pipe and be larger
 * than the memory. So its samples wait in a temporary file.
 */

#include "recording.h"

/* /tmp is in memory on many systems. */
static const char *temporary_folder(void)
{
	const char *chosen = getenv("TMPDIR");

	if (chosen && *chosen)
		return chosen;

	return access("/var/tmp", W_OK) ? "/tmp" : "/var/tmp";
}

static void write_block(struct samples *samples)
{
	if (!samples->file) {
		char *path = text_of("%s/dlvds-XXXXXX", temporary_folder());
		int fd = mkstemp(path);

		if (fd >= 0 && !unlink(path))
			samples->file = fdopen(fd, "w+b");
	}
	if (!samples->file ||
	    fwrite(samples->block, sizeof(*samples->block), samples->count, samples->file) !=
	    samples->count || fflush(samples->file))
		fail("%s cannot hold the samples: %m; set TMPDIR to another folder",
		     temporary_folder());
	samples->count = 0;
}

void add_sample(struct samples *samples, const struct sample *sample)
{
	if (samples->count == ARRAY_SIZE(samples->block))
		write_block(samples);
	samples->block[samples->count++] = *sample;
}

const struct sample *first_sample(struct samples *samples)
{
	if (samples->file) {
		if (!samples->complete)
			write_block(samples);
		rewind(samples->file);
		samples->count = 0;
	}
	samples->complete = true;
	samples->next = 0;

	return next_sample(samples);
}

const struct sample *next_sample(struct samples *samples)
{
	if (samples->next == samples->count && samples->file) {
		samples->count = fread(samples->block, sizeof(*samples->block),
				       ARRAY_SIZE(samples->block), samples->file);
		samples->next = 0;
		if (ferror(samples->file))
			fail("the samples cannot be read back: %m");
	}

	return samples->next < samples->count ? &samples->block[samples->next++] : NULL;
}
