glassterm_layer(view USES base text grid graphics input vt tek config
    PACKAGES libhwy fcft fontconfig freetype2 harfbuzz pixman-1 zlib)
# Highway includes this file once for each instruction set.
set_source_files_properties(pixel_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
