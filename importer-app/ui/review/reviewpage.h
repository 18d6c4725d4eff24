#pragma once

#include "detailspane.h"
#include "reviewview.h"

QT_FORWARD_DECLARE_CLASS(QComboBox)
QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QSplitter)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

/// Where people look over what they dropped, and import it.
class ReviewPage : public QWidget
{
    Q_OBJECT

public:
    explicit ReviewPage(ReviewModel *model, QWidget *parent = nullptr);

    void setImporting(bool isImporting);
    void focusSearch();
    [[nodiscard]] bool isInPlace() const;
    void setInPlace(bool isInPlace);
    [[nodiscard]] ReviewView *view() const { return m_view; }
    [[nodiscard]] QSplitter *splitter() const { return m_splitter; }

Q_SIGNALS:
    void importRequested(const QList<Importer::ImportItem> &items);
    void clearRequested();

private:
    QLayout *makeHeader();
    QLayout *makeFooter();
    void updateCounts();

    ReviewModel *m_model;
    CoverCache *m_covers;
    ReviewView *m_view;
    DetailsPane *m_details;
    QSplitter *m_splitter;
    QLineEdit *m_search;
    QComboBox *m_mode;
    QPushButton *m_import;
    std::array<QToolButton *, 3> m_counts = {};
    bool m_isImporting = false;
};

} // namespace Importer
