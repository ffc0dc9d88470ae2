/* SPDX-License-Identifier: GPL-2.0 */
/* Both are compiled as the kernel is: -O2, with no vector instructions. */
#ifndef DLVDS_PACKERS_H
#define DLVDS_PACKERS_H

#include "core/pack.h"

typeof(dlvds_pack_line) kernel_pack_line, bit_by_bit_pack_line;

#endif
