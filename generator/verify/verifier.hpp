// Sets claimed values beside derived ones.
#pragma once

#include <iosfwd>
#include <string_view>

#include "generator/budget.hpp"
#include "support/format.hpp"
#include "support/reader/table_reader.hpp"

namespace capdip::gen {

/// The paper's printed values, in the format of a claims file.
std::string_view published_claims();

/// In the paper's own list, a difference is a known misprint if its row's `correction` is the
/// derived value. In anybody else's, every difference is a mismatch.
enum class Source { paper, user };

/// Writes one row a claim and returns the exit status.
int verify(std::istream& claims, Source source, const support::ReadOptions& options,
           const Budget& budget, support::Format format, std::ostream& out);

}  // namespace capdip::gen
