// SPDX-License-Identifier: GPL-2.0
/* Inputs of bounded size, and outputs that appear whole or not at all. */

#include <signal.h>
#include <sys/stat.h>

#include "compare.h"
#include "files.h"
#include "messages.h"
#include "utf8.h"

#define SMALL_FILE_MIB	16

static struct stat *inputs;
static size_t input_count;

/* One output is open at a time. The draft takes the name final_path once it is whole. */
static const char *output_path, *final_path;
static char *draft_path;
static bool replaces_picture;

const char *input_name(const char *path)
{
	if (!strcmp(path, "-"))
		return "standard input";

	return make_printable(text_of("%s", path));
}

/* inputs is no part of all_memory, which a fuzzer frees after each of its files. */
static void add_input(const struct stat *status)
{
	inputs = reallocarray(inputs, input_count + 1, sizeof(*inputs));
	if (!inputs)
		out_of_memory();
	inputs[input_count++] = *status;
}

/* Keeps an output from replacing a file that cpp or dtc has read. Returns whether that exists. */
bool note_input(const char *path)
{
	struct stat status;

	if (stat(path, &status) || S_ISDIR(status.st_mode))
		return false;
	add_input(&status);

	return true;
}

FILE *open_input(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	struct stat status;

	if (!file || fstat(fileno(file), &status))
		fail_in(path, 0, "%m");
	if (S_ISDIR(status.st_mode))
		fail_in(path, 0, "%s", strerror(EISDIR));
	add_input(&status);

	return file;
}

struct bytes read_small_file(const char *path)
{
	const size_t room = (SMALL_FILE_MIB << 20) + 1;
	struct bytes bytes = { allocate(room, 1) };
	FILE *file = open_input(path);

	bytes.size = fread(bytes.data, 1, room, file);
	if (ferror(file))
		fail_in(path, 0, "%m");
	if (bytes.size == room)
		fail_in(path, 0, "larger than %d MiB", SMALL_FILE_MIB);
	fclose(file);

	return bytes;
}

static void discard_draft(void)
{
	if (draft_path)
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

	draft_path = text_of("%s.XXXXXX", final_path);
	descriptor = mkstemp(draft_path);
	if (descriptor < 0) {
		draft_path = NULL;
		return NULL;
	}
	if (fchmod(descriptor, mode))
		return NULL;

	return fdopen(descriptor, "wb");
}

static bool is_foreign_picture(const char *path)
{
	static const char * const signatures[] = {
		"\x89PNG", "\xff\xd8\xff", "GIF8", "BM", "II*", "MM", "RIFF", "P6", "P5", "P3",
	};
	static const char mark[] = "tEXt" PICTURE_MARK_KEY "\0" PICTURE_MARK;
	/* The mark follows a PNG's signature, its first chunk, and the next chunk's length. */
	const size_t mark_offset = 8 + 25 + 4;
	FILE *file = fopen(path, "rb");
	char start[64] = {};
	bool found;

	/* What cannot be read may be anything. */
	if (!file)
		return true;

	/* Telephones save HEIF and AVIF, whose signature is not at the start. */
	found = fread(start, 1, sizeof(start), file) && !memcmp(start + 4, "ftyp", 4);
	for_each(signature, signatures)
		found |= starts_with(start, *signature);
	fclose(file);

	return found && memcmp(start + mark_offset, mark, sizeof(mark) - 1);
}

/* An older copy is no more ours to replace, so each further copy gets another tilde. */
static void keep_old_picture(void)
{
	const char *name = final_path;

	do
		name = text_of("%s~", name);
	while (!lstat(name, &(struct stat){ }));

	if (rename(final_path, name))
		fail("%s: cannot keep the picture that is there: %m", output_path);
	warn_user("%s was a picture that dlvds did not write: it is kept as %s", output_path,
		  basename(name));
}

static FILE *replace_file(const char *path, const struct stat *old)
{
	for_each_of(input, inputs, input_count)
		if (input->st_dev == old->st_dev && input->st_ino == old->st_ino)
			fail("%s: is also the input", path);

	if (access(path, W_OK))
		return NULL;

	final_path = realpath(path, allocate(PATH_MAX, 1));
	if (!final_path)
		return NULL;

	replaces_picture = is_foreign_picture(final_path);

	return open_draft(old->st_mode & 0777);
}

static FILE *open_output(const char *path)
{
	mode_t mask = umask(0);
	struct stat old;

	umask(mask);
	if (!strcmp(path, "-"))
		return stdout;
	if (stat(path, &old))
		return errno == ENOENT ? open_draft(0666 & ~mask) : NULL;
	if (S_ISREG(old.st_mode))
		return replace_file(path, &old);

	return fopen(path, "wb");
}

/* @suffixes are those that fit the content, the usual one first. An unknown suffix fits too. */
FILE *begin_output(const char *path, const char * const *suffixes)
{
	static const char * const known[] = {
		"bmp", "csv", "dlvds", "dtb", "dtbo", "dts", "dtsi", "dtso", "gif", "jpeg", "jpg",
		"json", "pdf", "png", "ppm", "sr", "svg", "tif", "tiff", "txt", "vcd", "webp", NULL,
	};
	FILE *file;

	if (has_suffix(path, known) && !has_suffix(path, suffixes))
		fail("%s: that suffix is at odds with the content: use .%s", path, suffixes[0]);

	output_path = path;
	final_path = path;
	replaces_picture = false;
	file = open_output(path);
	if (!file)
		fail("%s: %m", path);

	return file;
}

void finish_output(FILE *file)
{
	if (fflush(file) || ferror(file))
		fail("%s: %m", output_path);
	if (file != stdout && fclose(file))
		fail("%s: %m", output_path);
	if (replaces_picture)
		keep_old_picture();
	if (draft_path && rename(draft_path, final_path))
		fail("%s: %m", output_path);
	draft_path = NULL;
}
