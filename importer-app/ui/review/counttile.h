#pragma once

#include <QtWidgets/QAbstractButton>

namespace Importer {

/// A large number, its name, and a line about it. It is a button that stays down.
class CountTile : public QAbstractButton
{
    Q_OBJECT

public:
    explicit CountTile(const QString &name, QWidget *parent = nullptr);

    void setCount(int count, const QString &remark);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    int m_count = 0;
};

} // namespace Importer
