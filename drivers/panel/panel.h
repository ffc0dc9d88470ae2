/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DUAL_PANEL_H
#define DLVDS_DUAL_PANEL_H

#include <linux/device.h>

#include "../common/parallel-input.h"
#include "../common/supply.h"
#include "../proxy/panel-proxy.h"
#include "desc.h"

struct dual_panel {
	struct dlvds_panel base;
	struct device *dev;
	struct dlvds_panel_desc desc;
	/* The rules of the datasheet and of the transmitter together. */
	struct dlvds_limits limits;
	struct dlvds_status status;
	/* The preferred mode comes first. */
	struct dlvds_timing timings[1 + DLVDS_OTHER_CLOCKS];
	unsigned int timing_count;
	/* The connector reports connector_bus: the LVDS mapping, or the input of a codec. */
	struct dlvds_parallel_input connector_bus;
	bool unpowered_at_boot;

	/* The boot time at which Vcc last really went off, or 0. vcc_notifier writes it too. */
	atomic64_t off_since;
	struct notifier_block vcc_notifier;

	/* The lock is held for a whole step, and guards the members below. */
	struct mutex lock;
	struct dlvds_supply vcc;
	struct gpio_desc *enable_gpio;
	bool enable_asserted;
	struct backlight_device *backlight;
	struct dlvds_supply backlight_supply;
	enum dlvds_power power;
	/* The picture is still the bootloader's. */
	bool adopted;
	/* Set if we really switched Vcc on; a shared supply may have been on already. */
	bool awaits_signal;
	ktime_t vcc_on_at;
	/* The last moment at which the signal surely ran, or 0. */
	ktime_t signal_until;
	/* Each step's last duration, or -1. */
	s64 measured_us[DLVDS_STEP_COUNT];
	/* From Vcc to the video, where the video comes after the LVDS clock; or 0. */
	s64 video_us;
	/* A step's bit is set once its missed deadline is in the log. */
	unsigned long warned;
};

static inline struct dual_panel *to_dual_panel(struct dlvds_panel *base)
{
	return container_of(base, struct dual_panel, base);
}

/* graph.c */
int dual_panel_parse_graph(struct dual_panel *panel);

/* vcc.c */
int dual_panel_get_vcc(struct dual_panel *panel);
int dual_panel_adopt_vcc(struct dual_panel *panel);
ktime_t dual_panel_wait_off_time(struct dual_panel *panel);
int dual_panel_vcc_on(struct dual_panel *panel);
int dual_panel_vcc_off(struct dual_panel *panel);

/* backlight.c */
enum backlight_found { BACKLIGHT_OFF, BACKLIGHT_PARTLY_ON, BACKLIGHT_ON };

int dual_panel_get_backlight(struct dual_panel *panel);
enum backlight_found dual_panel_adopt_backlight(struct dual_panel *panel);
int dual_panel_backlight_on(struct dual_panel *panel);
int dual_panel_backlight_off(struct dual_panel *panel);

/* sequence.c */
int dual_panel_adopt(struct dual_panel *panel);
void dual_panel_release(struct dual_panel *panel);
int dual_panel_power_up(struct dual_panel *panel, enum dlvds_power wanted);
int dual_panel_power_down(struct dual_panel *panel, enum dlvds_power wanted);
int dual_panel_sequence_show(struct seq_file *out, void *unused);

#endif
