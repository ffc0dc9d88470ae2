// SPDX-License-Identifier: GPL-2.0
/*
 * The nodes of device tree source. As in dtc, a later "/ {" or "&label {" changes what
 * is there. Unlike dtc, this passes over prose, macros and braces that do not match.
 */

#include <ctype.h>
#include <stdlib.h>

#include "scan.h"
#include "source.h"
#include "text.h"

#define MOST_NODES	20000
#define MOST_PROPERTIES	2000

struct parser {
	struct source *source;
	struct line_counter counter;
	const char *at;
	/* The open nodes. A fragment without braces has one that no brace closes. */
	int open[DEEPEST_NODE];
	int depth, loose;
	u32 block;
	/* A second /dts-v1/ starts a tree of its own. */
	size_t first_node;
	size_t first_new_label;
};

static char *copy(const char *text, size_t length)
{
	return memcpy(allocate(length + 1, 1), text, length);
}

static size_t name_length(const char *at)
{
	size_t length = 0;

	while (isalnum(at[length]) || (at[length] && strchr(",._+-@#", at[length])))
		length++;

	return length;
}

struct source_property *source_property(const struct source_node *node, const char *name)
{
	for (size_t i = 0; i < node->property_count; i++)
		if (!node->properties[i].deleted && !strcasecmp(node->properties[i].name, name))
			return &node->properties[i];

	return NULL;
}

bool source_is_deleted(const struct source *source, int node)
{
	while (node >= 0 && !source->nodes[node].deleted)
		node = source->nodes[node].parent;

	return node >= 0;
}

static int find_child(const struct source *source, int parent, const char *name, size_t length)
{
	for (int i = source->node_count - 1; i > parent; i--)
		if (source->nodes[i].parent == parent && !source->nodes[i].deleted &&
		    !strncasecmp(source->nodes[i].name, name, length) &&
		    !source->nodes[i].name[length])
			return i;

	return -1;
}

/* By label or by path; -1 if this source does not have it. */
int source_find(const struct source *source, const char *reference)
{
	int node;

	for (int i = source->label_count - 1; i >= 0; i--)
		if (!strcasecmp(source->labels[i].name, reference))
			return source->labels[i].node;

	node = *reference == '/' ? find_child(source, -1, "/", 1) : -1;
	while (node >= 0 && *(reference += strspn(reference, "/"))) {
		node = find_child(source, node, reference, strcspn(reference, "/"));
		reference += strcspn(reference, "/");
	}

	return node;
}

static int add_node(struct parser *parser, int parent, const char *name, size_t length)
{
	struct source *source = parser->source;

	source->nodes = grow(source->nodes, source->node_count, sizeof(*source->nodes));
	source->nodes[source->node_count] = (struct source_node) {
		.name = copy(name, length), .line = parser->counter.number,
		.block = parser->block, .parent = parent,
	};

	return source->node_count++;
}

static int innermost(const struct parser *parser)
{
	return parser->depth ? parser->open[parser->depth - 1] : -1;
}

static void open_node(struct parser *parser, int node)
{
	struct source *source = parser->source;

	while (parser->first_new_label < source->label_count)
		source->labels[parser->first_new_label++].node = node;

	/* Braces that never close are those of fragments, and nest nothing. */
	if (parser->depth == DEEPEST_NODE)
		parser->depth = 0;
	parser->open[parser->depth++] = node;
	parser->loose = -1;
}

/* A log has braces too, and what is in them is not kept. */
static void close_node(struct parser *parser)
{
	struct source *source = parser->source;
	int index = parser->open[--parser->depth];
	struct source_node *node = &source->nodes[index];
	size_t labels = parser->first_new_label;
	bool has_label = labels && source->labels[labels - 1].node == index;

	if (!parser->depth && index == (int)source->node_count - 1 && node->parent < 0 &&
	    node->block == parser->block && !node->property_count && !has_label) {
		free(node->name);
		source->node_count--;
		parser->first_node = min(parser->first_node, source->node_count);
	}
}

/* Two fragments of the same name are two nodes; only a tree that is opened again merges. */
static void open_named(struct parser *parser, const char *name, size_t length)
{
	bool reopens = *name == '/' || *name == '&';
	int parent = reopens ? -1 : innermost(parser), node = -1;

	if (parent < 0) {
		parser->block++;
		parser->depth = 0;
	}
	if (reopens || (parent >= 0 && parser->source->nodes[parent].block != parser->block))
		node = find_child(parser->source, parent, name, length);
	if (node < (int)parser->first_node)
		node = add_node(parser, parent, name, length);
	open_node(parser, node);
}

