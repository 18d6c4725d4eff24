#pragma once

// The XML of feeds and search descriptions, as servers write it: with undeclared prefixes, HTML's
// entities, bare ampersands, unquoted attributes, unclosed tags, and junk after the root.

#include <QtCore/QUrl>

#include <vector>

namespace ReadiumMime {

struct FeedElement
{
    /// The attribute with this local name, trimmed.
    QString attribute(QStringView localName) const;
    /// The first child with this local name, one with the root's prefix if there is one.
    const FeedElement &child(QStringView localName) const;

    QString name; ///< Without its prefix.
    bool hasRootPrefix = false;
    bool isClosed = false;
    QUrl base;
    QString text; ///< Its own; that of an Atom text construct is made plain.
    /// How much of the text is lines that each end in a break, ahead of any paragraph.
    qsizetype preambleSize = 0;
    std::vector<std::pair<QString, QString>> attributes;
    std::vector<FeedElement> children;
};

/// The root, which has no name if \a bytes are no XML, and is not closed if they break off.
FeedElement readFeedTree(const QByteArray &bytes, const QUrl &url, QStringView charset = {});

/// Whether \a base may be written out in each of \a links hrefs. A small document must not take
/// all memory by way of a long base.
bool isAffordableBase(const QUrl &base, qsizetype links);

} // namespace ReadiumMime
