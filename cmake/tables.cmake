# Sets capdip_tables_dir, the include directory of the tables, and the target capdip_tables.
set(committed ${PROJECT_SOURCE_DIR}/generated)
# The same place however they are made, so that a compiler cache serves both ways.
set(capdip_tables_dir ${PROJECT_BINARY_DIR}/generated)
set(headers types coefficients closed_forms fast_path gauss_mean lamb outer_fit pair drift slip
  second_order)
# These take minutes to fit, so the committed ones are always used.
set(copied all_angles interfaces)
# This file changes only with these three, which makes every build tool derive again.
file(CONFIGURE OUTPUT table_sizes.txt CONTENT "${CAPDIP_GENERATE} ${CAPDIP_ORDER} ${CAPDIP_DEGREE}\n")

if(CAPDIP_GENERATE)
  list(TRANSFORM headers REPLACE ".+" "${capdip_tables_dir}/capdip/derived/\\0.hpp")
  add_custom_command(OUTPUT ${headers}
    COMMAND capdip-gen tables --order ${CAPDIP_ORDER} --degree ${CAPDIP_DEGREE}
            --out ${capdip_tables_dir}
    DEPENDS capdip-gen ${PROJECT_BINARY_DIR}/table_sizes.txt
    COMMENT "Deriving the tables to order ${CAPDIP_ORDER} and degree ${CAPDIP_DEGREE}"
    VERBATIM)
  add_custom_target(capdip_tables ALL DEPENDS ${headers})
else()
  list(APPEND copied ${headers})
  add_custom_target(capdip_tables)
  file(STRINGS ${committed}/capdip/derived/coefficients.hpp sizes
    REGEX "int (order|degree) = " ENCODING UTF-8)
  string(REGEX MATCHALL "[0-9]+" sizes "${sizes}")
  list(GET sizes 0 committed_order)
  list(GET sizes 1 committed_degree)
  if(CAPDIP_ORDER GREATER committed_order OR CAPDIP_DEGREE GREATER committed_degree)
    message(FATAL_ERROR "generated/ holds order ${committed_order} and degree ${committed_degree}. "
      "Order ${CAPDIP_ORDER} and degree ${CAPDIP_DEGREE} need -DCAPDIP_GENERATE=ON, and GiNaC.")
  endif()
endif()

foreach(name IN LISTS copied)
  configure_file(${committed}/capdip/derived/${name}.hpp
    ${capdip_tables_dir}/capdip/derived/${name}.hpp COPYONLY)
endforeach()
