find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
if(NOT TARGET QuaZip::QuaZip)
    find_package(QuaZip-Qt6 REQUIRED)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(test-support STATIC ${support_sources})
readiummime_configure_target(test-support TEST)
target_include_directories(test-support PUBLIC .)
target_compile_definitions(test-support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test-support
    PUBLIC ReadiumMime::ReadiumMime Qt6::Test Qt6::Concurrent
    PRIVATE LibArchive::LibArchive ZLIB::ZLIB)

function(add_test_tool name)
    qt_add_executable(${name} ${ARGN})
    readiummime_configure_target(${name} TEST)
    target_link_libraries(${name} PRIVATE test-support)
endfunction()

# One program for each folder, which builds far faster than one for each file. Each tst_NAME.cpp is
# the CTest test FOLDER.NAME, and runs alone as `test-FOLDER NAME [Qt Test options]`.
function(add_test_folder folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_test_tool(test-${folder} ${sources})
    target_link_libraries(test-${folder} PRIVATE ${ARGN})
    foreach(source IN LISTS sources)
        if(source MATCHES "/tst_([a-z0-9]+)\\.cpp$")
            add_test(NAME ${folder}.${CMAKE_MATCH_1} COMMAND test-${folder} ${CMAKE_MATCH_1})
            set_tests_properties(${folder}.${CMAKE_MATCH_1} PROPERTIES TIMEOUT 400)
        endif()
    endforeach()
endfunction()

if(READIUMMIME_BUILD_TESTS)
    add_test_folder(library QuaZip::QuaZip)
    add_dependencies(test-library readium-sniff)
endif()
