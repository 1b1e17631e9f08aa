find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
# Some tests compare with Xlib, even in a build without X.
pkg_check_modules(x11 REQUIRED IMPORTED_TARGET GLOBAL x11)

# A limit that fails must fail its test, and not the machine. The sanitizers reserve terabytes of
# addresses, so they are left to watch the memory themselves.
if(GLASSTERM_SANITIZE)
    set(capped ${CMAKE_COMMAND} -E env ASAN_OPTIONS=hard_rss_limit_mb=4096)
else()
    set(capped prlimit --as=4294967296)
endif()

# One program for each layer, from the files in unit/<layer>/.
get_property(layers GLOBAL PROPERTY GLASSTERM_LAYERS)
foreach(layer IN LISTS layers)
    file(GLOB sources CONFIGURE_DEPENDS unit/${layer}/*.cpp)
    if(NOT sources)
        continue()
    endif()
    add_executable(${layer}_tests ${sources})
    target_include_directories(${layer}_tests PRIVATE unit)
    target_link_libraries(${layer}_tests PRIVATE ${layer} GTest::gmock GTest::gtest_main rapidcheck)
    # Optimising test code costs minutes and finds nothing.
    glassterm_skip_optimising(${layer}_tests)
    add_test(NAME ${layer} COMMAND ${capped} $<TARGET_FILE:${layer}_tests> --gtest_brief=1)
    set_tests_properties(${layer} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1" TIMEOUT 300)
    include(unit/${layer}/extra.cmake OPTIONAL)
endforeach()

if(GLASSTERM_SANITIZE)
    foreach(layer font app)
        target_sources(${layer}_tests PRIVATE unit/fontconfig_leak.cpp)
        target_link_libraries(${layer}_tests PRIVATE PkgConfig::fontconfig)
    endforeach()
    set_source_files_properties(unit/fontconfig_leak.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# The runs above use the processor's best vector kernels; these use each of the others.
foreach(level none sse4 avx2)
    foreach(layer grid vt render)
        add_test(NAME ${layer}_${level}
            COMMAND ${layer}_tests --gtest_brief=1 --gtest_filter=Kernels.*:TextScanner.*:NumberScanner.*:Screen.*)
        set_tests_properties(${layer}_${level} PROPERTIES
            ENVIRONMENT "RC_PARAMS=seed=1;GLASSTERM_SIMD=${level}")
    endforeach()
endforeach()

add_subdirectory(fuzz)

add_executable(make_docs ${PROJECT_SOURCE_DIR}/tools/make_docs.cpp)
target_link_libraries(make_docs PRIVATE app)
glassterm_skip_optimising(make_docs)
add_test(NAME generated_docs COMMAND make_docs --check ${PROJECT_SOURCE_DIR}/docs)
