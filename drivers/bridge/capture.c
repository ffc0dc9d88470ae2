// SPDX-License-Identifier: GPL-2.0
/*
 * debugfs "capture": the slots that the transmitter must send for the frame on
 * screen. Opening the file copies that frame; reading packs it, a line at a time.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "bridge.h"

struct reader {
	struct dual_snapshot frame;
	char header[DLVDS_HEADER_SIZE];
	size_t header_size;
	u32 line_size;
	/* Guards the line below against threads that share the file. */
	struct mutex lock;
	__le64 *records;
	u32 packed_line;
};

static void free_reader(struct reader *reader)
{
	kvfree(reader->records);
	kvfree(reader->frame.pixels);
	kfree(reader);
}

static int capture_open(struct inode *inode, struct file *file)
{
	struct reader *reader = kzalloc(sizeof(*reader), GFP_KERNEL);
	int ret;

	if (!reader)
		return -ENOMEM;

	ret = lvds_bridge_snapshot(inode->i_private, &reader->frame);
	if (!ret) {
		reader->line_size = reader->frame.timing.h.total / DLVDS_LINKS * DLVDS_RECORD_SIZE;
		reader->records = kvmalloc(reader->line_size, GFP_KERNEL);
		ret = reader->records ? 0 : -ENOMEM;
	}
	if (ret) {
		free_reader(reader);
		return ret;
	}

	mutex_init(&reader->lock);
	reader->header_size = dlvds_pack_header(&reader->frame.timing, reader->header);
	reader->packed_line = U32_MAX;
	file->private_data = reader;

	return 0;
}

/* Finds the bytes at @position, up to the end of the header or of their line. */
static size_t locate(struct reader *reader, u64 position, const void **bytes)
{
	const struct dual_snapshot *frame = &reader->frame;
	size_t row;
	u32 offset;
	u64 line;

	if (position < reader->header_size) {
		*bytes = reader->header + position;
		return reader->header_size - position;
	}

	line = div_u64_rem(position - reader->header_size, reader->line_size, &offset);
	if (line >= frame->timing.v.total)
		return 0;

	if (line != reader->packed_line) {
		row = line < frame->timing.v.active ? line : 0;
		dlvds_pack_line(&frame->wire, &frame->timing, line,
				(const __le64 *)(frame->pixels + row * frame->timing.h.active),
				reader->records);
		reader->packed_line = line;
	}
	*bytes = (const u8 *)reader->records + offset;

	return reader->line_size - offset;
}

static ssize_t capture_read(struct file *file, char __user *buffer, size_t count, loff_t *position)
{
	struct reader *reader = file->private_data;
	size_t done = 0;
	int ret;

	ret = mutex_lock_interruptible(&reader->lock);
	if (ret)
		return ret;

	while (done < count) {
		const void *bytes;
		size_t size = locate(reader, *position, &bytes);

		size = min(size, count - done);
		if (!size)
			break;
		if (copy_to_user(buffer + done, bytes, size)) {
			ret = -EFAULT;
			break;
		}
		done += size;
		*position += size;
		cond_resched();
	}
	mutex_unlock(&reader->lock);

	return done ? (ssize_t)done : ret;
}

static int capture_release(struct inode *inode, struct file *file)
{
	free_reader(file->private_data);

	return 0;
}

const struct file_operations dual_capture_fops = {
	.owner = THIS_MODULE,
	.open = capture_open,
	.read = capture_read,
	.llseek = no_seek_end_llseek,
	.release = capture_release,
};
