cmake_minimum_required(VERSION 3.22)
project(glassterm VERSION 0.1.0 LANGUAGES CXX)

option(GLASSTERM_TESTS "Build the tests" OFF)
option(GLASSTERM_BENCHMARKS "Offer the benchmarks target" OFF)
option(GLASSTERM_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(GLASSTERM_X11 "Build the back end for X" ON)
option(GLASSTERM_WAYLAND "Build the back end for Wayland" ON)
if(NOT GLASSTERM_X11 AND NOT GLASSTERM_WAYLAND)
    message(FATAL_ERROR "GLASSTERM_X11 and GLASSTERM_WAYLAND cannot both be off")
endif()

find_package(PkgConfig REQUIRED)
include(cmake/Compiler.cmake)
include(cmake/Layers.cmake)

glassterm_add_layers(base text grid graphics input vt tek xwsh tmux config io font render widgets platform x11 wayland app)
glassterm_optimise_whole(glassterm)
include(cmake/Install.cmake)

if(GLASSTERM_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(GLASSTERM_BENCHMARKS)
    add_subdirectory(bench)
endif()
