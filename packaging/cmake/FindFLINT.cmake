# Defines FLINT::FLINT: FLINT 3, or FLINT 2.9 with Arb, on GMP. Debian's FLINT 2.9 ships no pkg-config file.

find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_library(FLINT_LIBRARY flint)
find_path(FLINT_GMP_INCLUDE_DIR gmp.h)
find_library(FLINT_GMP_LIBRARY gmp)
set(flint_needs FLINT_LIBRARY FLINT_INCLUDE_DIR FLINT_GMP_LIBRARY FLINT_GMP_INCLUDE_DIR)

if(FLINT_INCLUDE_DIR AND NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/acb_modular.h")
    find_path(FLINT_ARB_INCLUDE_DIR acb_modular.h)
    find_library(FLINT_ARB_LIBRARY NAMES flint-arb arb)
    list(APPEND flint_needs FLINT_ARB_LIBRARY FLINT_ARB_INCLUDE_DIR)
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(FLINT REQUIRED_VARS ${flint_needs})

if(FLINT_FOUND AND NOT TARGET FLINT::FLINT)
    add_library(FLINT::FLINT INTERFACE IMPORTED GLOBAL)
    target_include_directories(FLINT::FLINT INTERFACE ${FLINT_INCLUDE_DIR} ${FLINT_GMP_INCLUDE_DIR} ${FLINT_ARB_INCLUDE_DIR})
    target_link_libraries(FLINT::FLINT INTERFACE ${FLINT_ARB_LIBRARY} ${FLINT_LIBRARY} ${FLINT_GMP_LIBRARY})
endif()
