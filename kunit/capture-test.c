// SPDX-License-Identifier: GPL-2.0
/* From a client's framebuffer, through the capture file, to the independent decoder. */

#include <linux/file.h>
#include <linux/fs.h>
#include <linux/hash.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "judges/unpack.h"
#include "rig.h"

#define TINY_HEADER	"DLVDS 1 500 100 80\n"

static const struct scene {
	const char *name;
	u32 format;
	bool swapped, six_bits, full_hd;
	int x, y;
} scenes[] = {
	{ "XRGB8888", DRM_FORMAT_XRGB8888 },
	{ "ARGB8888", DRM_FORMAT_ARGB8888 },
	{ "RGB565", DRM_FORMAT_RGB565 },
	{ "even pixels first", DRM_FORMAT_XRGB8888, .swapped = true },
	{ "18-bit source", DRM_FORMAT_XRGB8888, .six_bits = true },
	{ "plane off the top left", DRM_FORMAT_RGB565, .x = -5, .y = -3 },
	{ "plane off the bottom right", DRM_FORMAT_XRGB8888, .x = 33, .y = 7 },
	{ "1920x1080 JEIDA, small plane", DRM_FORMAT_XRGB8888, .full_hd = true, .x = 1870, .y = 1 },
};

KUNIT_ARRAY_PARAM_DESC(scene, scenes, name);

#define PLANE_WIDTH	64
#define PLANE_HEIGHT	32

static u32 stored_pixel(u32 x, u32 y)
{
	return hash_32(y * PLANE_WIDTH + x, 32);
}

static u32 shown_pixel(const struct scene *scene, u32 x, u32 y)
{
	u32 pixel = stored_pixel(x, y), r = pixel >> 11 & 31, g = pixel >> 5 & 63, b = pixel & 31;

	if (x >= PLANE_WIDTH || y >= PLANE_HEIGHT)
		return 0;
	if (scene->format == DRM_FORMAT_RGB565)
		return (r * 33 / 4) << 16 | (g * 65 / 16) << 8 | b * 33 / 4;

	return pixel & (scene->six_bits ? 0xfcfcfc : 0xffffff);
}

static void show(struct rig *rig, u32 format)
{
	struct drm_client_buffer *buffer;
	struct iosys_map map;
	u32 cpp;

	buffer = drm_client_framebuffer_create(&rig->client, PLANE_WIDTH, PLANE_HEIGHT, format);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, buffer);
	rig->buffer = buffer;
	cpp = buffer->fb->format->cpp[0];

	KUNIT_ASSERT_EQ(rig->test, drm_client_buffer_vmap(buffer, &map), 0);
	for (u32 y = 0; y < PLANE_HEIGHT; y++) {
		for (u32 x = 0; x < PLANE_WIDTH; x++) {
			__le32 pixel = cpu_to_le32(stored_pixel(x, y));

			iosys_map_memcpy_to(&map, y * buffer->pitch + x * cpp, &pixel, cpp);
		}
	}
	drm_client_buffer_vunmap(buffer);
	rig_on(rig);
}

KUNIT_DEFINE_ACTION_WRAPPER(close_file, __fput_sync, struct file *);

static struct file *open_capture(struct rig *rig, const char *header)
{
	struct file *file = rig_open_file(rig, PART_ENCODER, "capture");
	char first_line[32] = {};

	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, file);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, close_file, file), 0);
	rig_read(rig, file, first_line, strlen(header));
	KUNIT_ASSERT_STREQ(rig->test, first_line, header);

	return file;
}

static void expect_frame(struct rig *rig, struct file *file, const struct scene *scene,
			 const struct drm_display_mode *mode)
{
	struct receiver *receiver = kunit_kmalloc(rig->test, sizeof(*receiver), GFP_KERNEL);
	size_t size = mode->htotal * 4;
	u8 *line = kunit_kmalloc(rig->test, size, GFP_KERNEL);

	KUNIT_ASSERT_TRUE(rig->test, receiver && line);
	receiver_init(receiver, scene->full_hd ? MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA :
						 MEDIA_BUS_FMT_RGB888_1X7X4_SPWG);

	for (u32 y = 0; y < mode->vtotal; y++) {
		KUNIT_ASSERT_EQ(rig->test, rig_read(rig, file, line, size), size);

		/* The middle of a large frame is all alike. */
		for (u32 x = 0; x < mode->htotal && (y < 40 || y + 2 >= mode->vdisplay); x++) {
			u32 expected = x >= mode->hdisplay || y >= mode->vdisplay ? 0 :
				       SAMPLE_DE | shown_pixel(scene, x - scene->x, y - scene->y);

			KUNIT_ASSERT_EQ_MSG(rig->test,
					    receive(receiver, line + 4 * (x ^ scene->swapped)),
					    expected, "pixel %u, %u", x, y);
		}
	}
	KUNIT_EXPECT_EQ(rig->test, rig_read(rig, file, line, size), 0);
}

static void frame_comes_back(struct kunit *test)
{
	const struct scene *scene = test->param_value;
	struct rig *rig = test->priv;

	if (scene->full_hd)
		rig_describe_full_hd(rig);
	else
		rig_describe_tiny(rig);
	if (scene->swapped)
		rig_swap_links(rig);
	if (scene->six_bits)
		rig_set(rig, INPUT_ENDPOINT, "bus-width", 18);
	rig->plane_x = scene->x;
	rig->plane_y = scene->y;
	rig_start(rig);
	show(rig, scene->format);

	expect_frame(rig,
		     open_capture(rig, scene->full_hd ? "DLVDS 1 74250 1100 1125\n" : TINY_HEADER),
		     scene, rig_preferred_mode(rig));
}

static void reader_keeps_its_frame_across_a_modeset(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct file *first, *second;

	rig_describe_tiny(rig);
	rig_start(rig);
	show(rig, DRM_FORMAT_XRGB8888);
	first = open_capture(rig, TINY_HEADER);
	second = open_capture(rig, TINY_HEADER);

	expect_frame(rig, second, &scenes[0], rig_preferred_mode(rig));
	rig_off(rig);
	expect_frame(rig, first, &scenes[0], rig_preferred_mode(rig));
}

static void expect_failure(struct rig *rig, int error, const char *reason)
{
	KUNIT_EXPECT_EQ(rig->test, PTR_ERR(rig_open_file(rig, PART_ENCODER, "capture")), error);
	rig_expect_in_file(rig, PART_ENCODER, "status", reason);
}

static void failure_has_a_reason(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_describe_tiny(rig);
	rig_start(rig);
	expect_failure(rig, -ENODATA, "capture failed: the display is off");

	show(rig, DRM_FORMAT_XBGR8888);
	expect_failure(rig, -EOPNOTSUPP, "capture failed: the format is XB24");

	rig_off(rig);
	expect_failure(rig, -ENODATA, "capture failed: the display is off");
}

static struct kunit_case capture_cases[] = {
	KUNIT_CASE_PARAM(frame_comes_back, scene_gen_params),
	KUNIT_CASE(reader_keeps_its_frame_across_a_modeset),
	KUNIT_CASE(failure_has_a_reason),
	{ }
};

RIG_SUITE("capture", capture_cases);
