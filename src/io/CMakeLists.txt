glassterm_layer(io USES base config)
