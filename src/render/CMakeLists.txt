glassterm_layer(render USES base text grid graphics vt tek config font PACKAGES libhwy)
# Highway includes this file once for each instruction set.
set_source_files_properties(pixel_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
