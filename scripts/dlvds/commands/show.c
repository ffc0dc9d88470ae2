// SPDX-License-Identifier: GPL-2.0
/* dlvds list and dlvds show: the catalogue. */

#include "commands.h"
#include "timing/print-timing.h"
#include "wiring.h"

static const struct option no_options[] = { { } };

static const char *mark_if(const struct dlvds_sheet *sheet, u32 figure)
{
	return sheet->assumed & figure ? " (assumed)" : "";
}

static int run_list(int argc, char **argv)
{
	const struct dlvds_sheet *sheet;

	next_option(&list_command, argc, argv, no_options);
	expect_arguments(&list_command, argc - optind, 0, 0);

	printf("%-15s %-23s %-20s %s\n", "panel", "compatible", "name", "size");
	dlvds_for_each_sheet(sheet)
		printf("%-15s %-23s %-20s %ux%u\n", panel_id(sheet), dlvds_sheet_compatible(sheet),
		       sheet->name,
		       sheet->timing.hactive.typ, sheet->timing.vactive.typ);

	return EXIT_YES;
}

static void show_timing(const struct dlvds_sheet *sheet)
{
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;
	struct dlvds_words words;

	dlvds_sheet_limits(sheet, &limits);
	dlvds_sheet_typical(sheet, &typical);
	dlvds_check(&limits, &typical, &verdict);

	puts("\nTiming (Fc and Th count per link: a mode has twice as much)");
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(&limits, &verdict.findings[i], &words);
		printf("  %-28s %s\n", words.rule, words.limit);
	}
	if (sheet->de_only)
		printf("  %-28s low%s\n", "HS and VS", mark_if(sheet, DLVDS_ASSUMED_SYNC_LOW));
	printf("  %-28s ", "typical");
	print_modeline(stdout, &typical);
	putchar('\n');
}

static void show_sequence(const struct dlvds_sheet *sheet)
{
	char text[2 * DLVDS_NUMBER_SIZE];

	printf("\nPower\n  %-28s ", "Vcc");
	if (sheet->vcc_mv.max)
		printf("%g to %g V\n", sheet->vcc_mv.min / 1e3, sheet->vcc_mv.max / 1e3);
	else
		puts("not known");
	dlvds_window_text(sheet->rise_us, text, sizeof(text));
	printf("  %-28s %s%s\n", "Vcc rise", text, mark_if(sheet, DLVDS_ASSUMED_RISE));

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range us = dlvds_step_window_us(sheet, step);

		/* The datasheet counts from the end of the rise. */
		us.min = sheet->step_ms[step].min * USEC_PER_MSEC;
		dlvds_window_text(us, text, sizeof(text));
		printf("  %-28s %s%s\n",
		       step == DLVDS_POWER_TO_SIGNAL ? "Vcc up to signal" : dlvds_step_name(step),
		       text, mark_if(sheet, DLVDS_ASSUMED_STEP(step)));
	}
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
	const struct dlvds_sheet *sheet;

	next_option(&show_command, argc, argv, no_options);
	expect_arguments(&show_command, argc - optind, 1, 1);
	sheet = parse_panel(argv[optind]);

	printf("%s\n  %-28s %s\n", sheet->name, "compatible", dlvds_sheet_compatible(sheet));
	if (sheet->width_um)
		printf("  %-28s %g x %g mm\n", "active area", sheet->width_um / 1e3,
		       sheet->height_um / 1e3);
	printf("  %-28s %s%s\n", "mapping",
	       sheet->bus_format ? dlvds_mapping_name(sheet->bus_format) : "not known",
	       mark_if(sheet, DLVDS_ASSUMED_MAPPING));
	show_timing(sheet);
	show_sequence(sheet);
	if (sheet->light.lamps || sheet->light.note)
		show_light(&sheet->light);
	print_connector(sheet);

	return EXIT_YES;
}

const struct command list_command = {
	.name = "list",
	.summary = "List the panels in the catalogue",
	.usage = "",
	.help = "",
	.run = run_list,
};

const struct command show_command = {
	.name = "show",
	.summary = "Show a panel's limits, power sequence, backlight and pins",
	.usage = "PANEL",
	.help = PANEL_HELP,
	.run = run_show,
};
