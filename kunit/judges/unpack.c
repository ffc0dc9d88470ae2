// SPDX-License-Identifier: GPL-2.0
/*
 * The panel's side of a link. It is the packer's judge, so it shares no code or
 * table with it: it reads the slots' names as the datasheets draw them.
 */

#include "unpack.h"

static const char * const vesa_lanes[] = {
	"G0 R5 R4 R3 R2 R1 R0",
	"B1 B0 G5 G4 G3 G2 G1",
	"DE VS HS B5 B4 B3 B2",
	"-- B7 B6 G7 G6 R7 R6",
};

static const char * const jeida_lanes[] = {
	"G2 R7 R6 R5 R4 R3 R2",
	"B3 B2 G7 G6 G5 G4 G3",
	"DE VS HS B7 B6 B5 B4",
	"-- B1 B0 G1 G0 R1 R0",
};

static u32 signal_named(const char *name)
{
	switch (name[0]) {
	case 'R':
		return 0x010000U << (name[1] - '0');
	case 'G':
		return 0x000100U << (name[1] - '0');
	case 'B':
		return 0x000001U << (name[1] - '0');
	case 'D':
		return SAMPLE_DE;
	case 'H':
		return SAMPLE_HS;
	case 'V':
		return SAMPLE_VS;
	default:
		return SAMPLE_SPARE;
	}
}

void receiver_init(struct receiver *receiver, u32 mapping)
{
	const char * const *names =
		mapping == MEDIA_BUS_FMT_RGB888_1X7X4_SPWG ? vesa_lanes : jeida_lanes;
	int lanes = mapping == MEDIA_BUS_FMT_RGB666_1X7X3_SPWG ? 3 : 4;

	memset(receiver, 0, sizeof(*receiver));
	for (int lane = 0; lane < lanes; lane++)
		for (int value = 0; value < 128; value++)
			for (int slot = 0; slot < 7; slot++)
				if (value & 64 >> slot)
					receiver->signals[lane][value] |=
						signal_named(names[lane] + 3 * slot);
}
