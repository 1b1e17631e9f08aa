# The X server is the reference for our colour names.
target_link_libraries(base_tests PRIVATE PkgConfig::x11)
set_source_files_properties(unit/base/colour_names_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
