#include "notices.h"

#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtCore/QDir>
#include <QtGui/QPainter>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QPushButton>

namespace Importer {

QString shownPath(const QString &path)
{
    QString shown = QDir::toNativeSeparators(path);
    if (const QString home = QDir::homePath(); shown.startsWith(home + u'/'))
        shown.replace(0, home.size(), u'~');
    return u'\u2066' + ReadiumMime::escapeControlCharacters(shown) + u'\u2069';
}

ElidedLabel::ElidedLabel(Kind kind) : m_kind(kind)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::setFullText(const QString &text)
{
    const QString shown = fontMetrics().elidedText(
            text, m_kind == Kind::Title ? Qt::ElideRight : Qt::ElideMiddle, width());
    setText(shown);
    setAccessibleName(text);
    setToolTip(shown == text ? QString() : plainToolTip(text));
    if (m_kind == Kind::Status)
        setAlignment(Qt::AlignAbsolute | Qt::AlignVCenter
                     | (isRightToLeft() ? Qt::AlignLeft : Qt::AlignRight));
}

void ElidedLabel::resizeEvent(QResizeEvent *)
{
    setFullText(accessibleName());
}

NoticeBar::NoticeBar(QWidget *parent) : QFrame(parent), m_label(plainLabel())
{
    m_label->setWordWrap(true);
    m_label->setMinimumWidth(1);
    (new QHBoxLayout(this))->addWidget(m_label, 1);
    hide();
}

void NoticeBar::setText(const QString &text)
{
    m_label->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
}

void NoticeBar::addButton(const QString &text, const char *name, const std::function<void()> &run)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, run);
    layout()->addWidget(button);
}

void NoticeBar::paintEvent(QPaintEvent *)
{
    const QColor amber(0xe0a010);
    QPainter painter(this);
    painter.setPen(mixed(palette().color(QPalette::Base), amber, 0.6F));
    painter.setBrush(mixed(palette().color(QPalette::Base), amber, 0.16F));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

} // namespace Importer
