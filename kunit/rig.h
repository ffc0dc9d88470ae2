/* SPDX-License-Identifier: GPL-2.0 */
/* A board with the real drivers, whose supplies, lines and backlight are the test's. */
#ifndef DLVDS_TEST_RIG_H
#define DLVDS_TEST_RIG_H

#include <linux/kmsg_dump.h>
#include <linux/platform_device.h>

#include <drm/drm_client.h>
#include <drm/drm_modes.h>

#include "judges/monitor.h"
#include "sheets.h"

/* The devices, providers first. */
enum part {
	PART_VCC, PART_LIGHT, PART_CHIP0, PART_CHIP1, PART_CHIP2, PART_CHIP3, PART_BACKLIGHT,
	PART_LINES, PART_VCC_RAIL, PART_LIGHT_RAIL, PART_PANEL, PART_ENCODER,
	PART_DISPLAY, PART_COUNT
};

/* What can be high or low. The supplies and the backlight have their parts' numbers. */
enum rig_net {
	NET_VCC, NET_LIGHT, NET_CHIP0, NET_CHIP1, NET_CHIP2, NET_CHIP3, NET_BACKLIGHT,
	NET_RUN, NET_ENABLE, NET_MAP, NET_MODE, NET_B6B8, NET_COUNT
};

/* What lies between the controller and the panel. */
enum route { OUR_BRIDGE, LVDS_CODEC, NO_BRIDGE };

#define FIRST_LINE	NET_RUN

/**
 * struct rig - the board
 * @test: its test
 * @devices: NULL until added
 * @high: each net's level; NET_RUN is the power-down pin, which is active low
 * @driven: a line is an output
 * @edges: how often each net has changed
 * @edge_us: when it last did
 * @microvolts: the voltage of each supply, or 0 if it tells none
 * @enable_switches_vcc: the panel sees Vcc only while NET_ENABLE is high
 * @vcc: the regulator of NET_VCC
 * @no_chip: NET_RUN alone is the signal
 * @ungated: the transmitter sends whenever it is supplied
 * @vcc_off_on_us: the Vcc regulator's own least off time
 * @calls: the switching calls so far
 * @fail_call: the one of @calls that fails, or 0
 * @stuck: BIT(net) for each net whose every call fails
 * @glitch: BIT(net) for each net whose next call fails
 * @fault_sticks: the failure of @fail_call also sets its net in @stuck
 * @monitor: watches the panel's pins
 * @harmed: there has been a signal without Vcc, or a light without a signal
 * @client: of the display, once opened
 * @buffer: what it shows
 * @plane_x: where
 * @plane_y: where
 * @log: the kernel log's position at the start
 * @debugfs: a mount of its own, since a built-in test has no root
 * @user_buffer: for reading files
 */
struct rig {
	struct kunit *test;
	struct platform_device *devices[PART_COUNT];
	bool high[NET_COUNT];
	bool driven[NET_COUNT];
	u32 edges[NET_COUNT];
	s64 edge_us[NET_COUNT];
	int microvolts[NET_COUNT];
	bool enable_switches_vcc;
	struct regulator_dev *vcc;
	bool no_chip;
	bool ungated;
	u32 vcc_off_on_us;
	u32 calls;
	u32 fail_call;
	u32 stuck;
	u32 glitch;
	bool fault_sticks;
	struct monitor monitor;
	bool harmed;
	struct drm_client_dev client;
	struct drm_client_buffer *buffer;
	int plane_x, plane_y;
	struct kmsg_dump_iter log;
	struct vfsmount *debugfs;
	char __user *user_buffer;
};

extern u8 __dtbo_rig_begin[], __dtbo_rig_end[];
extern const char * const part_names[PART_COUNT];

/* rig.c. The rig is the test's priv; it starts as an M170E4-L01 with no device added. */
int rig_apply_overlay(struct kunit_suite *suite);
void rig_remove_overlay(struct kunit_suite *suite);
int rig_init(struct kunit *test);
void rig_exit(struct kunit *test);
void rig_name_route(const enum route *route, char *description);
void rig_name_part(const enum part *part, char *description);
void rig_feed_through(struct rig *rig, const char *supply, enum part rail);
void rig_use_panel(struct rig *rig, const struct expected_sheet *sheet);
void rig_use_chip(struct rig *rig, const char *compatible);
void rig_use_route(struct rig *rig, enum route route);
void rig_add(struct rig *rig, enum part part);
void rig_remove(struct rig *rig, enum part part);
void rig_add_up_to(struct rig *rig, enum part last);
void rig_start(struct rig *rig);
bool rig_is_bound(struct rig *rig, enum part part);
void rig_bind(struct rig *rig, enum part part);
void rig_unbind(struct rig *rig, enum part part);
struct drm_panel *rig_panel(struct rig *rig);
void rig_expect_probe_error(struct rig *rig, enum part part, const char *message);

