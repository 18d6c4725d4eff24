#pragma once

#include <QtWidgets/QWidget>

namespace Importer {

/// What the window shows until something is dropped on it.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    /// Offers each of \a actions as a button.
    explicit WelcomePage(const QList<QAction *> &actions, QWidget *parent = nullptr);

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace Importer
