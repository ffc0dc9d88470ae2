// SPDX-License-Identifier: GPL-2.0
/* debugfs "status": the first thing to read when the panel is black. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "bridge.h"

static const char *input_name(u32 format)
{
	if (format == MEDIA_BUS_FMT_RGB888_1X24)
		return "24-bit";

	return format == MEDIA_BUS_FMT_RGB666_1X18 ? "18-bit" : "padded 18-bit";
}

static int status_show(struct seq_file *out, void *unused)
{
	static const char * const levels[] = {
		[DUAL_OFF] = "off",
		[DUAL_CHIP_READY] = "transmitter ready",
		[DUAL_PANEL_POWERED] = "panel powered",
		[DUAL_SIGNAL] = "signal on",
		[DUAL_LIT] = "lit",
	};
	struct lvds_bridge *lvds = out->private;

	mutex_lock(&lvds->lock);
	seq_printf(out, "state: %s\n", levels[READ_ONCE(lvds->power.level)]);
	seq_printf(out, "input: %s\n", input_name(lvds->input_format));
	seq_printf(out, "mapping: %s\n", dual_mapping_text(lvds->wire.mapping, "unknown"));
	seq_printf(out, "pixel order: %s\n", lvds->wire.even_first ? "even-odd" : "odd-even");
	dlvds_status_print(lvds->status, out);
	if (lvds->capture_error[0])
		seq_printf(out, "capture failed: %s\n", lvds->capture_error);
	if (lvds->planes_left_out)
		seq_printf(out, "capture left out: %u visible plane%s beside the primary\n",
			   lvds->planes_left_out, lvds->planes_left_out == 1 ? "" : "s");
	mutex_unlock(&lvds->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

static void release_status(void *data)
{
	struct dlvds_status *status = data;

	dlvds_status_set_mode(status, NULL, NULL);
	WRITE_ONCE(status->bridge, NULL);
}

/* Our panel shows the same record in its own status file. */
int devm_lvds_bridge_claim_status(struct lvds_bridge *lvds)
{
	mutex_init(&lvds->own_status.lock);
	lvds->status = &lvds->own_status;
	if (lvds->sink && lvds->sink->status)
		lvds->status = lvds->sink->status;
	WRITE_ONCE(lvds->status->bridge, lvds->dev);

	return devm_add_action_or_reset(lvds->dev, release_status, lvds->status);
}

void lvds_bridge_add_status(struct lvds_bridge *lvds, struct dentry *dir)
{
	debugfs_create_file("status", 0444, dir, lvds, &status_fops);
}
