# Writes topzeta.1 from topzeta.1.in and the --help of PROGRAM, so that the two cannot disagree.

# The part of the help below a heading, as roff: a row of two columns becomes a tagged paragraph.
function(help_section help heading result)
    string(REGEX MATCH "\n${heading}:(\n  [^\n]+)+" rows "${help}")
    string(REPLACE "\n${heading}:" "" rows "${rows}")
    string(REPLACE "\\" "\\e" rows "${rows}")
    string(REPLACE "-" "\\-" rows "${rows}")
    string(REPLACE "'" "\\(aq" rows "${rows}")
    if(heading STREQUAL "Examples")
        set(rows ".nf${rows}\n.fi")
    else()
        string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)  +" "\n.TP\n.B \\1\n" rows "${rows}")
    endif()
    string(STRIP "${rows}" rows)
    set(${result} "${rows}" PARENT_SCOPE)
endfunction()

execute_process(COMMAND ${PROGRAM} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
help_section("${help}" "Commands" COMMANDS)
help_section("${help}" "Options" OPTIONS)
help_section("${help}" "Exit status" STATUSES)
help_section("${help}" "Examples" EXAMPLES)
configure_file(${CMAKE_CURRENT_LIST_DIR}/topzeta.1.in topzeta.1 @ONLY)
