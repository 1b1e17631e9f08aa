glassterm_layer(input USES base PACKAGES xkbcommon tinfo)
# <term.h> defines macros with names such as "lines" and "columns".
set_source_files_properties(encoding/terminfo.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
