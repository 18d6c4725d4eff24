add_library(sniff-common OBJECT main.cpp options.cpp pipeline.cpp report.cpp)
readiummime_configure_target(sniff-common)
target_link_libraries(sniff-common PUBLIC Qt6::Core Qt6::Xml PRIVATE Qt6::Concurrent)
target_include_directories(sniff-common PUBLIC
    ../include "${CMAKE_CURRENT_BINARY_DIR}/../include")

if(NOT (READIUMMIME_SHARED AND CMAKE_SYSTEM_NAME STREQUAL "Linux"))
    qt_add_executable(readium-sniff online.cpp)
    target_link_libraries(readium-sniff PRIVATE sniff-common ReadiumMime::ReadiumMime)
    readiummime_configure_program(readium-sniff)
    return()
endif()

# For one file, loading libraries is nearly all of the time. See handover.cpp.
set(online_folder "${CMAKE_INSTALL_LIBEXECDIR}/readium-mime")
qt_add_executable(readium-sniff-online online.cpp)
target_link_libraries(readium-sniff-online PRIVATE sniff-common ReadiumMime::ReadiumMime)
readiummime_configure_target(readium-sniff-online)
if(READIUMMIME_INSTALL)
    readiummime_set_install_rpath(readium-sniff-online "${online_folder}")
    install(TARGETS readium-sniff-online DESTINATION "${online_folder}")
endif()

set(local "(archives|content|engine|inspection|manifest|mediatype|parsers|rules|text|verification)")
set(gadgets inspection.h link.h manifest.h mediatype.h metadata.h)
list(TRANSFORM gadgets PREPEND ../include/ReadiumMime/)
qt_add_executable(readium-sniff handover.cpp
    ../src/files/filewalker.cpp ../src/files/formatgroup.cpp
    ${gadgets}
    "$<FILTER:$<TARGET_OBJECTS:readiummime>,INCLUDE,\\.dir/(\\./)?(src/${local}/|Unity/unity_${local}_|qrc_)>")
add_dependencies(readium-sniff readium-sniff-online)
target_include_directories(readium-sniff PRIVATE ../src)
target_link_libraries(readium-sniff PRIVATE sniff-common LibDeflate::LibDeflate ZLIB::ZLIB)
file(RELATIVE_PATH to_online "/${CMAKE_INSTALL_BINDIR}" "/${online_folder}")
set_property(SOURCE handover.cpp PROPERTY COMPILE_DEFINITIONS ONLINE_PROGRAM_FOLDER="${to_online}")
target_link_options(readium-sniff PRIVATE LINKER:--as-needed)
readiummime_configure_target(readium-sniff)
if(READIUMMIME_INSTALL)
    install(TARGETS readium-sniff)
endif()

if(READIUMMIME_WITH_LIBARCHIVE)
    file(REAL_PATH "${LibArchive_LIBRARY}" libarchive_file)
    if(libarchive_file MATCHES "libarchive\\.so\\.[0-9]+")
        target_sources(readium-sniff PRIVATE lazylibarchive.cpp)
        set_property(SOURCE lazylibarchive.cpp PROPERTY
            COMPILE_DEFINITIONS LIBARCHIVE_SONAME="${CMAKE_MATCH_0}")
        target_include_directories(readium-sniff SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
        target_link_libraries(readium-sniff PRIVATE ${CMAKE_DL_LIBS})
    else()
        target_link_libraries(readium-sniff PRIVATE LibArchive::LibArchive)
    endif()
endif()
