// SPDX-License-Identifier: GPL-2.0
/*
 * The power sequence. The signal is the transmitter's: it starts between prepare and
 * enable, and stops between disable and unprepare. So the waits count from the
 * later call, and the deadlines from the earlier one.
 */

#include <linux/seq_file.h>

#include "panel.h"

static void wait_step(struct dual_panel *panel, enum dlvds_step step, ktime_t since)
{
	dlvds_wait_until(since, dlvds_step_window_us(&panel->desc, step).min);
}

static const char *assumed_mark(const struct dual_panel *panel, enum dlvds_step step)
{
	return dlvds_step_is_assumed(&panel->desc, step) ? " (assumed)" : "";
}

/* Only the first miss of each deadline is worth a line in the log. */
static bool is_first_miss(struct dual_panel *panel, enum dlvds_step step, s64 took_us)
{
	u32 max_us = dlvds_step_window_us(&panel->desc, step).max;

	return max_us && took_us > max_us && !__test_and_set_bit(step, &panel->warned);
}

static void measure_step(struct dual_panel *panel, enum dlvds_step step, ktime_t from, ktime_t to)
{
	s64 took_us = ktime_us_delta(to, from);
	char took_ms[DLVDS_NUMBER_SIZE];

	panel->measured_us[step] = took_us;
	if (is_first_miss(panel, step, took_us))
		dev_warn(panel->dev, "%s took %s ms, but the panel allows %u ms%s\n",
			 dlvds_step_name(step), dlvds_decimal(took_ms, took_us * 1000),
			 panel->desc.step_ms[step].max, assumed_mark(panel, step));
}

/* Some transmitters send their clock well before the video, and enable the panel after both. */
static void measure_video(struct dual_panel *panel, ktime_t video)
{
	char video_ms[DLVDS_NUMBER_SIZE], clock_ms[DLVDS_NUMBER_SIZE];
	const enum dlvds_step step = DLVDS_POWER_TO_SIGNAL;
	s64 delay_us = panel->base.transmitter->video_delay_ms * USEC_PER_MSEC;

	panel->video_us = ktime_us_delta(video, panel->vcc_on_at);
	panel->measured_us[step] = max_t(s64, panel->video_us - delay_us, 0);
	if (is_first_miss(panel, step, panel->video_us))
		dev_warn(panel->dev,
			 "Vcc on to video took %s ms, but the panel allows %u ms%s for its signal; the LVDS clock came within %s ms\n",
			 dlvds_decimal(video_ms, panel->video_us * 1000),
			 panel->desc.step_ms[step].max, assumed_mark(panel, step),
			 dlvds_decimal(clock_ms, panel->measured_us[step] * 1000));
}

static int power_on(struct dual_panel *panel)
{
	ktime_t off_since;
	int ret;

	/* Finish a switch-off that failed. If Vcc stays on even so, no harm is done. */
	dual_panel_vcc_off(panel);
	off_since = dual_panel_wait_off_time(panel);

	ret = dual_panel_vcc_on(panel);
	if (ret) {
		dev_err(panel->dev, "cannot switch Vcc on: %pe\n", ERR_PTR(ret));
		return ret;
	}

	panel->power = DLVDS_POWERED;
	if (panel->awaits_signal)
		measure_step(panel, DLVDS_POWER_OFF, off_since, panel->vcc_on_at);

	/* The transmitter's own delay counts toward the wait. */
	wait_step(panel, DLVDS_POWER_TO_SIGNAL,
		  ktime_sub_ms(panel->vcc_on_at, panel->base.transmitter->delay_ms));

	return 0;
}

static int light_off(struct dual_panel *panel)
{
	int ret = dual_panel_backlight_off(panel);
	ktime_t dark = ktime_get_boottime();

	if (ret)
		return ret;

	panel->power = DLVDS_POWERED;
	wait_step(panel, DLVDS_DARK_TO_SIGNAL_OFF, dark);
	panel->signal_until = ktime_get_boottime();
	measure_step(panel, DLVDS_DARK_TO_SIGNAL_OFF, dark, panel->signal_until);

	return 0;
}

static int light_on(struct dual_panel *panel)
{
	ktime_t signal = ktime_get_boottime();
	int ret;

	if (panel->awaits_signal && panel->base.transmitter->video_delay_ms)
		measure_video(panel, signal);
	else if (panel->awaits_signal)
		measure_step(panel, DLVDS_POWER_TO_SIGNAL, panel->vcc_on_at, signal);
	panel->awaits_signal = false;

	wait_step(panel, DLVDS_SIGNAL_TO_LIGHT, signal);
	measure_step(panel, DLVDS_SIGNAL_TO_LIGHT, signal, ktime_get_boottime());

	panel->power = DLVDS_LIT;
	ret = dual_panel_backlight_on(panel);

	/* A backlight that obeys neither on nor off counts as on, and keeps its signal. */
	return ret && !light_off(panel) ? ret : 0;
}

