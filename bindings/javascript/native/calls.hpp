#pragma once

// Each call reads its arguments in the order in which the TypeScript file of its name writes them.

#include "wire.hpp"

namespace rafter::javascript {

void answer_skeleton(request& asked, reply& answer);
/// Of the skeleton that the last `answer_skeleton` made.
void answer_skeleton_offset(request& asked, reply& answer);
void answer_offset(request& asked, reply& answer);
void answer_point_offset(request& asked, reply& answer);
void answer_setback(request& asked, reply& answer);
void answer_centre_lines(request& asked, reply& answer);
void answer_building(request& asked, reply& answer);
void answer_pitched_roof(request& asked, reply& answer);

// For the playground.
void answer_reduction(request& asked, reply& answer);
void answer_merge(request& asked, reply& answer);

}  // namespace rafter::javascript
