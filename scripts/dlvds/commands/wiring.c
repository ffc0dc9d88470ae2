// SPDX-License-Identifier: GPL-2.0
/* dlvds wiring: from the colour bits to the transmitter, and on to the connector. */

#include "base/datasheet.h"
#include "base/messages.h"
#include "commands.h"
#include "overlay/overlay.h"

/* The SN75LVDS83's numbering, which most 28-bit transmitters share; first slot first. */
static const u8 inputs[DLVDS_LANES][DLVDS_SLOTS] = {
	{ 7, 6, 4, 3, 2, 1, 0 },
	{ 18, 15, 14, 13, 12, 9, 8 },
	{ 26, 25, 24, 22, 21, 20, 19 },
	{ 23, 17, 16, 11, 10, 5, 27 },
};

static const struct {
	const char *pair;
	u8 odd_minus, even_minus;
} pairs[] = {
	{ "lane 0", 1, 12 },
	{ "lane 1", 3, 15 },
	{ "lane 2", 5, 18 },
	{ "clock", 8, 20 },
	{ "lane 3", 10, 22 },
};

#define FIRST_SPARE_PIN		25

enum source { EIGHT_BITS, SIX_BITS, RASPBERRY_PI };

/* In padded 18-bit, a Raspberry Pi has bit N of an XRGB8888 pixel on GPIO N + 2. */
#define PI_FIRST_GPIO		2

static const char *board, *mapping_name, *bus_width;

static enum source source_of_board(const char *name)
{
	if (!strcasecmp(name, "rpi4-dpi") || !strcasecmp(name, "rpi5-dpi"))
		return RASPBERRY_PI;
	if (find_board(name, false))
		fail("%s has no parallel bus to wire: only rpi4-dpi and rpi5-dpi have", name);
	fail("unknown board \"%s\": name rpi4-dpi or rpi5-dpi", name);
}

void print_connector(const struct dlvds_panel_desc *desc)
{
	const char *part = desc ? desc->connector.part : NULL;

	if (desc && !desc->connector.spare_pins[0]) {
		puts("\nConnector: not known. Take its pins and its Vcc from the datasheet.");
		return;
	}

	printf("\nConnector%s, 30 pins%s%s\n", desc ? "" : " of the catalogue's panels",
	       part ? ": " : "", part ?: "");
	printf("  %-8s %-16s %s\n", "pair", "odd link - +", "even link - +");
	for_each(pins, pairs)
		printf("  %-8s %10u %-5u %11u %u\n", pins->pair, pins->odd_minus,
		       pins->odd_minus + 1, pins->even_minus, pins->even_minus + 1);

	puts("  ground   7, 14, 17, 24\n  Vcc 5 V  28, 29, 30");
	if (!desc)
		puts("  25 to 27 differ: name a panel");
	for (size_t i = 0; desc && i < ARRAY_SIZE(desc->connector.spare_pins); i++)
		printf("  pin %-4zu %s\n", FIRST_SPARE_PIN + i, desc->connector.spare_pins[i]);
}

/* The first link's lanes for one pixel: asking the packer keeps this table true to it. */
static u32 slots_of(u32 mapping, u32 pixel, u32 flags)
{
	const struct dlvds_timing timing = { 0, { 2, 2, 2, 2 }, { 1, 1, 1, 1 }, flags };
	const struct dlvds_wire wire = { .mapping = mapping };
	__le64 pair = cpu_to_le64(pixel), record;

	dlvds_pack_line(&wire, &timing, 0, &pair, &record);

	return le64_to_cpu(record);
}

static void print_signal(const char *signal, u32 slots, const char *source)
{
	u32 bit, lane, slot;

	if (!slots)
		return;

	bit = __builtin_ctz(slots);
	lane = bit / 8;
	slot = DLVDS_SLOTS - 1 - bit % 8;
	printf("  %-7s D%-5u %-5u %-5u %s\n", signal, inputs[lane][slot], lane, slot + 1, source);
}

