/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SEQUENCE_H
#define DLVDS_SEQUENCE_H

#include <linux/mutex.h>

#include "../compat/sink.h"
#include "backlight.h"
#include "desc.h"
#include "transmitters.h"
#include "vcc.h"

struct seq_file;

/**
 * struct dlvds_sequence - a panel's power sequence
 * @dev: the panel
 * @desc: its limits
 * @transmitter: what sends its signal
 * @vcc: its supply
 * @backlight: its light
 * @lock: held for a whole step
 * @power: how far the panel is on
 * @adopted: @power is still the bootloader's choice
 * @vcc_edge: when Vcc came on, while the signal is still awaited
 * @signal_until: the last moment at which the signal surely ran, or 0
 * @measured_us: each step's last duration, or -1
 * @video_us: from Vcc to the video, where that comes after the clock; or 0
 * @warned: a bit for each step whose missed deadline is in the log
 */
struct dlvds_sequence {
	struct device *dev;
	const struct dlvds_panel_desc *desc;
	const struct dlvds_transmitter *transmitter;
	struct dlvds_vcc vcc;
	struct dlvds_backlight backlight;
	struct mutex lock; /* guards the rest, and the switches */
	enum dlvds_power power;
	bool adopted;
	struct dlvds_vcc_edge vcc_edge;
	ktime_t signal_until;
	s64 measured_us[DLVDS_STEP_COUNT];
	s64 video_us;
	unsigned long warned;
};

int dlvds_sequence_init(struct dlvds_sequence *sequence, struct device *dev,
			const struct dlvds_panel_desc *desc,
			const struct dlvds_transmitter *transmitter);
int dlvds_sequence_adopt(struct dlvds_sequence *sequence, bool keep_picture);
void dlvds_sequence_release(struct dlvds_sequence *sequence);
void dlvds_sequence_stop(struct dlvds_sequence *sequence);
int dlvds_sequence_prepare(struct dlvds_sequence *sequence);
int dlvds_sequence_enable(struct dlvds_sequence *sequence);
int dlvds_sequence_disable(struct dlvds_sequence *sequence);
void dlvds_sequence_unprepare(struct dlvds_sequence *sequence);
void dlvds_sequence_shutdown(struct dlvds_sequence *sequence);
void dlvds_sequence_print(struct dlvds_sequence *sequence, struct seq_file *out);

#endif