#define RIG_SUITE(suite_name, cases)		\
	static struct kunit_suite cases##_suite = {	\
		.name = "dlvds_" suite_name,	\
		.suite_init = rig_apply_overlay,	\
		.suite_exit = rig_remove_overlay,	\
		.init = rig_init,		\
		.exit = rig_exit,		\
		.test_cases = cases,		\
	};					\
	kunit_test_suite(cases##_suite)

#define SLOW_CASE_PARAM(test, generator) \
	KUNIT_CASE_PARAM_ATTR(test, generator, { .speed = KUNIT_SPEED_SLOW })

/* rig-pins.c */
int rig_register_providers(struct rig *rig);
void rig_watch(struct rig *rig, const struct dlvds_range step_ms[DLVDS_STEP_COUNT]);
void rig_preset(struct rig *rig, u32 high_nets);
void rig_expect_no_violation(struct rig *rig);
void rig_expect_lit(struct rig *rig);
void rig_expect_off(struct rig *rig);
void rig_expect_prompt_steps(struct rig *rig);

/* rig-tree.c. Paths are relative to the board; change the tree before adding its device. */
#define INPUT_ENDPOINT		"encoder/ports/port@0/endpoint"
#define FIRST_ENDPOINT		"encoder/ports/port@1/endpoint"
#define SECOND_ENDPOINT		"encoder/ports/port@2/endpoint"
#define FIRST_PANEL_PORT	"panel/ports/port@0"
#define SECOND_PANEL_PORT	"panel/ports/port@1"
#define TIMING_NODE		"panel/panel-timing"

struct device_node *rig_node(struct rig *rig, const char *path);
void rig_detach(struct rig *rig, const char *path);
void rig_delete(struct rig *rig, const char *path, const char *property);
void rig_set_strings(struct rig *rig, const char *path, const char *property,
		     const char * const *values, size_t count);
void rig_set_string(struct rig *rig, const char *path, const char *property, const char *value);
void rig_set_cells(struct rig *rig, const char *path, const char *property, const u32 *cells,
		   size_t count);
#define rig_set(rig, path, property, ...)					\
	rig_set_cells(rig, path, property, (const u32[]){ __VA_ARGS__ },	\
		      sizeof((const u32[]){ __VA_ARGS__ }) / sizeof(u32))
void rig_set_timing(struct rig *rig, const struct dlvds_timing *timing);
void rig_swap_links(struct rig *rig);
void rig_describe_full_hd(struct rig *rig);
void rig_describe_tiny(struct rig *rig);

/* rig-display.c */
struct dlvds_timing sxga(u32 clock_khz, u32 htotal, u32 vtotal);
struct drm_display_mode sxga_mode(u32 clock_khz, u32 htotal, u32 vtotal);
void rig_open_unlisted(struct rig *rig);
void rig_stretch_lines(struct rig *rig);
void rig_open(struct rig *rig);
void rig_close(struct rig *rig);
struct drm_connector *rig_connector(struct rig *rig);
struct drm_crtc *rig_crtc(struct rig *rig);
const struct drm_bridge_state *rig_bridge_state(struct rig *rig);
int rig_probe_modes(struct rig *rig);
struct drm_display_mode *rig_preferred_mode(struct rig *rig);
int rig_commit(struct rig *rig, const struct drm_display_mode *mode, bool test_only);
void rig_queue_commit(struct rig *rig, const struct drm_display_mode *mode);
void rig_on(struct rig *rig);
void rig_off(struct rig *rig);
void rig_cycle(struct rig *rig);

/* rig-files.c */
struct file *rig_open_file(struct rig *rig, enum part part, const char *name);
size_t rig_read(struct rig *rig, struct file *file, void *buffer, size_t size);
void rig_expect_in_file(struct rig *rig, enum part part, const char *name, const char *text);
void rig_mark_log(struct rig *rig);
int rig_count_in_log(struct rig *rig, const char *text);

#endif
