// SPDX-License-Identifier: GPL-2.0
/*
 * "status" is the first thing to read when the panel is black. "capture" has the slots that the
 * transmitter must send for the frame on screen: opening copies that frame, and reading packs it.
 */

#include <linux/debugfs.h>

#include "../common/debugfs.h"
#include "bridge.h"

static int status_show(struct seq_file *out, void *unused)
{
	static const char * const levels[] = {
		"off", "transmitter ready", "panel powered", "signal on", "lit",
	};
	struct lvds_bridge *lvds = out->private;
	bool padded = lvds->input_format == MEDIA_BUS_FMT_RGB666_1X24_CPADHI;
	u32 mapping = lvds_bridge_mapping(lvds);

	mutex_lock(&lvds->lock);
	seq_printf(out, "state: %s\n", levels[READ_ONCE(lvds->level)]);
	seq_printf(out, "input: %s%d-bit\n", padded ? "padded " : "",
		   lvds->wire.six_bits ? 18 : 24);
	seq_printf(out, "mapping: %s\n", dlvds_mapping_name(mapping) ?: "unknown");
	seq_printf(out, "pixel order: %s\n", lvds->wire.even_first ? "even-odd" : "odd-even");
	dlvds_status_print(lvds->panel_info.status, out);
	if (lvds->capture_error[0])
		seq_printf(out, "capture failed: %s\n", lvds->capture_error);
	if (lvds->planes_left_out)
		seq_printf(out, "capture left out: %u visible plane%s beside the primary\n",
			   lvds->planes_left_out, lvds->planes_left_out == 1 ? "" : "s");
	mutex_unlock(&lvds->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

static int capture_release(struct inode *inode, struct file *file)
{
	struct dual_snapshot *frame = file->private_data;

	kvfree(frame->pixels);
	kfree(frame);

	return 0;
}

static int capture_open(struct inode *inode, struct file *file)
{
	struct dual_snapshot *frame = kzalloc(sizeof(*frame), GFP_KERNEL);
	int ret;

	if (!frame)
		return -ENOMEM;

	file->private_data = frame;
	ret = lvds_bridge_snapshot(inode->i_private, frame);
	if (ret)
		capture_release(inode, file);

	return ret;
}

/* Reads from @position up to the end of the header, or of that line, which it packs in @line. */
static ssize_t read_piece(const struct dual_snapshot *frame, char __user *buffer, size_t count,
			  loff_t position, __le64 *line, u32 line_size)
{
	const struct dlvds_timing *timing = &frame->timing;
	char header[DLVDS_HEADER_SIZE];
	size_t header_size = dlvds_pack_header(timing, header), row;
	u32 offset;
	u64 y;

	if (position < header_size)
		return simple_read_from_buffer(buffer, count, &position, header, header_size);

	y = div_u64_rem(position - header_size, line_size, &offset);
	if (y >= timing->v.total)
		return 0;

	row = y < timing->v.active ? y : 0;
	dlvds_pack_line(&frame->wire, timing, y,
			(const __le64 *)(frame->pixels + row * timing->h.active), line);

	return simple_read_from_buffer(buffer, count, &(loff_t){ offset }, line, line_size);
}

static ssize_t capture_read(struct file *file, char __user *buffer, size_t count, loff_t *position)
{
	const struct dual_snapshot *frame = file->private_data;
	u32 line_size = frame->timing.h.total / DLVDS_LINKS * DLVDS_RECORD_SIZE;
	__le64 *line = kvmalloc(line_size, GFP_KERNEL);
	ssize_t done = 0, ret;

	if (!line)
		return -ENOMEM;

	while ((ret = read_piece(frame, buffer + done, count - done, *position, line,
				 line_size)) > 0) {
		done += ret;
		*position += ret;
		cond_resched();
	}
	kvfree(line);

	return done ? done : ret;
}

static const struct file_operations capture_fops = {
	.owner = THIS_MODULE,
	.open = capture_open,
	.read = capture_read,
	.llseek = no_seek_end_llseek,
	.release = capture_release,
};

void lvds_bridge_add_debugfs(struct lvds_bridge *lvds)
{
	struct dentry *dir = devm_dlvds_debugfs_dir(lvds->dev);

	debugfs_create_file("status", 0444, dir, lvds, &status_fops);
	debugfs_create_file("capture", 0400, dir, lvds, &capture_fops);
}
