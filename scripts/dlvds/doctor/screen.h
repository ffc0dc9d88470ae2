/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SCREEN_H
#define DLVDS_SCREEN_H

#include <xf86drmMode.h>

#include "base/picture.h"

/**
 * struct screen - the panel of the running system
 * @fd: its DRM device, or -1
 * @name: its connector's
 * @connector_id: that connector
 * @before: its CRTC as it was found
 * @mode: the mode that it has, or else prefers
 * @changed: a picture of ours is on it
 */
struct screen {
	int fd;
	char name[32];
	u32 connector_id;
	drmModeCrtc *before;
	drmModeModeInfo mode;
	bool changed;
};

/* These two say why they failed. Close @screen, after a failure too. */
bool screen_open(struct screen *screen, const char *connector);
bool screen_show(struct screen *screen, const struct picture *picture);
void screen_close(struct screen *screen);

#endif
