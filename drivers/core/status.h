/* SPDX-License-Identifier: GPL-2.0 */
/* Modules that were written against a release include this name. */
#include "../common/status.h"
#include "../compat/released.h"
