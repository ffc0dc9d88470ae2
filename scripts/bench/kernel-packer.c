// SPDX-License-Identifier: GPL-2.0
/* The driver's packer a second time, under other names. */

#define dlvds_pack_line		kernel_pack_line
#define dlvds_pack_header	kernel_pack_header
#define dlvds_mapping_name	kernel_mapping_name
#define dlvds_mapping_by_name	kernel_mapping_by_name

#include "core/pack.c"
