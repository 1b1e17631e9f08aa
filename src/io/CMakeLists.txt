glassterm_layer(io USES base config PACKAGES tinfo)

find_library(UTEMPTER_LIBRARY utempter REQUIRED)
target_link_libraries(io PUBLIC ${UTEMPTER_LIBRARY})
