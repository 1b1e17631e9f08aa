glassterm_layer(app USES base text grid input vt tek xwsh tmux config io font render widgets platform)

# Only main() knows which window systems there are.
add_executable(glassterm main.cpp)
target_link_libraries(glassterm PRIVATE app)
foreach(backend x11 wayland)
    string(TOUPPER GLASSTERM_${backend} switch)
    if(${switch})
        target_link_libraries(glassterm PRIVATE ${backend})
        target_compile_definitions(glassterm PRIVATE ${switch})
    endif()
endforeach()
set_target_properties(glassterm PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
