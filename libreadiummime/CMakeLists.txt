include(GenerateExportHeader)

# qt_add_executable() needs to see what a static library links to, in whichever folder it is called.
find_package(ZLIB REQUIRED GLOBAL)
list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}/cmake")
find_package(LibDeflate REQUIRED GLOBAL)

file(GLOB sources CONFIGURE_DEPENDS src/*/*.cpp src/*/*.h)
file(GLOB public_headers CONFIGURE_DEPENDS include/ReadiumMime/*.h)
list(FILTER sources EXCLUDE REGEX "/lazylibarchive\\.cpp$")
if(READIUMMIME_WITH_LIBARCHIVE)
    find_package(LibArchive REQUIRED)
    list(FILTER sources EXCLUDE REGEX "/nolibarchive\\.cpp$")
else()
    list(FILTER sources EXCLUDE REGEX "/(libarchive|libarchive_p|streamedreader|unpacker)\\.(cpp|h)$")
endif()

# The layers that need neither the network nor an event loop are compiled once, for both libraries.
set(online_sources "")
set(local_sources "")
foreach(source IN LISTS sources)
    string(REGEX REPLACE ".*/src/([a-z]+)/[^/]+$" "\\1" layer "${source}")
    if(layer MATCHES "^(catalogue|files|network)$")
        list(APPEND online_sources "${source}")
    else()
        list(APPEND local_sources "${source}")
    endif()
    if(source MATCHES "\\.cpp$")
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${layer})
    endif()
endforeach()
add_library(readiummime-local OBJECT ${local_sources})
target_compile_definitions(readiummime-local PRIVATE readiummime_EXPORTS)
if(TARGET Qt6::lrelease)
    readiummime_embed_translations(readiummime-local readiummime)
    target_compile_definitions(readiummime-local PRIVATE READIUMMIME_HAS_TRANSLATIONS)
endif()

if(READIUMMIME_SHARED)
    set(library_type SHARED)
else()
    set(library_type STATIC)
endif()
add_library(readiummime ${library_type}
    ${online_sources} ${public_headers} $<TARGET_OBJECTS:readiummime-local>)
add_library(ReadiumMime::ReadiumMime ALIAS readiummime)
set_target_properties(readiummime PROPERTIES
    EXPORT_NAME ReadiumMime
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR})
generate_export_header(readiummime EXPORT_FILE_NAME include/ReadiumMime/export.h)
configure_file(cmake/version.h.in include/ReadiumMime/version.h @ONLY)
target_link_libraries(readiummime PUBLIC Qt6::Network)

# The local layers with their private parsers, for our own programs that must start fast:
# readium-sniff and the worker. A program links this or the public library, never both.
set(gadgets inspection.h link.h manifest.h mediatype.h metadata.h)
list(TRANSFORM gadgets PREPEND include/ReadiumMime/)
add_library(readiummime-internal STATIC EXCLUDE_FROM_ALL
    src/files/filewalker.cpp src/files/formatgroup.cpp
    ${gadgets} $<TARGET_OBJECTS:readiummime-local>)
target_include_directories(readiummime-internal INTERFACE src)
target_compile_definitions(readiummime-internal PUBLIC READIUMMIME_STATIC_DEFINE)

foreach(target IN ITEMS readiummime-local readiummime readiummime-internal)
    readiummime_configure_target(${target})
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD_MODE GROUP)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target}
        PUBLIC
            $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
            $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
        PRIVATE src)
    target_link_libraries(${target}
        PUBLIC Qt6::Core Qt6::Xml
        PRIVATE Qt6::Concurrent LibDeflate::LibDeflate ZLIB::ZLIB)
endforeach()

if(READIUMMIME_WITH_LIBARCHIVE)
    target_link_libraries(readiummime-local PRIVATE LibArchive::LibArchive)
    target_link_libraries(readiummime PRIVATE LibArchive::LibArchive)
    file(REAL_PATH "${LibArchive_LIBRARY}" libarchive_file)
    if(libarchive_file MATCHES "libarchive\\.so\\.[0-9]+")
        target_sources(readiummime-internal PRIVATE src/archives/lazylibarchive.cpp)
        target_compile_definitions(readiummime-internal PRIVATE LIBARCHIVE_SONAME="${CMAKE_MATCH_0}")
        target_include_directories(readiummime-internal SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
        target_link_libraries(readiummime-internal PRIVATE ${CMAKE_DL_LIBS})
    else()
        target_link_libraries(readiummime-internal PRIVATE LibArchive::LibArchive)
    endif()
endif()

if(READIUMMIME_BUILD_QML)
    qt_extract_metatypes(readiummime) # From these, qmllint learns the value types.
endif()

if(READIUMMIME_INSTALL)
    include(cmake/Install.cmake)
endif()
if(READIUMMIME_BUILD_IMPORTER OR (READIUMMIME_BUILD_PUBLICATION AND Qt6Gui_FOUND))
    add_subdirectory(publication)
endif()
if(READIUMMIME_BUILD_TOOLS)
    add_subdirectory(cli)
endif()
if(READIUMMIME_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
