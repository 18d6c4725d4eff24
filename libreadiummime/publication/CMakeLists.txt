find_package(Qt6 6.4 REQUIRED COMPONENTS Gui)
find_package(PkgConfig QUIET)

# Each optional dependency that is wanted and found is in `features`.
set(features "")
if(READIUMMIME_WITH_QTPDF)
    find_package(Qt6Pdf 6.4 QUIET HINTS "${Qt6_DIR}/..")
    if(Qt6Pdf_FOUND)
        list(APPEND features QTPDF)
    endif()
endif()
foreach(module IN ITEMS libqpdf taglib uchardet)
    string(REGEX REPLACE "^lib" "" name ${module})
    string(TOUPPER ${name} name)
    if(READIUMMIME_WITH_${name} AND PkgConfig_FOUND)
        pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${module})
        if(${name}_FOUND)
            list(APPEND features ${name})
        endif()
    endif()
endforeach()
message(STATUS "ReadiumMime::Publication is built with: ${features}")

# Lets a layer use a feature, or else leaves out the sources whose names start with the prefix.
function(use_feature layer feature library prefix)
    if(feature IN_LIST features)
        target_compile_definitions(publication-${layer} PRIVATE READIUMMIME_HAS_${feature})
        target_link_libraries(publication-${layer} PRIVATE ${library})
    elseif(prefix)
        get_target_property(sources publication-${layer} SOURCES)
        list(FILTER sources EXCLUDE REGEX "/${prefix}[^/]*$")
        set_target_properties(publication-${layer} PROPERTIES SOURCES "${sources}")
    endif()
endfunction()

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
use_feature(metadata UCHARDET PkgConfig::UCHARDET "")

add_publication_layer(readers)
target_link_libraries(publication-readers PUBLIC publication-metadata)
use_feature(readers QTPDF Qt6::Pdf pdfium)
use_feature(readers QPDF PkgConfig::QPDF pdfstructure)
use_feature(readers TAGLIB PkgConfig::TAGLIB tags)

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
