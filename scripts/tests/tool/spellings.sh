# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Seeded sources in many spellings, judged by the real cpp, dtc and fdtget. SPELLINGS is how many.

PASTES=(mail dmesg numbered grep prompt patch fence prose headless utf-16 indent colour)

true_figures() {
	local t=/panel/panel-timing

	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -w panel.dts |
		dtc -q -I dts -O dtb -o true.dtb
	fdtget true.dtb $t clock-frequency $t hactive $t hfront-porch $t hsync-len $t hback-porch \
		$t vactive $t vfront-porch $t vsync-len $t vback-porch \
		/panel signal-to-backlight-ms /panel power-off-ms | paste -s |
		awk '{ print int($1 / 1000), $2, $2 + $3, $2 + $3 + $4, $2 + $3 + $4 + $5,
			$6, $6 + $7, $6 + $7 + $8, $6 + $7 + $8 + $9, $10, $11 }'
}

# The same figures, from the output of show.
shown_figures() {
	awk '/Modeline/ { sub(/\./, "", $4); mode = $4; for (i = 5; i < 13; i++) mode = mode " " $i }
		/signal to backlight/ { wait = $6 }
		/off time/ { print mode, wait, $6 }' stdout
}

test_valid_source_is_read_as_cpp_and_dtc_read_it() {
	local seed truth

	for seed in $(seq "${SPELLINGS:-36}"); do
		echo "seed $seed"
		"$BUILD/bin/spell-source" "$seed"
		truth=$(true_figures)
		expect_status 0 dlvds show panel.dts
		expect_equal "$(shown_figures)" "$truth"
		expect_equal "$(<stderr)" ""
		dlvds check panel.dts --json panel.dts >stdout
		expect_json '[.timings[].timing | del(.refresh_hz)[]] | join(" ")' "\"${truth% * *}\""
	done
}

# paste_as KIND: panel.dts, as it reaches a reader that way.
paste_as() {
	local LC_ALL=C
	export LC_ALL

	# A byte-order mark is no part of what is copied.
	sed '1s/^\xef\xbb\xbf//' panel.dts | case $1 in
	mail) echo "On Monday, you wrote:" && sed 's/^/> /' ;;
	dmesg) sed 's/^/[   12.345678] /' ;;
	numbered) cat -n ;;
	grep) grep -aHn --label=panel.dts '' ;;
	prompt) echo 'root@board:~# cat /boot/*.dts' && cat && echo 'root@board:~#' ;;
	patch) printf -- '--- /dev/null\n+++ b/panel.dts\n@@ -0,0 +1,99 @@\n' && sed 's/^/+/' ;;
	fence) echo '```dts' && cat && echo '```' ;;
	prose) echo "It's black. My tree:" && cat && printf '\nAny idea? Thanks\n' ;;
	headless) sed 1d ;;
	# Some versions of iconv end with 1 if -c has dropped a byte.
	utf-16) iconv -c -f UTF-8 -t UTF-16 || [ $? = 1 ] ;;
	indent) sed 's/^/\xc2\xa0\xc2\xa0/' ;;
	colour) sed 's/^/\x1b[32m/' ;;
	esac
}

test_pasted_source_gives_the_same_figures_or_a_refusal() {
	local count=$((2 * ${SPELLINGS:-36})) refused=0 seed kind status

	for seed in $(seq $count); do
		kind=${PASTES[seed % ${#PASTES[@]}]}
		echo "seed $seed, $kind"
		"$BUILD/bin/spell-source" "$seed"
		paste_as "$kind" >pasted.txt
		status=0
		dlvds show pasted.txt >stdout 2>stderr || status=$?
		if [ $status = 2 ]; then
			refused=$((refused + 1))
			cat stderr
		else
			expect_equal "$status $(shown_figures)" "0 $(true_figures)"
		fi
	done
	# A tool that refused everything would pass so far.
	echo "$refused of $count were refused"
	[ $((refused * 4)) -lt $count ]
}
