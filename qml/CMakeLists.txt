find_package(Qt6 6.4 REQUIRED COMPONENTS Qml)

get_target_property(qt_type Qt6::Core TYPE)
string(COMPARE EQUAL "${qt_type}" STATIC_LIBRARY is_qt_static)
option(READIUMMIME_QML_STATIC "Build the QML module as a static plugin" ${is_qt_static})
if(READIUMMIME_QML_STATIC)
    # Every version of Qt looks for modules below this prefix.
    set(linkage STATIC RESOURCE_PREFIX /qt-project.org/imports)
else()
    set(linkage SHARED RESOURCE_PREFIX /)
endif()

qt_add_qml_module(readiummimeqml
    URI ReadiumMime
    VERSION 1.0
    ${linkage}
    PLUGIN_TARGET readiummimeqml
    OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/ReadiumMime"
    DEPENDENCIES QtQml
    SOURCES
        arguments.h
        formatmodel.cpp formatmodel.h
        mediatypes.h
        sourcedownload.cpp sourcedownload.h
        sourcesniffer.cpp sourcesniffer.h
        urls.h
        valuetypes.h)
readiummime_configure_target(readiummimeqml)
target_link_libraries(readiummimeqml PRIVATE ReadiumMime::ReadiumMime)

if(READIUMMIME_INSTALL AND NOT READIUMMIME_QML_STATIC)
    set(READIUMMIME_INSTALL_QMLDIR "${CMAKE_INSTALL_LIBDIR}/qt6/qml"
        CACHE STRING "Where the QML module goes, below the prefix")
    set(destination "${READIUMMIME_INSTALL_QMLDIR}/ReadiumMime")
    readiummime_set_install_rpath(readiummimeqml "${destination}")
    install(TARGETS readiummimeqml DESTINATION "${destination}")
    install(FILES
        "${CMAKE_CURRENT_BINARY_DIR}/ReadiumMime/qmldir"
        "${CMAKE_CURRENT_BINARY_DIR}/ReadiumMime/readiummimeqml.qmltypes"
        DESTINATION "${destination}")
endif()

if(READIUMMIME_BUILD_EXAMPLES)
    qt_add_executable(example-qml example/main.cpp)
    qt_add_resources(example-qml example PREFIX / BASE example FILES example/Main.qml)
    readiummime_configure_target(example-qml)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui)
    target_link_libraries(example-qml PRIVATE Qt6::Gui Qt6::Qml)
    add_dependencies(example-qml readiummimeqml)
endif()

find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS Quick)
if(TARGET ReadiumMime::Publication AND Qt6Quick_FOUND)
    add_subdirectory(publication)
endif()
