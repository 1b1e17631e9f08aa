glassterm_layer(config USES base graphics input vt PACKAGES x11)
