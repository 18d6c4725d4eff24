#pragma once

#include "discovery/discoverer.h"
#include "ui/services/linkdownloader.h"

#include <QtCore/QSet>

namespace Importer {

/// Turns files, folders and links into candidates, in the background.
class Intake : public QObject
{
    Q_OBJECT

public:
    explicit Intake(const std::shared_ptr<Session> &session, QObject *parent = nullptr);

    /// Each of \a inputs is a path or a link.
    void add(const QStringList &inputs);
    /// Says that the person has typed \a url without its scheme, so that https is only a guess.
    void noteGuess(const QUrl &url) { m_guessed.insert(url); }
    /// Lets the files or links of \a candidates be added again, and returns them.
    QStringList release(const QList<Candidate> &candidates);
    void cancel();
    /// Cancels, and lets the same files and links be added again.
    void forget();

    [[nodiscard]] bool isBusy() const;
    [[nodiscard]] QString progressText() const;
    /// From 0 to 1; negative while the end is not known.
    [[nodiscard]] double progress() const;

Q_SIGNALS:
    void found(const QList<Importer::Candidate> &candidates);
    /// Comes instead of found() for a link that leads to a catalogue.
    void catalogueFound(const QUrl &url, const Importer::Listing &listing);
    /// Comes instead of found() for a guessed \a url whose server does not answer over https.
    void guessFailed(const QUrl &url);
    void progressChanged();

private:
    void takeDownload(const QUrl &url, const FetchedBook &fetched);
    void takeDiscovered(QList<Candidate> candidates);

    Discoverer m_discoverer;
    LinkDownloader m_downloader;
    QHash<QString, QUrl> m_links; ///< Of the downloads, by their paths.
    QSet<QUrl> m_downloaded;
    QSet<QUrl> m_downloading;
    QSet<QUrl> m_guessed;
};

} // namespace Importer
