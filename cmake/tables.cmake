# Sets capdip_tables_dir, the include directory of the tables, and the target capdip_tables.
set(committed ${PROJECT_SOURCE_DIR}/generated)

if(CAPDIP_GENERATE)
  set(capdip_tables_dir ${PROJECT_BINARY_DIR}/generated)
  set(headers types coefficients closed_forms fast_path gauss_mean lamb outer_fit pair slip)
  list(TRANSFORM headers REPLACE ".+" "${capdip_tables_dir}/capdip/derived/\\0.hpp")
  # This file changes only with the two sizes, which makes every build tool derive again.
  file(CONFIGURE OUTPUT table_sizes.txt CONTENT "${CAPDIP_ORDER} ${CAPDIP_DEGREE}\n")
  add_custom_command(OUTPUT ${headers}
    COMMAND capdip-gen tables --order ${CAPDIP_ORDER} --degree ${CAPDIP_DEGREE}
            --out ${capdip_tables_dir}
    DEPENDS capdip-gen ${PROJECT_BINARY_DIR}/table_sizes.txt
    COMMENT "Deriving the tables to order ${CAPDIP_ORDER} and degree ${CAPDIP_DEGREE}"
    VERBATIM)
  add_custom_target(capdip_tables ALL DEPENDS ${headers})
  # The fit takes minutes, so the committed one is used.
  foreach(fitted IN ITEMS all_angles interfaces)
    configure_file(${committed}/capdip/derived/${fitted}.hpp
      ${capdip_tables_dir}/capdip/derived/${fitted}.hpp COPYONLY)
  endforeach()
else()
  set(capdip_tables_dir ${committed})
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
