glassterm_layer(text USES base)

add_executable(make_lookup_tables ${PROJECT_SOURCE_DIR}/tools/make_lookup_tables.cpp)
target_include_directories(make_lookup_tables PRIVATE $<TARGET_PROPERTY:text,INCLUDE_DIRECTORIES>)
add_custom_command(OUTPUT lookup_tables.cpp
    COMMAND make_lookup_tables lookup_tables.cpp
    DEPENDS make_lookup_tables)
target_sources(text PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/lookup_tables.cpp)
