// SPDX-License-Identifier: GPL-2.0
/*
 * The power sequence. The signal is the bridge's: it starts between prepare and
 * enable, and stops between disable and unprepare. So the waits count from the
 * later call, and the deadlines from the earlier one.
 */

#include <linux/device.h>
#include <linux/seq_file.h>

#include "../core/explain.h"
#include "sequence.h"

static void wait_step(struct dlvds_sequence *sequence, enum dlvds_step step, ktime_t since)
{
	dlvds_wait_until(since, dlvds_step_window_us(sequence->sheet, step).min);
}

static void measure_step(struct dlvds_sequence *sequence, enum dlvds_step step, ktime_t from,
			 ktime_t to)
{
	u32 max_us = dlvds_step_window_us(sequence->sheet, step).max;
	s64 took_us = ktime_us_delta(to, from);
	char took_ms[DLVDS_NUMBER_SIZE];

	sequence->measured_us[step] = took_us;
	if (max_us && took_us > max_us && !__test_and_set_bit(step, &sequence->warned))
		dev_warn(sequence->dev, "%s took %s ms, but the panel allows %u ms%s\n",
			 dlvds_step_name(step), dlvds_decimal(took_ms, took_us * 1000),
			 sequence->sheet->step_ms[step].max,
			 dlvds_step_is_assumed(sequence->sheet, step) ? " (assumed)" : "");
}

static ktime_t wait_off_time(struct dlvds_sequence *sequence)
{
	return dlvds_vcc_wait_off_time(&sequence->vcc,
				       dlvds_step_window_us(sequence->sheet, DLVDS_POWER_OFF).min);
}

static int power_on(struct dlvds_sequence *sequence)
{
	struct dlvds_vcc_edge *edge = &sequence->vcc_edge;
	ktime_t off_since;
	int ret;

	/* Finishes a switch-off that failed. If it fails again, Vcc is simply still on. */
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
	wait_step(sequence, DLVDS_POWER_TO_SIGNAL, edge->at);

	return 0;
}

static int light_off(struct dlvds_sequence *sequence)
{
	int ret = dlvds_lamp_off(&sequence->lamp);
	ktime_t dark = ktime_get_boottime();

	if (ret)
		return ret;

	sequence->power = DLVDS_POWERED;
	wait_step(sequence, DLVDS_DARK_TO_SIGNAL_OFF, dark);
	sequence->signal_until = ktime_get_boottime();
	measure_step(sequence, DLVDS_DARK_TO_SIGNAL_OFF, dark, sequence->signal_until);

	return 0;
}

static int light_on(struct dlvds_sequence *sequence)
{
	ktime_t signal = ktime_get_boottime();
	int ret;

	if (sequence->vcc_edge.real)
		measure_step(sequence, DLVDS_POWER_TO_SIGNAL, sequence->vcc_edge.at, signal);
	sequence->vcc_edge.real = false;

	wait_step(sequence, DLVDS_SIGNAL_TO_LIGHT, signal);
	measure_step(sequence, DLVDS_SIGNAL_TO_LIGHT, signal, ktime_get_boottime());

	sequence->power = DLVDS_LIT;
	ret = dlvds_lamp_on(&sequence->lamp);

	/* A lamp that can be neither lit nor darkened counts as lit, and keeps its signal. */
	return ret && !light_off(sequence) ? ret : 0;
}

static void power_off(struct dlvds_sequence *sequence)
{
	int ret;

	/* Gives a supply or a lamp that would not go off another try. */
	if (sequence->power == DLVDS_LIT || sequence->lamp.supply.held)
		dlvds_lamp_off(&sequence->lamp);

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

/* Fails if the lamp may still shine: the caller should then keep the signal. */
int dlvds_sequence_disable(struct dlvds_sequence *sequence)
{
	int ret = 0;

	mutex_lock(&sequence->lock);
	if (sequence->power == DLVDS_LIT)
		ret = light_off(sequence);
	mutex_unlock(&sequence->lock);

	return ret;
}

/* Reports no failure: DRM would take the panel for prepared, and skip the next prepare. */
void dlvds_sequence_unprepare(struct dlvds_sequence *sequence)
{
	mutex_lock(&sequence->lock);
	power_off(sequence);
	mutex_unlock(&sequence->lock);
}

void dlvds_sequence_shutdown(struct dlvds_sequence *sequence)
{
	/* If the panel is still on, so is a signal that it cannot stop: Vcc has to stay. */
	dlvds_sequence_disable(sequence);

	/* The bootloader cannot know how long Vcc has been off. */
	if (system_state == SYSTEM_RESTART)
		wait_off_time(sequence);
}

void dlvds_sequence_print(struct dlvds_sequence *sequence, struct seq_file *out)
{
	static const char * const states[] = { "off", "powered", "lit" };
	char took[DLVDS_NUMBER_SIZE], limits[2 * DLVDS_NUMBER_SIZE];

	mutex_lock(&sequence->lock);
	seq_printf(out, "panel: %s\nstate: %s\n", sequence->sheet->name, states[sequence->power]);
	seq_printf(out, "%-28s %12s  %s\n", "step", "last, in ms", "limits");

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		struct dlvds_range window = dlvds_step_window_us(sequence->sheet, step);
		s64 us = sequence->measured_us[step];

		dlvds_window_text(window, limits, sizeof(limits));
		seq_printf(out, "%-28s %12s  %s%s%s\n", dlvds_step_name(step),
			   us < 0 ? "-" : dlvds_decimal(took, us * 1000), limits,
			   dlvds_step_is_assumed(sequence->sheet, step) ? " (assumed)" : "",
			   window.max && us > window.max ? " MISSED" : "");
	}
	mutex_unlock(&sequence->lock);
}

static void sequence_release(void *sequence)
{
	dlvds_sequence_disable(sequence);
	dlvds_sequence_unprepare(sequence);
}

/* Set up last in a probe: from here on, a failure switches a panel that was lit off. */
int devm_dlvds_sequence_init(struct dlvds_sequence *sequence, struct device *dev,
			     const struct dlvds_sheet *sheet)
{
	bool powered;
	int ret;

	sequence->dev = dev;
	sequence->sheet = sheet;
	mutex_init(&sequence->lock);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		sequence->measured_us[step] = -1;

	ret = dlvds_vcc_get(&sequence->vcc, dev) ?: dlvds_lamp_get(&sequence->lamp, dev);
	if (ret)
		return ret;

	ret = dlvds_vcc_adopt(&sequence->vcc, &powered);
	if (ret)
		return dev_err_probe(dev, ret, "cannot take over Vcc\n");

	if (dlvds_lamp_adopt(&sequence->lamp, powered))
		sequence->power = DLVDS_LIT;
	else if (powered)
		sequence->power = DLVDS_POWERED;

	return devm_add_action_or_reset(dev, sequence_release, sequence);
}
