#include "welcomepage.h"

#include "notices.h"
#include "ui/common/artwork.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtCore/QRegularExpression>
#include <QtGui/QAction>
#include <QtGui/QPainter>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QPushButton>

namespace Importer {

WelcomePage::WelcomePage(const QList<QAction *> &actions, QWidget *parent)
    : QWidget(parent), m_place(plainLabel())
{
    auto *icon = new QLabel;
    icon->setPixmap(applicationIcon().pixmap(112));

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(48, 32, 48, 32);
    layout->setSpacing(14);
    layout->addStretch(2);
    for (QLabel *label :
         { icon, plainLabel(tr("Drop books, folders or links here"), 1.8),
           plainLabel(tr(
                   "See what each file really is, whatever its name.\nYour originals are never changed.")) }) {
        label->setAlignment(Qt::AlignCenter);
        label->setWordWrap(true);
        layout->addWidget(label);
    }

    // The menu bar has a claim on the same letters. Japanese gives the letter in brackets.
    const QRegularExpression mnemonic(QStringLiteral(R"(\(&.\)|&)"));
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QAction *action : actions) {
        auto *button = new QPushButton(QString(action->text()).remove(mnemonic));
        button->setMinimumSize(button->sizeHint() + QSize(20, 8));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
        if (!focusProxy())
            setFocusProxy(button);
    }
    buttons->addStretch();
    layout->addSpacing(6);
    layout->addLayout(buttons);
    layout->addStretch(3);
    m_place->setAlignment(Qt::AlignCenter);
    m_place->setWordWrap(true);
    m_place->setMinimumWidth(1);
    m_place->setForegroundRole(QPalette::PlaceholderText);
    layout->addWidget(m_place);
}

void WelcomePage::setShelf(const QString &root)
{
    m_place->setText(tr("The books go to %1").arg(shownPath(root)));
}

void WelcomePage::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
            QPen(mixed(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.3F), 2,
                 Qt::DashLine));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(rect().adjusted(20, 20, -20, -20), 16, 16);
}

} // namespace Importer
