// SPDX-License-Identifier: GPL-2.0
/* The host's decoder and pin monitor, which judge the drivers here too. */

#include "../scripts/dlvds/unpack.c"
#include "../scripts/monitor/monitor.c"
