# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What "make demo" and "make test" do on a fresh machine: the real apt, on small signed
# archives in the states that Debian's passes through. Nothing here needs the network.

. "$TOP/scripts/lib/debian.sh"
. "$TOP/scripts/lib/progress.sh"
. "$TOP/scripts/tests/archive.sh"

set_up() {
	need "${SETUP_TEST_PACKAGES[@]}"
	make_keys
}

# fetch_kernel [SUITE [SERIES]]: into "root", in a shell of its own, as kernel-stock.sh does.
fetch_kernel() {
	rm -rf root
	in_script unpack_kernel "${1:-trixie}" arm64 arm64 "${2-6.12}" kernel root
}

kernel_packages() {
	echo "linux-headers-$1-arm64 linux-headers-$1-common $2 linux-kbuild-$1"
}

expect_kernel() {
	expect_unpacked "$(kernel_packages "$1" "linux-image-$1-arm64${2:-}")"
}

test_newest_of_the_series_is_taken() {
	add_kernel trixie 6.12.9
	add_kernel trixie-security 6.12.10
	add_kernel trixie 6.1.0-50
	add_kernel trixie 6.13.1
	add_package trixie-security linux-headers-6.12.11-rt-arm64 1
	publish
	fetch_kernel
	expect_kernel 6.12.10
	fetch_kernel trixie 6.1
	expect_kernel 6.1.0-50
}

test_meta_package_names_a_version_that_is_gone() {
	add_package trixie linux-headers-arm64 1 linux-headers-6.12.121-arm64
	add_package trixie linux-image-arm64 1 linux-image-6.12.121-arm64
	add_package trixie linux-image-6.12.121-arm64 1
	add_kernel trixie 6.12.122 -unsigned
	publish
	fetch_kernel
	expect_kernel 6.12.122 -unsigned
}

test_release_that_lacks_any_part_is_passed_over() {
	local part

	add_kernel trixie 6.12.1
	for part in $(kernel_packages 6.12.2 linux-image-6.12.2-arm64); do
		add_kernel trixie 6.12.2
		publish
		remove_files "$part"
		rm -rf cache
		fetch_kernel
		expect_kernel 6.12.1
	done
}

test_split_image_of_the_latest_kernel() {
	local part

	add_kernel trixie 6.12.1
	add_kernel trixie-backports 7.3.4
	remove_files linux-image-7.3.4-arm64
	for part in base modules binary-unsigned; do
		add_package trixie-backports linux-$part-7.3.4-arm64 1
	done
	publish
	fetch_kernel trixie-backports ""
	expect_unpacked "$(kernel_packages 7.3.4 "$(echo linux-{base,modules,binary-unsigned}-7.3.4-arm64)")"
}

test_armhf_image_may_be_unsigned() {
	add_package trixie linux-headers-6.12.2-armmp 1
	add_package trixie linux-image-6.12.2-armmp-unsigned 1
	add_package trixie linux-image-6.12.1-armmp 1
	publish
	in_script unpack_kernel trixie armhf armmp 6.12 image root
	expect_unpacked linux-image-6.12.2-armmp-unsigned
}

test_old_lists_are_updated_and_no_older_kernel_is_taken() {
	add_kernel trixie 6.12.1
	add_kernel trixie 6.12.2
	publish
	fetch_kernel
	remove_files '*6.12.2*'
	rm -r cache/downloads
	add_kernel trixie 6.12.3
	publish
	fetch_kernel
	expect_kernel 6.12.3
}

