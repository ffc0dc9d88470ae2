// SPDX-License-Identifier: GPL-2.0
/* The bindings of the SoC makers' kernels. Each was read in its driver's source; none was run. */

#include "base/compare.h"
#include "base/messages.h"
#include "board.h"

static void copy_cell(struct tree_node node, const char *theirs, struct tree_node ours,
		      const char *name)
{
	if (node_u32(node, theirs, 0))
		set_cell(ours, name, node_u32(node, theirs, 0));
}

static void set_mapping(struct tree_node ours, bool jeida, bool six_bits)
{
	if (six_bits)
		set_text(ours, "data-mapping", "jeida-18");
	else
		set_text(ours, "data-mapping", jeida ? "jeida-24" : "vesa-24");
}

/* Its delays are waits, with no deadlines. The last comes after Vcc is off. */
static void translate_rockchip(struct tree_node panel, struct tree_node ours)
{
	u32 before_signal_ms = node_u32(panel, "prepare-delay-ms", 0) +
			       node_u32(panel, "reset-delay-ms", 0) +
			       node_u32(panel, "init-delay-ms", 0);
	const char *mapping = dlvds_mapping_name(node_u32(panel, "bus-format", DLVDS_VESA_24));

	if (!node_is_compatible(panel, "simple-panel"))
		return;

	set_text(ours, "data-mapping", mapping ?: "what bus-format says");
	if (before_signal_ms)
		set_cell(ours, "power-to-signal-ms", before_signal_ms);
	copy_cell(panel, "enable-delay-ms", ours, "signal-to-backlight-ms");
	copy_cell(panel, "disable-delay-ms", ours, "backlight-to-signal-off-ms");
	copy_cell(panel, "unprepare-delay-ms", ours, "power-off-ms");
}

static void translate_allwinner(struct tree_node panel, struct tree_node ours)
{
	set_mapping(ours, node_u32(panel, "lcd_lvds_mode", 0),
		    node_u32(panel, "lcd_lvds_colordepth", 0));
	copy_cell(panel, "lcd_width", ours, "width-mm");
	copy_cell(panel, "lcd_height", ours, "height-mm");
}

static void translate_sn65dsi84(struct tree_node panel, struct tree_node ours)
{
	set_mapping(ours, node_u32(panel, "ti,lvds-format", 2) == 1,
		    node_u32(panel, "ti,lvds-bpp", 24) == 18);
	copy_cell(panel, "ti,width-mm", ours, "width-mm");
	copy_cell(panel, "ti,height-mm", ours, "height-mm");
}

static struct tree_node rk628_output(struct tree_node chip)
{
	struct tree_node output = node_child(chip, "rk628-lvds");

	return node_exists(output) ? output : node_child(chip, "rk628-lvds-out");
}

/* Its other types of two links each carry half of a line. */
static u32 count_rk628_links(struct tree_node chip)
{
	const char *type = node_string(rk628_output(chip), "link-type");

	if (!starts_with(type, "dual_link_"))
		return 1;

	return strstr(type, "odd") ? 2 : 0;
}

/* Older drivers take bus-format as a word, and newer ones as a MEDIA_BUS_FMT_* value. */
static void translate_rk628(struct tree_node chip, struct tree_node ours)
{
	struct tree_node output = rk628_output(chip);
	const char *word = node_string(output, "bus-format");
	const char *mapping = dlvds_mapping_name(node_u32(output, "bus-format", DLVDS_VESA_24));

	if (*word)
		set_mapping(ours, !strcmp(word, "jeida_24"), strstr(word, "_18"));
	else
		set_text(ours, "data-mapping", mapping ?: "what bus-format says");
}

#define NXP(id, soc, one_khz, two_khz)							\
	.kind = { id, "LDB of NXP's kernel for the " soc, .max_clock_khz = two_khz,	\
		  .one_link_khz = one_khz, .link_layout = DLVDS_ONE_PORT,			\
		  .dual_property = "fsl,dual-channel" }

/* The limits are those that mainline's driver has for the same hardware. */
#define NXP_FRAME_BUFFER(id)								\
	.kind = { id, "LDB of NXP's frame buffer kernel", .max_clock_khz = 170000,	\
		  .one_link_khz = 85000, .link_layout = DLVDS_ONE_PORT,			\
		  .dual_property = "split-mode" },					\
	.signs = { "split-mode" }, .lacks_drm = true

#define ROCKCHIP(id, soc, drawn)							\
	.kind = { id, soc " LVDS of Rockchip's kernel", .link_layout = drawn,		\
		  .dual_property = "dual-channel", .swaps = true },			\
	.dual_alias = "rockchip,dual-channel", .translate = translate_rockchip

#define ALLWINNER_LCD(id)								\
	.kind = { id, "LCD of Allwinner's kernel", .dual_property = "lcd_lvds_if" },	\
	.dual_cell = 1, .holds_panel = true, .translate = translate_allwinner

/* Mainline's driver stops at 154 MHz, and one fork at 168 on four lanes. */
#define SN65DSI84(id)									\
	.kind = { id, "SN65DSI84 with the out-of-tree driver", .max_clock_khz = 168333,	\
		  .one_link_khz = 168333, .dual_property = "ti,lvds-channels" },	\
	.signs = { "ti,dsi-lanes", "ti,lvds-channels", "display-timings" }, .dual_cell = 2,	\
	.dual_unknown = true, .holds_panel = true, .first_timing = true,		\
	.translate = translate_sn65dsi84

