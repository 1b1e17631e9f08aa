glassterm_layer(xwsh USES base grid input vt)
