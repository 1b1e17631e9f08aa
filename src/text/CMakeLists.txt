glassterm_layer(text USES base)
