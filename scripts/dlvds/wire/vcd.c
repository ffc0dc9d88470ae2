// SPDX-License-Identifier: GPL-2.0
/* Slots as a Value Change Dump, to hold against a logic analyser's. */

#include "wire.h"

#define SIGNALS		(1 + DLVDS_RECORD_SIZE)

/* The clock rises two slots before a word ends, and stays high for the next word's first two. */
#define CLOCK_SLOTS	0x63

/* Signals are known by letters from this one on. */
#define FIRST_ID	'a'

static void write_declarations(FILE *out)
{
	fprintf(out, "$version dlvds $end\n$timescale 1 ps $end\n$scope module lvds $end\n");
	fprintf(out, "$var wire 1 %c clock $end\n", FIRST_ID);
	for (int i = 0; i < DLVDS_RECORD_SIZE; i++)
		fprintf(out, "$var wire 1 %c link%d_lane%d $end\n", FIRST_ID + 1 + i,
			i / DLVDS_LANES + 1, i % DLVDS_LANES);
	fprintf(out, "$upscope $end\n$enddefinitions $end\n");
}

static u64 picoseconds(const struct capture *capture, u64 slot)
{
	return slot * 1000000000 / ((u64)capture->link_khz * DLVDS_SLOTS);
}

static void write_record(FILE *out, const struct capture *capture, const u8 *record, u64 *slot,
			 char levels[SIGNALS])
{
	for (int bit = DLVDS_SLOTS - 1; bit >= 0; bit--, (*slot)++) {
		bool stamped = false;

		for (int i = 0; i < SIGNALS; i++) {
			char level = '0' + ((i ? record[i - 1] : CLOCK_SLOTS) >> bit & 1);

			if (level == levels[i])
				continue;
			if (!stamped)
				fprintf(out, "#%llu\n", picoseconds(capture, *slot));
			stamped = true;
			levels[i] = level;
			fprintf(out, "%c%c\n", level, FIRST_ID + i);
		}
	}
}

/* Reads the whole capture, and writes its lines from @first to @last. */
void write_vcd(FILE *out, struct capture *capture, u32 first, u32 last)
{
	char levels[SIGNALS] = {};
	u64 slot = 0;

	write_declarations(out);
	for (u32 line = 0; line < capture->lines; line++) {
		capture_read_line(capture, line);
		for (u32 i = 0; line >= first && line <= last && i < capture->clocks; i++)
			write_record(out, capture, capture->records + i * DLVDS_RECORD_SIZE, &slot,
				     levels);
	}
	fprintf(out, "#%llu\n", picoseconds(capture, slot));
}
