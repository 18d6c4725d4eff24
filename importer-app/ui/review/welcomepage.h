#pragma once

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QLabel)

namespace Importer {

/// What the window shows until something is dropped on it.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    /// Offers each of \a actions as a button.
    explicit WelcomePage(const QList<QAction *> &actions, QWidget *parent = nullptr);

    void setShelf(const QString &root);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_place;
};

} // namespace Importer
