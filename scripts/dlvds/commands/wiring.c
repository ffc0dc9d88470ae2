// SPDX-License-Identifier: GPL-2.0
/* dlvds wiring: from the colour bits to the transmitter, and on to the connector. */

#include "commands.h"
#include "overlay/overlay.h"
#include "wiring.h"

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

static enum source source_of_board(const char *name)
{
	if (!strcasecmp(name, "rpi4-dpi") || !strcasecmp(name, "rpi5-dpi"))
		return RASPBERRY_PI;
	if (find_board(name))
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
	       part ? ": " : "", part ? part : "");
	printf("  %-8s %-16s %s\n", "pair", "odd link - +", "even link - +");
	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		printf("  %-8s %10u %-5u %11u %u\n", pairs[i].pair, pairs[i].odd_minus,
		       pairs[i].odd_minus + 1, pairs[i].even_minus, pairs[i].even_minus + 1);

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
static void name_source_pin(enum source source, int bit, char *text, size_t size)
{
	static const char * const colours[] = { "blue", "green", "red" };
	static const char * const ranks[] = { "lowest", "5th", "4th", "3rd", "2nd", "highest" };

	if (source == EIGHT_BITS)
		snprintf(text, size, "the source's %c%d", "BGR"[bit / 8], bit % 8);
	else if (bit % 8 < 2)
		snprintf(text, size, "ground");
	else if (source == RASPBERRY_PI)
		snprintf(text, size, "GPIO %d", PI_FIRST_GPIO + bit);
	else
		snprintf(text, size, "the source's %s %s bit", ranks[bit % 8 - 2],
			 colours[bit / 8]);
}

static void print_inputs(u32 mapping, enum source source)
{
	u32 de = slots_of(mapping, 0, 0);

	printf("  %-7s %-6s %-5s %-5s %s\n", "signal", "input", "lane", "slot", "connect to");
	for (int bit = 23; bit >= 0; bit--) {
		char signal[8], pin[48];

		snprintf(signal, sizeof(signal), "%c%d", "BGR"[bit / 8], bit % 8);
		name_source_pin(source, bit, pin, sizeof(pin));
		print_signal(signal, slots_of(mapping, BIT(bit), 0) ^ de, pin);
	}

	print_signal("DE", de, source == RASPBERRY_PI ? "GPIO 1" : "the source's DE");
}

static int run_wiring(int argc, char **argv)
{
	static const struct option options[] = {
		{ "mapping", required_argument, NULL, 'm' },
		{ "bus-width", required_argument, NULL, 'b' },
		{ "board", required_argument, NULL, 'B' },
		{ }
	};
	const struct dlvds_panel_desc *desc = NULL;
	enum source source = EIGHT_BITS;
	const char *board = NULL;
	bool guessed, tied;
	u32 mapping = 0, de;
	int option;

	while ((option = next_option(&wiring_command, argc, argv, options)) != -1) {
		if (option == 'm')
			mapping = parse_mapping(optarg);
		else if (option == 'B')
			board = optarg;
		else
			source = parse_six_bits(optarg) ? SIX_BITS : EIGHT_BITS;
	}
	if (!board && argv[optind] && find_board(argv[optind]))
		board = argv[optind++];
	if (board)
		source = source_of_board(board);
	expect_arguments(&wiring_command, argc - optind, 0, 1);
	if (argv[optind])
		desc = &parse_panel(argv[optind])->desc;

	guessed = !mapping && desc && (desc->assumed & DLVDS_ASSUMED_MAPPING);
	mapping = choose_mapping(mapping, desc);
	printf("Transmitter inputs for %s%s, numbered as on the SN75LVDS83\n",
	       dlvds_mapping_name(mapping), guessed ? " (assumed)" : "");
	print_inputs(mapping, source);

	de = slots_of(mapping, 0, 0);
	tied = desc && desc->de_only;
	print_signal("HS", slots_of(mapping, 0, DLVDS_HSYNC_LOW) ^ de,
		     tied ? "ground" : board ? "GPIO 3" : "the source's HS");
	print_signal("VS", slots_of(mapping, 0, DLVDS_VSYNC_LOW) ^ de,
		     tied ? "ground" : board ? "GPIO 2" : "the source's VS");
	if (mapping != DLVDS_JEIDA_18)
		print_signal("spare", BIT(30), "ground");
	if (board)
		puts("  The clock takes GPIO 0. These are GPIO numbers, not the header's pins.");
	if (tied && (desc->assumed & DLVDS_ASSUMED_SYNC_LOW))
		puts("  That HS and VS should be low is assumed.");

	print_connector(desc);

	return EXIT_YES;
}

const struct command wiring_command = {
	.name = "wiring",
	.summary = "Print each colour bit's transmitter input, and the connector's pins",
	.usage = "[BOARD] [PANEL] [--mapping NAME] [--bus-width 18]",
	.help = "  --board BOARD    rpi4-dpi or rpi5-dpi, as the first argument: name its GPIOs\n"
		"  --mapping NAME   vesa-24, jeida-24 or jeida-18; by default the panel's\n"
		"  --bus-width 18   for a source with six bits a colour\n",
	.reads_source = true,
	.run = run_wiring,
};
