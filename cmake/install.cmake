# The install rules. No installed file holds the prefix, so the tree can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/upc)
set(staging ${PROJECT_BINARY_DIR}/package)

install(TARGETS upc upc_shared upc_static EXPORT upc
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/upc TYPE INCLUDE FILES_MATCHING PATTERN *.h)
foreach(section 1 3 5)
  install(DIRECTORY man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section}
          FILES_MATCHING PATTERN *.${section})
endforeach()
install(FILES cmake/completion.bash RENAME upc
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# What a program needs beside the static library.
list(TRANSFORM CMAKE_DL_LIBS PREPEND -l OUTPUT_VARIABLE system_flags)
string(JOIN " " system_flags -pthread ${system_flags})
if(xml_soname)
  set(private_libraries gmp)
  set(pc_requires "")
else()
  set(private_libraries "gmp xml2")
  set(pc_requires libxml-2.0)
endif()

install(EXPORT upc NAMESPACE upc:: FILE upcTargets.cmake DESTINATION ${package_dir})
configure_file(cmake/upcConfig.cmake.in ${staging}/upcConfig.cmake @ONLY)
write_basic_package_version_file(${staging}/upcConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${staging}/upcConfig.cmake ${staging}/upcConfigVersion.cmake cmake/upcGenerate.cmake
        DESTINATION ${package_dir})

# A folder that was given as an absolute path stays one.
if(IS_ABSOLUTE ${CMAKE_INSTALL_LIBDIR})
  set(pc_prefix ${CMAKE_INSTALL_PREFIX})
else()
  set(root /)
  cmake_path(RELATIVE_PATH root BASE_DIRECTORY /${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  set(pc_prefix "\${pcfiledir}/${root}")
endif()
foreach(kind libdir includedir)
  string(TOUPPER ${kind} upper)
  set(pc_${kind} "\${prefix}")
  cmake_path(APPEND pc_${kind} ${CMAKE_INSTALL_${upper}})
endforeach()
configure_file(cmake/upc.pc.in ${staging}/upc.pc @ONLY)
install(FILES ${staging}/upc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
