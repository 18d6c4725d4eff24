include(GenerateExportHeader)

# qt_add_executable() needs to see what a static library links to, in whichever folder it is called.
find_package(ZLIB REQUIRED GLOBAL)
list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}/cmake")
find_package(LibDeflate REQUIRED GLOBAL)

file(GLOB sources CONFIGURE_DEPENDS src/*/*.cpp src/*/*.h include/ReadiumMime/*.h)
if(READIUMMIME_WITH_LIBARCHIVE)
    find_package(LibArchive REQUIRED)
    list(FILTER sources EXCLUDE REGEX "/nolibarchive\\.cpp$")
else()
    list(FILTER sources EXCLUDE REGEX "/(libarchive|libarchive_p|streamedreader|unpacker)\\.(cpp|h)$")
endif()

if(READIUMMIME_SHARED)
    add_library(readiummime SHARED ${sources})
else()
    add_library(readiummime STATIC ${sources})
endif()
add_library(ReadiumMime::ReadiumMime ALIAS readiummime)
readiummime_configure_target(readiummime)
set_target_properties(readiummime PROPERTIES
    EXPORT_NAME ReadiumMime
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    POSITION_INDEPENDENT_CODE ON
    UNITY_BUILD_MODE GROUP)
# A unity build keeps the layers apart, because readium-sniff links only some of them.
foreach(source IN LISTS sources)
    if(source MATCHES "/src/([a-z]+)/[^/]+\\.cpp$")
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
endforeach()

generate_export_header(readiummime EXPORT_FILE_NAME include/ReadiumMime/export.h)
configure_file(cmake/version.h.in include/ReadiumMime/version.h @ONLY)
target_compile_features(readiummime PUBLIC cxx_std_20)
target_include_directories(readiummime
    PUBLIC
        $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
        $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
    PRIVATE src)
target_link_libraries(readiummime
    PUBLIC Qt6::Core Qt6::Network Qt6::Xml
    PRIVATE Qt6::Concurrent LibDeflate::LibDeflate ZLIB::ZLIB
        $<$<BOOL:${READIUMMIME_WITH_LIBARCHIVE}>:LibArchive::LibArchive>)

if(TARGET Qt6::lrelease)
    readiummime_embed_translations(readiummime readiummime)
    target_compile_definitions(readiummime PRIVATE READIUMMIME_HAS_TRANSLATIONS)
endif()

if(READIUMMIME_BUILD_QML)
    qt_extract_metatypes(readiummime) # From these, qmllint learns the value types.
endif()

if(READIUMMIME_INSTALL)
    include(cmake/Install.cmake)
endif()
if(READIUMMIME_BUILD_TOOLS)
    add_subdirectory(cli)
endif()
if(READIUMMIME_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
