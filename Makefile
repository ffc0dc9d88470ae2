# SPDX-License-Identifier: GPL-2.0
# For people. The kernel's build reads Kbuild instead.

VERSION := 0.4.0
# Empty in a copy of the source, even one that lies inside another project's repository.
DLVDS_COMMIT ?= $(shell test -e .git && git describe --always --dirty --exclude '*' 2>/dev/null)

# Yocto and others name the kernel KERNEL_SRC, and expect their tools to reach its build.
ifeq ($(KDIR),)
KBUILD_PASSES := $(if $(KERNEL_SRC),CC LD AR OBJCOPY STRIP)
endif
KBUILD_PASSES += O MODLIB INSTALL_MOD_PATH INSTALL_MOD_DIR INSTALL_MOD_STRIP DEPMOD
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
PREFIX ?= /usr/local
PANEL ?= m170e4-l01
KERNEL ?= 6.12
MODULES := build/modules/for-$(shell echo '$(KDIR)$(O)' | md5sum | cut -c1-8)
Q := $(if $(V),,@)

quoted = '$(subst ','\'',$(1))'
kbuild_arguments = $(foreach name,$(KBUILD_PASSES), \
	$(if $(filter command,$(origin $(name))),$(call quoted,$(name)=$($(name)))))

# Paths go to the scripts through the environment, where no character needs quoting.
export BOARD DEBIAN_KEYRING DEBIAN_MIRROR DESTDIR IMAGE KDIR KERNEL MODULES PANEL PREFIX TRANSMITTER VERSION \
	WITHOUT

.PHONY: all modules tool overlays install install-drivers install-tool install-overlays \
	modules_install uninstall deb demo test test-long kunit soak fuzz bench lint clean help
.DELETE_ON_ERROR:
# Yocto's module class names no goal, and has a compiler for the kernel only.
.DEFAULT_GOAL := $(if $(KERNEL_PATH),modules,all)

# A cross build or a staged one installs nothing on the machine that it runs on.
ifneq ($(CROSS_COMPILE)$(DESTDIR)$(INSTALL_MOD_PATH)$(MODLIB)$(filter-out cc gcc clang,$(CC)),)
all modules tool overlays install install-drivers install-tool install-overlays modules_install: \
	export DLVDS_HANDS_OFF := 1
endif

all: modules tool overlays ## the modules for the running kernel or KDIR=, the tool and the overlays

modules: ## only the modules
	$(Q)scripts/build-modules.sh "$$MODULES" "$$KDIR" $(kbuild_arguments)
	$(Q)$(if $(KERNEL_PATH),cp "$$MODULES/Module.symvers" .)

tool: ## build/dlvds; a cross build takes SYSROOT=
	$(Q)CC=$(call quoted,$(CC)) scripts/build-programs.sh \
		$(if $(filter command,$(origin SYSROOT)),--sysroot $(call quoted,$(SYSROOT))) build/dlvds

overlays: ## build/dts/<board>-<panel>.dtbo
	$(Q)scripts/build-overlays.sh

install: all ## install all three; takes DESTDIR= and PREFIX=
	$(Q)scripts/package/install.sh modules tool overlays

install-drivers: modules overlays ## install all but the tool
	$(Q)scripts/package/install.sh modules overlays

install-tool: tool ## install the tool alone, which needs no kernel headers
	$(Q)scripts/package/install.sh tool

install-overlays: overlays ## install the ready overlays alone
	$(Q)scripts/package/install.sh overlays

modules_install: modules ## install the modules as the kernel does; takes INSTALL_MOD_PATH= or MODLIB=
	$(Q)GOAL=modules_install scripts/build-modules.sh "$$MODULES" "$$KDIR" $(kbuild_arguments)

uninstall: ## remove what install put there
	$(Q)scripts/package/install.sh remove

deb: ## Debian packages in build/deb: the modules for DKMS with the overlays, and the tool
	$(Q)DLVDS_COMMIT=$(DLVDS_COMMIT) scripts/package/build-deb.sh

demo: ## light a panel under QEMU; takes PANEL=, IMAGE=, TRANSMITTER=, KERNEL= and BOARD=
	$(Q)scripts/qemu/demo.sh

test: ## the set-up, the tool, the overlays, KUnit and the demo; takes ONLY=
	$(Q)$(if $(ONLY),,scripts/tests/need-all.sh)
	$(Q)scripts/tests/run.sh $(or $(ONLY),setup tool overlays kunit demo)

test-long: ## faults, real drivers, boards and clients, other kernels, cross builds and packages; takes ONLY=
	$(Q)scripts/tests/run.sh $(or $(ONLY),faults transmitters soak doctor boards booting clients features kernels trees cross packages)

kunit: ## the KUnit suites, in a kernel tree, through the kernel's kunit.py
	$(Q)scripts/qemu/kunit.sh

soak: ## random operations against the pin monitor; takes COUNT=, SEED=, TRANSMITTER= and WITHOUT=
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
	@sed -n 's/^\([a-z_-]*\):.*## \(.*\)/make \1|\2/p' Makefile | awk -F'|' '{ printf "%-21s %s\n", $$1, $$2 }'

include scripts/programs.mk
