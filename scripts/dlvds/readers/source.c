// SPDX-License-Identifier: GPL-2.0
/* Device tree source, read by the real cpp and dtc. */

#include <ctype.h>
#include <stdlib.h>

#include "base/options.h"
#include "frame.h"
#include "preprocess.h"
#include "scan.h"
#include "source.h"

#define DTC_PACKAGE	"device-tree-compiler"
/* dtc names the labels that are missing in two rounds: as it parses, and as it resolves. */
#define MOST_ROUNDS	4

static bool complain_of_dtc(const char *errors, struct problem *problem)
{
	const char *colon = strchr(errors, ':');

	/* Its own word for an error comes before the place. */
	if (colon && colon[1] == ' ' && strcspn(errors, "<./") > (size_t)(colon - errors))
		errors = colon + 2;

	return complain_at(problem, errors, "dtc");
}

static void write_stand_in(FILE *out, const char *name, int length)
{
	int depth = 1;

	fputs("/ { ", out);
	if (*name != '/') {
		fprintf(out, OUTSIDE " { " OUTSIDE_MARK "; %.*s: %.*s { " OUTSIDE_MARK "; ", length,
			name, length, name);
		depth += 2;
	}
	for (const char *end = name + length; *name == '/' && name < end; depth++) {
		length = min((long)strcspn(name + 1, "/"), end - name - 1);
		fprintf(out, "%.*s { " OUTSIDE_MARK "; ", length, name + 1);
		name += 1 + length;
	}
	while (depth--)
		fputs("}; ", out);
}

/* A fragment names labels and paths of other files. Each that dtc has missed gets a node. */
static bool add_stand_ins(FILE *out, const char *errors, char first[64])
{
	static const char * const signs[] = { "Label or path ", "non-existent node or label \"" };
	bool found = false;

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++) {
		for (const char *at = errors; (at = strstr(at, signs[i])); found = true) {
			at += strlen(signs[i]);
			write_stand_in(out, at, strcspn(at, " \"\n"));
			if (!*first)
				snprintf(first, 64, "%.*s", (int)strcspn(at, " \"\n"), at);
		}
	}

	return found;
}

static struct tree *run_dtc(const char *path, const struct frame *frame, char first_label[64],
			    struct problem *problem)
{
	/* Two pasted fragments may have the same label. */
	const char *arguments[8 + ARRAY_SIZE(cpp_options.options)] = {
		"dtc", "-q", "-Idts", "-Odtb", "-Eno-duplicate_label", "-",
	}, **next = arguments + 6;
	struct program dtc = { arguments, DTC_PACKAGE, folder_of(path) };
	enum program_result outcome = PROGRAM_FAILED;
	struct bytes header, source;
	struct tree *tree = NULL;
	FILE *stand_ins, *out;

	for (size_t i = 0; i < cpp_options.count; i++)
		if (cpp_options.options[i][1] == 'I')
			*next++ = memcpy(strdupa(cpp_options.options[i]), "-i", 2);

	stand_ins = open_bytes(&header);
	fprintf(stand_ins, "/dts-v1/; %s/ { }; ", frame->is_plugin ? "/plugin/; " : "");
	for (int round = 0; round < MOST_ROUNDS && outcome == PROGRAM_FAILED; round++) {
		if (round && !add_stand_ins(stand_ins, dtc.errors.data, first_label))
			break;
		fflush(stand_ins);
		out = open_bytes(&source);
		fprintf(out, "%s\n# 1 \"<stdin>\"\n%s\n", header.data, frame->text.data);
		fclose(out);
		free_program(&dtc);
		outcome = run_program(&dtc, source, problem);
		free(source.data);
	}

	if (outcome == PROGRAM_FAILED)
		complain_of_dtc(dtc.errors.data, problem);
	else if (outcome == PROGRAM_SUCCEEDED)
		tree = tree_from_dtb(dtc.output.data, dtc.output.size, problem);
	fclose(stand_ins);
	free(header.data);
	free_program(&dtc);
	free((char *)dtc.folder);

	return tree;
}

