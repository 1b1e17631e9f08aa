glassterm_layer(tmux USES base)
