#include "driver.h"
#include "language/translations.h"

#include <QtGui/QAccessible>

class AccessTest : public QObject
{
    Q_OBJECT

    static bool isControl(QAccessibleInterface *element)
    {
        static const QList<QAccessible::Role> roles = {
            QAccessible::Button,       QAccessible::ButtonMenu,  QAccessible::ButtonDropDown,
            QAccessible::CheckBox,     QAccessible::RadioButton, QAccessible::ComboBox,
            QAccessible::EditableText, QAccessible::SpinBox,     QAccessible::Slider,
            QAccessible::List,         QAccessible::ListItem,    QAccessible::Tree,
            QAccessible::TreeItem,     QAccessible::Table,       QAccessible::PageTab,
            QAccessible::MenuItem,     QAccessible::ProgressBar,
        };
        const auto *widget = qobject_cast<QWidget *>(element->object());
        return roles.contains(element->role()) || (widget && widget->focusPolicy() & Qt::TabFocus);
    }

    /// Counts the controls below \a element that are shown, and lists those without a name.
    static int walk(QAccessibleInterface *element, QStringList &unnamed, const QString &trail = {})
    {
        const QObject *object = element->object();
        const auto *widget = qobject_cast<const QWidget *>(object);
        if (widget && !widget->isVisible() && !widget->inherits("QMenu"))
            return 0;
        // A list has a cell for each column of its model, and shows one.
        if (element->tableCellInterface() && element->rect().isEmpty())
            return 0;
        const QString place = trail + '/'
                + (object ? object->metaObject()->className() + (' ' + object->objectName())
                          : "row");
        int count = isControl(element) ? 1 : 0;
        if (count > 0 && element->text(QAccessible::Name).trimmed().isEmpty())
            unnamed.append(place);
        for (int number = 0; number < element->childCount(); ++number) {
            if (QAccessibleInterface *child = element->child(number))
                count += walk(child, unnamed, place);
        }
        return count;
    }

    /// Has \a look see each screen, with a drop of every kind.
    static void tour(Driver &app, const std::function<void()> &look)
    {
        look();
        QVERIFY(app.drop({ app.write("a.pdf", epub()), app.writeTracks("tracks"),
                           app.write("b.epub", webPage()), app.write("c.txt", "Some notes.\n"),
                           app.write("d.lcpl", lcpLicense()), app.write("e.png", png()) }));
        for (int group = 0; group < app.review->rowCount(); ++group) {
            app.select({ app.entry(group, 0) });
            look();
        }
        app.select({ app.entry(0, 0), app.entry(1, 0) });
        look();
        app.importTicked();
        look();
        app.click("showShelf");
        QTRY_COMPARE(app.shelf->rowCount(), 2);
        look();
        for (auto *view : app.window.findChild<ShelfTab *>()->findChildren<QAbstractItemView *>()) {
            if (view->isVisible() && view->model() == app.shelf)
                view->setCurrentIndex(app.shelf->index(0, 0));
        }
        look();
    }

private Q_SLOTS:
    void everyControlHasAName()
    {
        Driver app;
        QStringList unnamed;
        tour(app, [&] {
            QCoreApplication::processEvents();
            QCOMPARE_GT(walk(QAccessible::queryAccessibleInterface(&app.window), unnamed), 20);
        });
        unnamed.removeDuplicates();
        QVERIFY2(unnamed.isEmpty(), qPrintable(unnamed.join('\n')));
    }

    void tabReachesEveryControl()
    {
        Driver app;
        tour(app, [&] {
            QCoreApplication::processEvents();
            QSet<QWidget *> reached;
            for (int presses = 0; presses < 60; ++presses) {
                QTest::keyClick(app.window.windowHandle(), Qt::Key_Tab);
                reached.insert(QApplication::focusWidget());
            }
            for (QWidget *widget : app.window.findChildren<QWidget *>()) {
                if (widget->isVisible() && widget->isEnabled() && !widget->focusProxy()
                    && widget->focusPolicy() & Qt::TabFocus)
                    QVERIFY2(reached.contains(widget), qPrintable(widget->objectName()));
            }
        });
    }

    void tabRunsThroughTheReviewInReadingOrder()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        QTRY_VERIFY(app.find("editTitle")->isVisible());
        app.find("reviewSidebar")->setFocus();
        QStringList names;
        while (names.size() < 30 && !names.contains("import")) {
            QTest::keyClick(app.window.windowHandle(), Qt::Key_Tab);
            names.append(QApplication::focusWidget()->objectName());
        }
        QCOMPARE(names.join(' '),
                 "reviewSearch reviewOrder review editCover editTitle editAuthors editSeries "
                 "editTags useFileName details openEntry clear mode import");
    }

    void everyScreenFitsASmallDisplay_data()
    {
        QTest::addColumn<QLocale>("locale");
        for (const char *name : { "de_DE", "fr_FR" })
            QTest::newRow(name) << QLocale(name);
    }

    void everyScreenFitsASmallDisplay()
    {
        QFETCH(const QLocale, locale);
        installTranslations(locale);
        Driver app;
        // What a title bar and a panel leave of 1024 × 600.
        const QSize room(1024, 540);
        app.window.resize(room);
        tour(app, [&] {
            QCoreApplication::processEvents();
            QCOMPARE(app.window.minimumSizeHint().expandedTo(room), room);
        });
    }
};

REGISTER_TEST(AccessTest)
#include "tst_access.moc"
