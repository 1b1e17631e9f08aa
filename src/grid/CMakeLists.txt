glassterm_layer(grid USES base text PACKAGES libhwy)
