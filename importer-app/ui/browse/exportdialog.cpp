#include "exportdialog.h"

#include "ui/common/background.h"
#include "ui/common/inputs.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/desktop/launcher.h"
#include "ui/services/devices.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

#include <QtWidgets/QCheckBox>
#include <QtWidgets/QComboBox>
#include <QtWidgets/QDialogButtonBox>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QFormLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QProgressBar>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QTextEdit>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// The rows of the box of formats that come ahead of the formats.
enum FormatRow { BestVersionRow, AllVersionsRow };

} // namespace

ExportDialog::ExportDialog(ShelfService *shelf, const QList<Choice> &works,
                           const ExportOptions &earlier, QWidget *parent)
    : QDialog(parent),
      m_shelf(shelf),
      m_works(works),
      m_headline(plainLabel({}, 1.25)),
      m_advice(plainLabel()),
      m_folder(new QComboBox),
      m_format(new QComboBox),
      m_pattern(new QComboBox),
      m_writesDetails(new QCheckBox(tr("&Write the shelf’s details into the copies"))),
      m_form(makeForm(earlier)),
      m_progress(new QProgressBar),
      m_summary(makeFindingsPane()),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel | QDialogButtonBox::Close)),
      m_export(m_buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole)),
      m_show(m_buttons->addButton(tr("Show the &folder"), QDialogButtonBox::ActionRole))
{
    setWindowTitle(tr("Export"));
    m_headline->setObjectName("exportHeadline");
    m_headline->setWordWrap(true);
    m_advice->setObjectName("exportAdvice");
    m_advice->setWordWrap(true);
    m_progress->setTextVisible(false);
    m_summary->setObjectName("exportSummary");
    m_summary->setAccessibleName(tr("Summary"));
    m_export->setObjectName("export");
    m_export->setEnabled(m_folder->count() > 0);
    setMinimumWidth(36 * unitOf(font()));

    auto *column = new QVBoxLayout(this);
    column->setSpacing(9);
    for (QWidget *part :
         std::initializer_list<QWidget *>{ m_headline, m_advice, m_form, m_progress })
        column->addWidget(part);
    column->addWidget(m_summary, 1);
    column->addWidget(m_buttons);

    connect(m_buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &ExportDialog::start);
    connect(m_folder, &QComboBox::currentIndexChanged, m_export, [this] {
        m_export->setEnabled(true);
        m_export->setDefault(true);
    });
    connect(m_show, &QPushButton::clicked, this,
            [this] { openInDesktop(this, urlOfPath(m_folder->currentData().toString())); });
    connect(shelf, &ShelfService::taskProgress, this, [this](int done, int total) {
        if (m_stage != Stage::Copying)
            return;
        m_progress->setRange(0, total > 1 ? total : 0);
        m_progress->setValue(done);
        m_advice->setText(tr("%L1 of %L2").arg(done).arg(total));
    });
    connect(shelf, &ShelfService::exported, this, &ExportDialog::showResults);
    showStage(
            Stage::Asking, tr("Export %Ln book(s)", nullptr, int(works.size())),
            tr("Copies go to a folder or an e-reader. What is there already is not overwritten, unless it is an earlier export."));
    if (m_folder->count() == 0)
        focusNextChild();
    runInBackground(this, &mountedDevices, [this](const QList<Device> &devices) {
        // There is no need to choose a folder now, and Return should export.
        if (m_folder->count() == 0 && !devices.isEmpty())
            m_folder->setFocus();
        for (const Device &device : devices)
            offerFolder(device.name, device.folder, m_folder->currentIndex() < 0);
    });
}

