qt_add_qml_module(readiummimepublicationqml
    URI ReadiumMime.Publication
    VERSION 1.0
    ${linkage}
    PLUGIN_TARGET readiummimepublicationqml
    OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/../ReadiumMime/Publication"
    DEPENDENCIES QtQuick ReadiumMime
    SOURCES
        coverprovider.cpp coverprovider.h
        sourcepublication.cpp sourcepublication.h)
readiummime_configure_target(readiummimepublicationqml)
target_link_libraries(readiummimepublicationqml PRIVATE ReadiumMime::Publication Qt6::Quick)
add_dependencies(readiummimepublicationqml readiummimeqml)

if(READIUMMIME_INSTALL AND NOT READIUMMIME_QML_STATIC)
    set(destination "${READIUMMIME_INSTALL_QMLDIR}/ReadiumMime/Publication")
    readiummime_set_install_rpath(readiummimepublicationqml "${destination}")
    install(TARGETS readiummimepublicationqml DESTINATION "${destination}")
    install(FILES
        "${CMAKE_CURRENT_BINARY_DIR}/../ReadiumMime/Publication/qmldir"
        "${CMAKE_CURRENT_BINARY_DIR}/../ReadiumMime/Publication/readiummimepublicationqml.qmltypes"
        DESTINATION "${destination}")
endif()

if(READIUMMIME_BUILD_EXAMPLES)
    qt_add_executable(example-covers ../example/main.cpp)
    qt_add_resources(example-covers covers PREFIX / BASE example FILES example/Main.qml)
    readiummime_configure_target(example-covers)
    target_link_libraries(example-covers PRIVATE Qt6::Gui Qt6::Qml)
    add_dependencies(example-covers readiummimepublicationqml)
endif()