static void read_reference(struct parser *parser)
{
	const char *start = parser->at++;
	char *reference = take_reference(&parser->at);
	size_t length = parser->at - start;
	int node;

	if (*reference && take_char(&parser->at, '{')) {
		node = source_find(parser->source, reference);
		if (node >= (int)parser->first_node) {
			parser->block++;
			parser->depth = 0;
			open_node(parser, node);
		} else {
			open_named(parser, strcmp(reference, "/") ? start : "/",
				   strcmp(reference, "/") ? length : 1);
		}
	}
	free(reference);
}

static void add_property(struct parser *parser, struct source_property *property)
{
	int index = parser->depth ? innermost(parser) : parser->loose;
	struct source_property *old = NULL;
	struct source_node *node;

	if (index >= 0)
		old = source_property(&parser->source->nodes[index], property->name);

	/* A fragment without braces ends where the next begins. */
	if (index < 0 || (old && !parser->depth) ||
	    parser->source->nodes[index].property_count == MOST_PROPERTIES) {
		index = add_node(parser, -1, "", 0);
		parser->loose = index;
		parser->depth = 0;
	} else if (old) {
		old->deleted = true;
	}

	node = &parser->source->nodes[index];
	node->properties = grow(node->properties, node->property_count, sizeof(*property));
	node->properties[node->property_count++] = *property;
}

static void read_name(struct parser *parser, size_t length)
{
	struct source_property property = { .line = parser->counter.number };
	struct source *source = parser->source;
	const char *name = parser->at;

	parser->at += length;
	if (*parser->at == ':' && source->label_count < MOST_NODES) {
		source->labels = grow(source->labels, source->label_count, sizeof(*source->labels));
		source->labels[source->label_count++] =
			(struct source_label){ copy(name, length), -1 };
		parser->at++;
		return;
	}
	if (take_char(&parser->at, '{')) {
		open_named(parser, name, length);
		return;
	}

	/* It was prose, or a property's. */
	while (source->label_count > parser->first_new_label)
		free(source->labels[--source->label_count].name);

	if (*skip_spaces(parser->at) == ';' ||
	    (take_char(&parser->at, '=') && take_source_value(&parser->at, &property))) {
		property.name = copy(name, length);
		for (char *c = property.name; *c; c++)
			*c = tolower(*c);
		add_property(parser, &property);
	}
}

static void read_deletion(struct parser *parser, bool of_node)
{
	struct source *source = parser->source;
	bool by_reference = take_char(&parser->at, '&');
	struct source_property *property;
	int node = innermost(parser);
	char *name;

	parser->at = skip_spaces(parser->at);
	name = by_reference ? take_reference(&parser->at) :
			      copy(parser->at, name_length(parser->at));

	if (of_node) {
		node = by_reference ? source_find(source, name) :
				      find_child(source, node, name, strlen(name));
		if (node >= 0)
			source->nodes[node].deleted = true;
	} else if (node >= 0) {
		property = source_property(&source->nodes[node], name);
		if (property)
			property->deleted = true;
	}
	if (!by_reference)
		parser->at += strlen(name);
	free(name);
}

static bool take_directive(struct parser *parser, const char *directive)
{
	if (strncasecmp(parser->at, directive, strlen(directive)))
		return false;
	parser->at += strlen(directive);

	return true;
}

static void read_token(struct parser *parser)
{
	size_t length = name_length(parser->at);
	char c = *parser->at;

	if (length) {
		read_name(parser, length);
	} else if (c == '&') {
		read_reference(parser);
	} else if (take_directive(parser, "/dts-v1/")) {
		parser->first_node = parser->source->node_count;
	} else if (take_directive(parser, "/delete-node/")) {
		read_deletion(parser, true);
	} else if (take_directive(parser, "/delete-property/")) {
		read_deletion(parser, false);
	} else {
		parser->at++;
		if (c == '/' && take_char(&parser->at, '{'))
			open_named(parser, "/", 1);
		else if (c == '{')
			open_named(parser, "", 0);
		else if (c == '}' && parser->depth)
			close_node(parser);
		else if (c == '}')
			parser->loose = -1;
	}
}

bool parse_source(const char *text, struct source *source, struct problem *problem)
{
	struct parser parser = { source, { text, 1 }, text, .loose = -1 };

	*source = (struct source){ };
	while (*(parser.at = skip_spaces(parser.at))) {
		line_at(&parser.counter, parser.at);
		read_token(&parser);
		if (source->node_count > MOST_NODES)
			return complain(problem, parser.counter.number, "more than %d nodes",
					MOST_NODES);
	}

	return true;
}

void free_source(struct source *source)
{
	for (size_t i = 0; i < source->node_count; i++) {
		for (size_t j = 0; j < source->nodes[i].property_count; j++)
			free_source_value(&source->nodes[i].properties[j]);
		free(source->nodes[i].properties);
		free(source->nodes[i].name);
	}
	for (size_t i = 0; i < source->label_count; i++)
		free(source->labels[i].name);
	free(source->nodes);
	free(source->labels);
}
