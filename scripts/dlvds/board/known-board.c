// SPDX-License-Identifier: GPL-2.0
/*
 * Overlays for the boards in dts/. Each file there is device tree source with #include
 * and plain #define, which are expanded here so that the result needs only dtc.
 *
 * A board tells its clocks by defining CLOCK_PARENT_HZ, MOST_CLOCK_KHZ, PLL_MULTIPLE and
 * TRANSMITTER, each if it applies. It gets VCC_MICROVOLTS and PLL_HZ, and the line PANEL.
 */

#include <ctype.h>
#include <stdlib.h>

#include "base/problem.h"
#include "overlay.h"
#include "panel/transmitters.h"

#define BOARD_SUFFIX	".dtso"
#define MOST_MACROS	32

struct expansion {
	FILE *out;
	const struct overlay *overlay;
	struct {
		char name[32], value[96];
	} macros[MOST_MACROS];
	size_t count;
	bool after_blank;
};

static size_t board_name_length(const struct template *template)
{
	const char *suffix = strstr(template->name, BOARD_SUFFIX);

	return suffix ? suffix - template->name : 0;
}

const struct template *find_board(const char *name)
{
	for (const struct template *template = templates; template->name; template++)
		if (*name && board_name_length(template) == strlen(name) &&
		    !strncasecmp(template->name, name, strlen(name)))
			return template;

	return NULL;
}

void print_board_names(FILE *out)
{
	const char *separator = "";

	for (const struct template *template = templates; template->name; template++) {
		if (board_name_length(template)) {
			fprintf(out, "%s%.*s", separator, (int)board_name_length(template),
				template->name);
			separator = ", ";
		}
	}
}

static const char *value_of(const struct expansion *expansion, const char *name, size_t length)
{
	for (size_t i = 0; i < expansion->count; i++)
		if (strlen(expansion->macros[i].name) == length &&
		    !strncmp(expansion->macros[i].name, name, length))
			return expansion->macros[i].value;

	return NULL;
}

static void add_macro(struct expansion *expansion, const char *line)
{
	if (expansion->count == MOST_MACROS)
		fail("a board has more than %d macros", MOST_MACROS);

	expansion->count += sscanf(line, "#define %31s %95[^\n]",
				   expansion->macros[expansion->count].name,
				   expansion->macros[expansion->count].value) == 2;
}

static void print_line(struct expansion *expansion, const char *at)
{
	bool blank = *at == '\n';

	if (!expansion->out || (blank && expansion->after_blank))
		return;
	expansion->after_blank = blank;

	if (!strncmp(at + strspn(at, "\t"), "PANEL\n", 6)) {
		print_panel_properties(expansion->out, expansion->overlay);
		print_panel_timing(expansion->out, expansion->overlay);
		return;
	}

	while (*at != '\n') {
		size_t length = max(strspn(at, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"), 1U);
		const char *value = value_of(expansion, at, length);

		fprintf(expansion->out, "%.*s", value ? (int)strlen(value) : (int)length,
			value ? value : at);
		at += length;
	}
	fputc('\n', expansion->out);
}

static void expand(struct expansion *expansion, const char *name)
{
	const struct template *template = templates;
	char included[64];

	while (template->name && strcmp(template->name, name))
		template++;
	if (!template->name)
		fail("dts/%s is missing from this build", name);

	/* Its first line is the licence. "///" starts a comment that is not for the overlay. */
	for (const char *line = template->text; *(line = strchr(line, '\n') + 1);) {
		if (*line == '#' && sscanf(line, "#include \"%63[^\"]", included) == 1)
			expand(expansion, included);
		else if (!strncmp(line, "#define ", 8))
			add_macro(expansion, line);
		else if (strncmp(line, "///", 3))
			print_line(expansion, line);
	}
}

static const char *fact(const struct expansion *facts, const char *name)
{
	const char *value = value_of(facts, name, strlen(name));

	return value ? value : "0";
}

bool write_board_overlay(FILE *out, const struct template *board, struct overlay *overlay)
{
	const struct dlvds_transmitter *transmitter = dlvds_transmitters;
	struct expansion facts = {}, text = { out, overlay };
	u32 pll_multiple;
	char line[64];

	expand(&facts, board->name);
	while (transmitter->compatible &&
	       !strstr(fact(&facts, "TRANSMITTER"), transmitter->compatible))
		transmitter++;
	pll_multiple = atoi(fact(&facts, "PLL_MULTIPLE"));
	overlay->clocks.parent_hz = atoll(fact(&facts, "CLOCK_PARENT_HZ"));
	overlay->clocks.round_down = overlay->clocks.parent_hz;
	overlay->clocks.max_khz = transmitter->max_clock_khz;
	if (!overlay->clocks.max_khz)
		overlay->clocks.max_khz = atoi(fact(&facts, "MOST_CLOCK_KHZ"));

	/* A PLL that the overlay sets makes one clock only. */
	if (!choose_timing(overlay, pll_multiple))
		return false;

	snprintf(line, sizeof(line), "#define VCC_MICROVOLTS %u", overlay->vcc_mv * 1000);
	add_macro(&text, line);
	snprintf(line, sizeof(line), "#define PLL_HZ %u000",
		 overlay->timing.clock_khz * pll_multiple);
	add_macro(&text, line);

	print_choices(out, overlay);
	fputs(" */\n\n", out);
	expand(&text, board->name);

	return true;
}
