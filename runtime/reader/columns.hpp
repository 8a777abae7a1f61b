// Which of the columns that may hold a parameter are read.
//
// The headings of format 1 and those that the user chose always are, and so is a parameter that
// changes the results. Any other column is read only for what the task still lacks: a table keeps
// its results however many headings capdip learns.
#pragma once

#include <string>
#include <vector>

#include "runtime/catalogue/form.hpp"
#include "runtime/reader/header_rows.hpp"

namespace capdip::cases {

struct ChosenColumns {
  std::vector<Column> columns;
  /// Each holds the error of its parameter.
  std::vector<Column> errors;
  /// Of those and the flags together.
  Form form;
  /// Those of them that only add an output, so that a bad cell need not fail its row.
  ParameterSet auxiliary;
  std::vector<std::string> warnings;
};

/// The columns that are read are entered in `names`. Throws std::invalid_argument unless they and
/// the flags make a case.
ChosenColumns choose_columns(const support::TableHead& head, const HeaderRows& rows,
                             const TableRequest& request, Names& names);

}  // namespace capdip::cases
