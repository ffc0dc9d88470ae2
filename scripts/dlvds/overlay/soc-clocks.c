// SPDX-License-Identifier: GPL-2.0
/* Gives the LDB of an i.MX8MP or an i.MX6 a PLL that follows the panel's clock. */

#include "for-tree.h"

/* These are the numbers of the kernel's dt-bindings/clock/imx8mp-clock.h and imx6qdl-clock.h. */
#define IMX8MP_VIDEO_PLL1		20
#define IMX8MP_VIDEO_PLL1_OUT		40
#define IMX8MP_CLK_MEDIA_LDB		174
#define IMX6QDL_CLK_LDB_DI0_SEL		33
#define IMX6QDL_CLK_LDB_DI1_SEL		34
#define IMX6QDL_CLK_PLL5_VIDEO_DIV	195

/* Names the enabled devices with @compatible, but for @own. */
static void name_sharers(struct overlay *overlay, const struct tree *tree, const char *compatible,
			 struct tree_node own)
{
	for_each_node(node, tree) {
		/* The controller of the i.MX8MP's HDMI takes its clock from the PHY. */
		bool has_other_clock = strstr(node_name(node), "@32fc");

		if (node.offset != own.offset && node_is_compatible(node, compatible) &&
		    !node_exists(find_disabled(node)) && !has_other_clock)
			note(overlay,
			     "%s is enabled, and uses the same PLL: a mode there can change the panel's clock",
			     node_name(node));
	}
}

static void print_imx8mp_clocks(struct overlay *overlay, struct tree_node ldb, const char *provider)
{
	name_sharers(overlay, ldb.tree, "fsl,imx8mp-lcdif", find_source(ldb));
	open_node(overlay, ldb, "MEDIA_LDB comes from VIDEO_PLL1, at seven times the pixel clock.");
	emit(overlay, "\tassigned-clocks = <%s %d>, <%s %d>;\n", provider, IMX8MP_CLK_MEDIA_LDB,
	     provider, IMX8MP_VIDEO_PLL1);
	emit(overlay, "\tassigned-clock-parents = <%s %d>;\n", provider, IMX8MP_VIDEO_PLL1_OUT);
	emit(overlay, "\tassigned-clock-rates = <0>, <%u>;\n};\n",
	     overlay->timing.clock_khz * 7000);
}

static bool is_ldb_selector(struct tree_node ccm, const struct reference *clock)
{
	u32 id = clock->argument_count ? fdt32_ld(clock->arguments) : 0;

	return clock->target.offset == ccm.offset &&
	       (id == IMX6QDL_CLK_LDB_DI0_SEL || id == IMX6QDL_CLK_LDB_DI1_SEL);
}

static const char *cells_of(struct overlay *overlay, const struct reference *clock)
{
	const char *cells = node_exists(clock->target) ? refer_to(overlay, clock->target) : "0";

	for (u32 i = 0; node_exists(clock->target) && i < clock->argument_count; i++)
		cells = text_of("%s %u", cells, fdt32_ld(&clock->arguments[i]));

	return cells;
}

/* The clock driver takes the LDB's parents only from its own node, whose other entries stay. */
static void print_imx6_clocks(struct overlay *overlay, struct tree_node ccm, const char *provider)
{
	const char *pll = text_of("<%s %d>", provider, IMX6QDL_CLK_PLL5_VIDEO_DIV);
	const char *clocks = "", *parents = "";
	struct reference clock = { }, parent = { };

	while (next_reference(ccm, "assigned-clocks", "#clock-cells", &clock)) {
		bool has_parent = next_reference(ccm, "assigned-clock-parents", "#clock-cells",
						 &parent);
		const char *old_parent = has_parent ? text_of("<%s>",
							      cells_of(overlay, &parent)) : "<0>";

		clocks = text_of("%s<%s>, ", clocks, cells_of(overlay, &clock));
		parents = text_of("%s%s, ", parents,
				  is_ldb_selector(ccm, &clock) ? pll : old_parent);
	}

	name_sharers(overlay, ccm.tree, "fsl,imx6q-hdmi", ccm);
	name_sharers(overlay, ccm.tree, "fsl,imx6dl-hdmi", ccm);
	open_node(overlay, ccm, "Both LDB_DI_SEL come from PLL5, which the LDB's driver sets.");
	emit(overlay, "\tassigned-clocks = %s<%s %d>, <%s %d>;\n", clocks, provider,
	     IMX6QDL_CLK_LDB_DI0_SEL, provider, IMX6QDL_CLK_LDB_DI1_SEL);
	emit(overlay, "\tassigned-clock-parents = %s%s, %s;\n};\n", parents, pll, pll);
}

bool print_soc_clocks(struct overlay *overlay, const struct site *site)
{
	struct tree_node ldb = site->old.transmitter, provider = { ldb.tree, -1 };

	if (node_is_readable(ldb, "clocks") && !site->old.vendor)
		provider = node_follow(ldb, "clocks");

	if (node_is_compatible(provider, "fsl,imx8mp-ccm") && overlay->has_imx8mp_pll) {
		print_imx8mp_clocks(overlay, ldb, refer_to(overlay, provider));
		return true;
	}
	if (node_is_compatible(provider, "fsl,imx6q-ccm") &&
	    node_is_compatible(ldb, "fsl,imx6q-ldb"))
		print_imx6_clocks(overlay, provider, refer_to(overlay, provider));
	else
		note(overlay,
		     "it is not known which clocks this board can make: dlvds doctor shows its own");

	return false;
}
