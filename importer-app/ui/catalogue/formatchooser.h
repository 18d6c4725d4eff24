#pragma once

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QComboBox)

namespace Importer {

class EntryStore;
class ReviewPage;

/// Lets a person take a catalogue's book in another of its formats. It shows while one such book
/// is selected.
class FormatChooser : public QWidget
{
    Q_OBJECT

public:
    FormatChooser(EntryStore *store, ReviewPage *review);

private:
    void showFormats(const QList<int> &ids);
    void choose(int row);

    EntryStore *m_store;
    ReviewPage *m_review;
    QComboBox *m_formats;
    int m_id = -1;
};

} // namespace Importer
