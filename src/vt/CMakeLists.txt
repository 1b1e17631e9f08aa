glassterm_layer(vt USES base text grid input)
