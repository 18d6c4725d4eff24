add_test_tool(bench-peers peers.cpp)

if(READIUMMIME_BUILD_IMPORTER)
    add_test_tool(bench-window window.cpp)
    target_link_libraries(bench-window PRIVATE importer-ui)
    add_dependencies(bench-window readium-import-worker)
    add_test_tool(bench-discover discover.cpp)
    target_link_libraries(bench-discover PRIVATE importer-discovery)
    add_dependencies(bench-discover readium-import-worker)
endif()
# The library is compared with this, so it loads nothing of the library.
qt_add_executable(bench-generic generic.cpp)
readiummime_configure_target(bench-generic TEST)
target_link_libraries(bench-generic PRIVATE Qt6::Core)
