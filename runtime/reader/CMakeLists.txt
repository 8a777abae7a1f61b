capdip_add_unit(capdip_cases reading
  case_reader.cpp
  columns.cpp
  header_cells.cpp
  header_rows.cpp
  headings.cpp
  loose_lines.cpp)
