# Puts the Python module into the build folder, so that PYTHONPATH=build/python is all that it needs. The file
# library_path.txt leads from the module to the shared library.
file(GLOB python_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/python/topzeta/*.py
     ${PROJECT_SOURCE_DIR}/python/topzeta/py.typed)
foreach(file IN LISTS python_files)
    get_filename_component(name ${file} NAME)
    configure_file(${file} python/topzeta/${name} COPYONLY)
endforeach()
if(NOT CMAKE_CONFIGURATION_TYPES)
    file(GENERATE OUTPUT python/topzeta/library_path.txt CONTENT "$<TARGET_SONAME_FILE:topzeta_library>\n")
endif()
