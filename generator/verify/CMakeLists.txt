set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS published.csv)
file(READ published.csv PUBLISHED_CLAIMS)
configure_file(published.cpp.in published.cpp @ONLY)

capdip_add_unit(capdip_generator verify
  ambiguity.cpp
  claim.cpp
  decimal_fit.cpp
  evaluation.cpp
  expression.cpp
  interaction.cpp
  near_miss.cpp
  powers_of_epsilon.cpp
  printed_value.cpp
  quantities.cpp
  second_order.cpp
  slip_sum.cpp
  tokens.cpp
  verifier.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/published.cpp)
