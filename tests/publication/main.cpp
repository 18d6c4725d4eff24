#include "support/testing.h"

int main(int argc, char *argv[])
{
    return Testing::runTests(argc, argv, [](int &count, char **words) {
        return std::make_unique<QCoreApplication>(count, words);
    });
}
