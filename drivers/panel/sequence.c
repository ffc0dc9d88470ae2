// SPDX-License-Identifier: GPL-2.0
/*
 * The power sequence. The signal is the transmitter's: it starts between prepare and
 * enable, and stops between disable and unprepare. So the waits count from the
 * later call, and the deadlines from the earlier one.
 */

#include <linux/device.h>
#include <linux/seq_file.h>

#include "../core/explain.h"
#include "sequence.h"

static void wait_step(struct dlvds_sequence *sequence, enum dlvds_step step, ktime_t since)
{
	dlvds_wait_until(since, dlvds_step_window_us(sequence->desc, step).min);
}

static const char *assumed_mark(const struct dlvds_sequence *sequence, enum dlvds_step step)
{
	return dlvds_step_is_assumed(sequence->desc, step) ? " (assumed)" : "";
}

static void measure_step(struct dlvds_sequence *sequence, enum dlvds_step step, ktime_t from,
			 ktime_t to)
{
	u32 max_us = dlvds_step_window_us(sequence->desc, step).max;
	s64 took_us = ktime_us_delta(to, from);
	char took_ms[DLVDS_NUMBER_SIZE];

	sequence->measured_us[step] = took_us;
	if (max_us && took_us > max_us && !__test_and_set_bit(step, &sequence->warned))
		dev_warn(sequence->dev, "%s took %s ms, but the panel allows %u ms%s\n",
			 dlvds_step_name(step), dlvds_decimal(took_ms, took_us * 1000),
			 sequence->desc->step_ms[step].max, assumed_mark(sequence, step));
}

static ktime_t wait_off_time(struct dlvds_sequence *sequence)
{
	return dlvds_vcc_wait_off_time(&sequence->vcc,
				       dlvds_step_window_us(sequence->desc, DLVDS_POWER_OFF).min);
}

static int power_on(struct dlvds_sequence *sequence)
{
	struct dlvds_vcc_edge *edge = &sequence->vcc_edge;
	ktime_t off_since;
	int ret;

	/* This finishes a switch-off that failed. If it fails again, Vcc is simply still on. */
	dlvds_vcc_off(&sequence->vcc);
	off_since = wait_off_time(sequence);

	ret = dlvds_vcc_on(&sequence->vcc, edge);
	if (ret) {
		dev_err(sequence->dev, "cannot switch Vcc on: %pe\n", ERR_PTR(ret));
		return ret;
	}

	sequence->power = DLVDS_POWERED;
	if (edge->real)
		measure_step(sequence, DLVDS_POWER_OFF, off_since, edge->at);

	/* The transmitter's own delay counts toward the wait. */
	wait_step(sequence, DLVDS_POWER_TO_SIGNAL,
		  ktime_sub_ms(edge->at, sequence->transmitter->delay_ms));

	return 0;
}

static int light_off(struct dlvds_sequence *sequence)
{
	int ret = dlvds_backlight_off(&sequence->backlight);
	ktime_t dark = ktime_get_boottime();

	if (ret)
		return ret;

	sequence->power = DLVDS_POWERED;
	wait_step(sequence, DLVDS_DARK_TO_SIGNAL_OFF, dark);
	sequence->signal_until = ktime_get_boottime();
	measure_step(sequence, DLVDS_DARK_TO_SIGNAL_OFF, dark, sequence->signal_until);

	return 0;
}

