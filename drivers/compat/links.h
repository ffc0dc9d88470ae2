/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_LINKS_H
#define DLVDS_LINKS_H

struct device;

int dlvds_depend_on(struct device *consumer, struct device *supplier);
void dlvds_links_exit(void);

#endif
