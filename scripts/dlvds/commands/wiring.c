// SPDX-License-Identifier: GPL-2.0
/* dlvds wiring: from the colour bits to the transmitter, and on to the connector. */

#include "commands.h"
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

static void print_inputs(u32 mapping, bool six_bits)
{
	u32 de = slots_of(mapping, 0, 0);

	printf("  %-7s %-6s %-5s %-5s %s\n", "signal", "input", "lane", "slot", "connect to");
	for (int bit = 23; bit >= 0; bit--) {
		int weight = bit % 8 - (six_bits ? 2 : 0);
		char signal[8], source[24] = "ground";

		snprintf(signal, sizeof(signal), "%c%d", "BGR"[bit / 8], bit % 8);
		if (weight >= 0)
			snprintf(source, sizeof(source), "the source's %c%d", signal[0], weight);
		print_signal(signal, slots_of(mapping, BIT(bit), 0) ^ de, source);
	}

	print_signal("DE", de, "the source's DE");
}

static int run_wiring(int argc, char **argv)
{
	static const struct option options[] = {
		{ "mapping", required_argument, NULL, 'm' },
		{ "bus-width", required_argument, NULL, 'b' },
		{ }
	};
	const struct dlvds_panel_desc *desc = NULL;
	bool six_bits = false, guessed, tied;
	u32 mapping = 0, de;
	int option;

	while ((option = next_option(&wiring_command, argc, argv, options)) != -1) {
		if (option == 'm')
			mapping = parse_mapping(optarg);
		else
			six_bits = parse_six_bits(optarg);
	}
	expect_arguments(&wiring_command, argc - optind, 0, 1);
	if (argv[optind])
		desc = &parse_panel(argv[optind])->desc;

	guessed = !mapping && desc && (desc->assumed & DLVDS_ASSUMED_MAPPING);
	mapping = choose_mapping(mapping, desc);
	printf("Transmitter inputs for %s%s, numbered as on the SN75LVDS83\n",
	       dlvds_mapping_name(mapping), guessed ? " (assumed)" : "");
	print_inputs(mapping, six_bits);

	de = slots_of(mapping, 0, 0);
	tied = desc && desc->de_only;
	print_signal("HS", slots_of(mapping, 0, DLVDS_HSYNC_LOW) ^ de,
		     tied ? "ground" : "the source's HS");
	print_signal("VS", slots_of(mapping, 0, DLVDS_VSYNC_LOW) ^ de,
		     tied ? "ground" : "the source's VS");
	if (mapping != DLVDS_JEIDA_18)
		print_signal("spare", BIT(30), "ground");
	if (tied && (desc->assumed & DLVDS_ASSUMED_SYNC_LOW))
		puts("  That HS and VS should be low is assumed.");

	print_connector(desc);

	return EXIT_YES;
}

const struct command wiring_command = {
	.name = "wiring",
	.summary = "Print each colour bit's transmitter input, and the connector's pins",
	.usage = "[PANEL] [--mapping NAME] [--bus-width 18]",
	.help = "  --mapping NAME   vesa-24, jeida-24 or jeida-18; by default the panel's\n"
		"  --bus-width 18   for a source with six bits a colour\n",
	.reads_source = true,
	.run = run_wiring,
};