/* Some transmitters send their clock well before the video, and enable the panel after both. */
static void measure_signal(struct dlvds_sequence *sequence, ktime_t video)
{
	u32 max_ms = sequence->desc->step_ms[DLVDS_POWER_TO_SIGNAL].max;
	u32 video_delay_ms = sequence->transmitter->video_delay_ms;
	char video_ms[DLVDS_NUMBER_SIZE], clock_ms[DLVDS_NUMBER_SIZE];
	ktime_t edge = sequence->vcc_edge.at;

	if (!video_delay_ms) {
		measure_step(sequence, DLVDS_POWER_TO_SIGNAL, edge, video);
		return;
	}

	sequence->video_us = ktime_us_delta(video, edge);
	sequence->measured_us[DLVDS_POWER_TO_SIGNAL] =
		max_t(s64, sequence->video_us - video_delay_ms * USEC_PER_MSEC, 0);
	if (max_ms && sequence->video_us > max_ms * USEC_PER_MSEC &&
	    !__test_and_set_bit(DLVDS_POWER_TO_SIGNAL, &sequence->warned))
		dev_warn(sequence->dev,
			 "Vcc on to video took %s ms, but the panel allows %u ms%s for its signal; the LVDS clock came within %s ms\n",
			 dlvds_decimal(video_ms, sequence->video_us * 1000), max_ms,
			 assumed_mark(sequence, DLVDS_POWER_TO_SIGNAL),
			 dlvds_decimal(clock_ms,
				       sequence->measured_us[DLVDS_POWER_TO_SIGNAL] * 1000));
}

static int light_on(struct dlvds_sequence *sequence)
{
	ktime_t signal = ktime_get_boottime();
	int ret;

	if (sequence->vcc_edge.real)
		measure_signal(sequence, signal);
	sequence->vcc_edge.real = false;

	wait_step(sequence, DLVDS_SIGNAL_TO_LIGHT, signal);
	measure_step(sequence, DLVDS_SIGNAL_TO_LIGHT, signal, ktime_get_boottime());

	sequence->power = DLVDS_LIT;
	ret = dlvds_backlight_on(&sequence->backlight);

	/* A backlight that obeys neither on nor off counts as on, and keeps its signal. */
	return ret && !light_off(sequence) ? ret : 0;
}

static void power_off(struct dlvds_sequence *sequence)
{
	int ret;

	/* A backlight or its supply that would not go off gets another try. */
	if (sequence->power == DLVDS_LIT || sequence->backlight.supply.held)
		dlvds_backlight_off(&sequence->backlight);

	if (sequence->power != DLVDS_UNPOWERED)
		wait_step(sequence, DLVDS_SIGNAL_OFF_TO_POWER_OFF, ktime_get_boottime());

	ret = dlvds_vcc_off(&sequence->vcc);
	if (ret)
		dev_err(sequence->dev, "cannot switch Vcc off: %pe\n", ERR_PTR(ret));
	else if (sequence->signal_until)
		measure_step(sequence, DLVDS_SIGNAL_OFF_TO_POWER_OFF, sequence->signal_until,
			     ktime_get_boottime());

	sequence->power = DLVDS_UNPOWERED;
	sequence->signal_until = 0;
}

int dlvds_sequence_prepare(struct dlvds_sequence *sequence)
{
	int ret = 0;

	mutex_lock(&sequence->lock);
	sequence->adopted = false;
	if (sequence->power == DLVDS_UNPOWERED)
		ret = power_on(sequence);
	mutex_unlock(&sequence->lock);

	return ret;
}

int dlvds_sequence_enable(struct dlvds_sequence *sequence)
{
	int ret = 0;

	mutex_lock(&sequence->lock);
	/* Mainline's panel bridge goes on after a prepare that failed. */
	if (sequence->power == DLVDS_UNPOWERED)
		ret = -ENXIO;
	else if (sequence->power == DLVDS_POWERED)
		ret = light_on(sequence);
	mutex_unlock(&sequence->lock);

	return ret;
}

/* Fails if the backlight may still be on. The caller should then keep the signal. */
int dlvds_sequence_disable(struct dlvds_sequence *sequence)
{
	int ret = 0;

	mutex_lock(&sequence->lock);
	if (sequence->power == DLVDS_LIT)
		ret = light_off(sequence);
	mutex_unlock(&sequence->lock);

	return ret;
}

void dlvds_sequence_unprepare(struct dlvds_sequence *sequence)
{
	mutex_lock(&sequence->lock);
	power_off(sequence);
	mutex_unlock(&sequence->lock);
}

/*
 * Deals with a picture that DRM could not switch off, such as a bootloader's. Its signal
 * runs on, so Vcc goes only if the system will sleep, and nobody would restart that picture.
 */
