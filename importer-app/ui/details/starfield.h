#pragma once

#include <QtWidgets/QWidget>

namespace Importer {

/// A rating. A click or a digit sets it, the arrows change it, and a second click clears it.
class StarField : public QWidget
{
    Q_OBJECT

public:
    explicit StarField(QWidget *parent = nullptr);

    [[nodiscard]] double stars() const { return m_stars; }
    void setStars(double stars);
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    void chosen(int stars);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    [[nodiscard]] QRect rectOf(int star) const;
    void choose(int stars);

    double m_stars = 0;
};

} // namespace Importer
