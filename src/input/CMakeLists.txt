glassterm_layer(input USES base)
