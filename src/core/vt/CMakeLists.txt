glassterm_layer(vt USES base text grid graphics input PACKAGES libhwy)
# Highway includes these files once for each instruction set.
set_source_files_properties(parser/number_scanner.cpp parser/text_scanner.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
