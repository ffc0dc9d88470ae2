/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_OUTPUT_H
#define DLVDS_OUTPUT_H

struct device;

void dlvds_output_stop(struct device *dev);
void dlvds_output_restart(struct device *dev);

#endif
