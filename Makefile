# SPDX-License-Identifier: GPL-2.0
# For people. The kernel's build reads Kbuild instead.

VERSION := 0.1.0

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
PANEL ?= m170e4-l01
KERNEL ?= 6.12
MODULES := build/modules/for-$(firstword $(shell echo '$(KDIR)' | cksum))
Q := $(if $(V),,@)

# Paths go to the scripts through the environment, where no character needs quoting.
export DESTDIR IMAGE KDIR KERNEL MODULES PANEL PREFIX TRANSMITTER VERSION

.PHONY: all modules tool overlays install uninstall deb demo \
	test test-long kunit soak fuzz bench lint clean help
.DELETE_ON_ERROR:
.DEFAULT_GOAL := all

all: modules tool overlays ## the modules for the running kernel or KDIR=, the tool and the overlays

modules: ## only the modules
	$(Q)scripts/build-modules.sh "$$MODULES" "$$KDIR"

tool: ## build/dlvds
	$(Q)scripts/build-programs.sh build/dlvds

overlays: ## build/dts/<board>-<panel>.dtbo
	$(Q)scripts/build-overlays.sh

install: all ## install all three; takes DESTDIR= and PREFIX=
	$(Q)scripts/package/install.sh modules tool overlays

uninstall: ## remove them again
	$(Q)scripts/package/install.sh remove

deb: ## Debian packages in build/deb: the modules for DKMS with the overlays, and the tool
	$(Q)scripts/package/build-deb.sh

demo: ## light a panel under QEMU; takes PANEL=, IMAGE=, TRANSMITTER= and KERNEL=
	$(Q)scripts/qemu/demo.sh

test: ## the tool, the overlays, KUnit and the demo; takes ONLY=
	$(Q)scripts/tests/run.sh $(or $(ONLY),tool overlays kunit demo)

test-long: ## injected faults, real clients, the other kernels and the packages; takes ONLY=
	$(Q)scripts/tests/run.sh $(or $(ONLY),faults transmitters clients kernels packages)

kunit: ## the KUnit suites, in a kernel tree, through the kernel's kunit.py
	$(Q)scripts/qemu/kunit.sh

soak: ## random operations against the pin monitor; takes COUNT= and SEED=
	$(Q)scripts/qemu/soak.sh $(or $(COUNT),10000) $(or $(SEED),1)

fuzz: ## fuzz the tool's readers; takes DURATION=, in seconds for each
	$(Q)scripts/tests/fuzz.sh -max_total_time=$(or $(DURATION),600)

bench: ## measure beside mainline's drivers
	$(Q)scripts/bench/run.sh

lint: ## checkpatch, sparse, W=1, kernel-doc, shellcheck and the bindings' schema
	$(Q)scripts/lint.sh

clean: ## remove build/; the cached kernels stay
	rm -rf build

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/make \1|\2/p' Makefile | awk -F'|' '{ printf "%-19s %s\n", $$1, $$2 }'

include scripts/programs.mk
