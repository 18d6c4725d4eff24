#pragma once

#include "engine/finding_p.h"
#include "mediatype/knowntypes_p.h"
#include "parsers/entrycounts_p.h"
#include "parsers/isomedia_p.h"
#include "parsers/manifestoutline_p.h"
#include "parsers/package_p.h"
#include "parsers/pdftrailer_p.h"
#include "parsers/signature_p.h"
#include "parsers/textview_p.h"

#include <ReadiumMime/sniffercontext.h>

#include <span>

namespace ReadiumMime {

/// A light rule of the specification. Its lists are separated by spaces.
struct HintRule
{
    TypeId type;
    Bytes extensions = {};
    Bytes aliases = {};
};

/// What lies behind a SnifferContext: the hints, and views of the content that are made once.
class SnifferContextPrivate
{
public:
    enum class Round {
        Hints, ///< Hints alone.
        Content, ///< Hints and content, by the specification's rules.
        Inspection, ///< Content alone, with the specification overruled where it is wrong.
    };
    using ContentRule = Finding (*)(SnifferContextPrivate &);

    explicit SnifferContextPrivate(const Hints &hints);
    /// A context in the round of content. The extension of \a path goes ahead of \a hints.
    static SnifferContext create(ContentPtr content, const Hints &hints, QStringView path = {});
    static SnifferContextPrivate &of(SnifferContext &context) { return *context.d; }

    /// What each default sniffer does: its light rules, then its heavy rule.
    static MediaType sniff(SnifferContext &context, std::span<const HintRule> light,
                           ContentRule heavy);
    /// The evidence for \a type, which a sniffer has just returned.
    Finding takeFinding(const MediaType &type);

    /// Why a sniffer threw, which ends all rounds.
    const Reason &failure() const { return m_failure; }
    bool hasFailed() const { return m_failure.sentence != nullptr; }
    void fail(Reason cause) { m_failure = std::move(cause); }
    /// Whether each default sniffer has looked at the content in an inspection.
    bool askedAllDefaults() const;

    void setRound(Round round) { m_round = round; }
    bool showsHints() const { return m_round != Round::Inspection; }
    bool showsContent() const { return m_round != Round::Hints && m_content; }
    bool isInspecting() const { return m_round == Round::Inspection; }

    const QList<MediaType> &mediaTypes() const { return m_mediaTypes; }
    const QStringList &extensions() const { return m_extensions; }
    bool hasHints() const { return !m_mediaTypes.isEmpty() || !m_extensions.isEmpty(); }

    const ContentPtr &content();
    bool hasContent() const { return m_content != nullptr; }
    /// Whether anything has asked for the content.
    bool wasRead() const { return m_wasRead; }
    /// The row whose magic the content has; else null.
    const TypeRow *magicRow()
    {
        if (!m_magicRow)
            m_magicRow = rowByMagic(content()->head());
        return *m_magicRow;
    }
    Signature signature() { return magicRow() ? magicRow()->magic.signature : Signature::None; }
    /// Each of these is null for content of another kind.
    const ArchiveReaderPtr &archive();
    Package *package();
    const EntryCounts *entryCounts();
    const IsoMedia *isoMedia();
    TextView *text();
    const JsonText *json();
    /// The content itself, or the `manifest.json` of a package.
    const ManifestOutline *manifest();
    /// Has no root for content that is not markup.
    const Markup &markup();
    /// Only for content that is known to be a PDF.
    const PdfTrailer &pdfTrailer();

    /// The views that only applications ask for.
    struct PublicViews
    {
        std::optional<QString> string;
        std::optional<QDomDocument> xml;
        std::optional<QJsonDocument> json;
        std::optional<Archive> archive;
    };
    PublicViews &publicViews() { return m_publicViews; }

private:
    Finding byHints(std::span<const HintRule> rules) const;

    QList<MediaType> m_mediaTypes;
    QStringList m_extensions;
    Round m_round = Round::Content;
    ContentPtr m_content;
    bool m_wasRead = false;
    qsizetype m_defaultsAsked = 0;
    Reason m_failure;
    bool m_triedManifest = false;
    std::optional<Finding> m_finding;
    std::optional<const TypeRow *> m_magicRow;
    std::optional<ArchiveReaderPtr> m_archive;
    std::optional<Package> m_package;
    std::optional<EntryCounts> m_entryCounts;
    std::optional<IsoMedia> m_isoMedia;
    std::optional<PdfTrailer> m_pdfTrailer;
    std::optional<TextView> m_text;
    std::optional<ManifestOutline> m_manifest;
    PublicViews m_publicViews;
};

/// The extensions that \a path claims, in lower case: `fb2.zip` and `zip`, or one, or none.
QStringList extensionsOf(QStringView path);

} // namespace ReadiumMime
