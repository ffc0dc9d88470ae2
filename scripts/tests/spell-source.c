// SPDX-License-Identifier: GPL-2.0
/*
 * Writes panel.dts, and the files that it includes, in spellings that a seed chooses. Each figure
 * has decoys around it, which cpp or dtc discard. What the true figures are is for them to say.
 */

#include <err.h>
#include <stdarg.h>

#include "base/base.h"

#define PICK(array)	((array)[random() % ARRAY_SIZE(array)])

static struct figure {
	const char *name;
	u32 least, span;
	bool in_timing;
	/* The node's first value is a decoy, and a later change has the figure. */
	bool is_changed;
	u32 value;
} figures[] = {
	{ "signal-to-backlight-ms", 200, 700 }, { "power-off-ms", 1000, 900 },
	{ "clock-frequency", 100000000, 20000000, true },
	{ "hactive", 1200, 100, true }, { "hfront-porch", 40, 60, true },
	{ "hsync-len", 40, 60, true }, { "hback-porch", 100, 100, true },
	{ "vactive", 1000, 40, true }, { "vfront-porch", 2, 8, true },
	{ "vsync-len", 2, 8, true }, { "vback-porch", 20, 20, true },
};

static const char * const remarks[] = {
	"as the datasheet says", "\U0001f4c5", "21.5\u2033", "\u201cquoted\u201d", "caf\xe9",
	"\x85",
	"\u2028", "it's \"odd", "$ cat panel.dts", "root@board:~# ls", "see http://example.org",
	"# endif", "*\u200b/", "};", "\033[31m", "\u00c5ngstr\u00f6m \u2026", "\f",
};

static const char * const models[] = {
	"Kiosk 21.5\u2033", "\u201cKiosk\u201d", "a /* b", "c // d", "e \\\" f", "g # h", "i }; j",
	"$ k", "\U0001f4c5",
};

static FILE *out;
static const char *line_end;
static unsigned int serial;

static bool one_in(unsigned int odds)
{
	return !(random() % odds);
}

static __printf(1, 2) void put(const char *format, ...)
{
	va_list arguments;
	char text[512];

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	for (const char *c = text; *c; c++) {
		if (*c == '\n')
			fputs(line_end, out);
		else
			putc(*c, out);
	}
}

/* An even number keeps every horizontal figure legal on two links. */
static u32 draw_value(const struct figure *figure)
{
	return (figure->least + random() % figure->span) / 2 * 2;
}

static void put_blank(void)
{
	const struct figure *figure = &PICK(figures);

	switch (random() % 16) {
	case 0:
		put(" /* %s %s = <%u>; */ ", PICK(remarks), figure->name, draw_value(figure));
		break;
	case 1:
		put(" // %s %s = <%u>;\n", PICK(remarks), figure->name, draw_value(figure));
		break;
	case 2:
		put("/*\n%s\n%s = <%u>;\n*/", PICK(remarks), figure->name, draw_value(figure));
		break;
	case 3:
		put("\n");
		break;
	case 4:
		put(" \\\n");
		break;
	default:
		put(one_in(2) ? " " : "\t");
		break;
	}
}

static void put_directive(const char *word)
{
	static const char * const hashes[] = { "#", "#", "# ", "#\t", "  #  ", "/* */ #" };

	put("\n%s%s", PICK(hashes), word);
}

static void put_cell(u32 value, const char *macro)
{
	u32 part = random() % (value + 1);

	switch (macro ? 0 : 1 + random() % 9) {
	case 0:
		put("%s", macro);
		break;
	case 1:
		put("%#x", value);
		break;
	case 2:
		put("%#o", value);
		break;
	case 3:
		put("(%u\n+ %u)", part, value - part);
		break;
	case 4:
		put("(%u\n-%u\n+%u)", value + 3, part + 3, part);
		break;
	case 5:
		put("(%u << 1)", value / 2);
		break;
	case 6:
		put("(2%s> 1 ? %u : %u)", one_in(10) ? "\n" : " ", value, part);
		break;
	default:
		put("%u", value);
		break;
	}
}

