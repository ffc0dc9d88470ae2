/* SPDX-License-Identifier: GPL-2.0 */
/* All that the code shared with the host tool may use of its surroundings. */
#ifndef DLVDS_ENV_H
#define DLVDS_ENV_H

#include <linux/media-bus-format.h>

#ifdef __KERNEL__
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>
#include <video/display_timing.h>
#else
#include "host-env.h"
#endif

#endif
