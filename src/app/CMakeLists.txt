glassterm_layer(app USES base text grid input vt tek xwsh config io view platform)

# Only main() knows which window system there is.
add_executable(glassterm main.cpp)
target_link_libraries(glassterm PRIVATE app x11)
set_target_properties(glassterm PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
