glassterm_layer(grid USES base text PACKAGES libhwy)
# Highway includes this file once for each instruction set.
set_source_files_properties(rows/cell_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
