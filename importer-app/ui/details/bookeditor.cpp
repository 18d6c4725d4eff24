#include "bookeditor.h"

#include "coverwell.h"
#include "metadata/metadata.h"
#include "textfield.h"
#include "ui/common/words.h"

#include <QtWidgets/QGridLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QToolButton>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// The \a member that all \a books share, if they do.
template<typename Value>
std::optional<Value> sharedValue(const QList<EditedBook> &books, Value Description::*member)
{
    if (books.isEmpty())
        return Value();
    const Value &first = books.first().description.*member;
    const bool isShared = std::ranges::all_of(
            books, [&](const EditedBook &book) { return book.description.*member == first; });
    return isShared ? std::optional<Value>(first) : std::nullopt;
}

QLocale seriesNumberLocale()
{
    // With separators, "1.5" would be a failed thousand in German.
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

} // namespace

BookEditor::BookEditor(QWidget *parent)
    : QWidget(parent),
      m_cover(new CoverWell),
      m_title(new TextField),
      m_authors(new TextField),
      m_series(new TextField),
      m_number(new TextField),
      m_source(plainLabel({}, 0.9)),
      m_useFileName(new QToolButton),
      m_complaint(plainLabel())
{
    m_decoder.setMaxThreadCount(1);
    makeLayout();

    connect(m_title, &TextField::committed, this, [this] {
        if (m_title->value().isEmpty())
            showBooks();
        else
            correctAll(correctionOf(Field::Title, m_title->value()));
    });
    connect(m_authors, &TextField::committed, this, [this] {
        QStringList authors = m_authors->value().replace(u'；', u';').split(u';');
        for (QString &author : authors)
            author = author.trimmed();
        authors.removeAll(QString());
        correctAll(correctionOf(Field::Authors, authors));
    });
    connect(m_series, &TextField::committed, this,
            [this] { correctAll(correctionOf(Field::Series, m_series->value())); });
    connect(m_series, &TextField::textChanged, this,
            [this] { m_number->setEnabled(!m_series->value().isEmpty()); });
    connect(m_number, &TextField::committed, this, &BookEditor::commitNumber);
    connect(m_useFileName, &QToolButton::clicked, this, &BookEditor::useFileNames);
    connect(m_cover, &CoverWell::fileChosen, this, &BookEditor::useCover);
    m_number->setEnabled(false);
    showBooks();
}

BookEditor::~BookEditor()
{
    m_isClosing = true;
    // A field that loses the focus as it is destroyed must not call back.
    for (TextField *field : { m_title, m_authors, m_series, m_number })
        field->disconnect(this);
}

void BookEditor::makeLayout()
{
    m_cover->setObjectName("editCover");
    m_source->setObjectName("titleSource");
    m_source->setWordWrap(true);
    m_source->setForegroundRole(QPalette::PlaceholderText);
    m_useFileName->setObjectName("useFileName");
    m_useFileName->setText(tr("Use file name"));
    m_useFileName->setFont(m_source->font());
    m_complaint->setObjectName("editComplaint");
    m_complaint->setWordWrap(true);
    m_complaint->hide();
    m_authors->setToolTip(tr("Put a semicolon between the names."));
    m_number->setObjectName("editNumber");
    m_number->setAccessibleName(tr("Number in the series"));
    m_number->setToolTip(m_number->accessibleName());
    m_number->setFixedWidth(3 * fontMetrics().height());

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    grid->addWidget(m_cover, 0, 0, 1, 3);
    const auto addField = [&](int row, TextField *field, const char *name, const QString &text) {
        QLabel *label = plainLabel(text);
        label->setBuddy(field);
        label->setMinimumHeight(field->sizeHint().height());
        field->setObjectName(name);
        field->setAccessibleName(text);
        grid->addWidget(label, row, 0, Qt::AlignTop);
        grid->addWidget(field, row, 1, 1, field == m_series ? 1 : 2);
    };
    addField(1, m_title, "editTitle", tr("Title"));
    auto *origin = new QHBoxLayout;
    origin->addWidget(m_source, 1);
    origin->addWidget(m_useFileName, 0, Qt::AlignTop);
    grid->addLayout(origin, 2, 1, 1, 2);
    addField(3, m_authors, "editAuthors", tr("Authors"));
    addField(4, m_series, "editSeries", tr("Series"));
    grid->addWidget(m_number, 4, 2, Qt::AlignTop);
    grid->addWidget(m_complaint, 5, 0, 1, 3);

    setTabOrder(m_cover, m_title);
    setTabOrder(m_title, m_useFileName);
    setTabOrder(m_useFileName, m_authors);
    setTabOrder(m_authors, m_series);
    setTabOrder(m_series, m_number);
}

void BookEditor::setBooks(const QList<EditedBook> &books)
{
    if (!std::ranges::equal(books, m_books, {}, &EditedBook::id, &EditedBook::id)) {
        // The owner may call this again from corrected(), with the same new books.
        commit();
        complain({});
    }
    m_books = books;
    showBooks();
}

