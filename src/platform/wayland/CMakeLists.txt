if(NOT GLASSTERM_WAYLAND)
    return()
endif()

# libwayland-client is loaded when it is first needed, so only its headers are used here.
glassterm_layer(wayland USES base text input config io font render widgets platform PACKAGES xkbcommon pixman-1)
pkg_check_modules(waylandClient REQUIRED wayland-client>=1.21)
target_include_directories(wayland SYSTEM PUBLIC ${waylandClient_INCLUDE_DIRS})
target_link_libraries(wayland PUBLIC ${CMAKE_DL_LIBS})

pkg_check_modules(waylandProtocols REQUIRED wayland-protocols>=1.31 wayland-scanner)
pkg_get_variable(scanner wayland-scanner wayland_scanner)
pkg_get_variable(core wayland-scanner pkgdatadir)
pkg_get_variable(extensions wayland-protocols pkgdatadir)
set(protocols
    ${core}/wayland.xml
    ${extensions}/stable/viewporter/viewporter.xml
    ${extensions}/stable/xdg-shell/xdg-shell.xml
    ${extensions}/staging/fractional-scale/fractional-scale-v1.xml
    ${extensions}/staging/xdg-activation/xdg-activation-v1.xml
    ${extensions}/unstable/primary-selection/primary-selection-unstable-v1.xml
    ${extensions}/unstable/text-input/text-input-unstable-v3.xml
    ${extensions}/unstable/xdg-decoration/xdg-decoration-unstable-v1.xml
    ${extensions}/unstable/xdg-output/xdg-output-unstable-v1.xml
    ${CMAKE_CURRENT_SOURCE_DIR}/protocols/cursor-shape-v1.xml
    ${CMAKE_CURRENT_SOURCE_DIR}/protocols/xdg-system-bell-v1.xml)

# The code is generated while configuring, so that clang-tidy needs no build before it.
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
set(client-header "")
set(private-code "")
foreach(protocol IN LISTS protocols)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${protocol})
    foreach(kind client-header private-code)
        execute_process(COMMAND ${scanner} --include-core-only ${kind}
            INPUT_FILE ${protocol} OUTPUT_VARIABLE code COMMAND_ERROR_IS_FATAL ANY)
        string(APPEND ${kind} "${code}")
    endforeach()
endforeach()
file(CONFIGURE OUTPUT ${generated}/generated-protocols.h CONTENT "@client-header@" @ONLY)
file(CONFIGURE OUTPUT ${generated}/generated-protocols.c CONTENT "@private-code@" @ONLY)
target_include_directories(wayland SYSTEM PUBLIC ${generated})
