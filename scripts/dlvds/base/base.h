/* SPDX-License-Identifier: GPL-2.0 */
/* What every file of the tool takes for granted: the C library, the kernel's types, and loops. */
#ifndef DLVDS_TOOL_BASE_H
#define DLVDS_TOOL_BASE_H

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <unistd.h>

#include "core/env.h"

#define for_each_of(item, array, count) \
	for (__auto_type item = (array); (count) && (item) < (array) + (count); (item)++)
#define for_each(item, array)	for_each_of(item, array, ARRAY_SIZE(array))

#endif
