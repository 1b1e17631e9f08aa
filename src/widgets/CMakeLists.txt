glassterm_layer(widgets USES base text grid input config font render)
