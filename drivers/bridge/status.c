// SPDX-License-Identifier: GPL-2.0
/* debugfs "status": the first thing to read when the panel is black. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "encoder.h"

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
	struct dual_encoder *encoder = out->private;

	mutex_lock(&encoder->lock);
	seq_printf(out, "state: %s\n", levels[READ_ONCE(encoder->power.level)]);
	seq_printf(out, "input: %s\n", input_name(encoder->input_format));
	seq_printf(out, "mapping: %s\n", dual_mapping_text(encoder->wire.mapping, "unknown"));
	seq_printf(out, "pixel order: %s\n", encoder->wire.even_first ? "even-odd" : "odd-even");
	dlvds_status_print(encoder->status, out);
	if (encoder->capture_error[0])
		seq_printf(out, "capture failed: %s\n", encoder->capture_error);
	if (encoder->planes_left_out)
		seq_printf(out, "capture left out: %u visible plane%s beside the primary\n",
			   encoder->planes_left_out, encoder->planes_left_out == 1 ? "" : "s");
	mutex_unlock(&encoder->lock);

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
int devm_dual_encoder_claim_status(struct dual_encoder *encoder)
{
	mutex_init(&encoder->own_status.lock);
	encoder->status = &encoder->own_status;
	if (encoder->sink && encoder->sink->status)
		encoder->status = encoder->sink->status;
	WRITE_ONCE(encoder->status->bridge, encoder->dev);

	return devm_add_action_or_reset(encoder->dev, release_status, encoder->status);
}

void dual_encoder_add_status(struct dual_encoder *encoder, struct dentry *dir)
{
	debugfs_create_file("status", 0444, dir, encoder, &status_fops);
}
