/* SPDX-License-Identifier: GPL-2.0 */
/* Deprecated alias, kept for older modules. Include the headers below instead. */
#include "../common/dependency.h"
#include "../compat/released.h"
#include "../proxy/bridge-proxy.h"
