// SPDX-License-Identifier: GPL-2.0
/* A struct panel_desc of panel-simple, in C source or in a patch. */

#include "base/compare.h"
#include "base/messages.h"
#include "board.h"

struct initialiser {
	/* These are its braces. @close is the text's end if the source is cut short. */
	const char *open, *close;
};

/* @at follows a variable's name. Returns no braces unless the variable is defined there. */
static struct initialiser initialiser_at(const char *at)
{
	struct initialiser found = { };
	int depth = 1;

	if (take_char(&at, '[')) {
		at = strchrnul(at, ']');
		take_char(&at, ']');
	}
	if (!take_char(&at, '=') || !take_char(&at, '{'))
		return found;

	found.open = at - 1;
	for (; *at && depth; at++)
		depth += (*at == '{') - (*at == '}');
	found.close = at;

	return found;
}

static const char *text_in(struct initialiser braces)
{
	return text_of("%.*s", (int)(braces.close - braces.open), braces.open);
}

static const char *after_name(const char *at)
{
	for (at = skip_spaces(at); is_word_character(*at);)
		at++;

	return at;
}

/* Returns the value of ".@name =", or NULL. */
static const char *member(const char *text, const char *name)
{
	for (const char *at = text; (at = find_word(at, name));) {
		const char *start = at - strlen(name);

		if (start > text && start[-1] == '.' && take_char(&at, '='))
			return skip_spaces(at);
	}

	return NULL;
}

static struct initialiser next_panel_desc(const char *text)
{
	struct initialiser braces = { };

	while (!braces.open && (text = find_word(text, "panel_desc")))
		braces = initialiser_at(after_name(text));

	return braces;
}

static struct initialiser find_variable(const char *text, const char *reference)
{
	struct initialiser braces = { };
	char *name;

	take_char(&reference, '&');
	reference = skip_spaces(reference);
	name = text_of("%.*s", (int)(after_name(reference) - reference), reference);
	/* find_word() needs a small first letter. */
	*name = tolower(*name);
	while (*name && !braces.open && (text = find_word(text, name)))
		braces = initialiser_at(text);

	return braces;
}

static const struct found_timing *first_timing_in(const struct reading *reading,
						  struct initialiser braces)
{
	struct line counter = { reading->lines.flat, 1 };
	u32 first = line_at(&counter, braces.open), last = line_at(&counter, braces.close);

	for_each_of(found, reading->found, reading->count)
		if (found->line >= first && found->line <= last)
			return found;

	return NULL;
}

struct panel_desc_source find_panel_desc(const struct reading *reading)
{
	struct panel_desc_source source = { reading->path };
	const char *text = reading->lines.flat, *ranges, *reference;
	struct initialiser desc = next_panel_desc(text ?: ""), timing = { };

	if (!desc.open)
		return source;

	source.members = text_in(desc);
	ranges = member(source.members, "timings");
	reference = ranges ?: member(source.members, "modes");
	if (reference)
		timing = find_variable(text, reference);
	if (timing.open)
		source.found = first_timing_in(reading, timing);
	if (!source.found) {
		warn_in(reading->path, 0,
			"its panel_desc is ignored: its timing is not in the file");
		return source;
	}

	if (next_panel_desc(desc.close).open)
		warn_in(reading->path, 0, "the first of its panel_descs is taken for the panel");
	else if (reading->count > 1)
		warn_in(reading->path, source.found->line,
			"of its %zu timings, this one is taken for the panel's", reading->count);
	source.ranges = ranges ? text_in(timing) : "";

	return source;
}

static const char *mapping_of(const char *bus_format)
{
	static const char * const mappings[][2] = {
		{ "MEDIA_BUS_FMT_RGB888_1X7X4_SPWG", "vesa-24" },
		{ "MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", "jeida-24" },
		{ "MEDIA_BUS_FMT_RGB666_1X7X3_SPWG", "jeida-18" },
	};

	for (size_t i = 0; bus_format && i < ARRAY_SIZE(mappings); i++)
		if (take_word(&bus_format, mappings[i][0]))
			return mappings[i][1];

	return NULL;
}

/* Its delays are waits, with no deadlines. One of 0 is one that is not stated. */
void translate_panel_desc(const struct panel_desc_source *source, struct tree_node draft)
{
	static const char * const names[][2] = {
		{ "width", "width-mm" }, { "height", "height-mm" },
		{ "prepare", "power-to-signal-ms" }, { "enable", "signal-to-backlight-ms" },
		{ "disable", "backlight-to-signal-off-ms" }, { "unprepare", "power-off-ms" },
	};
	const char *mapping = mapping_of(member(source->members, "bus_format"));

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		const char *value = member(source->members, names[i][0]);
		u32 figure = 0;

		if (value && !take_expression(&value, &figure))
			fail_in(source->path, 0,
				"the panel_desc needs \".%s =\" with a whole number",
				names[i][0]);
		if (figure)
			set_cell(draft, names[i][1], figure);
	}
	if (mapping)
		set_text(draft, "data-mapping", mapping);
}

static void read_range(const struct panel_desc_source *source, const char *name,
		       struct timing_entry *entry)
{
	const char *at = member(source->ranges, name);
	struct timing_entry range;

	if (!at || !take_char(&at, '{'))
		return;

	if (take_expression(&at, &range.min) && take_char(&at, ',') &&
	    take_expression(&at, &range.typ) && take_char(&at, ',') &&
	    take_expression(&at, &range.max) && range.min <= range.typ && range.typ <= range.max) {
		entry->min = min(range.min, entry->typ);
		entry->max = max(range.max, entry->typ);
	} else {
		warn_in(source->path, 0,
			".%s is no { min, typ, max }: only its typical figure counts",
			name);
	}
}

/* @timing has the typical figures already. */
void read_panel_desc_ranges(const struct panel_desc_source *source, struct display_timing *timing)
{
	read_range(source, "pixelclock", &timing->pixelclock);
	read_range(source, "hfront_porch", &timing->hfront_porch);
	read_range(source, "hsync_len", &timing->hsync_len);
	read_range(source, "hback_porch", &timing->hback_porch);
	read_range(source, "vfront_porch", &timing->vfront_porch);
	read_range(source, "vsync_len", &timing->vsync_len);
	read_range(source, "vback_porch", &timing->vback_porch);
}
