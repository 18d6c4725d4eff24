# Each folder is a release: its examples, and its symbols, QML names, options and JSON keys. None ever changes.
file(GLOB examples CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
foreach(example IN LISTS examples)
    string(REGEX REPLACE "(.*)/(.*)\\.cpp" "released-\\1-\\2" name "${example}")
    add_executable(${name} "${example}")
    target_link_libraries(${name} PRIVATE ReadiumMime::ReadiumMime)
    readiummime_configure_target(${name})
    add_dependencies(test-library ${name})
endforeach()

if(READIUMMIME_SHARED AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    add_test(NAME system.symbols
        COMMAND "${PROJECT_SOURCE_DIR}/tests/system/symbols" "$<TARGET_FILE:ReadiumMime::ReadiumMime>")
endif()
