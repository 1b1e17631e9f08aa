# Each folder under src/ is one library. It sees the headers of the layers that it names in USES
# and that those use, but of no others, so an include that points the wrong way does not compile.
# Neither do Xlib's and XCB's headers, except in a layer that has the package x11.

function(glassterm_add_layers)
    set_property(GLOBAL PROPERTY GLASSTERM_LAYERS "")
    foreach(layer IN LISTS ARGN)
        if(EXISTS ${PROJECT_SOURCE_DIR}/src/${layer}/CMakeLists.txt)
            add_subdirectory(src/${layer})
        endif()
    endforeach()
endfunction()

# glassterm_layer(NAME [USES layer...] [PACKAGES pkg-config-name...])
function(glassterm_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;PACKAGES")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(NOT sources)
        set(sources ${PROJECT_BINARY_DIR}/empty.cpp)
        file(CONFIGURE OUTPUT ${sources} CONTENT "")
    endif()
    add_library(${name} STATIC ${sources})

    set(root ${PROJECT_BINARY_DIR}/include/${name})
    file(MAKE_DIRECTORY ${root})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
    target_include_directories(${name} PUBLIC ${root})

    get_property(earlier GLOBAL PROPERTY GLASSTERM_LAYERS)
    foreach(used IN LISTS arg_USES)
        if(NOT used IN_LIST earlier)
            message(FATAL_ERROR "${name} may not use ${used}: it is not an earlier layer")
        endif()
    endforeach()
    target_link_libraries(${name} PUBLIC ${arg_USES})
    set_property(GLOBAL APPEND PROPERTY GLASSTERM_LAYERS ${name})

    if(NOT x11 IN_LIST arg_PACKAGES)
        set(barrier ${PROJECT_BINARY_DIR}/without-x)
        foreach(header X11/X.h X11/Xlib.h X11/ICE/ICElib.h xcb/xcb.h)
            file(CONFIGURE OUTPUT ${barrier}/${header}
                CONTENT "#error This layer may not use the window system\n")
        endforeach()
        target_include_directories(${name} PRIVATE ${barrier})
    endif()

    foreach(package IN LISTS arg_PACKAGES)
        pkg_check_modules(${package} REQUIRED IMPORTED_TARGET GLOBAL ${package})
        target_link_libraries(${name} PUBLIC PkgConfig::${package})
    endforeach()
endfunction()