static void power_off(struct dual_panel *panel)
{
	int ret;

	/* A backlight or its supply that would not go off gets another try. */
	if (panel->power == DLVDS_LIT || panel->backlight_supply.held)
		dual_panel_backlight_off(panel);

	if (panel->power != DLVDS_UNPOWERED)
		wait_step(panel, DLVDS_SIGNAL_OFF_TO_POWER_OFF, ktime_get_boottime());

	ret = dual_panel_vcc_off(panel);
	if (ret)
		dev_err(panel->dev, "cannot switch Vcc off: %pe\n", ERR_PTR(ret));
	else if (panel->signal_until)
		measure_step(panel, DLVDS_SIGNAL_OFF_TO_POWER_OFF, panel->signal_until,
			     ktime_get_boottime());

	panel->power = DLVDS_UNPOWERED;
	panel->signal_until = 0;
}

/* Takes the one step up to @wanted, unless the panel is there already. */
int dual_panel_power_up(struct dual_panel *panel, enum dlvds_power wanted)
{
	int ret = 0;

	mutex_lock(&panel->lock);
	panel->adopted = false;
	/* Mainline's panel bridge goes on after a prepare that failed. No light may follow. */
	if (panel->power == DLVDS_UNPOWERED)
		ret = wanted == DLVDS_POWERED ? power_on(panel) : -ENXIO;
	else if (panel->power < wanted)
		ret = light_on(panel);
	mutex_unlock(&panel->lock);

	return ret;
}

/* Takes the one step down. Fails if the backlight may still be on: keep the signal then. */
int dual_panel_power_down(struct dual_panel *panel, enum dlvds_power wanted)
{
	int ret = 0;

	mutex_lock(&panel->lock);
	if (wanted == DLVDS_UNPOWERED)
		power_off(panel);
	else if (panel->power == DLVDS_LIT)
		ret = light_off(panel);
	mutex_unlock(&panel->lock);

	return ret;
}

static void switch_off_boot_picture(struct dual_panel *panel)
{
	if (panel->power != DLVDS_LIT)
		dual_panel_backlight_off(panel);
	else if (light_off(panel))
		return;

	panel->signal_until = 0;
	/* Our bridge will stop the signal and then unprepare. So will DRM, after a prepare. */
	if (panel->base.transmitter->ours || dlvds_panel_is_prepared(&panel->base))
		return;

	if (panel->power == DLVDS_POWERED)
		power_off(panel);
}

/* Switches off in order what a bootloader left on, unless the picture is to stay. */
int dual_panel_adopt(struct dual_panel *panel)
{
	int powered = dual_panel_adopt_vcc(panel);
	enum backlight_found found;

	if (powered < 0)
		return powered;

	mutex_lock(&panel->lock);
	found = dual_panel_adopt_backlight(panel);
	dlvds_supplies_reclaim(panel->dev);
	if (powered)
		panel->power = found == BACKLIGHT_OFF ? DLVDS_POWERED : DLVDS_LIT;
	panel->adopted = powered && found == BACKLIGHT_ON &&
			 panel->base.panel_info.keep_boot_picture;
	if (!panel->adopted)
		switch_off_boot_picture(panel);
	mutex_unlock(&panel->lock);

	return 0;
}

/* For an unbind, after the output was stopped. Only an unprepare shows that no signal runs. */
void dual_panel_release(struct dual_panel *panel)
{
	dual_panel_power_down(panel, DLVDS_POWERED);
	if (panel->power == DLVDS_UNPOWERED)
		dual_panel_power_down(panel, DLVDS_UNPOWERED);
	else
		dev_warn(panel->dev, "the signal may still run, so Vcc stays on until the next probe\n");

	dlvds_supply_leave_on(&panel->backlight_supply, panel->dev);
	dlvds_supply_leave_on(&panel->vcc, panel->dev);
}

int dual_panel_sequence_show(struct seq_file *out, void *unused)
{
	static const char * const states[] = { "off", "powered", "lit" };
	char took[DLVDS_NUMBER_SIZE], limits[DLVDS_WINDOW_SIZE];
	struct dual_panel *panel = out->private;

	mutex_lock(&panel->lock);
	seq_printf(out, "panel: %s\nstate: %s\n", panel->desc.name, states[panel->power]);
	seq_printf(out, "%-28s %12s  %s\n", "step", "last, in ms", "limits");

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range window = dlvds_step_window_us(&panel->desc, step);
		s64 us = panel->measured_us[step];

		seq_printf(out, "%-28s %12s  %s%s%s\n", dlvds_step_name(step),
			   us < 0 ? "-" : dlvds_decimal(took, us * 1000),
			   dlvds_window_text(limits, window), assumed_mark(panel, step),
			   window.max && us > window.max ? " MISSED" : "");
	}
	if (panel->video_us)
		seq_printf(out, "%-28s %12s  the signal above is the LVDS clock, at the latest\n",
			   "Vcc on to video", dlvds_decimal(took, panel->video_us * 1000));
	mutex_unlock(&panel->lock);

	return 0;
}
