glassterm_layer(grid USES base text)
