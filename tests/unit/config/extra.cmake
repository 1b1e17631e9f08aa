# Xlib's resource manager is the reference for our matching.
target_link_libraries(config_tests PRIVATE PkgConfig::x11)
set_source_files_properties(unit/config/matching_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
