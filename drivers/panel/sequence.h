/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SEQUENCE_H
#define DLVDS_SEQUENCE_H

#include <linux/mutex.h>

#include "../core/sink.h"
#include "lamp.h"
#include "sheet.h"
#include "vcc.h"

struct seq_file;

/**
 * struct dlvds_sequence - a panel's power sequence
 * @dev: the panel
 * @sheet: its limits
 * @vcc: its supply
 * @lamp: its light
 * @lock: held for a whole step
 * @power: how far the panel is on
 * @vcc_edge: when Vcc came on, while the signal is still awaited
 * @signal_until: the last moment at which the signal surely ran, or 0
 * @measured_us: each step's last duration, or -1
 * @warned: a bit for each step whose missed deadline is in the log
 */
struct dlvds_sequence {
	struct device *dev;
	const struct dlvds_sheet *sheet;
	struct dlvds_vcc vcc;
	struct dlvds_lamp lamp;
	struct mutex lock; /* guards the rest, and the switches */
	enum dlvds_power power;
	struct dlvds_vcc_edge vcc_edge;
	ktime_t signal_until;
	s64 measured_us[DLVDS_STEP_COUNT];
	unsigned long warned;
};

int devm_dlvds_sequence_init(struct dlvds_sequence *sequence, struct device *dev,
			     const struct dlvds_sheet *sheet);
int dlvds_sequence_prepare(struct dlvds_sequence *sequence);
int dlvds_sequence_enable(struct dlvds_sequence *sequence);
int dlvds_sequence_disable(struct dlvds_sequence *sequence);
void dlvds_sequence_unprepare(struct dlvds_sequence *sequence);
void dlvds_sequence_shutdown(struct dlvds_sequence *sequence);
void dlvds_sequence_print(struct dlvds_sequence *sequence, struct seq_file *out);

#endif
