#pragma once

#include "bookactions.h"

namespace Importer {

/// One file of a work in the details pane: its format, size and name, and what to do with it.
class FileRow : public QWidget
{
    Q_OBJECT

public:
    FileRow(const ListedBook &book, const ShelfModel &model, BookActions *actions,
            QWidget *parent = nullptr);

    /// Whether it is still right for \a book.
    [[nodiscard]] bool shows(const ListedBook &book, const ShelfModel &model) const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    ListedBook m_book;
    bool m_isMissing;
    QString m_facts;
    QString m_name;
    QWidget *m_firstButton;
};

} // namespace Importer
