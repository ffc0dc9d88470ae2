// SPDX-License-Identifier: GPL-2.0
/* The kernel's small files. */

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "sysfs.h"

bool write_text(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	bool written;

	if (fd < 0)
		return false;

	written = write(fd, text, strlen(text)) >= 0;
	close(fd);

	return written;
}

bool read_text(const char *path, char text[TEXT_SIZE])
{
	int fd = open(path, O_RDONLY);
	ssize_t length;

	text[0] = '\0';
	if (fd < 0)
		return false;

	length = read(fd, text, TEXT_SIZE - 1);
	close(fd);
	if (length < 0)
		return false;

	text[length] = '\0';

	return true;
}
