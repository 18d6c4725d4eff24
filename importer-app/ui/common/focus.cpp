#include "focus.h"

#include <QtCore/QEvent>
#include <QtCore/QPointer>
#include <QtWidgets/QWidget>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

class FocusPasser : public QObject
{
public:
    FocusPasser(QWidget *page, QWidget *target) : QObject(page), m_target(target) { }

protected:
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::FocusIn || !m_target)
            return false;
        m_target->setFocus();
        return true;
    }

private:
    QPointer<QWidget> m_target;
};

} // namespace

void passFocus(QWidget *page, QWidget *target)
{
    const QString name = u"focusPasser"_s;
    delete page->findChild<QObject *>(name, Qt::FindDirectChildrenOnly);
    auto *passer = new FocusPasser(page, target);
    passer->setObjectName(name);
    page->installEventFilter(passer);
    if (target && page->hasFocus())
        target->setFocus();
}

} // namespace Importer
