// SPDX-License-Identifier: GPL-2.0
/* Reads the drivers' debugfs files and the kernel log, as a user would. */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/mman.h>
#include <linux/mount.h>
#include <linux/sizes.h>
#include <linux/uaccess.h>

#include "rig.h"

/* No multiple of a record, so that reads start and end anywhere in a line. */
#define READ_SIZE	(SZ_64K - 3)

/* The caller ends with __fput_sync(), so that nothing outlives the test. */
struct file *rig_open_file(struct rig *rig, enum part part, const char *name)
{
	char path[80];

	if (!rig->user_buffer)
		rig->user_buffer = (char __user *)kunit_vm_mmap(rig->test, NULL, 0, SZ_64K,
								PROT_READ | PROT_WRITE,
								MAP_ANONYMOUS | MAP_PRIVATE, 0);
	if (!rig->debugfs) {
		rig->debugfs = kern_mount(get_fs_type("debugfs"));
		KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, rig->debugfs);
	}
	snprintf(path, sizeof(path), "dlvds/test-%s/%s", part_names[part], name);

	return file_open_root_mnt(rig->debugfs, path, O_RDONLY, 0);
}

size_t rig_read(struct rig *rig, struct file *file, void *buffer, size_t size)
{
	size_t done = 0;

	while (done < size) {
		ssize_t count = file->f_op->read(file, rig->user_buffer,
						 min(size - done, READ_SIZE), &file->f_pos);

		if (count <= 0 || copy_from_user(buffer + done, rig->user_buffer, count))
			break;
		done += count;
	}

	return done;
}

void rig_expect_in_file(struct rig *rig, enum part part, const char *name, const char *text)
{
	char *content = kunit_kzalloc(rig->test, SZ_4K, GFP_KERNEL);
	struct file *file = rig_open_file(rig, part, name);

	KUNIT_ASSERT_NOT_NULL(rig->test, content);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, file);
	rig_read(rig, file, content, SZ_4K - 1);
	__fput_sync(file);
	KUNIT_EXPECT_NOT_NULL_MSG(rig->test, strstr(content, text), "no \"%s\" in:\n%s", text,
				  content);
}

void rig_mark_log(struct rig *rig)
{
	kmsg_dump_rewind(&rig->log);
	rig->log.cur_seq = rig->log.next_seq;
}

/* The lines since the mark. */
int rig_count_in_log(struct rig *rig, const char *text)
{
	struct kmsg_dump_iter log = rig->log;
	char line[256];
	size_t length;
	int count = 0;

	while (kmsg_dump_get_line(&log, false, line, sizeof(line) - 1, &length)) {
		line[length] = '\0';
		count += !!strstr(line, text);
	}

	return count;
}
