glassterm_layer(vt USES base text grid graphics input PACKAGES libhwy)
# Highway includes these files once for each instruction set.
set_source_files_properties(number_scanner.cpp text_scanner.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
