# Installing and packaging. An installed tree has no absolute paths, and so can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(templates ${CMAKE_CURRENT_LIST_DIR})

install(TARGETS topzeta)
install(TARGETS topzeta_library EXPORT topzeta-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/topzeta TYPE INCLUDE)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/topzeta)
install(FILES ${templates}/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME topzeta)

# find_package(topzeta)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/topzeta)
configure_file(${templates}/topzeta-config.cmake.in package/topzeta-config.cmake @ONLY)
write_basic_package_version_file(package/topzeta-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT topzeta-targets NAMESPACE topzeta:: DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/package/topzeta-config.cmake
              ${PROJECT_BINARY_DIR}/package/topzeta-config-version.cmake ${templates}/FindGMP.cmake
        DESTINATION ${package_folder})

# pkg-config. A static library brings its dependencies even without --static. A program is told where a shared one
# lies, as the loader knows no private prefix.
file(RELATIVE_PATH library_to_headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(BUILD_SHARED_LIBS)
    set(link_flags "-Wl,-rpath,\${libdir}")
else()
    get_filename_component(gmp_folder ${GMP_LIBRARY} DIRECTORY)
    list(JOIN cxx_runtime " -l" runtime_flags)
    set(link_flags "-L${gmp_folder} -lgmp -l${runtime_flags} -pthread")
endif()
configure_file(${templates}/topzeta.pc.in package/topzeta.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/topzeta.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The manual page comes from --help, so the program must be able to run here.
if(NOT CMAKE_CROSSCOMPILING)
    add_custom_command(OUTPUT topzeta.1
        COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:topzeta> -DVERSION=${PROJECT_VERSION}
                -P ${templates}/ManualPage.cmake
        DEPENDS topzeta ${templates}/ManualPage.cmake ${templates}/topzeta.1.in VERBATIM)
    add_custom_target(topzeta_manual ALL DEPENDS topzeta.1)
    install(FILES ${PROJECT_BINARY_DIR}/topzeta.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(BUILD_SHARED_LIBS)
    set(TOPZETA_PYTHON_DIR lib/python3/dist-packages CACHE STRING "Where the Python module goes, below the prefix")
    get_filename_component(python_folder ${TOPZETA_PYTHON_DIR}/topzeta ABSOLUTE BASE_DIR ${CMAKE_INSTALL_PREFIX})
    file(RELATIVE_PATH python_to_library ${python_folder} ${CMAKE_INSTALL_FULL_LIBDIR})
    file(GENERATE OUTPUT package/$<CONFIG>/library_path.txt
         CONTENT "${python_to_library}/$<TARGET_SONAME_FILE_NAME:topzeta_library>\n")
    install(FILES ${python_files} ${PROJECT_BINARY_DIR}/package/$<CONFIG>/library_path.txt
            DESTINATION ${TOPZETA_PYTHON_DIR}/topzeta)
endif()

if(top_level)
    set(CPACK_GENERATOR DEB TGZ)
    set(CPACK_PACKAGE_CONTACT "The topzeta maintainers" CACHE STRING "The maintainer of the Debian package")
    set(CPACK_PACKAGE_DESCRIPTION "A program, and a library for C, C++ and Python, that compute topological and\n\
local zeta functions of subalgebras, ideals, submodules and subgroups exactly.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
    if(NOT BUILD_SHARED_LIBS)
        set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libgmp-dev)
    endif()
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build[^/]*/" "/__pycache__/")
    set(CPACK_VERBATIM_VARIABLES ON)
    include(CPack)
endif()
