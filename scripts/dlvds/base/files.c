// SPDX-License-Identifier: GPL-2.0
/* Inputs of bounded size, and outputs that appear whole or not at all. */

#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "problem.h"

#define SMALL_FILE_MIB	16
#define SMALL_FILE_SIZE	((size_t)SMALL_FILE_MIB << 20)

static struct stat inputs[8];
static size_t input_count;

/* One output is open at a time. */
static const char *output_path;
static bool replaces_picture;
static char final_path[PATH_MAX];
static char draft_path[PATH_MAX + 16];

/* The result lasts until the next call. */
const char *input_name(const char *path)
{
	static char name[PATH_MAX];

	snprintf(name, sizeof(name), "%s", strcmp(path, "-") ? path : "standard input");
	make_printable(name);

	return name;
}

FILE *open_input(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	struct stat status;

	if (!file || fstat(fileno(file), &status))
		fail("%s: %s", input_name(path), strerror(errno));
	if (S_ISDIR(status.st_mode))
		fail("%s: %s", input_name(path), strerror(EISDIR));
	if (input_count < ARRAY_SIZE(inputs))
		inputs[input_count++] = status;

	return file;
}

u8 *read_small_file(const char *path, size_t *size)
{
	FILE *file = open_input(path);
	size_t capacity = 0;
	struct stat status;
	u8 *data = NULL;

	/* A pipe shows its size only as it is read. */
	*size = !fstat(fileno(file), &status) && status.st_size > (off_t)SMALL_FILE_SIZE ?
		SMALL_FILE_SIZE + 1 : 0;
	while (*size == capacity && *size <= SMALL_FILE_SIZE) {
		capacity = min(capacity * 2 + 4096, SMALL_FILE_SIZE + 1);
		data = reallocate(data, capacity, 1);
		*size += fread(data + *size, 1, capacity - *size, file);
	}

	if (*size > SMALL_FILE_SIZE || ferror(file)) {
		int error = errno;

		free(data);
		if (ferror(file))
			fail("%s: %s", input_name(path), strerror(error));
		fail("%s: larger than %d MiB", input_name(path), SMALL_FILE_MIB);
	}
	fclose(file);

	return data;
}

static void discard_draft(void)
{
	if (draft_path[0])
		unlink(draft_path);
}

static void discard_and_die(int number)
{
	discard_draft();
	signal(number, SIG_DFL);
	raise(number);
}

static FILE *open_draft(mode_t mode)
{
	int descriptor;

	atexit(discard_draft);
	signal(SIGINT, discard_and_die);
	signal(SIGTERM, discard_and_die);
	signal(SIGHUP, discard_and_die);
	signal(SIGXFSZ, SIG_IGN);

	snprintf(draft_path, sizeof(draft_path), "%s.XXXXXX", final_path);
	descriptor = mkstemp(draft_path);
	if (descriptor < 0) {
		draft_path[0] = '\0';
		return NULL;
	}

	return fchmod(descriptor, mode) ? NULL : fdopen(descriptor, "wb");
}

static bool is_foreign_picture(const char *path)
{
	static const char * const signatures[] = {
		"\x89PNG", "\xff\xd8\xff", "GIF8", "BM", "II*", "MM", "RIFF", "P6", "P5", "P3",
	};
	static const char mark[] = "tEXt" PICTURE_MARK_KEY "\0" PICTURE_MARK;
	/* After a PNG's signature, its first chunk, and the next one's length. */
	const size_t mark_offset = 8 + 25 + 4;
	FILE *file = fopen(path, "rb");
	char start[64] = {};
	bool found = false;

	/* What cannot be read may be anything. */
	if (!file)
		return true;
	if (fread(start, 1, sizeof(start), file)) {
		for (size_t i = 0; i < ARRAY_SIZE(signatures); i++)
			found |= !strncmp(start, signatures[i], strlen(signatures[i]));
		/* HEIF and AVIF, as telephones save them. */
		found |= !memcmp(start + 4, "ftyp", 4);
	}
	fclose(file);

	return found && memcmp(start + mark_offset, mark, sizeof(mark) - 1);
}

/* An older copy is no more ours to replace, so each further one gets another tilde. */
static void keep_old_picture(void)
{
	char kept[sizeof(draft_path)];
	size_t length = snprintf(kept, sizeof(kept), "%s", final_path);
	struct stat status;

	do {
		kept[length++] = '~';
		kept[length] = '\0';
	} while (length < sizeof(kept) - 1 && !lstat(kept, &status));

	if (rename(final_path, kept))
		fail("%s: cannot keep the picture that is there: %s", output_path, strerror(errno));
	warn_user("%s was a picture that dlvds did not write: it is kept as %s", output_path,
		  basename(kept));
}

static FILE *replace_file(const char *path, const struct stat *old)
{
	for (size_t i = 0; i < input_count; i++)
		if (inputs[i].st_dev == old->st_dev && inputs[i].st_ino == old->st_ino)
			fail("%s: is also the input", path);

	if (access(path, W_OK) || !realpath(path, final_path))
		return NULL;

	replaces_picture = is_foreign_picture(final_path);

	return open_draft(old->st_mode & 0777);
}

/* Whether @path ends in one of @suffixes, each of which has a space after it. */
bool has_suffix(const char *path, const char *suffixes)
{
	const char *suffix = strrchr(path, '.');
	char spaced[16];

	return suffix && snprintf(spaced, sizeof(spaced), "%s ", suffix) < (int)sizeof(spaced) &&
	       strcasestr(suffixes, spaced);
}

/* @suffixes are those that fit the content, as for has_suffix(). An unknown one fits too. */
FILE *begin_output(const char *path, const char *suffixes)
{
	bool known =
		has_suffix(path, ".bmp .gif .jpeg .jpg .pdf .png .ppm .svg .tif .tiff .webp ") ||
		has_suffix(path, ".csv .dlvds .dtb .dtbo .dts .dtsi .dtso .json .sr .txt .vcd ");
	mode_t mask = umask(0);
	struct stat old;
	FILE *file;

	umask(mask);
	if (known && !has_suffix(path, suffixes))
		fail("%s: that suffix is at odds with the content: use %.*s", path,
		     (int)strcspn(suffixes, " "), suffixes);
	output_path = path;
	replaces_picture = false;

	if (!strcmp(path, "-")) {
		file = stdout;
	} else if (stat(path, &old)) {
		snprintf(final_path, sizeof(final_path), "%s", path);
		file = errno == ENOENT ? open_draft(0666 & ~mask) : NULL;
	} else {
		file = S_ISREG(old.st_mode) ? replace_file(path, &old) : fopen(path, "wb");
	}
	if (!file)
		fail("%s: %s", path, strerror(errno));

	return file;
}

void finish_output(FILE *file)
{
	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		fail("%s: %s", output_path, strerror(errno));
	if (replaces_picture)
		keep_old_picture();
	if (draft_path[0] && rename(draft_path, final_path))
		fail("%s: %s", output_path, strerror(errno));
	draft_path[0] = '\0';
}
