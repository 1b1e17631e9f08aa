glassterm_layer(platform USES base text input config io font render)
