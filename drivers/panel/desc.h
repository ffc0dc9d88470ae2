/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DESC_H
#define DLVDS_DESC_H

#include "../core/pack.h"
#include "../core/rules.h"

/**
 * enum dlvds_step - the intervals of the power sequence, in their order
 * @DLVDS_POWER_TO_SIGNAL: from Vcc up to a valid signal
 * @DLVDS_SIGNAL_TO_LIGHT: from there to backlight on
 * @DLVDS_DARK_TO_SIGNAL_OFF: from backlight off to the signal's end
 * @DLVDS_SIGNAL_OFF_TO_POWER_OFF: from there to Vcc off
 * @DLVDS_POWER_OFF: from there to Vcc on again
 * @DLVDS_STEP_COUNT: their number
 */
enum dlvds_step {
	DLVDS_POWER_TO_SIGNAL,
	DLVDS_SIGNAL_TO_LIGHT,
	DLVDS_DARK_TO_SIGNAL_OFF,
	DLVDS_SIGNAL_OFF_TO_POWER_OFF,
	DLVDS_POWER_OFF,
	DLVDS_STEP_COUNT
};

/* Figures that the datasheet lacks. Documentation/panels.md says where each comes from. */
#define DLVDS_ASSUMED_STEP(step)	BIT(step)
#define DLVDS_ASSUMED_RISE		BIT(DLVDS_STEP_COUNT)
#define DLVDS_ASSUMED_SEQUENCE		(BIT(DLVDS_STEP_COUNT + 1) - 1)
#define DLVDS_ASSUMED_FC_MIN		BIT(8)
#define DLVDS_ASSUMED_TH_MAX		BIT(9)
#define DLVDS_ASSUMED_TV_MAX		BIT(10)
#define DLVDS_ASSUMED_MAPPING		BIT(11)
#define DLVDS_ASSUMED_SYNC_LOW		BIT(12)

#define DLVDS_OTHER_CLOCKS		2

/**
 * struct dlvds_light - the backlight's figures, for whoever chooses its driver
 * @lamps: the number of CCFL lamps, or 0 for LEDs
 * @lamp_khz: the lamps' frequency
 * @note: the rest
 */
struct dlvds_light {
	u32 lamps;
	struct dlvds_range lamp_khz;
	const char *note;
};

/**
 * struct dlvds_connector - what differs between the panels' 30-pin connectors
 * @part: the socket on the panel, or NULL if the datasheet names none
 * @spare_pins: what to do with pins 25, 26 and 27
 */
struct dlvds_connector {
	const char *part;
	const char *spare_pins[3];
};

/**
 * struct dlvds_panel_desc - a panel's datasheet
 * @name: maker and model
 * @timing: its ranges in whole pixels; only the sums of the porches are limits
 * @other_clocks_khz: the typical totals are also offered at these clocks
 * @htotal: pixels a line, if the sums of @timing do not say it; else zero
 * @vtotal: likewise, lines a frame
 * @frame_hz: the frame rate
 * @line_hz: the line rate
 * @formula: a bound on the line's duration
 * @width_um: of the active area
 * @height_um: of the active area
 * @bus_format: the LVDS mapping
 * @de_only: HS and VS must stay low
 * @vcc_mv: the logic supply
 * @rise_us: the rise of Vcc
 * @fall_us: its fall, or zeros if that is not known
 * @pwm_hz: the backlight's dimming, likewise
 * @step_ms: the power sequence
 * @light: the backlight
 * @connector: the connector
 * @assumed: DLVDS_ASSUMED_* for each figure that is not the maker's
 */
struct dlvds_panel_desc {
	const char *name;
	struct display_timing timing;
	u32 other_clocks_khz[DLVDS_OTHER_CLOCKS];
	struct dlvds_range htotal;
	struct dlvds_range vtotal;
	struct dlvds_range frame_hz;
	struct dlvds_range line_hz;
	struct dlvds_line_formula formula;
	u32 width_um;
	u32 height_um;
	u32 bus_format;
	bool de_only;
	struct dlvds_range vcc_mv;
	struct dlvds_range rise_us;
	struct dlvds_range fall_us;
	struct dlvds_range pwm_hz;
	struct dlvds_range step_ms[DLVDS_STEP_COUNT];
	struct dlvds_light light;
	struct dlvds_connector connector;
	u32 assumed;
};

#define DLVDS_GENERIC_COMPATIBLE	"panel-dual-lvds"

/* Each entry's data is its datasheet. The generic compatible, which has none, comes last. */
extern const struct of_device_id dlvds_catalogue[];

#define dlvds_for_each_desc(desc)						\
	for (const struct of_device_id *id__ = dlvds_catalogue; ((desc) = id__->data); id__++)

const struct dlvds_panel_desc *dlvds_desc_find(const char *compatible);
const char *dlvds_desc_compatible(const struct dlvds_panel_desc *desc);
bool dlvds_desc_is_in_catalogue(const struct dlvds_panel_desc *desc);
void dlvds_desc_limits(const struct dlvds_panel_desc *desc, struct dlvds_limits *limits);
void dlvds_desc_typical(const struct dlvds_panel_desc *desc, struct dlvds_timing *timing);
struct dlvds_range dlvds_step_window_us(const struct dlvds_panel_desc *desc, enum dlvds_step step);
u32 dlvds_signal_slack_us(const struct dlvds_panel_desc *desc);
bool dlvds_step_is_assumed(const struct dlvds_panel_desc *desc, enum dlvds_step step);
const char *dlvds_step_name(enum dlvds_step step);
void dlvds_window_text(struct dlvds_range window_us, char *text, size_t size);

#endif
