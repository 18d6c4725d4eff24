#pragma once

#include <QtWidgets/QMenu>

namespace Importer {

/// The menu of the catalogues that were opened last, the latest first.
class RecentCatalogues : public QMenu
{
    Q_OBJECT

public:
    /// Each of \a lines is an encoded address, a space, and a title.
    RecentCatalogues(QStringList lines, QWidget *parent);

    void remember(const QString &title, const QUrl &url);

Q_SIGNALS:
    void chosen(const QUrl &url);
    void linesChanged(const QStringList &lines);

private:
    void setLines(const QStringList &lines);
    void fill();

    QStringList m_lines;
};

} // namespace Importer
