# libsixel's decoder is the reference for ours. Without it the tests still build, and that one fails.
pkg_check_modules(libsixel IMPORTED_TARGET libsixel)
if(libsixel_FOUND)
    target_link_libraries(graphics_tests PRIVATE PkgConfig::libsixel)
    target_compile_definitions(graphics_tests PRIVATE HAVE_LIBSIXEL)
endif()
