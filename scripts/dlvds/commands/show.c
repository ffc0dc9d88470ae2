// SPDX-License-Identifier: GPL-2.0
/* dlvds show: a panel's figures. */

#include "base/datasheet.h"
#include "base/messages.h"
#include "commands.h"

#define print_row(label, ...)	printf("  %-28s %s\n", label, text_of(__VA_ARGS__))

static void show_timing(const struct dlvds_panel_desc *desc)
{
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;
	struct dlvds_words words;

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	dlvds_check(&limits, &typical, &verdict);

	if (desc->one_link)
		puts("\nTiming");
	else
		puts("\nTiming (Fc and Th count per link: a mode has twice as much)");
	for_each_of(finding, verdict.findings, verdict.count) {
		dlvds_describe(&limits, finding, &words);
		print_row(words.rule, "%s", words.limit);
	}
	if (desc->de_only)
		print_row("HS and VS", "low%s", assumed_if(desc->assumed & DLVDS_ASSUMED_SYNC_LOW));
	print_row("typical", "%s", modeline_of(&typical));
}

static void show_sequence(const struct panel *panel)
{
	const struct dlvds_panel_desc *desc = &panel->desc;

	puts("\nPower");
	if (desc->vcc_mv.max)
		print_row("Vcc", "%g to %g V", desc->vcc_mv.min / 1e3, desc->vcc_mv.max / 1e3);
	else if (panel->supply_mv)
		print_row("Vcc", "%g V, from its regulator", panel->supply_mv / 1e3);
	else
		print_row("Vcc", "not known");
	if (desc->dip_us)
		print_row("Vcc dip", "to %g V, for up to %s ms", desc->dip_mv / 1e3,
			  ms_text(desc->dip_us));
	print_row("Vcc rise", "%s%s", window_text(desc->rise_us),
		  assumed_if(desc->assumed & DLVDS_ASSUMED_RISE));
	if (desc->fall_us.max)
		print_row("Vcc fall", "%s", window_text(desc->fall_us));

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		/* The datasheet counts from the end of the rise, and of the fall. */
		struct dlvds_range ms = desc->step_ms[step], us = { ms.min * 1000, ms.max * 1000 };

		print_row(dlvds_step_name(step), "%s%s%s", window_text(us),
			  assumed_if(desc->assumed & DLVDS_ASSUMED_STEP(step)),
			  step == DLVDS_POWER_TO_SIGNAL ? ", after the rise" : "");
	}
	if (desc->pwm_hz.max)
		print_row("backlight PWM", "%u to %u Hz", desc->pwm_hz.min, desc->pwm_hz.max);
}

static void show_light(const struct dlvds_light *light)
{
	puts("\nBacklight");
	if (light->lamps)
		printf("  %u CCFL lamps (high voltage), at %u to %u kHz", light->lamps,
		       light->lamp_khz.min, light->lamp_khz.max);
	else
		printf("  LEDs");
	printf("%s%s\n", light->note ? "; " : "", light->note ?: "");
}

void show_panel(const struct panel *panel)
{
	const struct dlvds_panel_desc *desc = &panel->desc;

	puts(desc->name);
	print_row("compatible", "%s", desc->compatible);
	if (panel->source)
		print_row("note", "Mainline knows no Vcc and no deadlines: see the datasheet.");
	if (panel->source && *panel->note)
		print_row("note", "%s", panel->note);
	if (desc->width_um)
		print_row("active area", "%g x %g mm", desc->width_um / 1e3, desc->height_um / 1e3);
	print_row("links", "%s%s", links_word(desc->one_link),
		  assumed_if(desc->assumed & DLVDS_ASSUMED_LINKS));
	print_row("mapping", "%s%s", dlvds_mapping_name(desc->bus_format) ?: "not known",
		  assumed_if(desc->assumed & DLVDS_ASSUMED_MAPPING));
	show_timing(desc);
	show_sequence(panel);
	if (desc->light.lamps || desc->light.note)
		show_light(&desc->light);
	print_connector(desc);
}

static int run_show(char **arguments)
{
	show_panel(parse_panel(arguments[0]));

	return EXIT_YES;
}

const struct command show_command = {
	.name = "show",
	.summary = "Show a panel's limits, power sequence, backlight and pins",
	.usage = "PANEL",
	.help = PANEL_HELP,
	.least_arguments = 1, .most_arguments = 1,
	.takes_panel = true,
	.run = run_show,
};
