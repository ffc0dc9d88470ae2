// SPDX-License-Identifier: GPL-2.0
/* Runs the real dtc. */

#include "base/compare.h"
#include "base/files.h"
#include "base/messages.h"
#include "source.h"

#define DTC_PACKAGE	"device-tree-compiler"
/* dtc names the labels that are missing in two rounds: as it parses, and as it resolves. */
#define MOST_ROUNDS	4
#define MOST_SPACES_IN_A_PATH	16

static struct refusal refusal_of(const struct run *dtc)
{
	const char *errors = dtc->errors.data;
	const char *after_word = errors + strcspn(errors, ":<./\n");

	/* dtc's own word for an error comes before the place. */
	if (starts_with(after_word, ": "))
		errors = after_word + strlen(": ");

	return refusal_at(errors, "dtc");
}

static const char *unescape_spaces(const char *name)
{
	char *plain = text_of("%s", name), *to = plain;

	for (; *name; name++)
		if (!starts_with(name, "\\ "))
			*to++ = *name;
	*to = '\0';

	return plain;
}

/*
 * dtc -d parts the names by spaces. dtc 1.7.2 escapes a space within a name and dtc 1.6 does
 * not, so every way to read the list is tried.
 */
static void note_dependencies(const char *path, const char *list_path)
{
	const char *list = access(list_path, R_OK) ? "" : read_small_file(list_path).data;

	for (const char *space = strchr(list, ' '); space; space = strchr(space + 1, ' ')) {
		const char *name = space + 1, *end = space;

		for (int i = 0; i <= MOST_SPACES_IN_A_PATH && *end == ' '; i++) {
			const char *spelled;

			end += 1 + strcspn(end + 1, "\n ");
			spelled = text_of("%.*s", (int)(end - name), name);
			note_included(path, spelled);
			note_included(path, unescape_spaces(spelled));
		}
	}
}

static struct run run_dtc(const char *path, struct bytes text, bool is_paste)
{
	static const char * const common[] = { "dtc", "-q", "-Idts", "-Odtb", "-" };
	bool reads_files = strstr(text.data, "/include/") || strstr(text.data, "/incbin/");
	const char *scratch = reads_files ? make_scratch_folder() : NULL;
	const char *list_path = reads_files ? text_of("%s/inputs", scratch) : NULL;
	const char **arguments = NULL;
	size_t count = 0;
	struct run dtc;

	for_each(argument, common)
		append(arguments, count) = *argument;
	/* Two pasted fragments may have the same label. */
	if (is_paste)
		append(arguments, count) = "-Eno-duplicate_label";
	if (reads_files)
		append(arguments, count) = text_of("-d%s", list_path);
	for_each_of(option, cpp_options.list, cpp_options.count)
		if (starts_with(*option, "-I"))
			append(arguments, count) = text_of("-i%s", *option + strlen("-I"));
	append(arguments, count) = NULL;

	dtc = run_program(arguments, DTC_PACKAGE, folder_of(path), text);
	if (reads_files) {
		note_dependencies(path, list_path);
		remove_scratch_folder(scratch);
	}
	if (dtc.trouble)
		fail_in(path, 0, "%s", dtc.trouble);

	return dtc;
}

static struct tree *tree_of_run(const char *path, const struct run *dtc, struct bytes source,
				struct refusal *refusal)
{
	struct tree *tree;

	if (!dtc->ok) {
		*refusal = refusal_of(dtc);
		return NULL;
	}

	tree = tree_from_dtb(path, dtc->output);
	tree->source = source.data;

	return tree;
}

struct tree *compile_exactly(const char *path, struct bytes text, struct refusal *refusal)
{
	struct run dtc = run_dtc(path, text, false);

	return tree_of_run(path, &dtc, text, refusal);
}

static void write_stand_in(FILE *out, const char *name)
{
	int depth = 1;

	fputs("/ { ", out);
	if (*name != '/') {
		fprintf(out, OUTSIDE " { " OUTSIDE_MARK "; %s: %s { " OUTSIDE_MARK "; ", name,
			name);
		depth += 2;
	}
	while (*name == '/') {
		int length = strcspn(name + 1, "/");

		fprintf(out, "%.*s { " OUTSIDE_MARK "; ", length, name + 1);
		name += 1 + length;
		depth++;
	}
	for (; depth; depth--)
		fputs("}; ", out);
}

/* Writes a node for each label or path that dtc has missed. Returns the first, or NULL. */
static const char *add_stand_ins(FILE *out, const char *errors)
{
	static const char * const signs[] = { "Label or path ", "non-existent node or label \"" };
	const char *first = NULL;

	for_each(sign, signs) {
		for (const char *at = strstr(errors, *sign); at; at = strstr(at, *sign)) {
			const char *name;

			at += strlen(*sign);
			name = text_of("%.*s", (int)strcspn(at, " \"\n"), at);
			write_stand_in(out, name);
			if (!first)
				first = name;
		}
	}

	return first;
}

/* A fragment names labels and paths of other files, for which nodes stand in. */
struct tree *compile_frame(const char *path, const struct frame *frame, struct refusal *refusal)
{
	const char *first_missing = NULL;
	struct bytes header, source;
	FILE *out = open_bytes(&header);
	struct tree *tree;
	struct run dtc;

	fprintf(out, "/dts-v1/; %s/ { }; ", frame->is_plugin ? "/plugin/; " : "");
	for (int round = 0; round < MOST_ROUNDS; round++) {
		const char *missing;

		fflush(out);
		source.data = text_of("%s\n# 1 \"<stdin>\"\n%s\n", header.data, frame->text.data);
		source.size = strlen(source.data);
		dtc = run_dtc(path, source, true);
		missing = dtc.ok ? NULL : add_stand_ins(out, dtc.errors.data);
		if (!missing)
			break;
		if (!first_missing)
			first_missing = missing;
	}
	close_bytes(out, &header);

	tree = tree_of_run(path, &dtc, source, refusal);
	if (tree && first_missing && frame->header_line)
		tree->gaps = text_of("read without %s, a node that it names and lacks",
				     first_missing);

	return tree;
}

/* With symbols, as a bootloader needs them. It returns only if dtc succeeds, or is missing. */
struct run compile_overlay(struct bytes source)
{
	static const char * const arguments[] = { "dtc", "-q", "-@", "-Idts", "-Odtb", "-", NULL };
	struct run dtc = run_program(arguments, DTC_PACKAGE, NULL, source);
	struct refusal refusal;

	if (dtc.ok || dtc.missing)
		return dtc;
	if (dtc.trouble)
		fail("%s", dtc.trouble);

	refusal = refusal_of(&dtc);
	fail_in(NULL, refusal.line, "%s", refusal.message);
}
