# `cpack` in the build folder makes one .deb of all that is installed.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME readium-mime)
set(CPACK_PACKAGE_CONTACT "The Readium MIME project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "A Qt library and QML module that tell the format of publications by their
content, a command-line sniffer, and an importer that keeps a bookshelf.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# What is loaded at run time, which dpkg-shlibdeps cannot see.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
    libqt6sql6-sqlite qml6-module-qtqml qml6-module-qtqml-workerscript qt6-image-formats-plugins
    qt6-qpa-plugins qt6-translations-l10n shared-mime-info)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, djvulibre-bin, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-base-dev")
# The worker loads qpdf at the first PDF. Its package is named after its soname.
if(TARGET readium-import-worker)
    get_target_property(definitions readium-import-worker COMPILE_DEFINITIONS)
    if(definitions MATCHES "libqpdf\\.so\\.([0-9]+)")
        string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libqpdf${CMAKE_MATCH_1}")
    endif()
endif()
include(CPack)