/* Not a remark such as "# if in doubt", nor a property such as "#include-cells". */
static bool has_directive(const char *text)
{
	for (const char *line = text; *line; line = line_after(line)) {
		const char *hash = line + strspn(line, " "), *at = hash + 1;

		if (*hash != '#')
			continue;
		if (take_word(&at, "include") ? !!strchr("\"<", *skip_spaces(at)) :
		    (take_word(&at, "define") || take_word(&at, "if") || take_word(&at, "ifdef") ||
		     take_word(&at, "ifndef")) && (hash[1] != ' ' || !islower(*skip_spaces(at))))
			return true;
	}

	return false;
}

/* C has directives too, but neither cells nor these names. */
static bool may_be_source(const char *text)
{
	for (const char *at = text; (at = strchr(at + 1, '<'));) {
		const char *before = at;

		while (before > text && isspace(before[-1]))
			before--;
		if (before > text && before[-1] == '=')
			return true;
	}

	return strstr(text, "/dts-v1/") || strstr(text, ".dts") ||
	       (strstr(text, "compatible") && !strstr(text, ".compatible"));
}

/* Only cpp joins lines at a backslash. A text that is all in capitals gets small letters. */
static struct bytes plain_copy(const char *text, bool for_cpp)
{
	bool capitals = !strpbrk(text, "aeiou");
	struct bytes copy;
	FILE *out;

	out = open_bytes(&copy);
	for (const char *c = text; *c; c++) {
		if (*c == JOIN && for_cpp)
			putc_unlocked('\\', out);
		putc_unlocked(*c == JOIN ? '\n' : capitals ? tolower(*c) : *c, out);
	}
	fclose(out);

	return copy;
}

static struct tree *empty_tree(struct problem *problem)
{
	void *fdt = allocate(128, 1);

	fdt_create_empty_tree(fdt, 128);

	return tree_from_fdt(fdt, 128, problem);
}

struct tree *compile_source(const char *path, const struct lines *lines, struct problem *problem)
{
	bool for_cpp = cpp_options.count || has_directive(lines->source);
	bool whole = for_cpp || !lines->flat || strstr(lines->source, "/dts-v1/");
	struct bytes text = plain_copy(whole ? lines->source : lines->flat, for_cpp), expanded;
	struct preprocessing cpp = { path };
	struct frame frame = { };
	char label[64] = "";
	struct tree *tree;

	if (text.size && may_be_source(text.data)) {
		if (for_cpp && !preprocess(&cpp, text, &expanded, problem)) {
			free(text.data);
			return NULL;
		}
		frame = frame_source(for_cpp ? expanded.data : text.data);
		if (for_cpp)
			free(expanded.data);
	}
	tree = frame.has_source ? run_dtc(path, &frame, label, problem) : empty_tree(problem);
	free(frame.text.data);
	free(text.data);
	if (!tree)
		return NULL;

	tree->path = path;
	tree->has_unreadable = frame.has_unreadable;
	if (cpp.missing_count)
		complain(&tree->gaps, 0, "read without %s%s, which cpp did not find: see -I",
			 cpp.missing, cpp.missing_count > 1 ? " and other includes" : "");
	else if (*label && strstr(lines->source, "/dts-v1/"))
		complain(&tree->gaps, 0, "read without %s, a node that it names and lacks", label);

	return tree;
}

struct tree *load_tree(const char *path, const u8 *data, size_t size, struct problem *problem)
{
	struct lines lines;
	struct tree *tree;

	if (is_dtb(data, size)) {
		tree = tree_from_dtb(data, size, problem);
		if (tree)
			tree->path = path;
		return tree;
	}

	/* A whole source needs no search for the prompts and comments of other kinds of text. */
	if (memmem(data, size, "/dts-v1/", strlen("/dts-v1/")))
		clean_source(data, size, &lines);
	else
		split_lines(data, size, &lines);
	tree = compile_source(path, &lines, problem);
	free_lines(&lines);

	return tree;
}

/* With symbols, as a bootloader needs them. The caller frees @dtbo's data. */
enum program_result compile_overlay(struct bytes source, struct bytes *dtbo,
				    struct problem *problem)
{
	struct program dtc = { (const char *[]){ "dtc", "-q", "-@", "-Idts", "-Odtb", "-", NULL },
			       DTC_PACKAGE };
	enum program_result outcome = run_program(&dtc, source, problem);

	if (outcome == PROGRAM_FAILED)
		complain_of_dtc(dtc.errors.data, problem);
	*dtbo = dtc.output;
	free(dtc.errors.data);

	return outcome;
}
