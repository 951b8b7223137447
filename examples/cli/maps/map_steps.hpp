#pragma once

#include <exception>

#include "job.hpp"

// What --lonlat, --fill and --repair do to a job, before and after its product is computed.
namespace rafter::cli {

/// Turns the input into metres under --lonlat, and its closed lines into rings under --fill. Warns if the
/// input and --lonlat disagree.
void prepare_input(job& task, const request& wanted);

/// Under --lonlat, turns the results into degrees where the format has them so.
void leave_frame(job& task, const request& wanted);

/// Whether --repair would let the job be done, which was refused with `fault`.
[[nodiscard]] bool repair_cures(const job& task, const request& wanted, const std::exception& fault);

/// Throws `error`, with the text of `fault`, if that would lose what the product needs.
void mend(job& task, const request& wanted, const std::exception& fault);

}  // namespace rafter::cli
