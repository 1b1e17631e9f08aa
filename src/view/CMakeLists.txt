glassterm_layer(view USES base text grid graphics input vt tek config)
