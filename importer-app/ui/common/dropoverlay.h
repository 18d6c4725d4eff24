#pragma once

#include <QtWidgets/QWidget>

namespace Importer {

/// Covers its parent while something is dragged over it.
class DropOverlay : public QWidget
{
    Q_OBJECT

public:
    explicit DropOverlay(QWidget *parent);
    void cover();

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace Importer
