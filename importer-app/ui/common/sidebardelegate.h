#pragma once

#include <QtWidgets/QStyledItemDelegate>

QT_FORWARD_DECLARE_CLASS(QCompleter)

namespace Importer {

/// Paints a row of a sidebar: the style's own, with more room, and a count at its end.
class SidebarDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    /// A row that has no value for it shows no count.
    static constexpr int CountRole = Qt::UserRole + 100;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override;
};

/// A completer of \a names, whose list has a sidebar's roomy rows and an edge that shows in the
/// dark.
[[nodiscard]] QCompleter *makeCompleter(const QStringList &names, QObject *parent);

} // namespace Importer