void BookEditor::setCover(const QPixmap &cover)
{
    m_cover->setCover(cover);
}

void BookEditor::keepCoverSize()
{
    m_cover->setMinimumHeight(m_cover->sizeHint().height());
}

void BookEditor::focusTitle()
{
    m_title->setFocus(Qt::ShortcutFocusReason);
}

QWidget *BookEditor::lastField() const
{
    return m_number;
}

void BookEditor::commit()
{
    for (TextField *field : { m_title, m_authors, m_series, m_number })
        field->commit();
}

void BookEditor::showBooks()
{
    const auto fill = [](TextField *field, const QString &value, bool isShared) {
        field->setValue(value);
        field->setPlaceholderText(isShared ? QString() : tr("Various"));
    };
    const auto title = sharedValue(m_books, &Description::title);
    const auto authors = sharedValue(m_books, &Description::authors);
    const auto series = sharedValue(m_books, &Description::series);
    const auto number = sharedValue(m_books, &Description::seriesIndex).value_or(std::nullopt);
    fill(m_title, title.value_or(QString()), title.has_value());
    fill(m_authors, authors.value_or(QStringList()).join("; "_L1), authors.has_value());
    fill(m_series, series.value_or(QString()), series.has_value());
    m_number->setValue(number ? seriesNumberLocale().toString(*number, 'g', 10) : QString());
    //: Short for the number of a book in its series.
    m_number->setPlaceholderText(tr("No."));

    const EditedBook first = m_books.value(0);
    const QString fromName = titleFromFileName(first.fileName);
    const bool isOne = m_books.size() == 1;
    m_source->setText(sourceText(
            sharedValue(m_books, &Description::titleSource).value_or(TitleSource::Unknown)));
    m_title->setAccessibleDescription(m_source->text());
    m_useFileName->setEnabled(isOne ? !fromName.isEmpty() && fromName != first.description.title
                                    : !m_books.isEmpty());
    m_useFileName->setToolTip(isOne ? plainToolTip(fromName) : QString());
    m_cover->setBook(first.description, int(m_books.size()));
    setEnabled(!m_books.isEmpty());
}

QString BookEditor::sourceText(TitleSource source)
{
    switch (source) {
    case TitleSource::FileName:
        return tr("From the file name");
    case TitleSource::Embedded:
        return tr("From the book");
    case TitleSource::TitlePage:
        return tr("From the title page");
    case TitleSource::Sidecar:
        return tr("From a file beside it");
    case TitleSource::Catalogue:
        return tr("From the catalogue");
    case TitleSource::Correction:
        return tr("Corrected by you");
    case TitleSource::Unknown:
        break;
    }
    return {};
}

void BookEditor::correctAll(const Correction &correction)
{
    QList<BookCorrection> corrections;
    corrections.reserve(m_books.size());
    for (const EditedBook &book : std::as_const(m_books))
        corrections.append({ book.id, correction });
    correct(corrections);
}

void BookEditor::correct(const QList<BookCorrection> &corrections)
{
    complain({});
    if (!corrections.isEmpty())
        Q_EMIT corrected(corrections);
}

void BookEditor::commitNumber()
{
    const QString text = m_number->value().normalized(QString::NormalizationForm_KC);
    bool isNumber = false;
    double number = seriesNumberLocale().toDouble(text, &isNumber);
    if (!isNumber)
        number = text.toDouble(&isNumber);
    if (text.isEmpty()) {
        correctAll(correctionOf(Field::SeriesIndex, {}));
    } else if (isNumber && qIsFinite(number) && number >= 0) {
        correctAll(correctionOf(Field::SeriesIndex, number));
    } else {
        showBooks();
        complain(tr("“%1” is not a number.").arg(text));
    }
}

void BookEditor::useFileNames()
{
    m_title->revert();
    QList<BookCorrection> corrections;
    for (const EditedBook &book : std::as_const(m_books)) {
        const QString title = titleFromFileName(book.fileName);
        if (!title.isEmpty() && title != book.description.title)
            corrections.append({ book.id, correctionOf(Field::Title, title) });
    }
    // The button is about to be disabled, and the focus would move on.
    if (m_useFileName->hasFocus())
        m_title->setFocus();
    correct(corrections);
}

void BookEditor::useCover(const QString &path)
{
    // For the books that are shown now, whichever are shown when the picture has been read.
    QList<BookCorrection> corrections;
    for (const EditedBook &book : std::as_const(m_books))
        corrections.append({ book.id, { .coverFile = path } });
    m_decoder.start([this, path, corrections] {
        const bool isPicture = !decodePicture(path).isNull();
        QMetaObject::invokeMethod(this, [this, path, corrections, isPicture] {
            if (isPicture)
                correct(corrections);
            else
                complain(tr("%1 cannot be read as a picture.").arg(path.section(u'/', -1)));
        });
    });
}

void BookEditor::complain(const QString &text)
{
    m_complaint->setText(text);
    m_complaint->setVisible(!text.isEmpty());
}

} // namespace Importer
