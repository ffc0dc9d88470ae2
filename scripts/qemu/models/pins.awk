# SPDX-License-Identifier: GPL-2.0
# Turns a board's console into the edges that power-sequence reads: Vcc on line 0, the signal
# on 1, the backlight on 2 and its supply on 4. It reads the console twice, since the lines'
# owners are listed after their first edges. "clock" names the signal's clock, unless a GPIO
# switches it.

FNR == NR {
	if (match($0, /gpio-[0-9]+ .*\|/)) {
		number = substr($0, RSTART + 5) + 0
		if (/\|regulator-(panel|dlvds)-vcc/) line[number] = 0
		if (/\|powerdown/) line[number] = 1
		if (/\|regulator-panel-ligh/) line[number] = 4
	}
	next
}

match($0, /\[ *[0-9]+\.[0-9]+\] /) {
	time = substr($0, RSTART, RLENGTH)
	$0 = substr($0, RSTART + RLENGTH)
	if ($1 == "gpio_value:" && $3 == "set" && $2 in line)
		print time "gpio_value: " line[$2] " set " $4
	if ($1 ~ /^clk_(enable|disable):$/ && $2 == clock)
		print time "gpio_value: 1 set " ($1 == "clk_enable:")
	if ($1 == "pwm_apply:")
		print time "gpio_value: 2 set " (/enabled=1/ && !/duty_cycle=0 /)
	if (/^reboot: Restarting system/)
		print time $0
}
