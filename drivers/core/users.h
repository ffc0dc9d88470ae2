/* SPDX-License-Identifier: GPL-2.0 */
/* Deprecated alias, kept for older modules. Include the header below instead. */
#include "../proxy/drm-devices.h"
