#include "support/testing.h"

#include <QtWidgets/QApplication>

int main(int argc, char *argv[])
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    return Testing::runTests(argc, argv, [](int &count, char **words) {
        return std::make_unique<QApplication>(count, words);
    });
}
