/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DEPENDENCY_H
#define DLVDS_DEPENDENCY_H

struct device;

int dlvds_depend_on(struct device *consumer, struct device *supplier);
void dlvds_dependencies_exit(void);

#endif
