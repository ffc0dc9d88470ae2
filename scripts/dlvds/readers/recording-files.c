// SPDX-License-Identifier: GPL-2.0
/* One recording from the files that an instrument has saved of it. */

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include "base/files.h"
#include "base/program.h"
#include "recording.h"

static bool is_archive(FILE *file)
{
	char start[sizeof(ZIP_MAGIC)] = "";

	return pread(fileno(file), start, strlen(ZIP_MAGIC), 0) > 0 && !strcmp(start, ZIP_MAGIC);
}

/* run_program() would keep the whole dump in memory, so this reads it from a pipe. */
static pid_t start_sigrok(struct recording *recording)
{
	char * const arguments[] = {
		"sigrok-cli", "-l", "0", "-O", "vcd", text_of("--input-file=%s", recording->path),
		NULL,
	};
	posix_spawn_file_actions_t actions;
	int ends[2], error;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		fail("no pipe for sigrok-cli: %m");
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[1]);
	if (error)
		fail_in(recording->path, 0,
			"a sigrok session needs the program sigrok-cli: install it (%s)",
			strerror(error));

	fclose(recording->text.file);
	recording->text.file = fdopen(ends[0], "r");
	if (!recording->text.file)
		out_of_memory();

	return child;
}

static void read_session(struct recording *recording)
{
	pid_t child = start_sigrok(recording);
	int first = getc(recording->text.file), status;

	if (first != EOF) {
		ungetc(first, recording->text.file);
		read_recording(recording);
	}
	if (waitpid(child, &status, 0) < 0 || status || first == EOF)
		fail_in(recording->path, 0, "sigrok-cli finds no logic channels in it: %s",
			"save a spreadsheet, or analog channels, as CSV");
}

static void read_file(struct recording *recording, const char *path)
{
	recording->path = path;
	recording->text.file = open_input(path);
	if (strcmp(path, "-") && is_archive(recording->text.file))
		read_session(recording);
	else
		read_recording(recording);
}

struct part {
	struct recording recording;
	/* This is its first sample that has not been merged, or NULL. */
	const struct sample *next;
};

static double next_us(const struct part *part)
{
	return part->next ? part->recording.start_us + part->next->at_us : INFINITY;
}

static void take_sample(struct part *part, struct sample *merged)
{
	for_each_channel(i)
		if (part->recording.has[i])
			merged->levels[i] = part->next->levels[i];
	merged->gap_us = max(merged->gap_us, part->next->gap_us);
	part->next = next_sample(&part->recording.samples);
}

/* Only the time that all files cover is kept, since no level is known outside its file. */
static void merge_samples(struct recording *whole, struct part *parts, size_t count)
{
	double from_us = -INFINITY, to_us = INFINITY, now_us;
	struct sample merged = { };

	for_each_of(part, parts, count) {
		from_us = fmax(from_us, part->recording.start_us);
		to_us = fmin(to_us, part->recording.start_us + part->recording.end_us);
		part->next = first_sample(&part->recording.samples);
	}
	if (!(from_us < to_us))
		fail("the files have no time in common: they must be of one recording");
	for_each_of(part, parts, count)
		if (part->recording.end_us > 1.01 * (to_us - from_us))
			warn_in(part->recording.path, 0,
				"only the %g ms that all files cover are judged",
				(to_us - from_us) / 1e3);

	for (now_us = from_us; now_us <= to_us;) {
		double following_us = INFINITY;

		merged.at_us = now_us - from_us;
		merged.gap_us = 0;
		for_each_of(part, parts, count) {
			while (next_us(part) <= now_us)
				take_sample(part, &merged);
			following_us = fmin(following_us, next_us(part));
		}
		add_sample(&whole->samples, &merged);
		now_us = following_us;
	}
	whole->end_us = to_us - from_us;
}

static void add_channels(struct recording *whole, const struct recording *part)
{
	for_each_channel(i) {
		if (whole->has[i] && part->has[i])
			fail_in(part->path, 0, "an earlier file has a channel called \"%s\" too",
				channel_name(whole, i));
		whole->has[i] |= part->has[i];
	}
	list_channel(whole, part->present);
	whole->seconds_assumed |= part->seconds_assumed;
}

/* NULL follows the last of @paths. @recording has the user's names for the channels. */
void load_recording(struct recording *recording, char **paths)
{
	struct part *parts;
	size_t count = 0;

	if (!paths[1])
		return read_file(recording, paths[0]);

	parts = allocate(RECORDED_CHANNELS, sizeof(*parts));
	for (; count < RECORDED_CHANNELS && paths[count]; count++) {
		struct recording *part = &parts[count].recording;

		memcpy(part->names, recording->names, sizeof(part->names));
		part->is_part = true;
		read_file(part, paths[count]);
		add_channels(recording, part);
		if (part->lacks_start != parts->recording.lacks_start)
			fail("only one of %s and %s says when it starts, so they cannot be aligned",
			     input_name(paths[0]), input_name(part->path));
	}
	recording->path = "the recording";
	require_channels(recording);
	merge_samples(recording, parts, count);
}
