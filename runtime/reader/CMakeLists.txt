capdip_add_unit(capdip_cases reading
  assumed_units.cpp
  case_reader.cpp
  column_units.cpp
  columns.cpp
  curve_columns.cpp
  error_headings.cpp
  factors.cpp
  header_cells.cpp
  header_rows.cpp
  headings.cpp
  loose_lines.cpp
  request.cpp
  summary_rows.cpp
  unread_columns.cpp
  written_unit.cpp)