void dlvds_sequence_stop(struct dlvds_sequence *sequence)
{
	mutex_lock(&sequence->lock);
	if (sequence->power == DLVDS_LIT)
		light_off(sequence);
	if (sequence->adopted && system_state == SYSTEM_RUNNING)
		power_off(sequence);
	mutex_unlock(&sequence->lock);
}

/* The bootloader cannot know how long Vcc has been off, so a reboot waits out the off time. */
void dlvds_sequence_shutdown(struct dlvds_sequence *sequence)
{
	if (system_state == SYSTEM_RESTART)
		wait_off_time(sequence);
}

void dlvds_sequence_print(struct dlvds_sequence *sequence, struct seq_file *out)
{
	static const char * const states[] = { "off", "powered", "lit" };
	char took[DLVDS_NUMBER_SIZE], limits[2 * DLVDS_NUMBER_SIZE];

	mutex_lock(&sequence->lock);
	seq_printf(out, "panel: %s\nstate: %s\n", sequence->desc->name, states[sequence->power]);
	seq_printf(out, "%-28s %12s  %s\n", "step", "last, in ms", "limits");

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range window = dlvds_step_window_us(sequence->desc, step);
		s64 us = sequence->measured_us[step];

		dlvds_window_text(window, limits, sizeof(limits));
		seq_printf(out, "%-28s %12s  %s%s%s\n", dlvds_step_name(step),
			   us < 0 ? "-" : dlvds_decimal(took, us * 1000), limits,
			   assumed_mark(sequence, step),
			   window.max && us > window.max ? " MISSED" : "");
	}
	if (sequence->video_us)
		seq_printf(out, "%-28s %12s  the signal above is the LVDS clock, at the latest\n",
			   "Vcc on to video", dlvds_decimal(took, sequence->video_us * 1000));
	mutex_unlock(&sequence->lock);
}

void dlvds_sequence_release(struct dlvds_sequence *sequence)
{
	dlvds_sequence_disable(sequence);
	dlvds_sequence_unprepare(sequence);

	/* The next probe will count the off time from boot, so it is waited out here. */
	if (sequence->vcc.unpowered_at_boot)
		wait_off_time(sequence);
}

static int adopt(struct dlvds_sequence *sequence, bool keep_picture)
{
	enum dlvds_backlight_state found;
	bool powered;
	int ret;

	ret = dlvds_vcc_adopt(&sequence->vcc, &powered);
	if (ret)
		return ret;

	found = dlvds_backlight_adopt(&sequence->backlight);
	if (!powered) {
		dlvds_backlight_off(&sequence->backlight);
		return 0;
	}

	sequence->power = found == DLVDS_BACKLIGHT_OFF ? DLVDS_POWERED : DLVDS_LIT;
	sequence->adopted = found == DLVDS_BACKLIGHT_ON && keep_picture;
	if (sequence->adopted)
		return 0;

	if (found == DLVDS_BACKLIGHT_OFF)
		dlvds_backlight_off(&sequence->backlight);
	else if (light_off(sequence))
		return 0;

	/* Our bridge will stop the signal, and then unprepare the panel. No other driver will. */
	sequence->signal_until = 0;
	if (!sequence->transmitter->ours)
		power_off(sequence);

	return 0;
}

/* Switches off in order what a bootloader left on, unless the picture is to stay. */
int dlvds_sequence_adopt(struct dlvds_sequence *sequence, bool keep_picture)
{
	int ret;

	mutex_lock(&sequence->lock);
	ret = adopt(sequence, keep_picture);
	mutex_unlock(&sequence->lock);

	return ret;
}

/* Gets the switches, and touches none. */
int dlvds_sequence_init(struct dlvds_sequence *sequence, struct device *dev,
			const struct dlvds_panel_desc *desc,
			const struct dlvds_transmitter *transmitter)
{
	int ret;

	sequence->dev = dev;
	sequence->desc = desc;
	sequence->transmitter = transmitter;
	mutex_init(&sequence->lock);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		sequence->measured_us[step] = -1;

	ret = dlvds_vcc_get(&sequence->vcc, dev, desc->vcc_mv);
	if (ret)
		return ret;

	return dlvds_backlight_get(&sequence->backlight, dev, desc->pwm_hz);
}
