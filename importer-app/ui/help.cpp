#include "help.h"

#include "common/inputs.h"
#include "common/theme.h"
#include "desktop/launcher.h"

#include <QtCore/QFile>
#include <QtCore/QRegularExpression>
#include <QtGui/QTextTable>
#include <QtWidgets/QDialog>
#include <QtWidgets/QDialogButtonBox>
#include <QtWidgets/QMainWindow>
#include <QtWidgets/QMenuBar>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTextBrowser>
#include <QtWidgets/QVBoxLayout>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// A page of help in a window of its own, which may stay open beside the work.
class HelpPage : public QTextBrowser
{
    Q_DECLARE_TR_FUNCTIONS(HelpPage)

public:
    HelpPage(QMainWindow *window, const QString &title, int width)
        : m_buttons(new QDialogButtonBox(QDialogButtonBox::Close))
    {
        auto *dialog = new QDialog(window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(title);
        setObjectName("helpPage");
        setAccessibleName(title);
        setOpenLinks(false);
        document()->setDocumentMargin(unitOf(font()));
        auto *column = new QVBoxLayout(dialog);
        column->addWidget(this);
        column->addWidget(m_buttons);
        connect(m_buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        dialog->resize(width * unitOf(font()), window->height() * 9 / 10);
        dialog->show();
    }

    void openManual(const QString &page)
    {
        QPushButton *back = m_buttons->addButton(tr("&Back"), QDialogButtonBox::ResetRole);
        connect(back, &QPushButton::clicked, this, &QTextBrowser::backward);
        connect(this, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        connect(this, &QTextBrowser::sourceChanged, this, &HelpPage::addSpacing);
        connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) {
            const QUrl target = source().resolved(link);
            if (isLink(target.toString()))
                openInDesktop(this, target);
            else if (QFile::exists(u':' + target.path()))
                setSource(target);
        });
        setSource(QUrl("qrc:/manual/"_L1 + page));
    }

    void addKeys(const QString &heading, const QList<std::pair<QKeySequence, QString>> &keys)
    {
        static const QRegularExpression mnemonic(uR"(\(&.\)|&|…)"_s);
        if (keys.isEmpty())
            return;
        m_keys += "<tr><td colspan=2 style='padding-top:12px'><b>"_L1
                + QString(heading).remove(mnemonic).toHtmlEscaped() + "</b>"_L1;
        for (const auto &[key, text] : keys)
            m_keys += u"<tr><td style='white-space:pre;padding-right:24px'>%1<td>%2"_s.arg(
                    key.toString(QKeySequence::NativeText).toHtmlEscaped(),
                    QString(text).remove(mnemonic).toHtmlEscaped());
        setHtml("<table cellspacing=3>"_L1 + m_keys + "</table>"_L1);
    }

    void addKeysOfFields()
    {
        addKeys(tr("While correcting"),
                { { Qt::Key_Return, tr("Store the text") },
                  { Qt::Key_Tab, tr("Store it, and go to the next field") },
                  { Qt::Key_Down, tr("Store it, and go to the next book") },
                  { Qt::Key_Up, tr("Store it, and go to the book before") },
                  { Qt::Key_Escape, tr("Drop the text; then go back to the books") } });
        addKeys(tr("In the shelf’s sidebar"), { { Qt::Key_F2, tr("Rename or merge") } });
    }

protected:
    QVariant loadResource(int type, const QUrl &name) override
    {
        // The pictures show the window, which is at hand.
        static const QRegularExpression picture(uR"(!\[[^\]]*\]\([^)]*\))"_s);
        return QString::fromUtf8(QTextBrowser::loadResource(type, name).toByteArray())
                .remove(picture);
    }

private:
    /// Qt sets Markdown tightly, and its tables without any padding.
    void addSpacing()
    {
        const int unit = unitOf(font());
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            format.setTopMargin(format.headingLevel() > 1 ? 1.5 * unit : format.topMargin());
            cursor.setBlockFormat(format);
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(unit / 3.0);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                table->setFormat(format);
            }
        }
    }

    QDialogButtonBox *m_buttons;
    QString m_keys;
};

} // namespace

void showManual(QMainWindow *window, const QString &page)
{
    (new HelpPage(window, HelpPage::tr("Manual"), 52))->openManual(page);
}

void showKeys(QMainWindow *window)
{
    auto *page = new HelpPage(window, HelpPage::tr("Keys"), 34);
    for (const QAction *title : window->menuBar()->actions()) {
        QList<std::pair<QKeySequence, QString>> keys;
        for (const QAction *action : title->menu()->actions()) {
            if (action->isVisible() && !action->shortcut().isEmpty())
                keys.append({ action->shortcut(), action->text() });
        }
        page->addKeys(title->text(), keys);
    }
    page->addKeysOfFields();
}

} // namespace Importer
