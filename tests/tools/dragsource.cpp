// A window from which the files on its command line are dragged, as from a file manager.

#include <QtCore/QMimeData>
#include <QtCore/QUrl>
#include <QtGui/QDrag>
#include <QtWidgets/QApplication>
#include <QtWidgets/QLabel>

namespace {

class DragSource : public QLabel
{
protected:
    void mousePressEvent(QMouseEvent *) override
    {
        QList<QUrl> urls;
        for (const QString &path : QApplication::arguments().mid(1))
            urls.append(QUrl::fromLocalFile(path));
        auto *files = new QMimeData;
        files->setUrls(urls);
        auto *drag = new QDrag(this);
        drag->setMimeData(files);
        connect(drag, &QDrag::actionChanged, this, [this](Qt::DropAction answer) {
            if (answer != Qt::IgnoreAction)
                setWindowTitle("Drag accepted");
        });
        const Qt::DropAction action = drag->exec(Qt::CopyAction | Qt::MoveAction, Qt::MoveAction);
        setWindowTitle(action == Qt::CopyAction ? "Dropped as a copy" : "Dropped otherwise");
    }
};

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    DragSource source;
    source.setWindowTitle("Drag source");
    source.setGeometry(1300, 100, 200, 200);
    source.show();
    return QApplication::exec();
}
