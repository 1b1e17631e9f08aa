set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers)

# A warning that a newer compiler invents must not keep someone from building the release.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Release"
   OR (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13))
    add_compile_options(-Werror)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 sees overlaps in std::string concatenation that are not there (GCC bug 105329), and
    # takes each file of a unity build for a header.
    add_compile_options(-Wno-restrict -Wno-subobject-linkage)
endif()

if(CMAKE_BUILD_TYPE STREQUAL "Debug")
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

if(GLASSTERM_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        # So that one build serves the unit tests and the fuzzers.
        add_compile_options(-fsanitize=fuzzer-no-link)
        # Clang faults the std::stable_sort of GCC 12's library, and sees names shadow those of
        # other files in a unity build.
        add_compile_options(-Wno-deprecated-declarations -Wno-shadow)
    endif()
endif()

add_link_options(LINKER:--as-needed)

if(CMAKE_BUILD_TYPE STREQUAL "Release")
    # The objects hold machine code too, so that each test program need not be optimised anew.
    add_compile_options(-flto=auto -ffat-lto-objects -ffunction-sections -fdata-sections)
    add_link_options(-fno-lto LINKER:--gc-sections)
    # Loading the C++ library and fmt's costs more time and memory than linking what is used.
    add_compile_definitions(FMT_HEADER_ONLY)
endif()

# Hardening, stated here so that it does not depend on the distribution's defaults.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
    include(CheckPIESupported)
    check_pie_supported()
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    set(CMAKE_CXX_COMPILE_OPTIONS_PIC -fPIE) # No layer goes into a shared library.
    set(guards -fstack-protector-strong -fstack-clash-protection)
    if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
        list(APPEND guards -fcf-protection)
    elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "aarch64")
        list(APPEND guards -mbranch-protection=standard)
    endif()
    add_compile_options(${guards} -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2)
    add_link_options(${guards} LINKER:-z,relro,-z,now,-z,noexecstack)
endif()

# For the programs whose speed counts.
function(glassterm_optimise_whole target)
    if(CMAKE_BUILD_TYPE STREQUAL "Release")
        target_link_options(${target} PRIVATE -flto=auto -static-libstdc++ -static-libgcc)
    endif()
endfunction()
