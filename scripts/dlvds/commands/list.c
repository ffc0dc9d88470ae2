// SPDX-License-Identifier: GPL-2.0
/* dlvds list: the panels that have a name. */

#include "base/messages.h"
#include "base/messages.h"
#include "commands.h"

static const char *size_of(const struct panel *panel)
{
	return text_of("%ux%u", panel->desc.timing.hactive.typ, panel->desc.timing.vactive.typ);
}

static bool has_word(const struct panel *panel, const char *word)
{
	/* The name of a mainline panel is its compatible, and a remark on its source. */
	bool in_name = !panel->source && strcasestr(panel->desc.name, word);

	return in_name || strcasestr(panel_compatible(panel), word) ||
	       strcasestr(size_of(panel), word);
}

static void print_heading(bool of_mainline, bool is_first)
{
	if (!is_first)
		putchar('\n');
	if (of_mainline)
		printf("Described by mainline. Their figures are " SECOND_HAND ".\n", "source");
	else
		printf("%-19s %-23s %-20s %-9s %-7s %s\n", "panel", "compatible", "name", "size",
		       "links", "bits");
}

static void print_panel(const struct panel *panel)
{
	const struct dlvds_panel_desc *desc = &panel->desc;

	printf("%-19s ", panel_id(panel));
	if (panel->source)
		printf("%-44s", panel->compatible);
	else
		printf("%-23s %-20s", desc->compatible, desc->name);
	printf(" %-9s %-7s %s\n", size_of(panel), desc->one_link ? "1 link" : "2 links",
	       desc->bus_format == DLVDS_JEIDA_18 ? "18 bits" : "24 bits");
}

static int run_list(char **arguments)
{
	const char *word = arguments[0] ? arguments[0] : "";
	const struct panel *last = NULL;

	for (const struct panel *panel = named_panels(); panel->desc.name; panel++) {
		if (!has_word(panel, word))
			continue;
		if (!last || (panel->source && !last->source))
			print_heading(panel->source, !last);
		print_panel(panel);
		last = panel;
	}
	if (!last)
		fail("no panel has \"%s\" in its name or its size", word);

	return EXIT_YES;
}

const struct command list_command = {
	.name = "list",
	.summary = "List the panels that have a name",
	.usage = "[WORD]",
	.help = "With WORD, such as innolux or 1280x800, only those whose name or size has it.\n",
	.most_arguments = 1,
	.run = run_list,
};
