glassterm_layer(vt USES base grid input)
