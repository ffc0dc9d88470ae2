/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_VCD_H
#define DLVDS_VCD_H

#include "capture.h"

/* Reads the whole capture, and writes its lines from @first to @last. */
bool write_vcd(FILE *out, struct capture *capture, u32 first, u32 last);

#endif
