#include "dialogs.h"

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

bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &verb)
{
    QMessageBox box(QMessageBox::Question, {}, {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question + "\n\n"_L1 + detail);
    QPushButton *accept = box.addButton(verb, QMessageBox::AcceptRole);
    accept->setObjectName("confirm");
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == accept;
}

} // namespace Importer
