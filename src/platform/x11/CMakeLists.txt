if(NOT GLASSTERM_X11)
    return()
endif()

glassterm_layer(x11 USES base text input config io font render platform
    PACKAGES x11 xrender xext xcursor xinerama xpm sm ice)