QWidget *ExportDialog::makeForm(const ExportOptions &earlier)
{
    m_folder->setObjectName("exportFolder");
    m_folder->setAccessibleName(tr("Folder or device"));
    m_folder->setPlaceholderText(m_folder->accessibleName());
    m_folder->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    if (!earlier.folder.isEmpty())
        offerFolder({}, earlier.folder, true);
    auto *choose = new QPushButton(tr("C&hoose…"));
    choose->setObjectName("chooseExportFolder");
    connect(choose, &QPushButton::clicked, this, &ExportDialog::askForFolder);

    QSet<MediaType> unique;
    for (const Choice &work : std::as_const(m_works)) {
        for (const auto &[id, type] : work.files)
            unique.insert(type);
    }
    QList<MediaType> formats = unique.values();
    std::ranges::sort(formats, FormatGroup::comesBefore);
    m_format->setObjectName("exportFormat");
    m_format->addItems({ tr("The best version of each book"), tr("All versions") });
    for (const MediaType &format : std::as_const(formats))
        m_format->addItem(tr("Only %1").arg(FormatGroup::titleOf(format)), format.toString());

    m_pattern->setObjectName("exportPattern");
    m_pattern->addItem(tr("Author / Series / 02 - Title"), defaultExportPattern.toString());
    m_pattern->addItem(tr("Author / Title"), u"{author}/{title}"_s);
    m_pattern->addItem(tr("Author - Title"), u"{author} - {title}"_s);
    m_pattern->setCurrentIndex(std::max(0, m_pattern->findData(earlier.pattern)));
    m_writesDetails->setObjectName("exportDetails");
    m_writesDetails->setChecked(!earlier.isAsIs);

    auto *form = new QWidget;
    auto *rows = new QFormLayout(form);
    rows->setContentsMargins(0, 6, 0, 6);
    auto *place = new QHBoxLayout;
    place->addWidget(m_folder, 1);
    place->addWidget(choose);
    //: Ahead of the folder or device that books are exported to.
    rows->addRow(tr("To"), place);
    rows->addRow(tr("Format"), m_format);
    //: Ahead of the pattern for the names of files.
    rows->addRow(tr("Names"), m_pattern);
    rows->addRow(QString(), m_writesDetails);
    return form;
}

void ExportDialog::offerFolder(const QString &name, const QString &folder, bool isChosen)
{
    const QString path = QDir::toNativeSeparators(folder);
    if (m_folder->findData(folder) < 0)
        m_folder->addItem(path, folder);
    const int row = m_folder->findData(folder);
    m_folder->setItemText(row,
                          ReadiumMime::escapeControlCharacters(
                                  joinWithDots({ name, name == path ? QString() : path })));
    if (isChosen)
        m_folder->setCurrentIndex(row);
}

void ExportDialog::askForFolder()
{
    auto *dialog = new QFileDialog(this, tr("Export to a folder"),
                                   m_folder->count() > 0 ? m_folder->currentData().toString()
                                                         : QDir::homePath());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &folder) {
        offerFolder({}, folder, true);
        m_export->setFocus();
    });
    dialog->open();
}

void ExportDialog::start()
{
    const QString format = m_format->currentData().toString();
    QList<qint64> ids;
    for (qsizetype place = 0; place < m_works.size(); ++place) {
        auto files = m_works[place].files;
        files.removeIf([&format](const auto &file) {
            return !format.isEmpty() && file.second.toString() != format;
        });
        // No book has a negative id.
        if (files.isEmpty())
            m_lacking.append({ .id = -1 - place,
                               .title = m_works[place].title,
                               .outcome = ExportResult::Outcome::Skipped,
                               .reason = tr("It has no file of that format.") });
        for (const auto &[id, type] :
             files.mid(0, m_format->currentIndex() == AllVersionsRow ? -1 : 1))
            m_workOfFile.insert(ids.emplace_back(id), place);
    }
    const ExportOptions options = { .folder = m_folder->currentData().toString(),
                                    .pattern = m_pattern->currentData().toString(),
                                    .isAsIs = !m_writesDetails->isChecked() };
    showStage(Stage::Copying, tr("Exporting…"), tr("%L1 of %L2").arg(0).arg(ids.size()));
    Q_EMIT started(options);
    m_shelf->exportTo(ids, options);
}

void ExportDialog::reject()
{
    if (m_stage != Stage::Copying) {
        QDialog::reject();
        return;
    }
    m_isStopped = true;
    m_shelf->cancelTask();
}

