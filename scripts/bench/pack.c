// SPDX-License-Identifier: GPL-2.0
/* Times the packers and memcpy() on one frame, in turns, and prints their ratios. */

#include <time.h>

#include "base/datasheet.h"
#include "base/messages.h"
#include "packers.h"

#define ROUNDS	200

enum { MEMCPY, BIT_BY_BIT, KERNEL, TOOL, CONTENDERS };

static typeof(dlvds_pack_line) * const packers[CONTENDERS] = {
	[BIT_BY_BIT] = bit_by_bit_pack_line,
	[KERNEL] = kernel_pack_line,
	[TOOL] = dlvds_pack_line,
};

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static double time_frame(int contender, const struct dlvds_timing *t, const __le64 *pairs,
			 __le64 *records)
{
	const struct dlvds_wire wire = { DLVDS_VESA_24 };
	double start = now_ms();

	if (contender == MEMCPY)
		memcpy(records, pairs, t->h.active * t->v.active * sizeof(u32));
	for (u32 y = 0; contender != MEMCPY && y < t->v.total; y++)
		packers[contender](&wire, t, y, pairs + y % t->v.active * t->h.active / DLVDS_LINKS,
				   records + y * t->h.total / DLVDS_LINKS);

	return now_ms() - start;
}

int main(void)
{
	double best[CONTENDERS] = { INFINITY, INFINITY, INFINITY, INFINITY };
	__le64 *pairs, *records, *reference;
	struct dlvds_timing t;
	size_t count;

	dlvds_desc_typical(find_in_catalogue("innolux,m170e4-l01"), &t);
	count = t.h.total / DLVDS_LINKS * t.v.total;
	pairs = allocate(count, sizeof(*pairs));
	records = allocate(count, sizeof(*records));
	reference = allocate(count, sizeof(*reference));
	for (size_t i = 0; i < count; i++)
		pairs[i] = (u64)random() << 32 | random();

	time_frame(BIT_BY_BIT, &t, pairs, reference);
	for (int i = KERNEL; i < CONTENDERS; i++) {
		time_frame(i, &t, pairs, records);
		if (memcmp(records, reference, count * sizeof(*records)))
			fail("the packers disagree");
	}

	for (int i = 0; i < ROUNDS * CONTENDERS; i++)
		best[i % CONTENDERS] = fmin(best[i % CONTENDERS],
					    time_frame(i % CONTENDERS, &t, pairs, records));

	printf("memcpy %.3f ms, bit by bit %.3f ms, kernel %.3f ms, tool %.3f ms\n", best[MEMCPY],
	       best[BIT_BY_BIT], best[KERNEL], best[TOOL]);
	printf("bit by bit / kernel  %6.2f\n", best[BIT_BY_BIT] / best[KERNEL]);
	printf("kernel / memcpy      %6.2f\n", best[KERNEL] / best[MEMCPY]);
	printf("tool / memcpy        %6.2f\n", best[TOOL] / best[MEMCPY]);

	return 0;
}
