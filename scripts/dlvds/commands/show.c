// SPDX-License-Identifier: GPL-2.0
/* dlvds list and dlvds show: the panels that have a name, and any panel's figures. */

#include "commands.h"
#include "timing/print-timing.h"
#include "wiring.h"

static const struct option no_options[] = { { } };

static const char *mark_if(const struct dlvds_panel_desc *desc, u32 figure)
{
	return desc->assumed & figure ? " (assumed)" : "";
}

static int run_list(int argc, char **argv)
{
	const struct dlvds_panel_desc *desc;

	next_option(&list_command, argc, argv, no_options);
	expect_arguments(&list_command, argc - optind, 0, 0);

	printf("%-16s %-23s %-20s %s\n", "panel", "compatible", "name", "size");
	dlvds_for_each_desc(desc)
		printf("%-16s %-23s %-20s %ux%u\n", panel_id(&(struct panel){ *desc }),
		       desc->compatible, desc->name, desc->timing.hactive.typ,
		       desc->timing.vactive.typ);

	puts("\nDescribed by mainline. Their figures are second-hand, from Linux 7.3's source.");
	for (const struct panel *panel = mainline_panels(); panel->compatible; panel++)
		printf("%-16s %-44s %ux%u\n", panel_id(panel), panel->compatible,
		       panel->desc.timing.hactive.typ, panel->desc.timing.vactive.typ);

	return EXIT_YES;
}

static void show_timing(const struct dlvds_panel_desc *desc)
{
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;
	struct dlvds_words words;

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	dlvds_check(&limits, &typical, &verdict);

	puts("\nTiming (Fc and Th count per link: a mode has twice as much)");
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(&limits, &verdict.findings[i], &words);
		printf("  %-28s %s\n", words.rule, words.limit);
	}
	if (desc->de_only)
		printf("  %-28s low%s\n", "HS and VS", mark_if(desc, DLVDS_ASSUMED_SYNC_LOW));
	printf("  %-28s ", "typical");
	print_modeline(stdout, &typical);
	putchar('\n');
}

static void show_sequence(const struct panel *panel)
{
	const struct dlvds_panel_desc *desc = &panel->desc;
	char text[DLVDS_WINDOW_SIZE];

	printf("\nPower\n  %-28s ", "Vcc");
	if (desc->vcc_mv.max)
		printf("%g to %g V\n", desc->vcc_mv.min / 1e3, desc->vcc_mv.max / 1e3);
	else if (panel->supply_mv)
		printf("%g V, from its regulator\n", panel->supply_mv / 1e3);
	else
		puts("not known");
	dlvds_window_text(text, desc->rise_us);
	printf("  %-28s %s%s\n", "Vcc rise", text, mark_if(desc, DLVDS_ASSUMED_RISE));
	dlvds_window_text(text, desc->fall_us);
	if (desc->fall_us.max)
		printf("  %-28s %s\n", "Vcc fall", text);

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range us = dlvds_step_window_us(desc, step);

		/* The datasheet counts from the end of the rise, and of the fall. */
		us.min = desc->step_ms[step].min * USEC_PER_MSEC;
		dlvds_window_text(text, us);
		printf("  %-28s %s%s%s\n", dlvds_step_name(step), text,
		       mark_if(desc, DLVDS_ASSUMED_STEP(step)),
		       step == DLVDS_POWER_TO_SIGNAL ? ", after the rise" : "");
	}
	if (desc->pwm_hz.max)
		printf("  %-28s %u to %u Hz\n", "backlight PWM", desc->pwm_hz.min,
		       desc->pwm_hz.max);
}

static void show_light(const struct dlvds_light *light)
{
	puts("\nBacklight");
	if (light->lamps)
		printf("  %u CCFL lamps (high voltage), at %u to %u kHz", light->lamps,
		       light->lamp_khz.min, light->lamp_khz.max);
	else
		printf("  LEDs");
	printf("%s%s\n", light->note ? "; " : "", light->note ? light->note : "");
}

static int run_show(int argc, char **argv)
{
	const struct dlvds_panel_desc *desc;
	const struct panel *panel;

	next_option(&show_command, argc, argv, no_options);
	expect_arguments(&show_command, argc - optind, 1, 1);
	panel = parse_panel(argv[optind]);
	desc = &panel->desc;

	printf("%s\n  %-28s %s\n", desc->name, "compatible", desc->compatible);
	if (panel->compatible)
		printf("  %-28s %s\n", "note",
		       "Mainline knows no Vcc and no deadlines: see the datasheet.");
	if (panel->compatible && *panel->note)
		printf("  %-28s %s\n", "note", panel->note);
	if (desc->width_um)
		printf("  %-28s %g x %g mm\n", "active area", desc->width_um / 1e3,
		       desc->height_um / 1e3);
	printf("  %-28s %s%s\n", "mapping",
	       desc->bus_format ? dlvds_mapping_name(desc->bus_format) : "not known",
	       mark_if(desc, DLVDS_ASSUMED_MAPPING));
	show_timing(desc);
	show_sequence(panel);
	if (desc->light.lamps || desc->light.note)
		show_light(&desc->light);
	print_connector(desc);

	return EXIT_YES;
}

const struct command list_command = {
	.name = "list",
	.summary = "List the panels that have a name",
	.usage = "",
	.help = "",
	.run = run_list,
};

const struct command show_command = {
	.name = "show",
	.summary = "Show a panel's limits, power sequence, backlight and pins",
	.usage = "PANEL",
	.help = PANEL_HELP,
	.reads_source = true,
	.run = run_show,
};
