/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_KMS_H
#define DLVDS_KMS_H

#include <stdbool.h>
#include <stdint.h>

#include <drm.h>

/**
 * struct kms - the display, or that which OUTPUT numbers.
 * Failures end the program, except where noted.
 * @fd: its DRM device
 * @connector: object IDs
 * @crtc: object IDs
 * @plane: object IDs
 * @overlay: object IDs
 * @preferred: the first mode on the list
 * @framebuffers: two, of that size
 * @pixels: the first one's, in XRGB8888
 * @pitch: bytes a line
 * @front: which of @framebuffers is shown
 */
struct kms {
	int fd;
	__u32 connector, crtc, plane, overlay;
	struct drm_mode_modeinfo preferred;
	__u32 framebuffers[2];
	__u8 *pixels;
	__u32 pitch;
	int front;
};

void kms_open(struct kms *kms, const struct drm_mode_modeinfo *known_mode);
unsigned int kms_list_modes(struct kms *kms);
void kms_close(struct kms *kms);
struct drm_mode_modeinfo kms_mode(const struct kms *kms, __u32 clock_khz, __u32 htotal,
				  __u32 vtotal);
/* These return false if the kernel refuses. A NULL @mode switches the display off. */
bool kms_set(struct kms *kms, const struct drm_mode_modeinfo *mode);
bool kms_test(struct kms *kms, const struct drm_mode_modeinfo *mode);
bool kms_commit(struct kms *kms, const struct drm_mode_modeinfo *mode);
bool kms_commit_with(struct kms *kms, const struct drm_mode_modeinfo *mode, __u32 flags);
bool kms_set_active(struct kms *kms, bool active, __u32 flags);
bool kms_queue_flip(struct kms *kms);

void kms_show_overlay(struct kms *kms);
__u64 kms_wait_vblank_us(struct kms *kms);
void kms_flip(struct kms *kms);

#endif
