/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BRIDGE_H
#define DLVDS_BRIDGE_H

#include <linux/device.h>
#include <linux/kthread.h>

#include "../common/status.h"
#include "../proxy/bridge-proxy.h"
#include "../compat/kernel.h"
#include "../common/panel-info.h"
#include "../common/supply.h"
#include "../core/pack.h"
#include "chip-table.h"

/* A transmitter's pins. A line is NULL where the board ties the pin. */
struct dual_chip {
	const struct dual_chip_info *info;
	struct dlvds_supply supplies[DUAL_CHIP_SUPPLIES];
	struct gpio_desc *straps[DUAL_STRAP_COUNT];
	/* Only this line can keep the signal from the panel while the display controller runs. */
	struct gpio_desc *powerdown;
	u32 lock_time_us;
};

/* At each level, all that the lower levels have switched on is still on. */
enum dual_level { DUAL_OFF, DUAL_CHIP_READY, DUAL_PANEL_POWERED, DUAL_SIGNAL, DUAL_LIT };

struct lvds_bridge {
	struct dlvds_bridge_provider base;
	struct device *dev;
	/* The panel on the links. panel_info.limits include the transmitter's. */
	struct dlvds_sink panel_info;
	u32 input_format;
	struct drm_bridge_timings input;
	/* wire.mapping is what the board is wired for, or 0 if the chip follows the panel. */
	struct dlvds_wire wire;

	/* power_lock is held for a whole change of level, which the worker makes. */
	struct mutex power_lock;
	struct kthread_worker worker;
	struct kthread_work work;
	struct dual_chip chip;
	enum dual_level level, wanted;

	/* lock guards the members below, and is never held across a wait. */
	struct mutex lock;
	/* The source of the picture, or NULL while the display is off. */
	struct drm_crtc *crtc;
	struct dlvds_timing timing;
	char capture_error[DLVDS_REASON_SIZE];
	unsigned int planes_left_out;
};

/* A frame as it was scanned out, with its active area in XRGB8888. */
struct dual_snapshot {
	struct dlvds_timing timing;
	struct dlvds_wire wire;
	__le32 *pixels;
};

/* What the links carry, or 0. Most of mainline's panels tell theirs only with their modes. */
static inline u32 lvds_bridge_mapping(const struct lvds_bridge *lvds)
{
	u32 mapping = lvds->wire.mapping ?: READ_ONCE(lvds->panel_info.mapping);

	return dlvds_mapping_name(mapping) ? mapping : 0;
}

/* chip.c */
int dual_chip_get(struct dual_chip *chip, struct device *dev);
bool dual_chip_is_sending(struct dual_chip *chip);
int dual_chip_supply(struct dual_chip *chip, u32 mapping);
int dual_chip_unsupply(struct dual_chip *chip);
int dual_chip_start(struct dual_chip *chip);

/* graph.c */
int lvds_bridge_parse_graph(struct lvds_bridge *lvds);

/* power.c */
int devm_lvds_bridge_power_init(struct lvds_bridge *lvds);
void lvds_bridge_power_up(struct lvds_bridge *lvds, enum dual_level level);
void lvds_bridge_power_down(struct lvds_bridge *lvds, enum dual_level level);

/* snapshot.c, debugfs.c */
int lvds_bridge_snapshot(struct lvds_bridge *lvds, struct dual_snapshot *snapshot);
void lvds_bridge_add_debugfs(struct lvds_bridge *lvds);

#endif
