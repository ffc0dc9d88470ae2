# SPDX-License-Identifier: GPL-2.0
# Prints "COMPATIBLE PROPERTY VALUE" for each figure of each LVDS panel in Linux's panel-simple.c,
# in the words of our binding. A range whose ends are equal is one value.

function sum(text,    terms, count, total, i) {
	gsub(/-/, "+-", text)
	count = split(text, terms, "+")
	for (i = 1; i <= count; i++) total += terms[i]
	return total
}

function cells(text,    range) {
	gsub(/[{}]/, "", text)
	split(text, range, ",")
	if (sum(range[1]) == sum(range[3])) return sum(range[2])
	return sum(range[1]) " " sum(range[2]) " " sum(range[3])
}

function put(property, value) {
	if (value != "") print compatible, property, value
}

function put_axis(t, a,    flags) {
	if ((t, "clock") in field) {
		put(a "active", sum(field[t, a "display"]))
		put(a "front-porch", sum(field[t, a "sync_start"]) - sum(field[t, a "display"]))
		put(a "sync-len", sum(field[t, a "sync_end"]) - sum(field[t, a "sync_start"]))
		put(a "back-porch", sum(field[t, a "total"]) - sum(field[t, a "sync_end"]))
	} else {
		put(a "active", cells(field[t, a "active"]))
		put(a "front-porch", cells(field[t, a "front_porch"]))
		put(a "sync-len", cells(field[t, a "sync_len"]))
		put(a "back-porch", cells(field[t, a "back_porch"]))
	}
	flags = tolower(field[t, "flags"])
	if (flags ~ "_p" a "sync|" a "sync_high") put(a "sync-active", 1)
	if (flags ~ "_n" a "sync|" a "sync_low") put(a "sync-active", "0")
}

function put_panel(p,    t, format) {
	t = field[p, "timings"] field[p, "modes"]
	sub(/&/, "", t)
	format = field[p, "bus_format"]
	put("data-mapping", format ~ /1X7X3/ ? "jeida-18" : format ~ /JEIDA/ ? "jeida-24" : "vesa-24")
	put("width-mm", field[p, "width"])
	put("height-mm", field[p, "height"])
	put("power-to-signal-ms", field[p, "prepare"] + 0 "")
	put("signal-to-backlight-ms", field[p, "enable"])
	put("backlight-to-signal-off-ms", field[p, "disable"])
	put("power-off-ms", field[p, "unprepare"])
	put("clock-frequency", (t, "clock") in field ? field[t, "clock"] "000" : cells(field[t, "pixelclock"]))
	put_axis(t, "h")
	put_axis(t, "v")
}

/^static const struct / { name = $5; sub(/\[.*/, "", name) }

/^\t+\.[a-z_]+[ \t]*=/ {
	member = $0
	# A value may go on in the next line.
	while (member ~ /\|[ \t]*$/ && (getline rest) > 0) member = member rest
	sub(/\/\*.*/, "", member)
	gsub(/[ \t]/, "", member)
	sub(/,$/, "", member)
	split(substr(member, 2), parts, "=")
	field[name, parts[1]] = parts[2]

	if (parts[1] == "compatible") compatible = substr(parts[2], 2, length(parts[2]) - 2)
	if (parts[1] == "data" && field[substr(parts[2], 2), "connector_type"] ~ /LVDS/)
		put_panel(substr(parts[2], 2))
}
