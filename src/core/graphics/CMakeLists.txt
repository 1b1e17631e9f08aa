glassterm_layer(graphics USES base PACKAGES libpng zlib)
