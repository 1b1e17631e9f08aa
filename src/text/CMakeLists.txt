glassterm_layer(text USES base PACKAGES libutf8proc)

add_executable(make_width_table ${PROJECT_SOURCE_DIR}/tools/make_width_table.cpp)
target_include_directories(make_width_table PRIVATE $<TARGET_PROPERTY:text,INCLUDE_DIRECTORIES>)
target_link_libraries(make_width_table PRIVATE PkgConfig::libutf8proc)
add_custom_command(OUTPUT width_table.cpp
    COMMAND make_width_table width_table.cpp
    DEPENDS make_width_table)
target_sources(text PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/width_table.cpp)