test_source_whose_file_is_missing_gives_way_to_the_next() {
	add_package trixie linux-source-6.12 6.12.9-1
	add_package trixie linux-source-6.12 6.12.10-1
	add_package trixie-security linux-source-6.12 6.12.11-1
	publish
	rm mirror-security/pool/*/*.deb
	in_script unpack_newest trixie arm64 linux-source-6.12 root
	expect_equal "$(<root/packages/linux-source-6.12)" 6.12.10-1
}

test_toolchain_whose_update_is_not_whole_comes_from_the_release() {
	add_package trixie gcc-cross 1 'gcc-14-cross (= 1)'
	add_package trixie gcc-14-cross 1
	add_package trixie-security gcc-cross 2 'gcc-14-cross (= 2)'
	publish
	in_script unpack_with_dependencies trixie arm64 gcc-cross root
	expect_equal "$(cat root/packages/gcc-{,14-}cross | xargs)" "1 1"

	add_package trixie-security gcc-14-cross 2
	publish
	in_script unpack_with_dependencies trixie arm64 gcc-cross root
	expect_equal "$(cat root/packages/gcc-{,14-}cross | xargs)" "2 2"
}

test_series_with_no_whole_release_is_named() {
	add_kernel trixie 6.12.1
	publish
	remove_files linux-kbuild-6.12.1
	expect_status 2 fetch_kernel
	expect_text "linux-kbuild-6.12.1" stderr
	expect_text "Debian trixie has no Linux 6.12 for arm64 that can be fetched whole" stderr
}

test_half_a_download_is_fetched_again() {
	add_kernel trixie 6.12.1
	publish
	fetch_kernel
	truncate -s 100 cache/downloads/linux-image*.deb
	fetch_kernel
	expect_kernel 6.12.1
}

fill() {
	touch "$2/$1"
	[ "$1" = whole ] || kill -KILL "$BASHPID"
}

test_folder_that_was_cut_off_is_made_again() {
	expect_status 137 make_once "$PWD/folder" fill half
	[ ! -e folder ]
	make_once "$PWD/folder" fill whole
	make_once "$PWD/folder" fill half
	expect_equal "$(ls folder)" whole
}

test_archive_with_another_signature_or_none_is_refused() {
	add_kernel trixie 6.12.1
	# Even where the system would take them.
	echo 'Acquire::AllowInsecureRepositories "1"; APT::Get::AllowUnauthenticated "1";' >>apt.conf
	publish stranger
	expect_status 2 fetch_kernel
	expect_text "trixie InRelease' is not signed" stderr
	expect_text "gave no signed list of Debian trixie" stderr
	rm mirror*/dists/*/InRelease
	expect_status 2 fetch_kernel
	expect_text "trixie Release' is not signed" stderr
	publish
	fetch_kernel
}

test_old_keyring_gets_the_newer_keys_from_a_release_that_it_knows() {
	add_kernel trixie 6.12.1
	mkdir -p contents/usr/share/keyrings
	cp "$KEYS/stranger.gpg" contents/usr/share/keyrings/debian-archive-keyring.gpg
	add_package bullseye debian-archive-keyring 1
	publish stranger
	sign mirror/dists/bullseye debian
	fetch_kernel
	expect_kernel 6.12.1
}

# The sources of the system that these scripts see.
use_sources() {
	echo "deb [signed-by=$KEYS/debian.gpg] file:$PWD/mirror trixie main" >sources.list
}

test_mirror_is_the_systems_own_or_else_that_of_debootstrap() {
	add_kernel trixie 6.12.1
	publish
	use_sources
	expect_equal "$(MIRROR='' in_script debian_mirror)" "file:$PWD/mirror"

	rm -r cache
	LABEL=Ubuntu publish
	expect_equal "$(MIRROR='' in_script debian_mirror | grep -cx 'https\?://.*/debian')" 1
}

test_without_apt_one_message_names_all_that_is_missing() {
	local program

	mkdir bin
	for program in bash dirname nproc sed tr sort awk printenv gcc; do
		ln -s "$(type -P $program)" bin/
	done
	expect_status 2 env -u KERNEL_SRC -u GUEST_ROOT PATH="$PWD/bin" "$TOP/scripts/qemu/demo.sh"
	expect_equal "$(grep -c ^error: stderr)" 1
	for program in dtc qemu-system-aarch64 flex png.h KERNEL_SRC= GUEST_ROOT=; do
		expect_text "  $program " stderr
	done
	expect_no_text "  gcc " stderr
}

# The job ends once the progress has shown, however long that takes.
wait_for_progress() {
	echo one step
	timeout 60 sh -c 'until grep -q "1 steps done" shown; do sleep 0.1; done'
}

test_long_job_shows_its_progress() {
	PROGRESS_LOG_SECONDS=1 with_progress building job.log wait_for_progress 2>shown
	grep -qx '    building: 0:0[0-9], 1 steps done' shown

	rm shown
	export -f wait_for_progress
	SHELL=/bin/bash script -qefc ". $TOP/scripts/lib/progress.sh; with_progress building job.log wait_for_progress" shown
	expect_text $'\r    building: 0:01, ' shown
}
