// SPDX-License-Identifier: GPL-2.0
/* What follows from a datasheet's figures. */

#include "../core/explain.h"
#include "sheet.h"

const struct dlvds_sheet *dlvds_sheet_find(const char *compatible)
{
	const struct of_device_id *id = dlvds_catalogue;

	while (id->data && strcmp(id->compatible, compatible))
		id++;

	return id->data;
}

/* By its name, so that a copy with a tree's overrides is known too. */
const char *dlvds_sheet_compatible(const struct dlvds_sheet *sheet)
{
	const struct of_device_id *id = dlvds_catalogue;

	while (id->data && ((const struct dlvds_sheet *)id->data)->name != sheet->name)
		id++;

	return id->compatible;
}

bool dlvds_sheet_is_in_catalogue(const struct dlvds_sheet *sheet)
{
	return dlvds_sheet_find(dlvds_sheet_compatible(sheet));
}

void dlvds_sheet_limits(const struct dlvds_sheet *sheet, struct dlvds_limits *limits)
{
	dlvds_limits_from_ranges(limits, &sheet->timing);
	if (sheet->htotal.max)
		limits->htotal = sheet->htotal;
	if (sheet->vtotal.max)
		limits->vtotal = sheet->vtotal;
	limits->frame_hz = sheet->frame_hz;
	limits->line_hz = sheet->line_hz;
	limits->formula = sheet->formula;

	if (sheet->assumed & DLVDS_ASSUMED_FC_MIN)
		limits->assumed_min |= BIT(DLVDS_RULE_FC);
	if (sheet->assumed & DLVDS_ASSUMED_TH_MAX)
		limits->assumed_max |= BIT(DLVDS_RULE_TH);
	if (sheet->assumed & DLVDS_ASSUMED_TV_MAX)
		limits->assumed_max |= BIT(DLVDS_RULE_TV);
}

void dlvds_sheet_typical(const struct dlvds_sheet *sheet, struct dlvds_timing *timing)
{
	dlvds_timing_typical(timing, &sheet->timing);
	if (sheet->de_only)
		timing->flags &= ~DLVDS_SYNC_FLAGS;
}

/*
 * A step's limits as seen at the switches. The signal must wait for the slowest
 * rise of Vcc, and still be in time after the fastest.
 */
struct dlvds_range dlvds_step_window_us(const struct dlvds_sheet *sheet, enum dlvds_step step)
{
	struct dlvds_range window = {
		.min = sheet->step_ms[step].min * USEC_PER_MSEC,
		.max = sheet->step_ms[step].max * USEC_PER_MSEC,
	};

	if (step == DLVDS_POWER_TO_SIGNAL)
		window.min += sheet->rise_us.max;

	return window;
}

/* How long the signal may take to become valid, once the panel is prepared. */
u32 dlvds_signal_slack_us(const struct dlvds_sheet *sheet)
{
	struct dlvds_range window = dlvds_step_window_us(sheet, DLVDS_POWER_TO_SIGNAL);

	return window.max ? window.max - window.min : U32_MAX;
}

bool dlvds_step_is_assumed(const struct dlvds_sheet *sheet, enum dlvds_step step)
{
	if (step == DLVDS_POWER_TO_SIGNAL && (sheet->assumed & DLVDS_ASSUMED_RISE))
		return true;

	return sheet->assumed & DLVDS_ASSUMED_STEP(step);
}

const char *dlvds_step_name(enum dlvds_step step)
{
	static const char * const names[DLVDS_STEP_COUNT] = {
		[DLVDS_POWER_TO_SIGNAL] = "Vcc on to signal",
		[DLVDS_SIGNAL_TO_LIGHT] = "signal to backlight",
		[DLVDS_DARK_TO_SIGNAL_OFF] = "backlight off to signal off",
		[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = "signal off to Vcc off",
		[DLVDS_POWER_OFF] = "Vcc off time",
	};

	return names[step];
}

void dlvds_window_text(struct dlvds_range window_us, char *text, size_t size)
{
	char low[DLVDS_NUMBER_SIZE], high[DLVDS_NUMBER_SIZE];

	dlvds_decimal(low, window_us.min * 1000LL);
	dlvds_decimal(high, window_us.max * 1000LL);

	if (window_us.max)
		snprintf(text, size, "%s to %s ms", low, high);
	else
		snprintf(text, size, "at least %s ms", low);
}
