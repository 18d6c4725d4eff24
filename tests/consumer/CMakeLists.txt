# A project of someone else's. tests/system/consume builds it outside the checkout.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Core)
if(REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(ReadiumMime GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
    FetchContent_MakeAvailable(ReadiumMime)
elseif(WITH_BOOKS)
    find_package(ReadiumMime 1.1 REQUIRED COMPONENTS Publication)
else()
    find_package(ReadiumMime 1.0 REQUIRED)
endif()

qt_add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE ReadiumMime::ReadiumMime)

if(WITH_BOOKS)
    add_subdirectory(books)
endif()

if(WITH_QML)
    find_package(Qt6 REQUIRED COMPONENTS Qml)
    add_executable(qml-consumer qmlmain.cpp)
    target_link_libraries(qml-consumer PRIVATE Qt6::Qml)
endif()
