/* SPDX-License-Identifier: GPL-2.0 */
/* Deprecated alias, kept for older modules. Include the headers below instead. */
#include "../compat/kernel.h"
#include "../compat/released.h"
