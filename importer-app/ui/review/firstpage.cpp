#include "firstpage.h"

#include "metadata/metadata.h"
#include "trees/parts.h"
#include "ui/common/background.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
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
    const auto read = [book, size = room * ratio] {
        const LocalCopy copy = localCopyOf(book.parts.first(), nullptr);
        return describeBook({ .path = copy.path,
                              .type = book.mediaType,
                              .worker = { .largestCover = size } })
                .cover.toImage(size);
    };
    runInBackground(page, read, [page, ratio](const QImage &image) {
        QPixmap picture = QPixmap::fromImage(image);
        picture.setDevicePixelRatio(ratio);
        if (picture.isNull())
            page->setText(QCoreApplication::translate("FirstPage", "It has no page to show."));
        else
            page->setPixmap(picture);
    });
    dialog->open();
}

} // namespace Importer
