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
# The writers share the readers' target, so that each optional dependency has one user.
if(READIUMMIME_BUILD_IMPORTER)
    file(GLOB sources CONFIGURE_DEPENDS writers/*.cpp writers/*.h)
    target_sources(publication-readers PRIVATE ${sources})
    target_compile_definitions(publication-readers INTERFACE READIUMMIME_HAS_WRITERS)
    target_link_libraries(publication-readers PRIVATE publication-zip)
endif()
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

# The one program that links the readers. It needs none of our shared libraries.
set(worker readium-import-worker)
set(worker_folder "${CMAKE_INSTALL_LIBEXECDIR}/readium-mime")
if(WIN32)
    set(worker_folder "${CMAKE_INSTALL_BINDIR}") # Windows looks for Qt's DLLs beside the program.
endif()
cmake_path(ABSOLUTE_PATH worker_folder BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}" OUTPUT_VARIABLE full_worker_folder)
foreach(origin IN ITEMS BINDIR LIBDIR)
    file(RELATIVE_PATH worker_from_${origin} "${CMAKE_INSTALL_FULL_${origin}}" "${full_worker_folder}")
endforeach()
set_property(SOURCE metadata/workerprocess.cpp PROPERTY COMPILE_DEFINITIONS
    WORKER_NAME="${worker}" WORKER_FOLDER_FROM_PROGRAMS="${worker_from_BINDIR}")
file(GLOB sources CONFIGURE_DEPENDS worker/*.cpp worker/*.h)
qt_add_executable(${worker} ${sources})
add_executable(ReadiumMime::Worker ALIAS ${worker})
target_link_libraries(${worker} PRIVATE publication-readers)
set_target_properties(${worker} PROPERTIES READIUMMIME_INTERNAL ON EXPORT_NAME Worker)
readiummime_configure_target(${worker})
if(QPDF IN_LIST features AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    list(GET QPDF_LINK_LIBRARIES 0 qpdf_file)
    file(REAL_PATH "${qpdf_file}" qpdf_file)
    if(qpdf_file MATCHES "libqpdf\\.so\\.[0-9]+")
        # With each function defined here, the linker drops the library.
        target_compile_definitions(${worker} PRIVATE QPDF_SONAME="${CMAKE_MATCH_0}")
        target_include_directories(${worker} SYSTEM PRIVATE ${QPDF_INCLUDE_DIRS})
        target_link_libraries(${worker} PRIVATE ${CMAKE_DL_LIBS})
        target_link_options(${worker} PRIVATE LINKER:--as-needed)
    endif()
endif()

# The public library has the objects of `metadata`, so that no private library is installed.
set(library readiummimepublication)
file(GLOB sources CONFIGURE_DEPENDS api/*.cpp api/*.h include/ReadiumMime/*.h)
add_library(${library} ${library_type} ${sources} $<TARGET_OBJECTS:publication-metadata>)
add_library(ReadiumMime::Publication ALIAS ${library})
add_dependencies(${library} ${worker})
readiummime_configure_target(${library})
set_target_properties(${library} PROPERTIES
    EXPORT_NAME Publication
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    POSITION_INDEPENDENT_CODE ON)
generate_export_header(${library}
    BASE_NAME READIUMMIME_PUBLICATION EXPORT_FILE_NAME include/ReadiumMime/publicationexport.h)
target_include_directories(${library}
    PUBLIC
        $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
        $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
    PRIVATE .)
target_link_libraries(${library} PUBLIC readiummime Qt6::Gui)
if(UCHARDET IN_LIST features)
    target_link_libraries(${library} PRIVATE ${UCHARDET_LINK_LIBRARIES})
endif()
list(TRANSFORM features PREPEND READIUMMIME_HAS_ OUTPUT_VARIABLE feature_macros)
target_compile_definitions(${library} PRIVATE ${feature_macros} WORKER_NAME="${worker}")
if(READIUMMIME_BUILD_QML)
    qt_extract_metatypes(${library})
endif()

# A shared library finds the worker from its own place. Else the build of the app is told.
if(READIUMMIME_SHARED AND UNIX)
    target_compile_definitions(${library} PRIVATE WORKER_FOLDER_FROM_LIBRARY="${worker_from_LIBDIR}")
    target_link_libraries(${library} PRIVATE ${CMAKE_DL_LIBS})
else()
    target_compile_definitions(${library} INTERFACE
        "$<INSTALL_INTERFACE:READIUMMIME_WORKER_FOLDER=\"$<INSTALL_PREFIX>/${worker_folder}\">")
    set(pc_worker "-DREADIUMMIME_WORKER_FOLDER=\\\"\${prefix}/${worker_folder}\\\"")
endif()
if(NOT PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_RUNTIME_OUTPUT_DIRECTORY)
        set_target_properties(${worker} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
    endif()
    target_compile_definitions(${library} INTERFACE
        "$<BUILD_INTERFACE:READIUMMIME_WORKER_FOLDER=\"$<TARGET_FILE_DIR:${worker}>\">")
    # A parent that does not link it does not wait for it.
    if(NOT READIUMMIME_INSTALL)
        set_target_properties(${library} ${worker} publication-metadata publication-readers
            PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
endif()

if(READIUMMIME_INSTALL)
    readiummime_set_install_rpath(${library} "${CMAKE_INSTALL_LIBDIR}")
    readiummime_set_install_rpath(${worker} "${worker_folder}")
    install(TARGETS ${library} EXPORT ReadiumMimePublicationTargets
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
    install(TARGETS ${worker} EXPORT ReadiumMimePublicationTargets DESTINATION "${worker_folder}")
    install(DIRECTORY include/ReadiumMime "${CMAKE_CURRENT_BINARY_DIR}/include/ReadiumMime"
        DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
    install(EXPORT ReadiumMimePublicationTargets NAMESPACE ReadiumMime:: DESTINATION "${config_dir}")
    if(NOT READIUMMIME_SHARED AND UCHARDET IN_LIST features)
        set(pc_publication_requires uchardet)
    endif()
    configure_file(../cmake/readiummimepublication.pc.in ${library}.pc @ONLY)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${library}.pc"
        DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endif()
