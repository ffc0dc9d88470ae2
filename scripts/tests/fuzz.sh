#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# fuzz.sh LIBFUZZER_FLAG...: fuzzes the readers of timings, captures and recordings, side by
# side, starting from the tests' own samples. What fails is left in build/fuzz.
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/scripts/tests/tool/formats.sh"
. "$TOP/scripts/tests/tool/sequence.sh"
. "$TOP/scripts/tests/tool/trees.sh"

# The tool is for this machine, whatever the caller's shell is set up to build for.
unset CROSS_COMPILE
need clang libclang-rt-dev:clang xxd
"$TOP/scripts/build-programs.sh" build/fuzz/{timings,capture,recording}
"$TOP/scripts/build-overlays.sh"

cd "$BUILD/fuzz"
rm -rf ./*.corpus
mkdir {timings,capture,recording}.corpus
(cd timings.corpus && write_texts && xxd edid.bin >xxd.txt && od -tx1 edid.bin >od.txt)
(cd timings.corpus && write_tree oldi)
record "${CYCLE[@]}" </dev/null >recording.corpus/vcd
printf '; Channels (3/3): vcc, signal, backlight\n; Samplerate: 1 kHz\nlogic,logic,logic\n0,0,0\n1,0,0\n' \
	>recording.corpus/csv
printf 'Time;vcc;signal\n(ms);(V);(V)\n0;0,1;0\n1;2,5;0\n2;5,0;0\n9;4,9;1,2\n' >recording.corpus/analog
printf 'Record Length,9,,Source,vcc,signal\nSource,a,,Second,Volt,Volt\n,,,0,0,0\n,,,1,5,1\n' \
	>recording.corpus/beside
printf 'vcc,signal,D7-D0,tInc = 1 ms\n0,0,0x00\n5,1,0x01\n' >recording.corpus/step
cp "$BUILD"/dts/*-m170e4-l01.dtbo timings.corpus/
{
	echo "DLVDS 1 54000 2 2"
	xxd -r -p <<<"0102430405064707 0000100000001000 0000200000002000 0000300000003000"
} >capture.corpus/seed

fuzz() {
	quietly "$1.log" "./$1" -seed=1 -timeout=5 -max_len=8192 -close_fd_mask=3 "${@:2}" "$1.corpus"
	echo "$1: $(tail -n 1 "$1.log")"
}

fuzz timings "$@" &
fuzz capture "$@"
fuzz recording "$@"
wait $!