QString ExportDialog::writeSection(const QString &heading, const QList<ExportResult> &results,
                                   ExportResult::Outcome outcome)
{
    constexpr qsizetype mostListed = 100;
    QList<ExportResult> alike = results;
    alike.removeIf([outcome](const ExportResult &one) { return one.outcome != outcome; });
    if (alike.isEmpty())
        return {};
    // A note must not be among those that are only counted.
    std::stable_partition(alike.begin(), alike.end(),
                          [](const ExportResult &one) { return !one.reason.isEmpty(); });
    QSet<qint64> works;
    for (const ExportResult &one : std::as_const(alike))
        works.insert(m_workOfFile.value(one.id, one.id));
    const QString count = booksText(int(works.size()), int(alike.size()));

    appendParagraph(m_summary, Paragraph::Heading, heading.arg(count));
    const QString folder = QDir::cleanPath(m_folder->currentData().toString()) + u'/';
    for (const ExportResult &one : alike.mid(0, mostListed)) {
        const QString name = one.path.startsWith(folder)
                ? QDir::toNativeSeparators(one.path.sliced(folder.size()))
                : one.title;
        //: A book's title, and what went wrong with it.
        appendParagraph(m_summary, Paragraph::Body,
                        one.reason.isEmpty() ? name : tr("“%1”: %2").arg(one.title, one.reason));
    }
    if (const int more = int(alike.size() - mostListed); more > 0)
        appendParagraph(m_summary, Paragraph::Body, tr("And %Ln more.", nullptr, more));
    return heading.arg(count);
}

void ExportDialog::showResults(const QList<ExportResult> &results, const QString &error)
{
    using Outcome = ExportResult::Outcome;
    // What needs attention comes first.
    //: %1 is as "2 books".
    const QString failed = writeSection(tr("Failed: %1"), results, Outcome::Failed);
    //: %1 is as "2 books".
    const QString leftOut = writeSection(tr("Left out: %1"), m_lacking + results, Outcome::Skipped);
    //: %1 is as "2 books".
    const QString copied = writeSection(tr("Exported: %1"), results, Outcome::Exported);
    //: %1 is as "2 books".
    const QString there = writeSection(tr("Already there: %1"), results, Outcome::Unchanged);

    QStringList advice = { m_isStopped ? QString() : error };
    const auto unreached = int(m_workOfFile.size() - results.size());
    if (unreached > 0)
        advice.append(tr("%Ln file(s) not reached.", nullptr, unreached));
    advice.append(joinWithDots(
            { copied.isEmpty() || (unreached == 0 && error.isEmpty()) ? QString() : copied, there,
              leftOut, failed }));
    if (!copied.isEmpty())
        advice.append(tr("If they went to a device, eject it before you unplug it."));
    advice.removeAll(QString());
    QString headline = copied.isEmpty() ? tr("Nothing was copied") : copied;
    if (unreached > 0 || (!error.isEmpty() && !m_isStopped))
        headline = m_isStopped ? tr("The export was cancelled")
                               : tr("The export could not be finished");
    showStage(Stage::Done, headline, advice.join(u'\n'));
    m_show->setVisible(!copied.isEmpty() || !there.isEmpty());
}

void ExportDialog::showStage(Stage stage, const QString &headline, const QString &advice)
{
    m_stage = stage;
    m_headline->setText(headline);
    m_advice->setText(advice);
    m_form->setVisible(stage == Stage::Asking);
    m_export->setVisible(stage == Stage::Asking);
    m_progress->setAccessibleName(headline);
    m_progress->setRange(0, stage == Stage::Copying ? 0 : 1);
    m_progress->setVisible(stage == Stage::Copying);
    m_summary->setVisible(!m_summary->document()->isEmpty());
    m_show->hide();
    m_buttons->button(QDialogButtonBox::Cancel)->setVisible(stage != Stage::Done);
    m_buttons->button(QDialogButtonBox::Close)->setVisible(stage == Stage::Done);

    QPushButton *next = stage == Stage::Asking
            ? m_export
            : m_buttons->button(stage == Stage::Done ? QDialogButtonBox::Close
                                                     : QDialogButtonBox::Cancel);
    // A screen reader says the outcome along with the button.
    next->setAccessibleDescription(headline);
    next->setDefault(true);
    (stage == Stage::Asking ? static_cast<QWidget *>(m_folder) : next)->setFocus();
    layout()->activate();
    resize(width(), layout()->totalHeightForWidth(width()));
}

} // namespace Importer
