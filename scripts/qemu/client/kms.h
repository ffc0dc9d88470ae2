/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_KMS_H
#define DLVDS_KMS_H

#include <stdbool.h>
#include <stdint.h>

#include <drm.h>

/**
 * struct kms - the machine's one display. Failures end the program, except where noted.
 * @fd: its DRM device
 * @connector: object IDs
 * @crtc: object IDs
 * @plane: object IDs
 * @preferred: the first mode on the list
 * @framebuffers: two, of that size
 * @pixels: the first one's, in XRGB8888
 * @pitch: bytes a line
 * @front: which of @framebuffers is shown
 */
struct kms {
	int fd;
	uint32_t connector, crtc, plane;
	struct drm_mode_modeinfo preferred;
	uint32_t framebuffers[2];
	uint8_t *pixels;
	uint32_t pitch;
	int front;
};

void kms_open(struct kms *kms);
void kms_close(struct kms *kms);
struct drm_mode_modeinfo kms_mode(const struct kms *kms, uint32_t clock_khz, uint32_t htotal,
				  uint32_t vtotal);
/* These two return false if the mode is refused. A NULL @mode switches the display off. */
bool kms_set(struct kms *kms, const struct drm_mode_modeinfo *mode);
bool kms_test(struct kms *kms, const struct drm_mode_modeinfo *mode);
void kms_flip(struct kms *kms);

void soak(struct kms *kms, unsigned int count, unsigned int seed);

#endif
