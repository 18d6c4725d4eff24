#include "firstpage.h"

#include "metadata/metadata.h"
#include "trees/parts.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QCoreApplication>
#include <QtCore/QFutureWatcher>
#include <QtGui/QScreen>
#include <QtWidgets/QDialog>
#include <QtWidgets/QLabel>
#include <QtWidgets/QVBoxLayout>

namespace Importer {

void showFirstPage(QWidget *parent, const Candidate &book)
{
    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ReadiumMime::escapeControlCharacters(book.name));
    const int height = parent->screen()->availableSize().height() * 9 / 10;
    const QSize room(height * 3 / 4, height);
    QLabel *page = plainLabel(QCoreApplication::translate("FirstPage", "Reading…"));
    page->setObjectName("largePage");
    page->setAlignment(Qt::AlignCenter);
    page->setFixedSize(room);
    auto *layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(page);

    const qreal ratio = parent->devicePixelRatio();
    auto *reader = new QFutureWatcher<QImage>(dialog);
    QObject::connect(reader, &QFutureWatcherBase::finished, page, [page, reader, ratio] {
        QPixmap picture = QPixmap::fromImage(reader->result());
        picture.setDevicePixelRatio(ratio);
        if (picture.isNull())
            page->setText(QCoreApplication::translate("FirstPage", "It has no page to show."));
        else
            page->setPixmap(picture);
    });
    reader->setFuture(QtConcurrent::run([book, size = room * ratio] {
        const LocalCopy copy = localCopyOf(book.parts.first(), nullptr);
        return describeBook({ .path = copy.path,
                              .type = book.mediaType,
                              .worker = { .largestCover = size } })
                .cover.toImage(size);
    }));
    dialog->open();
}

} // namespace Importer
