// SPDX-License-Identifier: GPL-2.0
/* debugfs "status": the first thing to read when the panel is black. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "encoder.h"

static void print_timing(struct seq_file *out, const char *label, const struct dlvds_timing *t)
{
	seq_printf(out, "%s: %ux%u, %u kHz, total %u x %u\n", label, t->h.active, t->v.active,
		   t->clock_khz, t->h.total, t->v.total);
}

static void print_row(struct seq_file *out, const struct dlvds_words *row)
{
	seq_puts(out, "  ");
	seq_printf(out, DLVDS_FINDING_COLUMNS, row->rule, row->value, row->limit, row->margin);
	seq_putc(out, '\n');
}

static void print_margins(struct seq_file *out, const struct dual_encoder *encoder)
{
	const struct dlvds_limits *limits = dual_encoder_limits_for(encoder, &encoder->timing);
	struct dlvds_verdict verdict;
	struct dlvds_words words;

	dlvds_check(limits, &encoder->timing, &verdict);
	print_row(out, &(struct dlvds_words){ "rule", "value", "limit", "margin" });
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(limits, &verdict.findings[i], &words);
		print_row(out, &words);
	}
}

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
	seq_printf(out, "mapping: %s\n", dlvds_mapping_name(encoder->wire.mapping));
	seq_printf(out, "pixel order: %s\n", encoder->wire.even_first ? "even-odd" : "odd-even");

	if (encoder->crtc) {
		print_timing(out, "mode", &encoder->timing);
		print_margins(out, encoder);
	} else {
		seq_puts(out, "mode: none\n");
	}

	if (encoder->refusal[0]) {
		print_timing(out, "last refused", &encoder->refused);
		seq_printf(out, "reason: %s\n", encoder->refusal);
	}
	if (encoder->capture_error[0])
		seq_printf(out, "capture failed: %s\n", encoder->capture_error);
	mutex_unlock(&encoder->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

void dual_encoder_add_status(struct dual_encoder *encoder, struct dentry *dir)
{
	debugfs_create_file("status", 0444, dir, encoder, &status_fops);
}
