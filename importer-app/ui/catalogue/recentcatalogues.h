#pragma once

#include <QtCore/QSet>
#include <QtCore/QUrl>
#include <QtWidgets/QMenu>

namespace Importer {

/// The menu of the catalogues that were opened last, the latest first.
class RecentCatalogues : public QMenu
{
    Q_OBJECT

public:
    /// Each of \a lines is an encoded address, a space, and a title.
    RecentCatalogues(QStringList lines, QWidget *window);

    /// An address with a key in it is kept only if the person agrees.
    void remember(const QString &title, const QUrl &url);

Q_SIGNALS:
    void chosen(const QUrl &url);
    void linesChanged(const QStringList &lines);

private:
    void setLines(const QStringList &lines);
    void fill();

    QWidget *m_window;
    QStringList m_lines;
    QSet<QUrl> m_declined;
};

} // namespace Importer
