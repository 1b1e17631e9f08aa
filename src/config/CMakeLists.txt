glassterm_layer(config USES base input vt PACKAGES x11)
