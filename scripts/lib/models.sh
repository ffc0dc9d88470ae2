# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Boots a real board's own tree and mainline's drivers for it, on QEMU's model of that board.

MODELS=$TOP/scripts/qemu/models

# build_model_drivers KERNEL_FOLDER OUT: the clock probe, and the i.MX8MP's own.
build_model_drivers() {
	local source flags

	source=$("$TOP/scripts/qemu/kernel-source.sh")/drivers
	mapfile -t flags <"$1/make-flags"
	mkdir -p "$2"
	ln -sf -t "$2" "$MODELS"/{Kbuild,clock-probe.c} "$source"/gpu/drm/{bridge/fsl-ldb.c,mxsfb/lcdif_*} \
		"$source"/interconnect/imx/{imx.h,imx8mp.c}
	make -s -C "$1/build" -j"$JOBS" M="$2" "${flags[@]}" modules
}

# use_model imx8mp-evk|rpi4-dpi|sabrelite: in a folder of its own, for the guest's root.
use_model() {
	local kernel=6.12 modules

	MODEL=$1 MODEL_CLOCK=
	case $1 in
	imx8mp-evk)
		MODEL_TREE=freescale/imx8mp-evk MODEL_CLOCK=media_ldb_root_clk
		MODEL_ARGUMENTS="console=ttymxc1 cpuidle.off=1"
		# The EEPROM answers in place of the GPIO expander.
		MODEL_MACHINE=(-M imx8mp-evk -smp 1 -m 2G -serial null
			-device "at24c-eeprom,bus=i2c-bus.2,address=0x20,rom-size=256")
		GUEST_MODULES=(i2c-imx gpio-pca953x fixed pwm-imx27 pwm_bl governor_userspace imx-bus)
		;;
	rpi4-dpi)
		MODEL_TREE=broadcom/bcm2711-rpi-4-b MODEL_ARGUMENTS=console=ttyAMA0
		# The word in RAM is the ID that vc4 expects of the DPI block.
		MODEL_MACHINE=(-M raspi4b -device "loader,addr=0x30020004,data=0x647069,data-len=4")
		GUEST_MODULES=(bcm2835_wdt fixed pwm-bcm2835 pwm_bl vc4)
		;;
	sabrelite)
		kernel=armhf MODEL_TREE=imx6q-sabrelite MODEL_CLOCK=ldb_di0
		MODEL_ARGUMENTS="console=ttymxc1 cma=64M"
		MODEL_MACHINE=(-M sabrelite -smp 1 -m 1G -serial null)
		GUEST_MODULES=(gpio-mxc fixed pwm-imx27 pwm_bl imx-ipu-v3 imx-ldb imxdrm)
		use_architecture armhf
		need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
		"$TOP/scripts/build-programs.sh" build/bin/kms-client-armhf
		;;
	*) die "BOARD=$1 is none of imx8mp-evk, rpi4-dpi and sabrelite" ;;
	esac

	MODEL_QEMU=$("$MODELS/qemu.sh")
	GUEST_KERNEL=$(kernel_folder $kernel)
	modules=$BUILD/modules/$(basename "$GUEST_KERNEL")
	say "building the modules and the tool for the board"
	(
		lock "$modules"
		build_for "$GUEST_KERNEL" "$modules"
		rm -rf modules
		mkdir modules
		cp "$modules"/drivers/*/*.ko modules/
		if [ "$kernel" != armhf ]; then
			build_model_drivers "$GUEST_KERNEL" "$modules-models"
			cp "$modules-models"/*.ko modules/
		fi
		build_guest_tool
		rm -rf tool
		cp -r "$GUEST_TOOL" tool
	)
	use_kernel $kernel "$PWD/modules"
	MODEL_TOOL=$PWD/tool
}

# disable_nodes FOLDER LABEL|PATH...
disable_nodes() {
	local node

	for node in "${@:2}"; do
		[[ $node == /* ]] || node=$(fdtget "$1/board.dtb" /__symbols__ "$node")
		fdtput -ts "$1/board.dtb" "$node" status disabled
	done
}

# new_model_run FOLDER [PANEL [OPTION]...]: as new_run, with the overlay that the tool writes for the
# board's name. With options, and for the SABRE Lite, it is for the board's plain tree.
new_model_run() {
	local tree=$1/board.dtb board=$MODEL

	rm -rf "$1"
	mkdir -p "$1/in"
	cp -r "$MODEL_TOOL" "$1/root"
	echo "${GUEST_MODULES[*]}" >"$1/in/modules"
	install -m644 "$GUEST_KERNEL/dtbs/$MODEL_TREE.dtb" "$tree"
	if [ -f "$MODELS/$MODEL.dtso" ]; then
		dtc -q -@ -I dts -O dtb -o "$1/model.dtbo" "$MODELS/$MODEL.dtso"
		apply_overlay "$1" "$1/model.dtbo"
	fi

	case $MODEL in
	imx8mp-evk) fdtput -d "$tree" "$(fdtget "$tree" /__symbols__ pca6416)" interrupts ;;
	rpi4-dpi)
		disable_nodes "$1" txp pixelvalve{1,2,3,4} hdmi{0,1} ddc{0,1} dvp aon_intr
		fdtput -r "$tree" "$(fdtget "$tree" /__symbols__ bt)"
		;;
	sabrelite)
		disable_nodes "$1" /soc/hdmi@120000 /disp0 /backlight-lcd /panel-lcd
		;;
	esac
	[ -n "${2:-}" ] || return 0

	[[ $# = 2 && $MODEL != sabrelite ]] || board=$tree
	write_overlay "$1" "$board" "${@:2}"
	apply_overlay "$1" "$1/panel.dtbo"
}

# pack_model_job FOLDER <JOB
pack_model_job() {
	{
		cat
		echo 'cat /sys/kernel/debug/gpio; mark the job is done; touch /tmp/reboot'
	} | pack_job "$1"
}

# The Pi's console switches a clock for each line, so clocks are traced only where needed.
model_kernel_arguments() {
	echo "$MODEL_ARGUMENTS loglevel=5 oops=panic panic=-1 cryptomgr.notests printk.time=1" \
		"drm_kms_helper.fbdev_emulation=0 tp_printk" \
		"trace_event=gpio:gpio_value,pwm:pwm_apply${MODEL_CLOCK:+,clk:clk_enable,clk:clk_disable}"
}

# exec_model FOLDER QEMU_OPTION...: takes the shell's place, so that await_model can end it.
exec_model() {
	QEMU_MODULE_DIR=none exec timeout "${BOOT_TIMEOUT:-400}" "$MODEL_QEMU" "${MODEL_MACHINE[@]}" \
		-serial "file:$1/console.log" -display none -monitor none -nic none -no-reboot \
		-icount shift=0,sleep=off -dtb "$1/board.dtb" "${@:2}" 2>"$1/qemu.log"
}

# boot_model FOLDER <JOB
boot_model() {
	pack_model_job "$1"
	exec_model "$1" -kernel "$GUEST_KERNEL/Image" -initrd "$1/initramfs.cpio" \
		-append "$(model_kernel_arguments)" &
	await_model "$1" $!
}

# await_model FOLDER QEMU_PID: leaves FOLDER/console.log, and its edges in FOLDER/pins.log.
# The models have no vblank, so the controllers' drivers warn, and only a crash is trouble.
await_model() {
	local run=$1 qemu=$2

	# One model halts where it should restart.
	while kill -0 "$qemu" 2>/dev/null && ! grep -qsaE 'reboot: |Kernel panic' "$run/console.log"; do
		sleep 1
	done
	sleep 1
	kill "$qemu" 2>/dev/null || true
	wait "$qemu" || true

	rm "$run/initramfs.cpio"
	sed -i 's/\r$//' "$run/console.log" || die "QEMU did not start: $(<"$run/qemu.log")"
	if grep -aE -m1 -A30 'BUG:|Oops|Kernel panic' "$run/console.log" >&2; then
		die "the kernel crashed: see $run/console.log"
	elif ! grep -qa "the job is done" "$run/console.log"; then
		grep -avE 'gpio_value|clk_' "$run/console.log" | tail -n 20 >&2
		die "the guest's job failed: see $run/console.log"
	fi
	awk -v clock="$MODEL_CLOCK" -f "$MODELS/pins.awk" "$run/console.log"{,} >"$run/pins.log"
}

# doctors_report FOLDER: what the job's $REPORT printed.
doctors_report() {
	sed -n 's/^doctor: //p' "$1/console.log"
}

# run_model_demo FOLDER PANEL
run_model_demo() {
	new_model_run "$1" "$2"
	say "booting QEMU's $MODEL with $2; its console goes to $1/console.log"
	boot_model "$1" <<-'EOF'
		load_board_drivers
		kms-client on run "$REPORT"
	EOF

	say "dlvds doctor, on the board"
	doctors_report "$1" | tee "$1/doctor.txt"
	echo "There is no frame.png: the model shows no pixels."
	say "the power sequence, from the board's GPIO, clock and PWM, drawn in $1/power-sequence.png"
	"$BUILD/bin/power-sequence" "$2" "$1/pins.log" "$1/power-sequence.png"
	grep -q '^No cause' "$1/doctor.txt" || die "dlvds doctor has found a fault, or has not run"
}
