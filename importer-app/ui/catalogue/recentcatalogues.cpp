#include "recentcatalogues.h"

#include "remote/addresses.h"
#include "ui/common/dialogs.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

using namespace Qt::StringLiterals;

namespace Importer {

RecentCatalogues::RecentCatalogues(QStringList lines, QWidget *window)
    : QMenu(tr("&Recent catalogues"), window), m_window(window), m_lines(std::move(lines))
{
    fill();
}

void RecentCatalogues::remember(const QString &title, const QUrl &url)
{
    constexpr qsizetype mostLines = 8;
    constexpr qsizetype longestTitle = 60;
    const QString start = url.toString(QUrl::FullyEncoded | QUrl::RemoveUserInfo) + u' ';
    QStringList lines = m_lines;
    const bool isNew =
            lines.removeIf([&start](const QString &line) { return line.startsWith(start); }) == 0;
    if (isNew && withoutSecrets(url) != url.adjusted(QUrl::RemoveUserInfo)
        && (m_declined.contains(url)
            || !confirm(
                    m_window, tr("Keep this catalogue among the recent ones?"),
                    tr("Its address holds a key, which would be saved in the settings as plain text."),
                    tr("&Keep it")))) {
        m_declined.insert(url);
        return;
    }
    lines.prepend(start + title.left(longestTitle));
    setLines(lines.mid(0, mostLines));
}

void RecentCatalogues::setLines(const QStringList &lines)
{
    m_lines = lines;
    fill();
    Q_EMIT linesChanged(m_lines);
}

void RecentCatalogues::fill()
{
    // One of them may be the caller.
    for (QAction *action : actions()) {
        removeAction(action);
        action->deleteLater();
    }
    for (const QString &line : std::as_const(m_lines)) {
        const QUrl url(line.section(u' ', 0, 0));
        QString text = ReadiumMime::escapeControlCharacters(
                joinWithDots({ line.section(u' ', 1), url.authority() }));
        addAction(text.replace(u'&', "&&"_L1), this, [this, url] { Q_EMIT chosen(url); });
    }
    addSeparator();
    addAction(tr("&Forget them"), this, [this] { setLines({}); });
    menuAction()->setEnabled(!m_lines.isEmpty());
}

} // namespace Importer
