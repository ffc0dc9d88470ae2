// SPDX-License-Identifier: GPL-2.0
/* Device tree source, read by the real cpp and dtc. */

#include "tree.h"

#define DTC_PACKAGE	"device-tree-compiler"
/* dtc names the labels that are missing in two rounds: as it parses, and as it resolves. */
#define MOST_ROUNDS	4
#define DIRECTIVE	"^(# *(include *[\"<]|(define|if|ifdef|ifndef)\\b *))"

static void require_success(const char *path, const struct run *dtc)
{
	const char *errors = dtc->errors.data;

	if (dtc->trouble)
		fail_in(path, 0, "%s", dtc->trouble);
	/* dtc's own word for an error comes before the place. */
	if (!dtc->ok)
		fail_at_place(path, errors + prefix_of_line(errors, "^([^:<./]*: )"), "dtc");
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
static const char *add_stand_ins(FILE *out, const char *errors)
{
	static const char * const signs[] = { "Label or path ", "non-existent node or label \"" };
	const char *first = NULL;

	for_each(sign, signs) {
		for (const char *at = errors; (at = strstr(at, *sign));) {
			at += strlen(*sign);
			write_stand_in(out, at, strcspn(at, " \"\n"));
			first = first ?: text_of("%.*s", (int)strcspn(at, " \"\n"), at);
		}
	}

	return first;
}

static struct tree *run_dtc(const char *path, const struct frame *frame, const char **first_label)
{
	/* Two pasted fragments may have the same label. */
	static const char * const common[] = {
		"dtc", "-q", "-Idts", "-Odtb", "-Eno-duplicate_label", "-",
	};
	const char **arguments = allocate(8 + cpp_options.count, sizeof(*arguments));
	const char **next = mempcpy(arguments, common, sizeof(common)), *label = "";
	struct bytes header;
	FILE *stand_ins = open_bytes(&header);
	struct run dtc;

	for_each_of(option, cpp_options.list, cpp_options.count)
		if ((*option)[1] == 'I')
			*next++ = text_of("-i%s", *option + 2);

	fprintf(stand_ins, "/dts-v1/; %s/ { }; ", frame->is_plugin ? "/plugin/; " : "");
	for (int round = 0; round < MOST_ROUNDS && label; round++) {
		char *source;

		fflush(stand_ins);
		source = text_of("%s\n# 1 \"<stdin>\"\n%s\n", header.data, frame->text.data);
		dtc = run_program(arguments, DTC_PACKAGE, folder_of(path),
				  (struct bytes){ source, strlen(source) });
		label = dtc.ok || dtc.trouble ? NULL : add_stand_ins(stand_ins, dtc.errors.data);
		*first_label = *first_label ?: label;
	}
	close_bytes(stand_ins, &header);
	require_success(path, &dtc);

	return tree_from_dtb(path, dtc.output);
}

/* Not a remark such as "# if in doubt", nor a property such as "#include-cells". */
static bool has_directive(const char *text)
{
	for (const char *line = text; *line; line = line_after(line)) {
		const char *hash = line + strspn(line, " ");
		size_t length = *hash == '#' ? prefix_of_line(hash, DIRECTIVE) : 0;

		if (length && (hash[1] != ' ' || hash[length - 1] != ' ' || !islower(hash[length])))
			return true;
	}

	return false;
}

/* C has directives too, but neither cells nor these names. */
static bool may_be_source(const char *text)
{
	for (const char *at = text; (at = strchr(at, '=')); at++)
		if (*skip_spaces(at + 1) == '<')
			return true;

	return strstr(text, "/dts-v1/") || strstr(text, ".dts") ||
	       (strstr(text, "compatible") && !strstr(text, ".compatible"));
}

/* Only cpp joins lines at a backslash. A text that is all in capitals gets small letters. */
static struct bytes plain_copy(const char *text, bool for_cpp)
{
	bool capitals = !strpbrk(text, "aeiou");
	struct bytes copy;
	FILE *out = open_bytes(&copy);

	for (const char *c = text; *c; c++) {
		if (*c == JOIN && for_cpp)
			putc_unlocked('\\', out);
		putc_unlocked(*c == JOIN ? '\n' : capitals ? tolower(*c) : *c, out);
	}

	return close_bytes(out, &copy);
}

struct tree *compile_source(const char *path, const struct lines *lines)
{
	bool for_cpp = cpp_options.count || has_directive(lines->source);
	bool has_header = strstr(lines->source, "/dts-v1/");
	struct bytes text = plain_copy(for_cpp || has_header ? lines->source :
				       lines->flat ?: lines->source, for_cpp);
	const char *gaps = NULL, *label = NULL;
	struct frame frame = { };
	struct tree *tree;

	if (text.size && may_be_source(text.data))
		frame = frame_source((for_cpp ? preprocess(path, text, false, &gaps) : text).data);

	if (frame.has_source) {
		tree = run_dtc(path, &frame, &label);
	} else {
		struct bytes empty = { allocate(128, 1), 128 };

		fdt_create_empty_tree(empty.data, empty.size);
		tree = tree_from_fdt(path, empty);
	}
	if (!gaps && label && has_header)
		gaps = text_of("read without %s, a node that it names and lacks", label);
	tree->has_unreadable = frame.has_unreadable;
	tree->gaps = gaps;

	return tree;
}

struct tree *load_tree(const char *path, struct bytes data)
{
	struct lines lines;

	if (is_dtb(data))
		return tree_from_dtb(path, data);

	/* A whole source needs no search for the prompts and comments of other kinds of text. */
	lines = memmem(data.data, data.size, "/dts-v1/", 8) ? clean_source(data) :
							      split_lines(data);

	return compile_source(path, &lines);
}

/* For a user's own file for a board, written as those in dts/ are. */
const char *expand_board_file(const char *path, struct bytes data)
{
	const char *text = text_of("%s\n#include \"facts.dtsi\"\n", decode_text(data));

	return preprocess(path, plain_copy(text, true), true, NULL).data;
}

/* With symbols, as a bootloader needs them. It returns only if dtc succeeds, or is missing. */
struct run compile_overlay(struct bytes source)
{
	static const char * const arguments[] = { "dtc", "-q", "-@", "-Idts", "-Odtb", "-", NULL };
	struct run dtc = run_program(arguments, DTC_PACKAGE, NULL, source);

	if (!dtc.missing)
		require_success(NULL, &dtc);

	return dtc;
}
