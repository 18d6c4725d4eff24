#pragma once

#include "ui/review/notices.h"

QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

/// Says which catalogue the review shows, and offers the ways to move in it.
class CatalogueBar : public QFrame
{
    Q_OBJECT

public:
    struct State
    {
        QString title = {};
        QString keywords = {};
        QString error = {};
        int books = 0;
        int catalogues = 0;
        int total = 0; ///< Of both, on all pages; 0 if the server has not said.
        bool isLoading = false;
        bool hasMore = false;
        bool canGoBack = false;
        bool canSearch = false;
    };

    explicit CatalogueBar(QWidget *parent = nullptr);

    void setState(const State &state);

Q_SIGNALS:
    void backRequested();
    void moreRequested();
    void searchRequested(const QString &keywords);

private:
    [[nodiscard]] QString statusText() const;

    State m_state;
    QToolButton *m_back;
    ElidedLabel *m_title;
    QLineEdit *m_search;
    QLabel *m_status;
    QPushButton *m_more;
};

} // namespace Importer
