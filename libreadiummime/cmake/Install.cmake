include(CMakePackageConfigHelpers)

set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/ReadiumMime")
install(TARGETS readiummime EXPORT ReadiumMimeTargets
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ReadiumMime "${CMAKE_CURRENT_BINARY_DIR}/include/ReadiumMime"
    DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT ReadiumMimeTargets NAMESPACE ReadiumMime:: DESTINATION "${config_dir}")

configure_package_config_file(cmake/ReadiumMimeConfig.cmake.in ReadiumMimeConfig.cmake
    INSTALL_DESTINATION "${config_dir}")
write_basic_package_version_file(ReadiumMimeConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES
    cmake/FindLibDeflate.cmake
    "${CMAKE_CURRENT_BINARY_DIR}/ReadiumMimeConfig.cmake"
    "${CMAKE_CURRENT_BINARY_DIR}/ReadiumMimeConfigVersion.cmake"
    DESTINATION "${config_dir}")

# The prefix is relative to the file, so that the install can be moved.
file(RELATIVE_PATH pc_to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_to_prefix "${pc_to_prefix}")
if(NOT READIUMMIME_SHARED)
    set(pc_requires "Qt6Concurrent libdeflate zlib")
    if(READIUMMIME_WITH_LIBARCHIVE)
        string(APPEND pc_requires " libarchive")
    endif()
endif()
configure_file(cmake/readiummime.pc.in readiummime.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/readiummime.pc"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
