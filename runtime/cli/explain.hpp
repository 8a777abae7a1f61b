// --explain: how a table is read.
#pragma once

#include "runtime/reader/request.hpp"
#include "support/format.hpp"
#include "support/reader/table_reader.hpp"

namespace capdip::cli {

/// Writes one row for each column. For a table that is refused, it writes what the columns may
/// hold, and then throws the refusal.
void explain(const support::TableReader& reader, const cases::TableRequest& request,
             support::Format format);

}  // namespace capdip::cli
