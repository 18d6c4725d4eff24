qt_add_executable(readium-sniff main.cpp options.cpp pipeline.cpp report.cpp)
target_link_libraries(readium-sniff PRIVATE ReadiumMime::ReadiumMime Qt6::Concurrent)
readiummime_configure_program(readium-sniff)
