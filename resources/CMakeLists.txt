install(FILES desktop/readium-mime.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
install(FILES ../LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/readium-mime" RENAME copyright)

if(READIUMMIME_BUILD_TOOLS)
    install(FILES man/readium-sniff.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

if(READIUMMIME_BUILD_IMPORTER)
    install(FILES man/readium-importer.1 man/readium-shelf.1
        DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES desktop/org.readium.Importer.desktop
        DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES desktop/org.readium.Importer.metainfo.xml
        DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES icons/org.readium.Importer.svg
        DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()
