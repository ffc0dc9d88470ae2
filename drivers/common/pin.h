/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps dlvds-core loaded while the kernel holds pointers to its functions. */
#ifndef DLVDS_PIN_H
#define DLVDS_PIN_H

#include <linux/module.h>
#include <linux/rcupdate.h>

/* Tasks RCU can wait for a preempted task. Without preemption, plain RCU does the same. */
#define DLVDS_CAN_AWAIT_CALLBACKS (IS_ENABLED(CONFIG_TASKS_RCU) || !IS_ENABLED(CONFIG_PREEMPTION))

static inline void dlvds_pin_core(void)
{
	__module_get(THIS_MODULE);
}

/*
 * A callback that drops the last pin still has to return through the module's code, so it
 * must not sleep afterwards. If dlvds_await_unpinned_callbacks() could not wait for that
 * return, the pin stays for good.
 */
static inline void dlvds_unpin_core(void)
{
	if (DLVDS_CAN_AWAIT_CALLBACKS)
		module_put(THIS_MODULE);
}

/* Returns once each caller of dlvds_unpin_core() has slept, and so has left the module. */
static inline void dlvds_await_unpinned_callbacks(void)
{
	synchronize_rcu_tasks();
}

#endif
