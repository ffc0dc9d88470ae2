/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TEST_PICTURE_H
#define DLVDS_TEST_PICTURE_H

#include "picture.h"

struct picture test_picture(u32 width, u32 height);

#endif
