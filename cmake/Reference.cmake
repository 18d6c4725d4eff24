# The target `reference` writes the API reference to reference/html. A warning fails it.

find_package(Doxygen QUIET)
if(DOXYGEN_FOUND)
    set(DOXYGEN_PROJECT_NAME "Readium MIME")
    set(DOXYGEN_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/reference")
    set(DOXYGEN_STRIP_FROM_PATH "${PROJECT_SOURCE_DIR}/libreadiummime/include"
        "${PROJECT_SOURCE_DIR}/libreadiummime/publication/include")
    set(DOXYGEN_STRIP_FROM_INC_PATH "${DOXYGEN_STRIP_FROM_PATH}")
    set(DOXYGEN_FILE_PATTERNS *.h)
    set(DOXYGEN_HAVE_DOT NO)
    set(DOXYGEN_QUIET YES)
    set(DOXYGEN_JAVADOC_AUTOBRIEF YES)
    set(DOXYGEN_HIDE_FRIEND_COMPOUNDS YES)
    set(DOXYGEN_WARN_AS_ERROR FAIL_ON_WARNINGS)
    set(DOXYGEN_MACRO_EXPANSION YES)
    set(DOXYGEN_PREDEFINED READIUMMIME_EXPORT= Q_GADGET= Q_OBJECT= Q_INVOKABLE= Q_SIGNALS=signals
        READIUMMIME_PUBLICATION_EXPORT= "Q_FLAG(x)="
        "Q_ENUM(x)=" "Q_DISABLE_COPY(x)=" "QT_FORWARD_DECLARE_CLASS(x)=")
    doxygen_add_docs(reference libreadiummime/include libreadiummime/publication/include
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endif()
