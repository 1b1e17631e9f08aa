glassterm_layer(input USES base PACKAGES xkbcommon)
target_link_libraries(input PRIVATE ${CMAKE_DL_LIBS})