static void put_property(const struct figure *figure, u32 value)
{
	char macro[32];
	bool by_macro = one_in(4);

	snprintf(macro, sizeof(macro), one_in(2) ? "FIGURE_%u" : "figure%u", ++serial);
	if (by_macro) {
		put_directive("define");
		put(" %s%s%u\n", macro, one_in(3) ? " \\\n " : " ", value);
	}

	put("%s", figure->name);
	put_blank();
	put("=");
	put_blank();
	put(one_in(8) ? "/bits/ 32 <" : "<");
	put_cell(value, by_macro ? macro : NULL);
	put(one_in(6) ? "\n>;" : ">;");
	put_blank();
}

/* The decoy stands in the branch that cpp drops. */
static void put_in_branches(const struct figure *figure, u32 value)
{
	static const struct {
		const char *word, *condition;
		bool holds;
	} conditions[] = {
		{ "if", "0" }, { "if", "defined(PROTOTYPE)" }, { "ifdef", "prototype" },
		{ "if", "1", true }, { "ifndef", "PROTOTYPE", true }, { "ifdef", "__DTS__", true },
	};
	int chosen = random() % ARRAY_SIZE(conditions);
	bool holds = conditions[chosen].holds;

	put_directive(conditions[chosen].word);
	put(" %s\n", conditions[chosen].condition);
	put_property(figure, holds ? value : draw_value(figure));
	put_directive("else\n");
	put_property(figure, holds ? draw_value(figure) : value);
	put_directive("endif\n");
}

static void put_figures(bool in_timing)
{
	for_each(figure, figures) {
		u32 value = figure->is_changed ? draw_value(figure) : figure->value;

		if (figure->in_timing != in_timing)
			continue;
		if (one_in(5))
			put_in_branches(figure, value);
		else
			put_property(figure, value);
	}
}

static void put_change(const struct figure *figure)
{
	static const char * const panel[] = { "&lcd {", "&{/panel} {" };
	static const char * const timing[] = { "&timing {", "&{/panel/panel-timing} {" };

	put("\n%s", figure->in_timing ? PICK(timing) : PICK(panel));
	put_blank();
	if (one_in(4))
		put("/delete-property/ %s; };\n%s ", figure->name,
		    figure->in_timing ? "&timing {" : "&lcd {");
	put_property(figure, figure->value);
	put("};\n");
}

static void put_change_in_file(const struct figure *figure)
{
	bool by_cpp = one_in(2);
	FILE *including = out;
	char name[32];

	snprintf(name, sizeof(name), "part%u.dtsi", ++serial);
	if (by_cpp)
		put_directive("include");
	else
		put("\n/include/");
	put(" \"%s\"\n", name);

	out = fopen(name, "w");
	if (!out)
		err(2, "%s", name);
	/* cpp never sees a file that dtc includes. */
	if (by_cpp)
		put_change(figure);
	else
		put("&%s { %s = <%u>; };\n", figure->in_timing ? "timing" : "lcd", figure->name,
		    figure->value);
	fclose(out);
	out = including;
}

static void put_tree(void)
{
	put("%s/dts-v1/;\n", one_in(8) ? "\xef\xbb\xbf" : "");
	put_blank();
	put("/ {\nmodel = \"%s\";\n#address-cells = <1>;\nlcd: panel {\n", PICK(models));
	put("compatible = \"panel-dual-lvds\";\ndata-mapping = \"vesa-24\";\n");
	put("width-mm = <338>;\nheight-mm = <270>;\n");
	put_figures(false);
	put("\ntiming: panel-timing");
	put_blank();
	put("{");
	put_blank();
	put_figures(true);
	put("\n};\n};\n};\n");
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(2, "usage: spell-source SEED");

	srandom(atoi(argv[1]));
	line_end = one_in(4) ? "\r\n" : "\n";
	for_each(figure, figures) {
		figure->value = draw_value(figure);
		figure->is_changed = one_in(6);
	}

	out = fopen("panel.dts", "w");
	if (!out)
		err(2, "panel.dts");
	put_tree();
	for_each(figure, figures) {
		if (figure->is_changed && one_in(2))
			put_change_in_file(figure);
		else if (figure->is_changed)
			put_change(figure);
	}

	return fclose(out) ? 2 : 0;
}