static const struct vendor_binding vendor_bindings[] = {
	{ NXP("fsl,imx8mp-ldb-nxp", "i.MX8MP", 80000, 160000), .fixed_clocks = true },
	{ NXP("fsl,imx8mp-ldb", "i.MX8MP", 80000, 160000), .signs = { "lvds-channel" },
	  .fixed_clocks = true },
	{ NXP("fsl,imx8qm-ldb-nxp", "i.MX8QM", 150000, 300000) },
	{ NXP("fsl,imx8qm-ldb", "i.MX8QM", 150000, 300000), .signs = { "lvds-channel" } },
	{ NXP("fsl,imx8qxp-ldb-nxp", "i.MX8QXP", 150000, 300000), .spare = "fsl,auxldb" },
	{ NXP("fsl,imx8qxp-ldb", "i.MX8QXP", 150000, 300000), .signs = { "lvds-channel" },
	  .spare = "fsl,auxldb" },
	{ { NULL, "i.MX LDB", .link_layout = DLVDS_ONE_PORT, .dual_property = "fsl,dual-channel" },
	  .signs = { "fsl,dual-channel", "lvds-channel" }, .dual_alias = "split-mode" },
	{ NXP_FRAME_BUFFER("fsl,imx6q-ldb") },
	{ NXP_FRAME_BUFFER("fsl,imx53-ldb") },
	{ { "rockchip,rk628", "RK628 of Rockchip's kernel", .dual_property = "link-type" },
	  .signs = { "rk628-lvds", "rk628-lvds-out" }, .count_links = count_rk628_links,
	  .holds_panel = true, .timing_name = "dst-timing", .translate = translate_rk628 },
	{ ROCKCHIP("rockchip,rk3288-lvds", "RK3288", DLVDS_ONE_PORT),
	  .signs = { "dual-channel", "rockchip,dual-channel" } },
	{ ROCKCHIP("rockchip,rk3568-lvds", "RK3568", DLVDS_TWO_DEVICES) },
	{ ALLWINNER_LCD("allwinner,sunxi-lcd0") },
	{ ALLWINNER_LCD("allwinner,sunxi-lcd1") },
	{ SN65DSI84("ti,sn65dsi83") },
	{ SN65DSI84("ti,sn65dsi84") },
};

static bool shows_sign(const struct vendor_binding *vendor, struct tree_node node,
		       struct tree_node panel)
{
	for (size_t i = 0; i < ARRAY_SIZE(vendor->signs) && vendor->signs[i]; i++)
		if (node_has(node, vendor->signs[i]) ||
		    node_exists(node_child(node, vendor->signs[i])))
			return true;

	return !vendor->signs[0] ||
	       (vendor->translate == translate_rockchip && node_has(panel, "bus-format"));
}

const struct vendor_binding *match_vendor(struct tree_node transmitter, struct tree_node panel)
{
	int length;
	const char *list = fdt_getprop(transmitter.tree->fdt, transmitter.offset, "compatible",
				       &length);

	/* This is asked of every node, so the list is looked up only once. */
	for_each(vendor, vendor_bindings)
		if ((vendor->kind.compatible ?
		     list && fdt_stringlist_contains(list, length, vendor->kind.compatible) :
		     node_has(transmitter, OUTSIDE_MARK)) && shows_sign(vendor, transmitter, panel))
			return vendor;

	return NULL;
}

/* An i.MX LDB takes a valid pair in its channel before the panel's mapping. NULL if it has none. */
const char *channel_mapping(struct tree_node channel)
{
	const char *name = node_string(channel, "fsl,data-mapping");
	u32 bits = node_u32(channel, "fsl,data-width", 0);

	if (!strcasecmp(name, "spwg") && (bits == 18 || bits == 24))
		return bits == 18 ? "jeida-18" : "vesa-24";

	return !strcasecmp(name, "jeida") && bits == 24 ? "jeida-24" : NULL;
}

static const char *advice_for_odd(struct tree_node node)
{
	struct dlvds_timing timing;

	if (!node_exists(node) || read_node_timing(node, &timing))
		return "";

	return (timing.h.active | timing.h.total) % DLVDS_LINKS ? ONE_LINK_ADVICE : "";
}

/* As dlvds_read_desc(), but a mapping or a size that @draft lacks is left at 0. */
void read_draft(const char *path, struct tree_node draft, struct tree_node timing, bool one_link,
		struct dlvds_panel_desc *desc)
{
	bool has_mapping = node_has(draft, "data-mapping");
	bool has_size = node_has(draft, "width-mm") && node_has(draft, "height-mm");
	char reason[DLVDS_REASON_SIZE];

	set_text(draft, "compatible", one_link ? DLVDS_SINGLE_COMPATIBLE : DLVDS_DUAL_COMPATIBLE);
	/* The driver requires these. They stand in only during its call. */
	if (!has_mapping)
		set_text(draft, "data-mapping", "vesa-24");
	if (!node_has(draft, "width-mm"))
		set_cell(draft, "width-mm", 1);
	if (!node_has(draft, "height-mm"))
		set_cell(draft, "height-mm", 1);
	if (dlvds_read_desc(NULL, node_view(draft), timing_view(timing), desc, reason))
		fail_in(path, 0, "%s%s", reason, one_link ? "" : advice_for_odd(timing));

	if (!has_mapping)
		desc->bus_format = 0;
	if (!has_size) {
		desc->width_um = 0;
		desc->height_um = 0;
	}
}

/* Reads a panel of any binding. */
void read_description(const struct board *board, bool one_link, struct dlvds_panel_desc *desc)
{
	const char *mapping = board->channel.tree ? channel_mapping(board->channel) : NULL;
	struct tree_node draft = draft_node(board->panel);

	if (board->vendor && board->vendor->translate)
		board->vendor->translate(board->panel, draft);
	if (mapping)
		set_text(draft, "data-mapping", mapping);
	read_draft(board->panel.tree->path, draft, as_panel_timing(board->timing_node), one_link,
		   desc);
}
