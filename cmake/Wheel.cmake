# What pip installs beside the Python files: the program, and the library inside the module's folder.
#
# A wheel holds no symbolic links, so the library has one name. It is built where it is used, so it remembers a GMP
# that lies in a private prefix, as that of Sage or conda does.
set_target_properties(topzeta topzeta_library PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
set_property(TARGET topzeta_library PROPERTY VERSION)
set_property(TARGET topzeta_library PROPERTY SOVERSION)

install(TARGETS topzeta DESTINATION ${SKBUILD_SCRIPTS_DIR})
install(TARGETS topzeta_library DESTINATION topzeta)
file(GENERATE OUTPUT package/library_path.txt CONTENT "$<TARGET_FILE_NAME:topzeta_library>\n")
install(FILES ${PROJECT_BINARY_DIR}/package/library_path.txt DESTINATION topzeta)