/* Makers number six bits from 0 to 5 or from 2 to 7, so they are counted from the top. */
static const char *source_pin(enum source source, int bit)
{
	static const char * const colours[] = { "blue", "green", "red" };
	static const char * const ranks[] = { "lowest", "5th", "4th", "3rd", "2nd", "highest" };

	if (source == EIGHT_BITS)
		return text_of("the source's %c%d", "BGR"[bit / 8], bit % 8);
	if (bit % 8 < 2)
		return "ground";

	return source == RASPBERRY_PI ? text_of("GPIO %d", PI_FIRST_GPIO + bit) :
	       text_of("the source's %s %s bit", ranks[bit % 8 - 2], colours[bit / 8]);
}

static void print_inputs(u32 mapping, enum source source, bool syncs_tied)
{
	bool pi = source == RASPBERRY_PI;
	u32 de = slots_of(mapping, 0, 0);

	printf("  %-7s %-6s %-5s %-5s %s\n", "signal", "input", "lane", "slot", "connect to");
	for (int bit = 23; bit >= 0; bit--)
		print_signal(text_of("%c%d", "BGR"[bit / 8], bit % 8),
			     slots_of(mapping, BIT(bit), 0) ^ de, source_pin(source, bit));
	print_signal("DE", de, pi ? "GPIO 1" : "the source's DE");
	print_signal("HS", slots_of(mapping, 0, DLVDS_HSYNC_LOW) ^ de,
		     syncs_tied ? "ground" : pi ? "GPIO 3" : "the source's HS");
	print_signal("VS", slots_of(mapping, 0, DLVDS_VSYNC_LOW) ^ de,
		     syncs_tied ? "ground" : pi ? "GPIO 2" : "the source's VS");
	if (mapping != DLVDS_JEIDA_18)
		print_signal("spare", BIT(30), "ground");
	if (pi)
		puts("  The clock takes GPIO 0. These are GPIO numbers, not the header's pins.");
}

static int run_wiring(char **arguments)
{
	enum source source = parse_wire(0, NULL, bus_width).six_bits ? SIX_BITS : EIGHT_BITS;
	const struct dlvds_panel_desc *desc;
	u32 mapping, assumed;

	if (!board && *arguments && find_board(*arguments, false))
		board = *arguments++;
	if (board)
		source = source_of_board(board);
	if (arguments[0] && arguments[1])
		fail_with_usage(&wiring_command, false);
	desc = *arguments ? &parse_panel(*arguments)->desc : NULL;
	mapping = parse_mapping(mapping_name, desc);
	assumed = desc ? desc->assumed : 0;

	printf("Transmitter inputs for %s%s, numbered as on the SN75LVDS83\n",
	       dlvds_mapping_name(mapping),
	       assumed_if(!mapping_name && (assumed & DLVDS_ASSUMED_MAPPING)));
	print_inputs(mapping, source, desc && desc->de_only);
	if (assumed & DLVDS_ASSUMED_SYNC_LOW)
		puts("  That HS and VS should be low is assumed.");

	/* Without a panel, the connector is the catalogue's, which has two links. */
	if (desc || parse_links() != 1)
		print_connector(desc);

	return EXIT_YES;
}

const struct command wiring_command = {
	.name = "wiring",
	.summary = "Print each colour bit's transmitter input, and the connector's pins",
	.usage = "[BOARD] [PANEL] [--mapping NAME] [--bus-width 18]",
	.flags = {
		{ "board", "BOARD", &board,
		  "rpi4-dpi or rpi5-dpi, as the first argument: name its GPIOs" },
		{ "mapping", "NAME", &mapping_name,
		  "vesa-24, jeida-24 or jeida-18; by default the panel's" },
		{ "bus-width", "18", &bus_width, "for a source with six bits a colour" },
	},
	.most_arguments = 2,
	.takes_panel = true,
	.run = run_wiring,
};
