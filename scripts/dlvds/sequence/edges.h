/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_EDGES_H
#define DLVDS_EDGES_H

#include "filter.h"
#include "swing.h"

/* Vcc is the rail itself if it is analog, unless it is a line that is active low. */
bool vcc_is_rail(const struct swing *swings, const bool *inverted);

/* Gives the recording's edges to a filter whose trace is set up. */
void replay_edges(struct recording *recording, const struct swing *swings, const bool *inverted,
		  struct filter *filter);

#endif
