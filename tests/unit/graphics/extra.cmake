# libsixel's decoder is the reference for ours; without it that test is skipped.
pkg_check_modules(libsixel IMPORTED_TARGET libsixel)
if(libsixel_FOUND)
    target_link_libraries(graphics_tests PRIVATE PkgConfig::libsixel)
    target_compile_definitions(graphics_tests PRIVATE HAVE_LIBSIXEL)
endif()
