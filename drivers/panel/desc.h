/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DESC_H
#define DLVDS_DESC_H

#include "../core/explain.h"
#include "../core/pack.h"

/* The intervals of the power sequence, in their order. */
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
#define DLVDS_ASSUMED_LINKS		BIT(13)

#define DLVDS_OTHER_CLOCKS		2
#define DLVDS_WINDOW_SIZE		(2 * DLVDS_NUMBER_SIZE + 8)

/* A panel's datasheet. A range of zeros is one that it does not state. */
struct dlvds_panel_desc {
	const char *compatible;
	const char *name;
	bool one_link;
	/* timing counts whole pixels. Only the sums of its porches are limits. */
	struct display_timing timing;
	/* The typical totals are also offered at these clocks. */
	u32 other_clocks_khz[DLVDS_OTHER_CLOCKS];
	/* If stated, htotal and vtotal take the place of those sums. */
	struct dlvds_range htotal, vtotal;
	struct dlvds_range frame_hz, line_hz;
	struct dlvds_line_formula formula;
	u32 width_um, height_um;
	u32 bus_format;
	/* HS and VS must stay low. */
	bool de_only;
	struct dlvds_range vcc_mv, rise_us, fall_us;
	/* Vcc may dip as far as dip_mv, for as long as dip_us. */
	u32 dip_mv, dip_us;
	struct dlvds_range step_ms[DLVDS_STEP_COUNT];
	struct dlvds_range pwm_hz;
	/* A DLVDS_ASSUMED_* bit marks each figure that is not the maker's. */
	u32 assumed;

	/* The rest is for whoever wires the panel. A backlight without CCFL lamps has LEDs. */
	struct dlvds_light {
		u32 lamps;
		struct dlvds_range lamp_khz;
		const char *note;
	} light;
	struct {
		const char *part;
		/* Of the 30 pins, only 25, 26 and 27 differ between the panels. */
		const char *spare_pins[3];
	} connector;
};

#define DLVDS_DUAL_COMPATIBLE	"panel-dual-lvds"
#define DLVDS_SINGLE_COMPATIBLE	"panel-single-lvds"

/* Each entry's data is its datasheet. The two generic compatibles, which have none, come last. */
extern const struct of_device_id dlvds_catalogue[];

#define dlvds_for_each_desc(desc)						\
	for (const struct of_device_id *id__ = dlvds_catalogue; ((desc) = id__->data); id__++)

void dlvds_desc_limits(const struct dlvds_panel_desc *desc, struct dlvds_limits *limits);
void dlvds_desc_typical(const struct dlvds_panel_desc *desc, struct dlvds_timing *timing);
struct dlvds_range dlvds_step_window_us(const struct dlvds_panel_desc *desc, enum dlvds_step step);
u32 dlvds_signal_slack_us(const struct dlvds_panel_desc *desc);
bool dlvds_step_is_assumed(const struct dlvds_panel_desc *desc, enum dlvds_step step);
const char *dlvds_step_name(enum dlvds_step step);
const char *dlvds_window_text(char text[DLVDS_WINDOW_SIZE], struct dlvds_range window_us);

#endif
