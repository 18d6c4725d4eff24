#pragma once

#include <QtCore/QString>

#include <openssl/crypto.h>
#include <openssl/evp.h>

#include <memory>

namespace Importer {

/// OpenSSL's SHA-256, which uses the processor's instructions. That of Qt 6.4 is 14 times slower,
/// and would take most of the time of an import.
class Sha256
{
public:
    Sha256()
    {
        // Its cleaning up at exit would race with pool threads, which free their part as they end.
        OPENSSL_init_crypto(OPENSSL_INIT_NO_ATEXIT, nullptr);
        m_context.reset(EVP_MD_CTX_new());
        if (!m_context || EVP_DigestInit_ex(m_context.get(), EVP_sha256(), nullptr) != 1)
            qFatal("OpenSSL provides no SHA-256.");
    }

    void add(QByteArrayView bytes)
    {
        EVP_DigestUpdate(m_context.get(), bytes.data(), size_t(bytes.size()));
    }

    /// The digest in hexadecimal. Nothing may be added afterwards.
    [[nodiscard]] QString finish()
    {
        QByteArray digest(32, 0);
        EVP_DigestFinal_ex(m_context.get(), reinterpret_cast<uchar *>(digest.data()), nullptr);
        return QString::fromLatin1(digest.toHex());
    }

private:
    std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> m_context{ nullptr, EVP_MD_CTX_free };
};

} // namespace Importer
