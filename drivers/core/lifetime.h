/* SPDX-License-Identifier: GPL-2.0 */
/* Modules that were written against a release include this name. */
#include "../compat/bridge-proxy.h"
#include "../compat/links.h"
#include "../compat/released.h"
