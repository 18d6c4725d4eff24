#include "authscheme.h"

#include <QtCore/QCryptographicHash>
#include <QtCore/QRandomGenerator>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

std::optional<QCryptographicHash::Algorithm> digestAlgorithmOf(const QByteArray &name)
{
    const QByteArray bare = name.toLower().replace("-sess", "");
    if (bare.isEmpty() || bare == "md5")
        return QCryptographicHash::Md5;
    return bare == "sha-256" ? std::optional(QCryptographicHash::Sha256) : std::nullopt;
}

QByteArray quotedTerm(const char *name, QByteArray value)
{
    value.removeIf([](char byte) { return byte == '\r' || byte == '\n'; });
    return name + "=\""_ba + value.replace('\\', "\\\\").replace('"', "\\\"") + '"';
}

} // namespace

std::optional<AuthScheme> AuthScheme::fromHeader(const QByteArray &header)
{
    // A word with no value begins a scheme: RFC 9110, 11.6.1.
    static const QRegularExpression part(
            uR"re(([\w-]++)(\s*=\s*(?:"((?:[^"\\]|\\.)*+)"|([^,\s]*+)))?)re"_s);
    static const QRegularExpression escape(uR"(\\(.))"_s);
    QList<AuthScheme> offered;
    for (const QRegularExpressionMatch &match : part.globalMatch(QString::fromLatin1(header))) {
        const QByteArray name = match.captured(1).toLatin1().toLower();
        const QString value = match.captured(3).replace(escape, u"\\1"_s) + match.captured(4);
        if (!match.hasCaptured(2))
            offered.emplace_back().m_name = name;
        else if (!offered.isEmpty())
            offered.last().m_terms.insert(name, value.toLatin1());
    }
    std::optional<AuthScheme> basic =
            offered.isEmpty() ? std::optional(AuthScheme()) : std::nullopt;
    for (const AuthScheme &scheme : std::as_const(offered)) {
        if (scheme.isDigest() && digestAlgorithmOf(scheme.m_terms["algorithm"]))
            return scheme;
        if (scheme.m_name == "basic")
            basic = scheme;
    }
    return basic;
}

bool AuthScheme::fallBackOnLatin1(const Credentials &credentials)
{
    const QString text = credentials.user + credentials.password;
    m_isLatin1 = !m_terms.contains("charset") && text.toLatin1() != text.toUtf8()
            && QString::fromLatin1(text.toLatin1()) == text;
    return m_isLatin1;
}

QByteArray AuthScheme::authorization(const Credentials &credentials, const QUrl &url) const
{
    const auto encoded = [this](const QString &text) {
        return m_isLatin1 ? text.toLatin1() : text.toUtf8();
    };
    const QByteArray user = encoded(credentials.user);
    const QByteArray password = encoded(credentials.password);
    if (!isDigest())
        return "Basic " + QByteArray(user + ':' + password).toBase64();

    const QByteArray algorithm = m_terms["algorithm"];
    const auto hash = [&algorithm](const QByteArrayList &parts) {
        return QCryptographicHash::hash(
                       parts.join(':'),
                       digestAlgorithmOf(algorithm).value_or(QCryptographicHash::Md5))
                .toHex();
    };
    const QByteArray target = (url.path().isEmpty() ? "/" : "")
            + url.toEncoded(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::RemoveFragment);
    const QByteArray nonce = m_terms["nonce"];
    const QByteArray ours = QByteArray::number(QRandomGenerator::system()->generate64(), 16);
    QByteArray secret = hash({ user, m_terms["realm"], password });
    if (algorithm.toLower().endsWith("-sess"))
        secret = hash({ secret, nonce, ours });

    QByteArrayList terms = { quotedTerm("username", user), quotedTerm("realm", m_terms["realm"]),
                             quotedTerm("nonce", nonce), quotedTerm("uri", target) };
    QByteArrayList proof = { secret, nonce };
    if (m_terms.contains("qop")) {
        const QByteArray count = QByteArray::number(++*m_nonceUses, 16).rightJustified(8, '0');
        terms << "qop=auth"
              << "nc=" + count << quotedTerm("cnonce", ours);
        proof << count << ours << "auth";
    }
    terms << quotedTerm("response", hash(proof << hash({ "GET", target })));
    if (!algorithm.isEmpty())
        terms << "algorithm=" + algorithm;
    if (m_terms.contains("opaque"))
        terms << quotedTerm("opaque", m_terms["opaque"]);
    return "Digest " + terms.join(", ");
}

} // namespace Importer
