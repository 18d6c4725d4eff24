find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Pdf)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Qpdf REQUIRED IMPORTED_TARGET GLOBAL libqpdf)
pkg_check_modules(TagLib REQUIRED IMPORTED_TARGET GLOBAL taglib)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)

# One static library for each layer, from the folder of that name. Each stands on the public core
# library, or on the internal one in a program that has the property READIUMMIME_INTERNAL.
function(add_publication_layer name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(publication-${name} STATIC ${sources})
    readiummime_configure_target(publication-${name})
    set_target_properties(publication-${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_include_directories(publication-${name}
        PUBLIC . ../src ../include "${CMAKE_CURRENT_BINARY_DIR}/../include")
    target_link_libraries(publication-${name} PUBLIC Qt6::Gui Qt6::Xml INTERFACE
        $<IF:$<BOOL:$<TARGET_PROPERTY:READIUMMIME_INTERNAL>>,readiummime-internal,readiummime>)
endfunction()

add_publication_layer(metadata)
target_link_libraries(publication-metadata PRIVATE PkgConfig::Uchardet)

add_publication_layer(readers)
target_link_libraries(publication-readers
    PUBLIC publication-metadata
    PRIVATE Qt6::Pdf PkgConfig::Qpdf PkgConfig::TagLib)

# Only what writes books needs QuaZip. Its package file fails when it is read twice.
if(READIUMMIME_BUILD_IMPORTER)
    if(NOT TARGET QuaZip::QuaZip)
        find_package(QuaZip-Qt6 REQUIRED GLOBAL)
    endif()
    add_publication_layer(zip)
    target_link_libraries(publication-zip PUBLIC publication-metadata PRIVATE QuaZip::QuaZip)
endif()

# The one program that links the readers. The others find it beside them, or where it is installed.
set(worker readium-import-worker)
set(worker_folder "${CMAKE_INSTALL_LIBEXECDIR}/readium-mime")
file(RELATIVE_PATH worker_folder_from_programs
    "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/readium-mime")
set_property(SOURCE metadata/workerprocess.cpp PROPERTY COMPILE_DEFINITIONS
    WORKER_NAME="${worker}" WORKER_FOLDER_FROM_PROGRAMS="${worker_folder_from_programs}")
qt_add_executable(${worker} worker/main.cpp worker/confinement.cpp worker/confinement.h)
target_link_libraries(${worker} PRIVATE publication-readers)
set_target_properties(${worker} PROPERTIES READIUMMIME_INTERNAL ON)
readiummime_configure_target(${worker})
if(READIUMMIME_INSTALL)
    readiummime_set_install_rpath(${worker} "${worker_folder}")
    install(TARGETS ${worker} DESTINATION "${worker_folder}")
endif()
