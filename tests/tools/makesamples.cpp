// make-samples DIR: writes the messy downloads folder that resources/samples holds.

#include "support/samples.h"

#include <QtCore/QBuffer>
#include <QtCore/QDir>
#include <QtGui/QGuiApplication>
#include <QtGui/QPainter>

using namespace Samples;

namespace {

QByteArray drawnCover(const QString &title, int hue)
{
    QImage image(200, 300, QImage::Format_RGB32);
    image.fill(QColor::fromHsv(hue, 150, 90));
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor::fromHsv((hue + 170) % 360, 90, 250));
    painter.drawEllipse(QPoint(40 + hue / 3, 165), 24, 24);
    for (int hill = 0; hill < 4; ++hill) {
        painter.setBrush(QColor::fromHsv(hue, 130 - 25 * hill, 130 + 30 * hill));
        painter.drawEllipse(QPoint((hill * 130 + hue) % 200, 270 + 28 * hill), 190, 90);
    }
    painter.setPen(Qt::white);
    painter.setFont(QFont("DejaVu Serif", 17, QFont::Bold));
    painter.drawText(QRect(12, 10, 176, 120), Qt::AlignCenter | Qt::TextWordWrap, title);
    QBuffer buffer;
    image.save(&buffer, "jpeg", 80);
    return buffer.data();
}

/// Silence at the lowest bit rate: MPEG-2 layer III, 8 kbit/s, 16 kHz, mono.
QByteArray silence(int seconds)
{
    constexpr int frameSize = 36;
    return ("\xff\xf3\x18\xc0" + zeros(frameSize - 4)).repeated(seconds * 1000 / frameSize);
}

Parts audiobook()
{
    const QByteArrayList chapters = { "Casting Off", "The Channel", "Fog", "Landfall" };
    Parts files = { { "cover.jpg", drawnCover("The Crossing", 210) } };
    for (int track = 1; const QByteArray &chapter : chapters) {
        const QByteArray number = QByteArray::number(track);
        const QByteArray tag = id3({ { "TIT2", chapter },
                                     { "TALB", "The Crossing" },
                                     { "TPE1", "Sample Studio" },
                                     { "TCON", "Audiobook" },
                                     { "TRCK", number + "/4" } });
        files.append({ "track0" + number + ".mp3", tag + silence(25 + 7 * track++) });
    }
    return prefixed(files, "crossing/");
}

Parts downloads()
{
    const auto facts = [](const char *title, const char *author, int hue) {
        return Facts{ title, author, drawnCover(title, hue) };
    };
    const QByteArray cut = epub(facts("Low Water", "Example Press", 10));
    const Facts heard = facts("Harbour Sounds", "Sample Studio", 280);
    const Parts locked = with(epubParts(facts("Night Ferry", "Example Press", 235)),
                              { "META-INF/license.lcpl", lcpLicense() });
    const Parts bundle = {
        { "rock-pools.epub", epub(facts("Rock Pools", "Example Society", 185)) },
        { "sea-glass.epub", epub(facts("Sea Glass", "Example Press", 130)) },
    };
    return audiobook()
            + Parts{
                  { "coast-bundle.zip", zip(bundle) },
                  { "packing-list.txt", "Boots, a map and the tide tables.\n" },
                  { "salt-marsh.epub", epub(facts("Salt Marsh", "Example Press", 160)) },
                  { "download", epub(facts("The Dune Atlas", "Example Society", 30)) },
                  { "library-loan.epub", zip(locked) },
                  { "lighthouse-01.cbr",
                    zip(comicParts(facts("The Lighthouse", "Sample Studio", 350))) },
                  { "tide-tables.pdf", pdf({ "Tide Tables", "Example Society" }) },
                  { "shore-birds.mobi", mobi(facts("Shore Birds", "Example Society", 100)) },
                  { "estuary.fb2", fb2(facts("Estuary", "Example Press", 200)) },
                  { "harbour.mp3",
                    id3({ { "TIT2", heard.title },
                          { "TPE1", heard.author },
                          { "TCON", "Audiobook" } },
                        heard.cover)
                            + mp3Frames() },
                  { "low-water.epub", cut.left(cut.size() / 2) },
                  { "members-only.epub", webPage() },
                  { "ticket.acsm", acsm() },
                  { "holiday.jpg", drawnCover({}, 60) },
              };
}

} // namespace

int main(int argc, char *argv[])
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    const QStringList arguments = QGuiApplication::arguments();
    if (arguments.size() != 2 || !QDir().mkpath(arguments[1])) {
        qWarning("Usage: make-samples DIR");
        return 2;
    }
    for (const Part &part : downloads()) {
        QFile file(arguments[1] + '/' + part.name);
        QFileInfo(file).dir().mkpath(".");
        if (!file.open(QIODevice::WriteOnly) || file.write(part.data) < 0 || !file.flush()) {
            qWarning("%s: %s", part.name.constData(), qPrintable(file.errorString()));
            return 1;
        }
    }
    return 0;
}
