# SPDX-License-Identifier: GPL-2.0
# The programs: the tool, and the helpers of the demo, the tests and the benchmark.

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
# For the programs that the build itself runs.
HOSTCC ?= cc
GUEST_CC ?= aarch64-linux-gnu-gcc
cc_arm64 = $(GUEST_CC)
cc_armhf = arm-linux-gnueabihf-gcc

c_flags := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DDLVDS_VERSION='"$(VERSION)"' \
	-fno-strict-aliasing -Wall -Wextra -Wshadow -Wmissing-prototypes -Wno-unused-parameter \
	-Wno-missing-field-initializers -Idrivers -Iscripts/dlvds -Iscripts
packages := libpng json-c libdrm
includes = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(packages)))
libraries = $(shell $(PKG_CONFIG) --libs $(packages)) -lfdt -lm
sanitize := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

shared := $(addprefix drivers/,core/explain.c core/pack.c core/rules.c core/timing.c \
	panel/catalogue.c panel/binding.c panel/desc.c common/transmitters.c \
	bridge/chip-table.c)
tool := $(shared) build/built-in.c build/commit.c \
	$(filter-out %/main.c,$(wildcard scripts/dlvds/*/*.c))

# $(call objects,FLAVOUR,SOURCES)
objects = $(patsubst %.c,build/obj/$(1)/%.o,$(2))

# $(call flavour,NAME,COMPILER AND FLAGS[,PREREQUISITE])
define flavour
build/obj/$(1)/%.o: %.c scripts/programs.mk Makefile $(3)
	@mkdir -p $$(@D)
	$$(Q)$(2) $$(c_flags) $$(extra_flags) -MMD -MP -c -o $$@ $$<
endef

$(eval $(call flavour,host,$$(CC) $$(CPPFLAGS) $$(CFLAGS) $$(includes),build/compiler))
$(eval $(call flavour,bare,$$(HOSTCC) -O2))
$(eval $(call flavour,scalar,$$(CC) -O2 -mgeneral-regs-only))
$(eval $(call flavour,strict,$$(CC) -O2 -Werror $$(includes)))
$(eval $(call flavour,checked,$$(CC) $$(sanitize) $$(includes)))
$(eval $(call flavour,fuzz,clang $$(sanitize) -fsanitize=fuzzer-no-link $$(includes)))
-include $(shell find build/obj -name '*.d' 2>/dev/null)

# $(call write_if_changed,TEXT)
write_if_changed = mkdir -p $(@D); echo $(call quoted,$(1)) >$@.$$$$; \
	if cmp -s $@.$$$$ $@; then rm $@.$$$$; else mv $@.$$$$ $@; fi

# So that a cross build never links the objects of a native one.
build/compiler: FORCE
	@$(call write_if_changed,$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))

build/commit.c: FORCE
	@$(call write_if_changed,const char built_from_commit[] = "$(DLVDS_COMMIT)";)

build/built-in.c: scripts/embed-files.sh $(wildcard scripts/dlvds/board/*.dts*) \
	dts $(wildcard dts/*)
	@mkdir -p $(@D)
	$(Q)scripts/embed-files.sh >$@

build/bin/make-overlay: $(call objects,bare,$(shared) build/built-in.c scripts/make-overlay.c \
	$(addprefix scripts/dlvds/,base/compare.c base/files.c base/memory.c base/messages.c \
	base/misspelling.c base/remarks.c base/utf8.c \
	overlay/known-board.c overlay/panel-node.c overlay/choose-timing.c timing/conflict.c \
	timing/print-timing.c timing/solver.c))
	@mkdir -p $(@D)
	$(Q)$(HOSTCC) -o $@ $^ -lm

# The packer's loops vectorise only at this level.
build/obj/host/drivers/core/pack.o: extra_flags := -O3

build/dlvds: $(call objects,host,$(tool) scripts/dlvds/commands/main.c)
build/bin/power-sequence: $(call objects,host,$(tool) scripts/qemu/power-sequence.c)
build/bin/raw-frame: $(call objects,host,$(tool) scripts/qemu/raw-frame.c)
build/bin/bench-pack: $(call objects,host,$(tool) scripts/bench/pack.c) \
	$(call objects,scalar,scripts/bench/bit-by-bit.c scripts/bench/kernel-packer.c)
build/dlvds build/bin/power-sequence build/bin/raw-frame build/bin/bench-pack:
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries)

build/bin/spell-source: $(call objects,bare,scripts/tests/spell-source.c)
	@mkdir -p $(@D)
	$(Q)$(HOSTCC) -o $@ $^

build/checked/dlvds: $(call objects,checked,$(tool) scripts/dlvds/commands/main.c)
build/checked/properties: $(call objects,checked,$(tool) scripts/tests/properties.c)
build/checked/dlvds build/checked/properties:
	@mkdir -p $(@D)
	$(Q)$(CC) $(sanitize) -o $@ $^ $(libraries)

build/fuzz/%: $(call objects,fuzz,$(tool)) build/obj/fuzz/scripts/tests/fuzz-%.o
	@mkdir -p $(@D)
	$(Q)clang $(sanitize) -fsanitize=fuzzer -o $@ $^ $(libraries)

build/bin/kms-client-%: $(wildcard scripts/qemu/client/*) scripts/qemu/hardware/switches.h
	@mkdir -p $(@D)
	$(Q)$(cc_$*) -O2 -isystem /usr/include/libdrm $(c_flags) -static -o $@ $(filter %.c,$^)

.PHONY: FORCE strict-objects
strict-objects: $(call objects,strict,$(shared) \
	$(filter-out scripts/qemu/hardware/% scripts/qemu/models/%, \
		$(wildcard scripts/*.c scripts/*/*.c scripts/*/*/*.c)))

.SECONDARY:
