#include "bookeditor.h"

#include "coverwell.h"
#include "metadata/metadata.h"
#include "metadata/textkeys.h"
#include "shelf/work.h"
#include "starfield.h"
#include "textfield.h"
#include "ui/common/icons.h"
#include "ui/common/words.h"

#include <QtGui/QKeyEvent>
#include <QtWidgets/QGridLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QToolButton>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr std::array moreFields = { Field::Language, Field::Publisher, Field::Date, Field::Isbn,
                                    Field::Summary };

const Description &descriptionOf(const Description &book)
{
    return book;
}

const Description &descriptionOf(const EditedBook &book)
{
    return *book.description;
}

/// The value of \a field that all \a books share, if they do.
template<typename Books>
std::optional<QVariant> sharedValue(const Books &books, Field field)
{
    const auto valueIn = [field](const auto &book) { return valueOf(descriptionOf(book), field); };
    const QVariant first = books.isEmpty() ? QVariant() : valueIn(books.first());
    const bool isShared =
            std::ranges::all_of(books, [&](const auto &book) { return valueIn(book) == first; });
    return isShared ? std::optional(first) : std::nullopt;
}

QStringList sharedTags(const QList<EditedBook> &books)
{
    QStringList tags = books.value(0).description->tags;
    for (const EditedBook &book : books)
        tags.removeIf(
                [&book](const QString &tag) { return !book.description->tags.contains(tag); });
    return tags;
}

QStringList splitAtSemicolons(QString text)
{
    QStringList names = text.replace(u'；', u';').split(u';');
    for (QString &name : names)
        name = name.trimmed();
    names.removeAll(QString());
    return names;
}

/// Chinese and Japanese have no spaces.
bool hasWordStarting(const QString &text, const QString &start)
{
    for (qsizetype at = -1; (at = text.indexOf(start, at + 1)) >= 0;) {
        if (at == 0 || !text[at - 1].isLetter() || text[at - 1].category() == QChar::Letter_Other)
            return true;
    }
    return false;
}

QLocale seriesNumberLocale()
{
    // With separators, "1.5" would be a failed thousand in German.
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

} // namespace

BookEditor::BookEditor(Scope scope, QWidget *parent)
    : QWidget(parent),
      m_grid(new QGridLayout(this)),
      m_cover(new CoverWell),
      m_last(m_cover),
      m_source(plainLabel({}, 0.9)),
      m_useFileName(new QToolButton),
      m_complaint(plainLabel())
{
    m_decoder.setMaxThreadCount(1);
    m_cover->setObjectName("editCover");
    m_complaint->setObjectName("editComplaint");
    m_complaint->setWordWrap(true);
    m_complaint->hide();
    m_grid->setContentsMargins({});
    m_grid->setColumnStretch(1, 1);
    m_grid->addWidget(m_cover, 0, 0, 1, 3);
    addMainFields();
    if (scope == Scope::Whole)
        addMoreFields();
    m_grid->addWidget(m_complaint, m_grid->rowCount(), 0, 1, 3);
    // Out of the way from one field to the next, where a typed space would press it.
    setTabOrder(std::exchange(m_last, m_useFileName), m_useFileName);

    connect(m_useFileName, &QToolButton::clicked, this, &BookEditor::useFileNames);
    connect(m_cover, &CoverWell::fileChosen, this, &BookEditor::useCover);
    showBooks();
}

BookEditor::~BookEditor()
{
    m_isClosing = true;
    // A field that loses the focus as it is destroyed must not call back.
    for (TextField *field : std::as_const(m_fields))
        field->disconnect(this);
}

TextField *BookEditor::makeField(Field field)
{
    TextField *made = m_fields[field] = new TextField;
    connect(made, &TextField::committed, this, [this, field] { commitField(field); });
    if (isList(field))
        made->setToolTip(tr("Put a semicolon between the names."));
    if (isList(field) || field == Field::Series)
        made->setCompletion(
                [this, field](const QString &typed) { return completionsOf(field, typed); });
    return made;
}

QLabel *BookEditor::addRow(QWidget *control, const char *name, const QString &text, int columns)
{
    const int row = m_grid->rowCount();
    QLabel *label = plainLabel(text);
    label->setBuddy(control);
    label->setMinimumHeight(control->sizeHint().height());
    control->setObjectName(name);
    control->setAccessibleName(text);
    m_grid->addWidget(label, row, 0, Qt::AlignTop);
    m_grid->addWidget(control, row, 1, 1, columns);
    setTabOrder(std::exchange(m_last, control), control);
    return label;
}

void BookEditor::addMainFields()
{
    addRow(makeField(Field::Title), "editTitle", tr("Title"));
    m_source->setObjectName("titleSource");
    m_source->setWordWrap(true);
    m_source->setForegroundRole(QPalette::PlaceholderText);
    m_useFileName->setObjectName("useFileName");
    m_useFileName->setText(tr("Use file name"));
    m_useFileName->setFont(m_source->font());
    auto *origin = new QHBoxLayout;
    origin->addWidget(m_source, 1);
    origin->addWidget(m_useFileName, 0, Qt::AlignTop);
    m_grid->addLayout(origin, m_grid->rowCount(), 1, 1, 2);

    addRow(makeField(Field::Authors), "editAuthors", tr("Authors"));
    addRow(makeField(Field::Series), "editSeries", tr("Series"), 1);
    TextField *number = makeField(Field::SeriesIndex);
    number->setObjectName("editNumber");
    number->setAccessibleName(tr("Number in the series"));
    number->setFixedWidth(3 * fontMetrics().height());
    m_grid->addWidget(number, m_grid->rowCount() - 1, 2, Qt::AlignTop);
    setTabOrder(std::exchange(m_last, number), number);
    connect(m_fields[Field::Series], &TextField::textChanged, this, &BookEditor::enableNumber);
    addRow(makeField(Field::Tags), "editTags", tr("Tags"));
}

void BookEditor::addMoreFields()
{
    m_cover->setMinimumHeight(m_cover->sizeHint().height());
    m_stars = new StarField;
    addRow(m_stars, "editRating", tr("Rating"));
    connect(m_stars, &StarField::chosen, this, [this](int stars) {
        const QVariant rating = stars > 0 ? double(stars) : QVariant();
        if (sharedValue(m_books, Field::Rating) != std::optional(rating))
            correctAll(correctionOf(Field::Rating, rating));
    });

    m_unfold = new QToolButton;
    m_unfold->setObjectName("moreFields");
    //: Unfolds more fields.
    m_unfold->setText(tr("More"));
    m_unfold->setToolTip(tr("Language, publisher, date, ISBN and description"));
    m_unfold->setFont(m_source->font());
    m_unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_unfold->setCheckable(true);
    m_unfold->setAutoRaise(true);
    m_grid->addWidget(m_unfold, m_grid->rowCount() - 1, 1, 1, 2, Qt::AlignRight);
    setTabOrder(std::exchange(m_last, m_unfold), m_unfold);

    const std::array labels = {
        addRow(makeField(Field::Language), "editLanguage", tr("Language")),
        addRow(makeField(Field::Publisher), "editPublisher", tr("Publisher")),
        addRow(makeField(Field::Date), "editDate", tr("Published")),
        addRow(makeField(Field::Isbn), "editIsbn", tr("ISBN")),
        addRow(makeField(Field::Summary), "editDescription", tr("Description")),
    };
    m_fields[Field::Summary]->allowParagraphs();
    m_fields[Field::Summary]->setToolTip(tr("Shift+Return starts a new line."));
    const auto unfold = [this, labels](bool isOpen) {
        m_unfold->setIcon(iconOf(isOpen ? Icon::Fold : Icon::Unfold));
        for (QLabel *label : labels) {
            label->setVisible(isOpen);
            label->buddy()->setVisible(isOpen);
        }
        Q_EMIT showsMoreChanged();
    };
    connect(m_unfold, &QToolButton::toggled, this, unfold);
    unfold(false);
}

bool BookEditor::showsMore() const
{
    return m_unfold && m_unfold->isChecked();
}

void BookEditor::setBooks(const QList<EditedBook> &books)
{
    if (!std::ranges::equal(books, m_books, {}, &EditedBook::id, &EditedBook::id)) {
        // The owner may call this again from corrected(), with the same new books.
        commit();
        complain({});
        m_more.clear();
    }
    m_books = books;
    showBooks();
}

void BookEditor::setMore(const QList<Description> &books)
{
    m_more = books;
    for (const Field field : moreFields)
        showField(field);
}

void BookEditor::setCover(const QPixmap &cover)
{
    m_cover->setCover(cover);
}

void BookEditor::focusTitle()
{
    m_fields[Field::Title]->setFocus(Qt::ShortcutFocusReason);
    m_fields[Field::Title]->selectAll();
}

void BookEditor::commit()
{
    for (TextField *field : std::as_const(m_fields))
        field->commit();
}

void BookEditor::keyPressEvent(QKeyEvent *event)
{
    const bool isBack = event->key() == Qt::Key_Up || event->key() == Qt::Key_PageUp;
    if (!isBack && event->key() != Qt::Key_Down && event->key() != Qt::Key_PageDown) {
        QWidget::keyPressEvent(event);
        return;
    }
    complain({});
    commit();
    // What was wrong with the text must be read beside its book.
    if (m_complaint->isHidden())
        Q_EMIT stepRequested(isBack ? -1 : 1);
    if (auto *field = qobject_cast<TextField *>(focusWidget()))
        field->selectAll();
}

void BookEditor::enableNumber()
{
    // If it gave up the focus, the next number would be typed into another field.
    const TextField *series = m_fields[Field::Series];
    TextField *number = m_fields[Field::SeriesIndex];
    number->setEnabled(!series->value().isEmpty() || !series->placeholderText().isEmpty()
                       || number->hasFocus());
}

void BookEditor::showField(Field field)
{
    const bool isMore = std::ranges::count(moreFields, field) > 0;
    std::optional<QVariant> value =
            isMore ? sharedValue(m_more, field) : sharedValue(m_books, field);
    if (isMore && m_more.isEmpty() && m_books.size() > 1)
        value.reset();
    QString text = value.value_or(QVariant()).toStringList().join("; "_L1);
    QString placeholder = value ? QString() : tr("Various");
    if (field == Field::Tags) {
        text = sharedTags(m_books).join("; "_L1);
    } else if (field == Field::SeriesIndex) {
        const bool isOne = m_books.size() == 1;
        text = isOne && value && value->isValid()
                ? seriesNumberLocale().toString(value->toDouble(), 'g', 10)
                : QString();
        //: Short for the number of a book in its series.
        placeholder = isOne ? tr("No.") : u"1…"_s;
        m_fields[field]->setToolTip(
                isOne ? tr("Number in the series")
                      : tr("The number of the first book. The others count up from it."));
    }
    m_fields[field]->setPlaceholderText(placeholder);
    m_fields[field]->setValue(text);
}

void BookEditor::showBooks()
{
    for (const auto &[field, control] : m_fields.asKeyValueRange())
        showField(field);
    enableNumber();
    if (m_stars) {
        const auto rating = sharedValue(m_books, Field::Rating);
        m_stars->setStars(rating.value_or(0).toDouble());
    }

    const EditedBook first = m_books.value(0);
    const QString fromName = titleFromFileName(first.fileName);
    const bool isOne = m_books.size() == 1;
    const bool hasOneSource =
            std::ranges::all_of(std::as_const(m_books), [&first](const EditedBook &book) {
                return book.description->titleSource == first.description->titleSource;
            });
    m_source->setText(hasOneSource ? sourceText(first.description->titleSource) : QString());
    m_fields[Field::Title]->setAccessibleDescription(m_source->text());
    m_useFileName->setEnabled(isOne ? !fromName.isEmpty() && fromName != first.description->title
                                    : !m_books.isEmpty());
    m_useFileName->setToolTip(isOne ? plainToolTip(fromName) : QString());
    m_cover->setBook(*first.description, int(m_books.size()));
    setEnabled(!m_books.isEmpty());
}

