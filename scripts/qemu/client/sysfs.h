/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SYSFS_H
#define DLVDS_SYSFS_H

#include <stdbool.h>

#define TEXT_SIZE	4096

/* Both return false if the file is missing, or if the kernel refuses. */
bool write_text(const char *path, const char *text);
bool read_text(const char *path, char text[TEXT_SIZE]);

#endif
