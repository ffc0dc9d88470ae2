// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/prandom.h>

#include "judges/unpack.h"
#include "core/pack.h"

static const struct mapping {
	const char *name;
	u32 format;
	u32 colour_bits;
	/* Of a link's 28, the spare one is never used. */
	u32 used_slots;
} mappings[] = {
	{ "vesa-24", MEDIA_BUS_FMT_RGB888_1X7X4_SPWG, 0xffffff, 0x3f7f7f7f },
	{ "jeida-24", MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA, 0xffffff, 0x3f7f7f7f },
	{ "jeida-18", MEDIA_BUS_FMT_RGB666_1X7X3_SPWG, 0xfcfcfc, 0x007f7f7f },
};

KUNIT_ARRAY_PARAM_DESC(mapping, mappings, name);

static const struct vector {
	const char *name;
	u32 rgb;
	u8 vesa[4], jeida[4];
} vectors[] = {
	{ "black", 0x000000, { 0x00, 0x00, 0x40, 0x00 }, { 0x00, 0x00, 0x40, 0x00 } },
	{ "white", 0xffffff, { 0x7f, 0x7f, 0x4f, 0x3f }, { 0x7f, 0x7f, 0x4f, 0x3f } },
	{ "red", 0xff0000, { 0x3f, 0x00, 0x40, 0x03 }, { 0x3f, 0x00, 0x40, 0x03 } },
	{ "green", 0x00ff00, { 0x40, 0x1f, 0x40, 0x0c }, { 0x40, 0x1f, 0x40, 0x0c } },
	{ "blue", 0x0000ff, { 0x00, 0x60, 0x4f, 0x30 }, { 0x00, 0x60, 0x4f, 0x30 } },
	{ "804020", 0x804020, { 0x00, 0x00, 0x48, 0x06 }, { 0x20, 0x08, 0x42, 0x00 } },
	{ "123456", 0x123456, { 0x12, 0x5a, 0x45, 0x10 }, { 0x44, 0x26, 0x45, 0x22 } },
};

KUNIT_ARRAY_PARAM_DESC(vector, vectors, name);

static __le64 pack_pair(u32 format, u32 odd, u32 even, u32 flags)
{
	const struct dlvds_timing timing = { 1, { 2, 2, 2, 2 }, { 1, 1, 1, 1 }, flags };
	__le64 pair = cpu_to_le64((u64)even << 32 | odd), record;

	dlvds_pack_line(&(struct dlvds_wire){ format }, &timing, 0, &pair, &record);

	return record;
}

static void known_pixels_fill_known_slots(struct kunit *test)
{
	const struct vector *vector = test->param_value;
	__le64 record = pack_pair(mappings[0].format, vector->rgb, 0, 0);
	const u8 *lanes = (u8 *)&record;

	KUNIT_EXPECT_MEMEQ(test, lanes, vector->vesa, 4);
	KUNIT_EXPECT_MEMEQ(test, lanes + 4, vectors[0].vesa, 4);

	record = pack_pair(mappings[1].format, 0, vector->rgb, 0);
	KUNIT_EXPECT_MEMEQ(test, lanes + 4, vector->jeida, 4);

	record = pack_pair(mappings[2].format, vector->rgb, 0, 0);
	KUNIT_EXPECT_MEMEQ(test, lanes, vector->jeida, 3);
	KUNIT_EXPECT_EQ(test, lanes[3], 0);
}

static struct receiver *new_receiver(struct kunit *test, u32 format)
{
	struct receiver *receiver = kunit_kmalloc(test, sizeof(*receiver), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, receiver);
	receiver_init(receiver, format);

	return receiver;
}

