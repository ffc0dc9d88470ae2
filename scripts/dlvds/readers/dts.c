// SPDX-License-Identifier: GPL-2.0
/*
 * Timing nodes in device tree source, which is often a fragment that dtc would
 * refuse. Their cells go to the driver's own reader.
 */

#include <ctype.h>
#include <stdlib.h>

#include "readers.h"
#include "scan.h"
#include "text.h"

#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,._+-@#"

/* Those before FIRST_SHARED mark a timing node; other nodes have a clock-frequency too. */
static const char * const names[] = {
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
	"clock-frequency", "hsync-active", "vsync-active", "interlaced", "doublescan",
};

#define FIRST_SHARED	8
#define FIRST_BOOLEAN	11

struct property {
	u32 line;
	bool unreadable;
	int count;
	/* One more than any may have, so that the reader sees an excess. */
	__be32 cells[4];
};

struct node {
	char name[64];
	u32 line;
	struct property properties[ARRAY_SIZE(names)];
};

struct parser {
	const struct lines *lines;
	struct line line;
	const char *at;
	struct node node;
};

/* Skips white space across lines. Returns the next character, or 0 at the end. */
static char peek(struct parser *parser)
{
	while (!*(parser->at = skip_spaces(parser->at)) && next_line(parser->lines, &parser->line))
		parser->at = parser->line.text;

	return *parser->at;
}

static bool take(struct parser *parser, char c)
{
	return peek(parser) == c && parser->at++;
}

static bool take_cell(struct parser *parser, struct property *property)
{
	bool bracketed = take(parser, '(');
	unsigned long long value;
	char *end;

	if (!isdigit(peek(parser)))
		return false;

	value = strtoull(parser->at, &end, 0);
	parser->at = end + strspn(end, "uUlL");
	if (property->count < (int)ARRAY_SIZE(property->cells))
		property->cells[property->count++] = htobe32(value);

	return value <= U32_MAX && !isalnum(*parser->at) && (!bracketed || take(parser, ')'));
}

static bool take_cells(struct parser *parser, struct property *property)
{
	do {
		if (!take(parser, '<'))
			return false;
		while (!take(parser, '>'))
			if (!take_cell(parser, property))
				return false;
	} while (take(parser, ','));

	return true;
}

static const void *get_property(const void *handle, const char *name, int *length)
{
	const struct node *node = handle;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (node->properties[i].line && !strcmp(name, names[i])) {
			*length = node->properties[i].count * sizeof(__be32);
			return node->properties[i].cells;
		}
	}

	return NULL;
}

static bool finish_node(struct node *node, struct reading *reading)
{
	const struct dlvds_node view = { get_property, node };
	struct node empty = {};
	bool is_timing = false;

	for (size_t i = 0; i < FIRST_SHARED; i++)
		is_timing |= node->properties[i].line;

	for (size_t i = 0; is_timing && i < ARRAY_SIZE(names); i++)
		if (node->properties[i].unreadable)
			return complain(&reading->problem, node->properties[i].line,
					"%s must be plain 32-bit numbers in <>; for macros and sums, check the compiled tree",
					names[i]);

	if (is_timing && !add_timing_node(reading, &view, node->name, node->line))
		return false;
	*node = empty;

	return true;
}

static bool read_property(struct parser *parser, size_t index, struct reading *reading)
{
	struct property property = { .line = parser->line.number };
	struct node *node = &parser->node;

	if (index >= FIRST_BOOLEAN) {
		if (!take(parser, ';'))
			return true;
	} else {
		/* Without cells it is prose, or the hactive=1280 of an overlay's parameters. */
		if (!take(parser, '=') || peek(parser) != '<')
			return true;
		property.unreadable = !take_cells(parser, &property);
	}

	/* A fragment without braces ends where the next begins. */
	if (node->properties[index].line && !finish_node(node, reading))
		return false;
	node->properties[index] = property;
	node->line = node->line ?: property.line;

	return true;
}

static bool read_name(struct parser *parser, size_t length, struct reading *reading)
{
	const char *name = parser->at;
	u32 line = parser->line.number;

	parser->at += length;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (strlen(names[i]) == length && !strncasecmp(name, names[i], length))
			return read_property(parser, i, reading);

	if (!take(parser, '{'))
		return true;
	if (!finish_node(&parser->node, reading))
		return false;
	snprintf(parser->node.name, sizeof(parser->node.name), "%.*s", (int)length, name);
	parser->node.line = line;

	return true;
}

bool read_dts(const struct lines *lines, struct reading *reading)
{
	struct parser parser = { .lines = lines, .at = "" };
	bool ok = true;

	while (ok && peek(&parser)) {
		size_t length = strspn(parser.at, NAME_CHARACTERS);

		/* A patch puts a plus sign before each new line. */
		if (length && *parser.at != '+')
			ok = read_name(&parser, length, reading);
		else if (strchr("{}", *parser.at++))
			ok = finish_node(&parser.node, reading);
	}

	return ok && finish_node(&parser.node, reading);
}
