find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Sql Pdf Svg LinguistTools)
# QuaZip's package file fails when it is read twice.
if(NOT TARGET QuaZip::QuaZip)
    find_package(QuaZip-Qt6 REQUIRED GLOBAL)
endif()
find_package(OpenSSL REQUIRED COMPONENTS Crypto GLOBAL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Qpdf REQUIRED IMPORTED_TARGET libqpdf)
pkg_check_modules(TagLib REQUIRED IMPORTED_TARGET taglib)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)

# One static library for each layer, from the folder of that name.
function(add_layer name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h ${name}/*/*.cpp ${name}/*/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(importer-${name} STATIC ${sources})
    readiummime_configure_target(importer-${name})
    target_include_directories(importer-${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

add_layer(language)
target_link_libraries(importer-language PUBLIC ReadiumMime::ReadiumMime)
readiummime_embed_translations(importer-language importer)

add_layer(disk)
target_link_libraries(importer-disk PUBLIC ReadiumMime::ReadiumMime PRIVATE OpenSSL::Crypto)

add_layer(metadata)
target_link_libraries(importer-metadata PUBLIC importer-disk Qt6::Gui PRIVATE PkgConfig::Uchardet)

add_layer(readers)
target_link_libraries(importer-readers
    PUBLIC importer-metadata
    PRIVATE Qt6::Pdf PkgConfig::Qpdf PkgConfig::TagLib)

# The one program that links the readers. The others find it beside them, or where it is installed.
set(worker readium-import-worker)
set(worker_folder "${CMAKE_INSTALL_LIBEXECDIR}/readium-mime")
file(RELATIVE_PATH worker_folder_from_programs
    "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/readium-mime")
set_property(SOURCE metadata/workerprocess.cpp PROPERTY COMPILE_DEFINITIONS
    WORKER_NAME="${worker}" WORKER_FOLDER_FROM_PROGRAMS="${worker_folder_from_programs}")
qt_add_executable(${worker} worker/main.cpp worker/confinement.cpp worker/confinement.h)
target_link_libraries(${worker} PRIVATE importer-readers)
readiummime_configure_target(${worker})
if(READIUMMIME_INSTALL)
    readiummime_set_install_rpath(${worker} "${worker_folder}")
    install(TARGETS ${worker} DESTINATION "${worker_folder}")
endif()

add_layer(discovery)
target_link_libraries(importer-discovery PUBLIC importer-metadata Qt6::Concurrent)

add_layer(packing)
target_link_libraries(importer-packing PUBLIC importer-discovery PRIVATE QuaZip::QuaZip)

add_layer(remote)
target_link_libraries(importer-remote PUBLIC importer-discovery PRIVATE QuaZip::QuaZip)

add_layer(shelf)
target_link_libraries(importer-shelf PUBLIC importer-packing Qt6::Sql Qt6::Concurrent)

add_layer(import)
target_link_libraries(importer-import
    PUBLIC importer-shelf importer-packing importer-remote importer-language)

add_layer(cli)
target_link_libraries(importer-cli PUBLIC importer-import)

qt_add_executable(readium-shelf cli/main.cpp)
target_link_libraries(readium-shelf PRIVATE importer-cli)
add_dependencies(readium-shelf ${worker})
readiummime_configure_program(readium-shelf)

add_layer(ui)
target_sources(importer-ui PRIVATE "${PROJECT_SOURCE_DIR}/resources/artwork.qrc")
set_target_properties(importer-ui PROPERTIES AUTORCC ON)
target_link_libraries(importer-ui PUBLIC importer-import Qt6::Widgets PRIVATE Qt6::Svg)

qt_add_executable(readium-importer WIN32 ui/main.cpp)
target_link_libraries(readium-importer PRIVATE importer-ui)
add_dependencies(readium-importer ${worker})
readiummime_configure_program(readium-importer)
