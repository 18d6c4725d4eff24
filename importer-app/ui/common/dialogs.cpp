#include "dialogs.h"

#include "words.h"

#include <QtCore/QCoreApplication>
#include <QtWidgets/QMessageBox>
#include <QtWidgets/QPushButton>

using namespace Qt::StringLiterals;

namespace Importer {

void showWarning(QWidget *parent, const QString &text)
{
    auto *box = new QMessageBox(QMessageBox::Warning, {}, {}, QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->open();
}

bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &verb,
             const QString &refusal)
{
    QMessageBox box(QMessageBox::Question, {}, {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question + "\n\n"_L1 + detail);
    QPushButton *accept = box.addButton(verb, QMessageBox::AcceptRole);
    accept->setObjectName("confirm");
    if (!refusal.isEmpty())
        box.button(QMessageBox::Cancel)->setText(refusal);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == accept;
}

bool confirmUndoOfImport(QWidget *parent, int books, int files)
{
    //: %1 is as "2 books" or "2 books in 5 files".
    const QString question = QCoreApplication::translate("Words", "Undo the import of %1?");
    return confirm(
            parent, question.arg(booksText(books, files)),
            QCoreApplication::translate(
                    "Words",
                    "Originals stay where they are. A copy whose original is gone goes to the trash."),
            QCoreApplication::translate("Words", "&Undo the import"));
}

} // namespace Importer
