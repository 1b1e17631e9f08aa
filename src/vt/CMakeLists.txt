glassterm_layer(vt USES base text grid graphics input PACKAGES libhwy)
# Highway includes this file once for each instruction set.
set_source_files_properties(text_scanner.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
