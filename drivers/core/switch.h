/* SPDX-License-Identifier: GPL-2.0 */
/* Deprecated alias, kept for older modules. Include the headers below instead. */
#include "../common/line.h"
#include "../common/supply.h"
#include "../compat/released.h"