QStringList BookEditor::completionsOf(Field field, const QString &typed) const
{
    using Kind = ShelfFilter::Kind;
    constexpr qsizetype mostNames = 7;
    const Kind kind = field == Field::Authors ? Kind::Author
            : field == Field::Tags            ? Kind::Tag
                                              : Kind::Series;
    const QList<ShelfGroup> known = m_shelf ? m_shelf->groups.value(kind) : QList<ShelfGroup>();
    const QString start = folded(typed);
    QStringList names;
    for (const ShelfGroup &group : known) {
        if (names.size() < mostNames
            && (hasWordStarting(group.key, start)
                || group.title.startsWith(typed, Qt::CaseInsensitive)))
            names.append(group.title);
    }
    return names;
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

void BookEditor::commitField(Field field)
{
    const QString text = m_fields[field]->value();
    const QVariant value = isList(field) ? splitAtSemicolons(text) : parseValue(field, text);
    if (field == Field::Tags) {
        commitTags(value.toStringList());
    } else if (field == Field::SeriesIndex && !text.isEmpty()) {
        commitNumber(text);
    } else if (text.isEmpty() ? field != Field::Title : value.isValid()) {
        correctAll(correctionOf(field, value));
    } else {
        showField(field);
        if (field == Field::Language)
            complain(tr("“%1” is not a language code, such as de or pt-BR.").arg(text));
        else if (field == Field::Date)
            complain(tr("“%1” is not a date, such as 2019, 2019-03 or 2019-03-04.").arg(text));
        else if (field == Field::Isbn)
            complain(tr("“%1” is not a valid ISBN.").arg(text));
    }
}

/// The field shows the tags that the books share. Each book keeps its others.
void BookEditor::commitTags(const QStringList &tags)
{
    const QStringList shown = sharedTags(m_books);
    QList<BookCorrection> corrections;
    for (EditedBook &book : m_books) {
        auto tagged = std::make_shared<Description>(*book.description);
        QStringList &own = tagged->tags;
        own.removeIf([&](const QString &tag) { return shown.contains(tag) || tags.contains(tag); });
        own += tags;
        corrections.append({ book.id, correctionOf(Field::Tags, own) });
        book.description = std::move(tagged);
    }
    correct(corrections);
}

void BookEditor::commitNumber(const QString &typed)
{
    const QString text = typed.normalized(QString::NormalizationForm_KC);
    bool isNumber = false;
    double number = seriesNumberLocale().toDouble(text, &isNumber);
    if (!isNumber)
        number = text.toDouble(&isNumber);
    if (!isNumber || !qIsFinite(number) || number < 0) {
        showField(Field::SeriesIndex);
        complain(tr("“%1” is not a number.").arg(text));
        return;
    }
    QList<BookCorrection> corrections;
    for (const EditedBook &book : std::as_const(m_books))
        corrections.append(
                { book.id, correctionOf(Field::SeriesIndex, number + double(corrections.size())) });
    correct(corrections);
}

void BookEditor::useFileNames()
{
    m_fields[Field::Title]->revert();
    QList<BookCorrection> corrections;
    for (const EditedBook &book : std::as_const(m_books)) {
        const QString title = titleFromFileName(book.fileName);
        if (!title.isEmpty() && title != book.description->title)
            corrections.append({ book.id, correctionOf(Field::Title, title) });
    }
    // The button is about to be disabled, and the focus would move on.
    if (m_useFileName->hasFocus())
        m_fields[Field::Title]->setFocus();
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
