glassterm_layer(base PACKAGES fmt)
set_source_files_properties(version.cpp PROPERTIES
    COMPILE_DEFINITIONS GLASSTERM_VERSION="${PROJECT_VERSION}")
