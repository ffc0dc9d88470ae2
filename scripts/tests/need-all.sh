#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs, or names, all that "make test" needs at once: sudo then asks only at the start.
. "$(dirname "$0")/../lib/common.sh"

need "${GUEST_PACKAGES[@]}" "${KERNEL_PACKAGES[@]}" "${TOOL_TEST_PACKAGES[@]}" \
	"${SETUP_TEST_PACKAGES[@]}" python3
