#include "engine/sniffercontext_p.h"

#include <ReadiumMime/sniffers.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QLoggingCategory>
#include <QtCore/QThread>

namespace ReadiumMime {
namespace {

Q_LOGGING_CATEGORY(sniffingLog, "readium.mime")

void warnOnGuiThread()
{
    const QCoreApplication *application = QCoreApplication::instance();
    if (application && application->thread() == QThread::currentThread()
        && application->inherits("QGuiApplication")) {
        qCWarning(
                sniffingLog,
                "Content is being sniffed on the GUI thread. Use an asynchronous "
                "function, such as inspectFileAsync() for inspectFile(), or MediaType::ofFileAsync() "
                "for MediaType::ofFile().");
    }
}

bool isAmong(QStringView word, Bytes words)
{
    while (!words.empty()) {
        const Bytes candidate = takeWord(words);
        if (qsizetype(candidate.size()) == word.size()
            && word == QLatin1StringView(qtView(candidate)))
            return true;
    }
    return false;
}

} // namespace

QStringList extensionsOf(QStringView path)
{
    while (path.endsWith(u'/'))
        path.chop(1);
    const QStringView name = path.sliced(path.lastIndexOf(u'/') + 1);
    const qsizetype dot = name.lastIndexOf(u'.');
    if (dot <= 0 || dot + 1 == name.size())
        return {};
    QStringList extensions = { name.sliced(dot + 1).toString().toLower() };
    if (const qsizetype earlier = name.lastIndexOf(u'.', dot - 1); earlier > 0) {
        const QString compound = name.sliced(earlier + 1).toString().toLower();
        if (knownTypeForExtension(compound).isValid())
            extensions.prepend(compound);
    }
    return extensions;
}

SnifferContextPrivate::SnifferContextPrivate(const Hints &hints)
{
    for (const QString &hint : hints.mediaTypes) {
        if (MediaType type(hint); type.isValid())
            m_mediaTypes.append(std::move(type));
    }
    for (const QString &hint : hints.fileExtensions) {
        QString extension = hint.trimmed().toLower();
        if (extension.startsWith(u'.'))
            extension.remove(0, 1);
        if (!extension.isEmpty())
            m_extensions.append(std::move(extension));
    }
}

SnifferContext SnifferContextPrivate::create(ContentPtr content, const Hints &hints,
                                             QStringView path)
{
    SnifferContext context(hints);
    SnifferContextPrivate &d = of(context);
    d.m_content = std::move(content);
    if (QStringList extensions = extensionsOf(path); !extensions.isEmpty())
        d.m_extensions = std::move(extensions += d.m_extensions);
    return context;
}

MediaType SnifferContextPrivate::sniff(SnifferContext &context, std::span<const HintRule> light,
                                       ContentRule heavy)
{
    SnifferContextPrivate &d = of(context);
    const auto keep = [&d](Finding &&finding) {
        return d.m_finding.emplace(std::move(finding)).type;
    };
    if (d.showsHints() && d.hasHints()) {
        if (Finding finding = d.byHints(light))
            return keep(std::move(finding));
    }
    if (d.showsContent()) {
        d.m_defaultsAsked += d.isInspecting() ? 1 : 0;
        if (Finding finding = heavy(d))
            return keep(std::move(finding));
    }
    return {};
}

bool SnifferContextPrivate::askedAllDefaults() const
{
    return m_defaultsAsked >= Sniffers::defaults().size();
}

Finding SnifferContextPrivate::byHints(std::span<const HintRule> rules) const
{
    const auto found = [](const HintRule &rule, Reason reason) {
        return Finding{ .type = known(rule.type),
                        .rank = Rank::Specified,
                        .reason = std::move(reason),
                        .source = Inspection::DecidedBy::Hints };
    };
    for (const HintRule &rule : rules) {
        for (const MediaType &hint : m_mediaTypes) {
            if (is(hint, rule.type) || isAmong(MediaTypePrivate::of(hint)->essence(), rule.aliases))
                return found(rule, Reasons::mediaTypeHint(hint));
        }
        for (const QString &extension : m_extensions) {
            if (isAmong(extension, rule.extensions))
                return found(rule, Reasons::extensionHint(extension));
        }
    }
    return {};
}

Finding SnifferContextPrivate::takeFinding(const MediaType &type)
{
    std::optional<Finding> finding = std::exchange(m_finding, std::nullopt);
    if (finding && finding->type == type) {
        finding->type = type;
        return std::move(*finding);
    }
    return { .type = type,
             .rank = Rank::Specified,
             .reason = { QT_TRANSLATE_NOOP("Reason", "A rule of the application recognised it.") },
             .source = showsContent() ? Inspection::DecidedBy::Content
                                      : Inspection::DecidedBy::Hints };
}

const ContentPtr &SnifferContextPrivate::content()
{
    if (!std::exchange(m_wasRead, true))
        warnOnGuiThread();
    return m_content;
}

const ArchiveReaderPtr &SnifferContextPrivate::archive()
{
    if (!m_archive)
        m_archive = openArchive(content(), signature());
    return *m_archive;
}

Package *SnifferContextPrivate::package()
{
    using Kind = ArchiveReader::Kind;
    if (!m_package && (signature() == Signature::Zip || signature() == Signature::None) && archive()
        && (archive()->kind() == Kind::Zip || archive()->kind() == Kind::Folder)) {
        m_package.emplace(*archive());
    }
    return m_package ? &*m_package : nullptr;
}

const EntryCounts *SnifferContextPrivate::entryCounts()
{
    if (!archive())
        return nullptr;
    if (!m_entryCounts)
        m_entryCounts = EntryCounts::take(*archive());
    const bool isTooLarge = archive()->problem() == Inspection::Problem::TooLarge
            || (m_package && m_package->problem() == Inspection::Problem::TooLarge);
    return isTooLarge ? nullptr : &*m_entryCounts;
}

const IsoMedia *SnifferContextPrivate::isoMedia()
{
    if (!m_isoMedia && signature() == Signature::IsoMedia)
        m_isoMedia = IsoMedia::read(*content());
    return m_isoMedia ? &*m_isoMedia : nullptr;
}

const PdfTrailer &SnifferContextPrivate::pdfTrailer()
{
    if (!m_pdfTrailer)
        m_pdfTrailer = PdfTrailer::read(*content());
    return *m_pdfTrailer;
}

TextView *SnifferContextPrivate::text()
{
    if (!m_text && signature() == Signature::None && !content()->head().empty())
        m_text.emplace(*content());
    return m_text ? &*m_text : nullptr;
}

const JsonText *SnifferContextPrivate::json()
{
    const JsonText *json = text() ? text()->json() : nullptr;
    return json && json->isRecognisable() ? json : nullptr;
}

const ManifestOutline *SnifferContextPrivate::manifest()
{
    if (!std::exchange(m_triedManifest, true)) {
        if (const JsonText *source = package() ? package()->manifestJson() : json())
            m_manifest.emplace(*source);
    }
    return m_manifest && m_manifest->isValid() ? &*m_manifest : nullptr;
}

const Markup &SnifferContextPrivate::markup()
{
    static constexpr Markup none;
    return text() ? text()->markup() : none;
}

} // namespace ReadiumMime
