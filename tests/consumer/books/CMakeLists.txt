# In a folder of its own, so that the worker does not happen to lie beside it.
qt_add_executable(book-consumer main.cpp)
target_link_libraries(book-consumer PRIVATE ReadiumMime::Publication)
