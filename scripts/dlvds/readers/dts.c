// SPDX-License-Identifier: GPL-2.0
/* Timing nodes in device tree source. Their cells go to the driver's own reader. */

#include "readers.h"
#include "source.h"
#include "text.h"

/* Those before FIRST_SHARED mark a timing node; other nodes have a clock-frequency too. */
static const char * const names[] = {
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
	"clock-frequency", "hsync-active", "vsync-active",
};

#define FIRST_SHARED	8

static bool is_timing_node(const struct source *source, size_t index)
{
	const struct source_node *node = &source->nodes[index];

	/* An overlay's parameters and labels may have the same names. */
	if (!strcmp(node->name, "__overrides__") || !strcmp(node->name, "__symbols__"))
		return false;

	/* With no value, it is a declaration in C. */
	for (size_t i = 0; i < FIRST_SHARED; i++) {
		const struct source_property *property = source_property(node, names[i]);

		if (property && (property->length || property->unreadable))
			return !source_is_deleted(source, index);
	}

	return false;
}

bool check_source_timings(const struct source *source, struct problem *problem)
{
	for (size_t index = 0; index < source->node_count; index++) {
		for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
			const struct source_property *property =
				source_property(&source->nodes[index], names[i]);

			if (property && property->unreadable && is_timing_node(source, index))
				return complain(problem, property->line,
						"%s must be plain 32-bit numbers in <>; for macros, check the compiled tree",
						names[i]);
		}
	}

	return true;
}

static const void *get_property(const void *node, const char *name, int *length)
{
	const struct source_property *property = source_property(node, name);

	if (!property)
		return NULL;
	*length = property->length;

	return property->value ? property->value : (const u8 *)"";
}

static bool read_node(const struct source_node *node, struct reading *reading)
{
	const struct dlvds_node view = { get_property, node };
	u32 hactive_line;

	if (!add_timing_node(reading, &view, node->name, node->line))
		return false;

	hactive_line = source_property(node, "hactive")->line;
	use_lines(reading, hactive_line, hactive_line);

	return true;
}

bool read_dts(const struct lines *lines, struct reading *reading)
{
	struct source source;
	bool ok = false;

	for (size_t i = 0; i < FIRST_SHARED; i++)
		ok |= !!strcasestr(lines->flat, names[i]);
	if (!ok)
		return true;

	ok = parse_source(lines->flat, &source, &reading->problem) &&
	     check_source_timings(&source, &reading->problem);
	for (size_t i = 0; ok && i < source.node_count; i++)
		if (is_timing_node(&source, i))
			ok = read_node(&source.nodes[i], reading);
	free_source(&source);

	return ok;
}
