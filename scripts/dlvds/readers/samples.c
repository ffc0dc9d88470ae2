// SPDX-License-Identifier: GPL-2.0
/*
 * A threshold depends on the whole recording, which may come through a pipe and be larger
 * than the memory. So its samples wait in a temporary file.
 */

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "samples.h"

/* /tmp is in memory on many systems. */
static const char *temporary_folder(void)
{
	return getenv("TMPDIR") ?: access("/var/tmp", W_OK) ? "/tmp" : "/var/tmp";
}

static void write_block(struct samples *samples)
{
	if (!samples->file) {
		char path[PATH_MAX];
		int fd;

		snprintf(path, sizeof(path), "%s/dlvds-XXXXXX", temporary_folder());
		fd = mkstemp(path);
		if (fd >= 0 && !unlink(path))
			samples->file = fdopen(fd, "w+b");
	}
	if (!samples->file ||
	    fwrite(samples->block, sizeof(*samples->block), samples->count, samples->file) !=
	    samples->count || fflush(samples->file))
		fail("%s cannot hold the samples: %s; set TMPDIR to another folder",
		     temporary_folder(), strerror(errno));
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
		if (!samples->reading)
			write_block(samples);
		rewind(samples->file);
		samples->count = 0;
	}
	samples->reading = true;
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
			fail("the samples cannot be read back: %s", strerror(errno));
	}

	return samples->next < samples->count ? &samples->block[samples->next++] : NULL;
}
