glassterm_layer(config USES base graphics input vt xwsh)
