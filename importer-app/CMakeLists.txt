find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Sql Svg LinguistTools)
find_package(OpenSSL REQUIRED COMPONENTS Crypto GLOBAL)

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

add_layer(books)
target_link_libraries(importer-books PUBLIC publication-metadata)
target_compile_options(importer-books PUBLIC
    "SHELL:$<IF:$<BOOL:${MSVC}>,/FI,-include> \"${CMAKE_CURRENT_SOURCE_DIR}/books/namespace.h\"")

add_layer(disk)
target_link_libraries(importer-disk PUBLIC importer-books PRIVATE OpenSSL::Crypto)

set(worker readium-import-worker)

add_layer(trees)
target_link_libraries(importer-trees PUBLIC importer-disk)

add_layer(candidates)
target_link_libraries(importer-candidates PUBLIC importer-trees)

add_layer(naming)
target_link_libraries(importer-naming PUBLIC importer-candidates)

add_layer(watch)
target_link_libraries(importer-watch PUBLIC importer-naming)

add_layer(discovery)
target_link_libraries(importer-discovery PUBLIC importer-naming Qt6::Concurrent
    PRIVATE publication-zip Qt6::Sql)

add_layer(packing)
target_link_libraries(importer-packing PUBLIC importer-discovery publication-zip)

add_layer(remote)
target_link_libraries(importer-remote PUBLIC importer-discovery publication-zip)

add_layer(shelf)
target_link_libraries(importer-shelf PUBLIC importer-packing Qt6::Sql Qt6::Concurrent)

add_layer(import)
target_link_libraries(importer-import
    PUBLIC importer-shelf importer-watch importer-packing importer-remote importer-language)

add_layer(export)
target_link_libraries(importer-export PUBLIC importer-shelf)

add_layer(cli)
target_link_libraries(importer-cli PUBLIC importer-export importer-import)

qt_add_executable(readium-shelf cli/main.cpp)
target_link_libraries(readium-shelf PRIVATE importer-cli)
add_dependencies(readium-shelf ${worker})
readiummime_configure_program(readium-shelf)

add_layer(ui)
target_sources(importer-ui PRIVATE "${PROJECT_SOURCE_DIR}/resources/artwork.qrc")
set_target_properties(importer-ui PROPERTIES AUTORCC ON)
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md")
qt_add_resources(importer-ui manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}/docs" FILES ${manual})
target_link_libraries(importer-ui PUBLIC importer-import importer-export Qt6::Widgets PRIVATE Qt6::Svg)

qt_add_executable(readium-importer WIN32 MACOSX_BUNDLE ui/main.cpp)
target_link_libraries(readium-importer PRIVATE importer-ui)
add_dependencies(readium-importer ${worker})
readiummime_configure_program(readium-importer)

if(APPLE)
    # The bundle is installed among the programs, and carries a worker of its own.
    set_target_properties(readium-importer PROPERTIES
        MACOSX_BUNDLE_INFO_PLIST "${PROJECT_SOURCE_DIR}/resources/desktop/Info.plist.in"
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
    readiummime_set_install_rpath(readium-importer "${CMAKE_INSTALL_BINDIR}/readium-importer.app/Contents/MacOS")
    add_custom_command(TARGET readium-importer POST_BUILD VERBATIM
        COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:${worker}>" "$<TARGET_FILE_DIR:readium-importer>")
endif()
