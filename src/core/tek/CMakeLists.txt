glassterm_layer(tek USES base)
