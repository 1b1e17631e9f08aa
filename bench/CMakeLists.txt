find_package(benchmark REQUIRED)
pkg_check_modules(vterm REQUIRED IMPORTED_TARGET vterm)
pkg_check_modules(libsixel REQUIRED IMPORTED_TARGET libsixel)

# The headless benchmarks, with libvterm and libsixel as baselines.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/tests/unit)
target_compile_definitions(benchmarks PRIVATE
    GLASSTERM_RECORDINGS="${PROJECT_SOURCE_DIR}/tests/recordings")
target_link_libraries(benchmarks PRIVATE
    vt graphics benchmark::benchmark_main PkgConfig::vterm PkgConfig::libsixel)
glassterm_optimise_whole(benchmarks)
