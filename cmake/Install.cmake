# What is installed. The program reads none of it, so the whole tree can be moved.
include(GNUInstallDirs)

file(GLOB sources CONFIGURE_DEPENDS tools/make_share/*.cpp)
add_executable(make_share ${sources})
target_link_libraries(make_share PRIVATE app)
glassterm_skip_optimising(make_share)

set(made ${PROJECT_BINARY_DIR}/share)
set(data ${CMAKE_INSTALL_DATADIR})
set(madeFiles "")
file(MAKE_DIRECTORY ${made})

macro(glassterm_install_made name source folder installedName)
    add_custom_command(OUTPUT ${made}/${name}
        COMMAND make_share ${source} ${made}/${name}
        DEPENDS make_share ${ARGN} VERBATIM)
    list(APPEND madeFiles ${made}/${name})
    install(FILES ${made}/${name} DESTINATION ${folder} RENAME ${installedName})
endmacro()

macro(glassterm_install_template name folder installedName)
    set(template ${PROJECT_SOURCE_DIR}/share/templates/${name})
    glassterm_install_made(${name} ${template} ${folder} ${installedName} ${template})
endmacro()

function(glassterm_install_link folder name target)
    file(MAKE_DIRECTORY ${made}/links)
    file(CREATE_LINK ${target} ${made}/links/${name}-${target} SYMBOLIC)
    install(FILES ${made}/links/${name}-${target} DESTINATION ${folder} RENAME ${name})
endfunction()

install(TARGETS glassterm)
glassterm_install_link(${CMAKE_INSTALL_BINDIR} xwsh glassterm)

glassterm_install_template(glassterm.1 ${CMAKE_INSTALL_MANDIR}/man1 glassterm.1)
glassterm_install_link(${CMAKE_INSTALL_MANDIR}/man1 xwsh.1 glassterm.1)

glassterm_install_template(completion.bash ${data}/bash-completion/completions glassterm)
glassterm_install_link(${data}/bash-completion/completions xwsh glassterm)
glassterm_install_template(completion.zsh ${data}/zsh/site-functions _glassterm)
glassterm_install_template(completion.fish ${data}/fish/vendor_completions.d glassterm.fish)
glassterm_install_link(${data}/fish/vendor_completions.d xwsh.fish glassterm.fish)

install(FILES share/glassterm.desktop DESTINATION ${data}/applications)
install(FILES share/invalid.glassterm.glassterm.metainfo.xml DESTINATION ${data}/metainfo)
foreach(side 16 24 32 48 64 128 256)
    glassterm_install_made(icon-${side}.png ${side}
        ${data}/icons/hicolor/${side}x${side}/apps glassterm.png)
endforeach()

glassterm_install_template(glassterm.terminfo ${data}/glassterm glassterm.terminfo)
find_program(TIC_PROGRAM tic)
if(TIC_PROGRAM)
    add_custom_command(OUTPUT ${made}/terminfo/g/glassterm
        COMMAND ${TIC_PROGRAM} -x -o ${made}/terminfo ${made}/glassterm.terminfo
        DEPENDS ${made}/glassterm.terminfo VERBATIM)
    list(APPEND madeFiles ${made}/terminfo/g/glassterm)
    install(FILES ${made}/terminfo/g/glassterm DESTINATION ${data}/terminfo/g)
endif()

install(DIRECTORY share/shell-integration DESTINATION ${data}/glassterm)
install(FILES share/resources.example DESTINATION ${data}/glassterm)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

add_custom_target(share ALL DEPENDS ${madeFiles})
