// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how a text gets to cpp and dtc. It goes as it is, if they take that. Next it gets a
 * frame, if it is nothing but source. Only a text that fails both is tidied as a paste.
 */

#include "base/messages.h"
#include "dts-syntax.h"
#include "scan.h"
#include "source.h"

#define EMPTY_TREE_SIZE	128
#define ESCAPE		0x1b

static bool may_be_whole(const char *text)
{
	return strstr(text, "/dts-v1/") || strstr(text, "/include/");
}

/* C has directives too, but neither cells nor these names. */
static bool may_be_source(const char *text)
{
	for (const char *at = strchr(text, '='); at; at = strchr(at + 1, '='))
		if (at[1 + strspn(at + 1, BLANKS "\n")] == '<')
			return true;

	if (strstr(text, "compatible") && !strstr(text, ".compatible"))
		return true;

	return strstr(text, "/dts-v1/") || strstr(text, ".dts");
}

static bool is_in_capitals(const char *text)
{
	return !strpbrk(text, "aeiou");
}

static struct tree *empty_tree(const char *path)
{
	struct bytes empty = { allocate(EMPTY_TREE_SIZE, 1), EMPTY_TREE_SIZE };

	fdt_create_empty_tree(empty.data, empty.size);

	return tree_from_fdt(path, empty);
}

/* Returns the first of a list of trees; or NULL, with @refusal set. */
static struct tree *compile_frames(const char *path, const struct frames *frames,
				   const char *gaps, struct refusal *refusal)
{
	struct tree *first = NULL, **next = &first;

	for_each_of(frame, frames->list, frames->count) {
		struct tree *tree = frame->has_source ? compile_frame(path, frame, refusal) :
							empty_tree(path);

		if (!tree)
			return NULL;

		if (gaps)
			tree->gaps = gaps;
		tree->has_unreadable = frame->has_unreadable;
		tree->header_line = frame->header_line;
		tree->left_out = frame->left_out;
		tree->left_out_count = frame->left_out_count;
		*next = tree;
		next = &tree->next;
	}

	return first;
}

static struct tree *compile_pure_source(const char *path, const struct expansion *expansion)
{
	const char *text = expansion->text.data;
	struct refusal refusal;
	struct frames frames;

	if (strchr(text, ESCAPE) || has_stray_byte(text))
		return NULL;

	frames = frame_source(text);
	if (frames.has_other_text || !frames.list[0].has_source)
		return NULL;

	return compile_frames(path, &frames, expansion->gaps, &refusal);
}

/* Returns NULL if @data is a paste, or no source at all. */
struct tree *compile_unchanged(const char *path, struct bytes data)
{
	struct expansion expansion = { data };
	bool is_source = may_be_source(data.data);
	struct tree *tree = NULL;
	struct refusal refusal;

	if (!is_source && !may_be_whole(data.data) && !has_directive(data.data, "include"))
		return NULL;

	if (cpp_options.count || cpp_may_change(data))
		expansion = preprocess(path, data, is_source ? INCLUDES_OPTIONAL : INCLUDES_NEEDED);
	if (expansion.refusal.message)
		return NULL;

	if (!expansion.gaps && may_be_whole(expansion.text.data))
		tree = compile_exactly(path, expansion.text, &refusal);
	if (!tree && may_be_source(expansion.text.data) && !is_in_capitals(data.data))
		tree = compile_pure_source(path, &expansion);

	return tree;
}

/* Only cpp joins lines at a backslash. A text that is all in capitals gets small letters. */
static struct bytes plain_copy(const char *text, bool for_cpp)
{
	bool capitals = is_in_capitals(text);
	struct bytes copy;
	FILE *out = open_bytes(&copy);

	for (const char *c = text; *c; c++) {
		if (*c == JOIN)
			fputs(for_cpp ? "\\\n" : "\n", out);
		else
			putc_unlocked(capitals ? tolower(*c) : *c, out);
	}

	return close_bytes(out, &copy);
}

static noreturn void fail_with(const char *path, const struct refusal *refusal)
{
	fail_in(path, refusal->line, "%s", refusal->message);
}

/* A text that holds no source gives an empty tree. */
struct tree *compile_paste(const char *path, const struct lines *lines)
{
	char *source = copy_of(lines->source, lines->size);
	struct expansion expansion = { };
	struct frames frames;
	struct tree *tree;
	bool for_cpp;

	blank_shell_syntax(source);
	for_cpp = cpp_options.count || has_meant_directive(source);
	expansion.text = plain_copy(source, for_cpp);
	if (!may_be_source(expansion.text.data))
		return empty_tree(path);

	if (for_cpp)
		expansion = preprocess(path, expansion.text, INCLUDES_OPTIONAL);
	if (expansion.refusal.message)
		fail_with(path, &expansion.refusal);

	frames = frame_source(expansion.text.data);
	tree = compile_frames(path, &frames, expansion.gaps, &expansion.refusal);
	if (!tree)
		fail_with(path, &expansion.refusal);

	return tree;
}

/* For a caller that needs one tree. */
struct tree *load_tree(const char *path, struct bytes data)
{
	struct tree *tree;

	if (is_dtb(data))
		return tree_from_dtb(path, data);

	tree = compile_unchanged(path, data);
	if (!tree) {
		struct lines lines = strip_pasting(data);

		tree = compile_paste(path, &lines);
	}
	if (tree->next)
		fail_in(path, tree->next->header_line, "a second whole tree starts here: keep one");

	return tree;
}

/* For a user's own file for a board, written as those in dts/ are. */
const char *expand_board_file(const char *path, struct bytes data, bool one_link)
{
	bool needs_mending = has_stray_byte(data.data);
	const char *text = needs_mending ? plain_copy(decode_text(data), true).data : data.data;
	struct bytes source = { text_of("%s\n#include \"facts.dtsi\"\n", text) };
	struct expansion expansion;

	source.size = strlen(source.data);
	if (one_link)
		append(cpp_options.list, cpp_options.count) = "-DONE_LINK";
	expansion = preprocess(path, source, INCLUDES_OF_BOARD);
	if (expansion.refusal.message)
		fail_with(path, &expansion.refusal);

	return expansion.text.data;
}