/* Asks the decoder what each slot means, and sends just that signal. */
static void a_one_walks_through_every_slot(struct kunit *test)
{
	const struct mapping *mapping = test->param_value;
	struct receiver *receiver = new_receiver(test, mapping->format);
	const u64 de = 0x0040000000400000;
	u64 reached = 0;

	for (int bit = 0; bit < 64; bit++) {
		u32 signal = bit % 8 == 7 ? 0 : receiver->signals[bit / 8 % 4][BIT(bit % 8)];
		u32 rgb = signal & SAMPLE_RGB, flags = 0;
		u64 expected = BIT_ULL(bit);
		__le64 record;

		if (!signal || signal == SAMPLE_SPARE)
			continue;
		if (signal & (SAMPLE_HS | SAMPLE_VS)) {
			flags = signal == SAMPLE_HS ? DLVDS_HSYNC_LOW : DLVDS_VSYNC_LOW;
			expected |= BIT_ULL(bit ^ 32);
		}

		record = pack_pair(mapping->format, bit < 32 ? rgb : 0, bit < 32 ? 0 : rgb, flags);
		KUNIT_EXPECT_EQ_MSG(test, le64_to_cpu(record), expected | de, "bit %d", bit);
		reached |= BIT_ULL(bit);
	}

	KUNIT_EXPECT_EQ(test, reached, (u64)mapping->used_slots << 32 | mapping->used_slots);
	KUNIT_EXPECT_EQ(test, le64_to_cpu(pack_pair(mapping->format, ~0, ~0, DLVDS_HSYNC_LOW |
						    DLVDS_VSYNC_LOW)), reached);
}

static struct dlvds_axis random_axis(struct rnd_state *seed, u32 active)
{
	struct dlvds_axis axis = { .active = active };

	axis.sync_start = active + prandom_u32_state(seed) % 4;
	axis.sync_end = axis.sync_start + prandom_u32_state(seed) % 6;
	axis.total = round_up(axis.sync_end + prandom_u32_state(seed) % 4, 2);

	return axis;
}

static bool sync_level(const struct dlvds_axis *axis, u32 at, bool high, bool low)
{
	return at >= axis->sync_start && at < axis->sync_end ? high : low;
}

static void check_random_frame(struct kunit *test, struct rnd_state *seed,
			       const struct receiver *receiver, const struct mapping *mapping)
{
	static const u32 hsync[] = { 0, DLVDS_HSYNC_HIGH, DLVDS_HSYNC_LOW };
	static const u32 vsync[] = { 0, DLVDS_VSYNC_HIGH, DLVDS_VSYNC_LOW };
	u32 choice = prandom_u32_state(seed), h = choice % 3, v = choice / 3 % 3;
	const struct dlvds_wire wire = { mapping->format, choice & BIT(20), choice & BIT(21) };
	u32 keep = mapping->colour_bits & (wire.six_bits ? 0xfcfcfc : 0xffffff);
	struct dlvds_timing t = { .flags = hsync[h] | vsync[v] };
	__le64 pairs[32], records[40];

	t.h = random_axis(seed, 2 + 2 * (prandom_u32_state(seed) % 32));
	t.v = random_axis(seed, 1 + prandom_u32_state(seed) % 8);

	for (u32 y = 0; y < t.v.total; y++) {
		prandom_bytes_state(seed, pairs, sizeof(pairs));
		dlvds_pack_line(&wire, &t, y, y < t.v.active ? pairs : NULL, records);

		for (u32 x = 0; x < t.h.total; x++) {
			const u8 *lanes = (u8 *)records + 4 * (x ^ wire.even_first);
			u32 expected = sync_level(&t.h, x, h == 1, h == 2) * SAMPLE_HS |
				       sync_level(&t.v, y, v == 1, v == 2) * SAMPLE_VS;

			if (x < t.h.active && y < t.v.active)
				expected |= SAMPLE_DE | (le32_to_cpu(((__le32 *)pairs)[x]) & keep);
			KUNIT_ASSERT_EQ_MSG(test, receive(receiver, lanes), expected, "%u, %u", x,
					    y);
			KUNIT_ASSERT_EQ(test, le32_to_cpup((__le32 *)lanes) & ~mapping->used_slots,
					0);
		}
	}
}

static void random_frames_come_back(struct kunit *test)
{
	const struct mapping *mapping = test->param_value;
	struct receiver *receiver = new_receiver(test, mapping->format);
	struct rnd_state seed;

	prandom_seed_state(&seed, 1280);
	for (int frame = 0; frame < 100; frame++)
		check_random_frame(test, &seed, receiver, mapping);
}

static struct kunit_case pack_cases[] = {
	KUNIT_CASE_PARAM(known_pixels_fill_known_slots, vector_gen_params),
	KUNIT_CASE_PARAM(a_one_walks_through_every_slot, mapping_gen_params),
	KUNIT_CASE_PARAM(random_frames_come_back, mapping_gen_params),
	{ }
};

static struct kunit_suite pack_suite = {
	.name = "dlvds_pack",
	.test_cases = pack_cases,
};

kunit_test_suite(pack_suite);
