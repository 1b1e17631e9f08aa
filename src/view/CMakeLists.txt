glassterm_layer(view USES base text grid input vt config)
