/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TOOL_DECIMAL_H
#define DLVDS_TOOL_DECIMAL_H

double take_decimal_number(const char **text);

#endif
