#include "formatchooser.h"

#include "ui/common/words.h"
#include "ui/review/reviewpage.h"

#include <ReadiumMime/FormatGroup>

#include <QtWidgets/QComboBox>
#include <QtWidgets/QFormLayout>

namespace Importer {

FormatChooser::FormatChooser(EntryStore *store, ReviewPage *review)
    : QWidget(review), m_store(store), m_review(review), m_formats(new QComboBox)
{
    m_formats->setObjectName("format");
    m_formats->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto *layout = new QFormLayout(this);
    layout->setContentsMargins({});
    layout->addRow(tr("Download as"), m_formats);
    hide();
    connect(review->entryActions(), &ReviewActions::selectionChanged, this,
            &FormatChooser::showFormats);
    connect(m_formats, &QComboBox::activated, this, &FormatChooser::choose);
}

void FormatChooser::showFormats(const QList<int> &ids)
{
    const bool hasChoice =
            ids.size() == 1 && m_store->at(ids.first()).candidate->remote.formats.size() > 1;
    setVisible(hasChoice);
    if (!hasChoice)
        return;
    m_id = ids.first();
    const Candidate &book = *m_store->at(m_id).candidate;
    m_formats->clear();
    for (const RemoteFormat &format : book.remote.formats) {
        m_formats->addItem(joinWithDots({ ReadiumMime::FormatGroup::titleOf(format.mediaType),
                                          format.size > 0 ? sizeText(format.size) : QString() }));
        if (format.url == book.remote.url)
            m_formats->setCurrentIndex(m_formats->count() - 1);
    }
}

void FormatChooser::choose(int row)
{
    const Entry &entry = m_store->at(m_id);
    Candidate book = *entry.candidate;
    const RemoteFormat format = book.remote.formats.at(row);
    if (format.url == book.remote.url)
        return;
    book.remote.url = format.url;
    book.mediaType = format.mediaType;
    book.correction = entry.correction;
    // The format that was tried first may have been refused.
    book.facts = { .listing = BookFacts::Listing::Book };
    book.decision = decide(book.facts);
    const bool wasTicked = entry.isTicked;
    const QList<int> ids = m_store->replace({ m_id }, { book });
    m_store->setTicked(ids, wasTicked);
    m_review->reveal(ids);
}

} // namespace Importer
