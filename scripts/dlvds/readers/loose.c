// SPDX-License-Identifier: GPL-2.0
/* Gives a node to the properties and nodes that a paste has outside all braces. */

#include "loose.h"
#include "tree.h"

/* move_run() overwrites a number in place, so blanks pad each to this width. */
#define NUMBER_WIDTH	10

void end_run(struct loose *loose)
{
	if (loose->in_run)
		fputs("}; };", loose->out);
	loose->in_run = false;
}

void end_fragment(struct loose *loose)
{
	end_run(loose);
	loose->in_fragment = false;
}

static void begin_fragment(struct loose *loose)
{
	loose->fragment++;
	loose->first_run = loose->run;
	loose->in_fragment = true;
}

static void begin_run(struct loose *loose)
{
	loose->run++;
	if (!loose->in_fragment)
		begin_fragment(loose);

	fputs("/ { " PASTED, loose->out);
	loose->number_offset = ftell(loose->out);
	fprintf(loose->out, "%-*u { ", NUMBER_WIDTH, loose->fragment);
	loose->in_run = true;
	loose->has_child = false;
}

/* What the open run has had so far belongs to the new fragment too. */
static void move_run(struct loose *loose)
{
	char number[NUMBER_WIDTH + 1];

	begin_fragment(loose);
	snprintf(number, sizeof(number), "%-*u", NUMBER_WIDTH, loose->fragment);
	fflush(loose->out);
	memcpy(loose->written->data + loose->number_offset, number, NUMBER_WIDTH);
}

/* A name that comes again starts another fragment, so that it overrides nothing. */
void add_loose(struct loose *loose, const char *name, bool is_node)
{
	const u32 *last_run = map_get(&loose->last_runs, name);

	/* dtc wants a node's properties before its children. */
	if (loose->has_child && !is_node)
		end_run(loose);
	if (last_run && *last_run == loose->run && loose->in_run)
		end_fragment(loose);

	if (!loose->in_run)
		begin_run(loose);
	if (last_run && *last_run >= loose->first_run)
		move_run(loose);

	map_set(&loose->last_runs, name, copy_of(&loose->run, sizeof(loose->run)));
	if (is_node)
		loose->has_child = true;
}
