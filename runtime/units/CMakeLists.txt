capdip_add_unit(capdip_cases reading
  quantity.cpp
  unit_grammar.cpp
  unit_words.cpp
  units.cpp)
