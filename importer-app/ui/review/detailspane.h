#pragma once

#include "reviewmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

/// All that is known of one entry: its cover, what it is, why, and what to do about it.
class DetailsPane : public QWidget
{
    Q_OBJECT

public:
    DetailsPane(ReviewModel *model, CoverCache *covers, QWidget *parent = nullptr);

    void showEntry(const QModelIndex &index);
    void setImporting(bool isImporting);

Q_SIGNALS:
    void importAnywayRequested(const Importer::ImportItem &item);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    void write(const Entry &entry);

    ReviewModel *m_model;
    CoverCache *m_covers;
    QWidget *m_coverSpace;
    QTextEdit *m_text;
    QPushButton *m_importAnyway;
    QPersistentModelIndex m_index;
    std::optional<std::tuple<const Entry *, bool, bool>> m_written;
};

} // namespace Importer
