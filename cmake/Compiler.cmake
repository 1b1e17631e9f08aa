set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

include(CheckCXXCompilerFlag)
include(CheckCXXSourceCompiles)
include(CheckCXXSourceRuns)
include(CheckPIESupported)
include(CMakePushCheckState)

string(TOUPPER "${CMAKE_BUILD_TYPE}" buildType)
string(COMPARE EQUAL "${buildType}" DEBUG isDebug)
string(COMPARE EQUAL "${buildType}" RELEASE isRelease)
string(COMPARE EQUAL "${CMAKE_CXX_COMPILER_ID}" GNU isGcc)

set(GLASSTERM_WERROR ${isDebug} CACHE STRING
    "Whether warnings are errors: ON, OFF, or TESTED for the compiler that CI uses")
option(GLASSTERM_STATIC_RUNTIME "Link in the C++ library, where it can be, and fmt" ${isRelease})

# CMake's own -O3 for a release makes the program bigger, and no faster.
if(CMAKE_CXX_FLAGS_RELEASE STREQUAL "-O3 -DNDEBUG")
    set(CMAKE_CXX_FLAGS_RELEASE -DNDEBUG)
endif()
set(givenFlags " ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${buildType}} ")

add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers)

# A warning that another compiler invents must not keep someone from building the release.
if(GLASSTERM_WERROR STREQUAL "TESTED")
    if(isGcc AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\."
       AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT CMAKE_CXX_FLAGS)
        add_compile_options(-Werror)
    endif()
elseif(GLASSTERM_WERROR)
    add_compile_options(-Werror)
endif()

if(isGcc)
    # GCC 12 sees overlaps in std::string concatenation that are not there (GCC bug 105329), and
    # takes each file of a unity build for a header.
    add_compile_options(-Wno-restrict -Wno-subobject-linkage)
else()
    # Clang faults the std::stable_sort of GCC 12's library, and sees names shadow those of other
    # files in a unity build.
    add_compile_options(-Wno-deprecated-declarations -Wno-shadow)
endif()

if(isDebug)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

if(GLASSTERM_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        # So that one build serves the unit tests and the fuzzers.
        add_compile_options(-fsanitize=fuzzer-no-link)
    endif()
endif()

add_link_options(LINKER:--as-needed)

# Every build but Debug is optimised and hardened, whatever the distribution's defaults are. These
# flags go before the builder's own, which therefore win.
if(NOT isDebug)
    set(defaults -O2 -fstack-protector-strong)
    # Each processor has only some of these.
    foreach(guard -fstack-clash-protection -fcf-protection -mbranch-protection=standard)
        string(MAKE_C_IDENTIFIER HAVE${guard} supported)
        check_cxx_compiler_flag(${guard} ${supported})
        if(${supported})
            list(APPEND defaults ${guard})
        endif()
    endforeach()

    # A macro cannot be overridden in that way, and a compiler's own default may be higher.
    cmake_push_check_state(RESET)
    set(CMAKE_REQUIRED_FLAGS -O2)
    check_cxx_source_compiles("#if _FORTIFY_SOURCE < 2\n#error\n#endif\nint main() {}" HAVE_FORTIFY)
    cmake_pop_check_state()
    if(NOT HAVE_FORTIFY AND NOT givenFlags MATCHES "_FORTIFY_SOURCE| -O0 ")
        list(APPEND defaults -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2)
    endif()

    list(JOIN defaults " " defaults)
    string(PREPEND CMAKE_CXX_FLAGS "${defaults} ")
    string(PREPEND CMAKE_EXE_LINKER_FLAGS "-Wl,-z,relro,-z,now,-z,noexecstack ")

    check_pie_supported()
    if(NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
        set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    endif()
    set(CMAKE_CXX_COMPILE_OPTIONS_PIC -fPIE) # No layer goes into a shared library.
endif()

# What glassterm_optimise_whole() links with.
set(wholeProgramOptions "")

if(isRelease)
    add_compile_options(-ffunction-sections -fdata-sections)
    add_link_options(LINKER:--gc-sections)
    # Clang would need a linker plug-in, which is often not installed.
    if(isGcc AND NOT givenFlags MATCHES " -f(no-)?lto[ =]")
        # The objects hold machine code too, so that each test program need not be optimised anew.
        add_compile_options(-flto=auto -ffat-lto-objects)
        add_link_options(-fno-lto)
        list(APPEND wholeProgramOptions -flto=auto)
    endif()
endif()

# Loading the C++ library and fmt's costs more time and memory than linking what is used.
if(GLASSTERM_STATIC_RUNTIME)
    add_compile_definitions(FMT_HEADER_ONLY)
    # Some distributions keep the static library in a package of its own.
    cmake_push_check_state(RESET)
    set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -static-libgcc)
    check_cxx_source_compiles([[
        #include <stdexcept>
        int main() { throw std::runtime_error(""); }]] HAVE_STATIC_RUNTIME)
    if(HAVE_STATIC_RUNTIME)
        list(APPEND wholeProgramOptions ${CMAKE_REQUIRED_LINK_OPTIONS})
    endif()
    cmake_pop_check_state()
endif()

# Packed relocations spare each process 200 KB. The linker takes the option even where the C library
# cannot load the result, so the check has to run a program.
if(isRelease AND NOT CMAKE_CROSSCOMPILING)
    cmake_push_check_state(RESET)
    set(CMAKE_REQUIRED_LINK_OPTIONS -pie LINKER:-z,pack-relative-relocs,--fatal-warnings)
    set(CMAKE_REQUIRED_FLAGS -fPIE)
    check_cxx_source_runs([[
        int zero;
        int* volatile relocated = &zero;
        int main() { return *relocated; }]] HAVE_PACKED_RELOCATIONS)
    if(HAVE_PACKED_RELOCATIONS)
        list(APPEND wholeProgramOptions LINKER:-z,pack-relative-relocs)
    endif()
    cmake_pop_check_state()
endif()

# For the programs whose speed counts.
function(glassterm_optimise_whole target)
    target_link_options(${target} PRIVATE ${wholeProgramOptions})
endfunction()

# For tests and tools, which take longer to optimise than to run. glibc warns of _FORTIFY_SOURCE
# without optimisation, so a builder who asks for that gets both.
function(glassterm_skip_optimising target)
    if(isDebug)
        target_compile_options(${target} PRIVATE -O0)
    elseif(NOT givenFlags MATCHES "_FORTIFY_SOURCE")
        target_compile_options(${target} PRIVATE -O0 -U_FORTIFY_SOURCE)
    endif()
endfunction()
