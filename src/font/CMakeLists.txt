glassterm_layer(font USES base text grid graphics vt config
    PACKAGES fcft fontconfig freetype2 harfbuzz pixman-1 zlib)
