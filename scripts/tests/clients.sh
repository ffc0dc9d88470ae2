# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A compositor on the drivers.

set_up() {
	need netpbm:pnmtopng
	build_guest_helpers
	use_kernel 6.12
}

add_weston() {
	local from file

	from=$("$TOP/scripts/qemu/guest-root.sh" weston weston)
	add_program "$1" "$from" weston
	while read -r file; do
		add_program "$1" "$from" "${file#"$from"}"
	done < <(find "$from/usr" -name drm-backend.so -o -name desktop-shell.so \
		-o -name weston-desktop-shell -o -name 'libexec_weston.so.?')
	mkdir -p "$1/usr/share/X11"
	cp -r "$from/usr/share/X11/xkb" "$1/usr/share/X11/"
	cp -r "$from/usr/share/weston" "$1/usr/share/"
}

test_weston_shows_its_background() {
	new_run guest hg170sx006t01
	add_weston guest/root
	make_noise 1280 1024 | pnmtopng -force -compression 0 >guest/in/background.png
	cat >guest/in/weston.ini <<-EOF
		[core]
		require-input=false
		[shell]
		background-image=/in/background.png
		background-type=tile
		panel-position=none
		startup-animation=none
		[input-method]
		path=
	EOF
	boot guest <<-'EOF'
		mkdir -m 700 /tmp/run
		load_drivers
		XDG_RUNTIME_DIR=/tmp/run weston --config=/in/weston.ini --backend=drm-backend.so \
			--use-pixman --tty=2 --drm-device=card0 >/out/weston.log 2>&1 &
		wait_for is_lit
		sleep 5
		cat $ENCODER/capture >/out/frame.dlvds
		killall weston
		wait
	EOF
	expect_text "Pixman renderer" guest/out/weston.log
	expect_status 0 "$DLVDS" decode guest/out/frame.dlvds --compare guest/in/background.png
	expect_status 0 judge_pins guest
}
