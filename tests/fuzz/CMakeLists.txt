file(GLOB sources CONFIGURE_DEPENDS *.cpp)
# In the other builds it is only declared, for clang-tidy.
add_executable(fuzzer EXCLUDE_FROM_ALL ${sources})
target_include_directories(fuzzer PRIVATE ../unit)
target_link_libraries(fuzzer PRIVATE render xwsh tmux)
if(NOT GLASSTERM_SANITIZE OR NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    return()
endif()
set_target_properties(fuzzer PROPERTIES EXCLUDE_FROM_ALL FALSE)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
# New paths through the checks are no reason to keep an input.
target_compile_options(fuzzer PRIVATE -fno-sanitize=fuzzer-no-link)

# fuzz_target(NAME RUNS [WORDS...]): its dictionary, which also has the words of the other targets
# that are named, and a test of so many runs from a fixed seed.
function(fuzz_target name runs)
    set(dictionary ${CMAKE_CURRENT_BINARY_DIR}/${name}.dict)
    set(words ${name} ${ARGN})
    list(TRANSFORM words REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/words/\\0.dict")
    add_custom_command(OUTPUT ${dictionary}
        COMMAND fuzzer --target=${name} --words > ${dictionary}
        COMMAND cat ${words} >> ${dictionary}
        DEPENDS fuzzer ${words})
    target_sources(dictionaries PRIVATE ${dictionary})

    # Given a folder, libFuzzer would add to it. Compared values are often addresses, which would
    # make each run differ.
    file(GLOB seeds CONFIGURE_DEPENDS seeds/${name}/*)
    list(JOIN seeds "," seeds)
    add_test(NAME fuzz_${name}
        COMMAND fuzzer --target=${name} -seed=1 -runs=${runs} -verbosity=0 -dict=${dictionary}
                -use_cmp=0 -seed_inputs=${seeds} -max_len=400 -timeout=120 -artifact_prefix=${name}-)
endfunction()

add_custom_target(dictionaries ALL)
fuzz_target(vt 500)
fuzz_target(xwsh 500 vt)
fuzz_target(tek 2000)
fuzz_target(sixel 1000)
fuzz_target(regis 500)
fuzz_target(kitty 1000)
fuzz_target(translations 1000)
fuzz_target(key_map 2000)
fuzz_target(command_line 100)
fuzz_target(preprocessor 2000)
fuzz_target(tmux 2000)
