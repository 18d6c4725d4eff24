# The settings that all of the project's targets share.

function(readiummime_configure_target target)
    set_target_properties(${target} PROPERTIES
        AUTOMOC ON
        CXX_STANDARD 20
        CXX_EXTENSIONS OFF
        CXX_VISIBILITY_PRESET hidden
        VISIBILITY_INLINES_HIDDEN ON)
    target_compile_definitions(${target} PRIVATE
        QT_NO_KEYWORDS
        QT_NO_URL_CAST_FROM_STRING
        QT_DISABLE_DEPRECATED_BEFORE=0x060400)
    # Tests write their samples as plain literals.
    if(NOT "TEST" IN_LIST ARGN)
        target_compile_definitions(${target} PRIVATE QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII)
    endif()
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /wd4251)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Woverloaded-virtual
            $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-gnu-zero-variadic-macro-arguments>)
    endif()
    # Optimising the tests would take longer than it saves.
    if(target MATCHES "^test-" AND NOT MSVC)
        target_compile_options(${target} PRIVATE -O0)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${READIUMMIME_WERROR})
endfunction()

# Lets an installed target find the library from \a destination, wherever the prefix is moved to.
function(readiummime_set_install_rpath target destination)
    file(RELATIVE_PATH to_library "/${destination}" "/${CMAKE_INSTALL_LIBDIR}")
    if(APPLE)
        set_target_properties(${target} PROPERTIES INSTALL_RPATH "@loader_path/${to_library}")
    else()
        set_target_properties(${target} PROPERTIES INSTALL_RPATH "$ORIGIN/${to_library}")
    endif()
endfunction()

function(readiummime_configure_program target)
    readiummime_configure_target(${target})
    if(READIUMMIME_INSTALL)
        readiummime_set_install_rpath(${target} "${CMAKE_INSTALL_BINDIR}")
        install(TARGETS ${target} BUNDLE DESTINATION "${CMAKE_INSTALL_BINDIR}")
    endif()
endfunction()
