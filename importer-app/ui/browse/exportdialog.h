#pragma once

#include "ui/services/shelfservice.h"

#include <QtWidgets/QDialog>

QT_FORWARD_DECLARE_CLASS(QCheckBox)
QT_FORWARD_DECLARE_CLASS(QComboBox)
QT_FORWARD_DECLARE_CLASS(QDialogButtonBox)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QProgressBar)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

/// Asks where some books are to go, copies them there, and says what became of each.
class ExportDialog : public QDialog
{
    Q_OBJECT

public:
    /// A work to export.
    struct Choice
    {
        QString title;
        QList<std::pair<qint64, ReadiumMime::MediaType>> files; ///< By id, the best first.
    };

    /// It starts with the \a earlier options.
    ExportDialog(ShelfService *shelf, const QList<Choice> &works, const ExportOptions &earlier,
                 QWidget *parent);

    /// Stops an export that is under way, and stays to say how far it got.
    void reject() override;

Q_SIGNALS:
    void started(const Importer::ExportOptions &options);

private:
    enum class Stage { Asking, Copying, Done };

    QWidget *makeForm(const ExportOptions &earlier);
    void offerFolder(const QString &name, const QString &folder, bool isChosen);
    void askForFolder();
    void start();
    void showResults(const QList<ExportResult> &results, const QString &error);
    /// Writes a section of the summary. Returns how many \a results have that \a outcome, in words.
    QString writeSection(const QString &heading, const QList<ExportResult> &results,
                         ExportResult::Outcome outcome);
    void showStage(Stage stage, const QString &headline, const QString &advice);

    ShelfService *m_shelf;
    QList<Choice> m_works;
    QHash<qint64, qsizetype> m_workOfFile; ///< Of the files that were sent.
    QList<ExportResult> m_lacking; ///< The works that have no file of the chosen format.
    Stage m_stage = Stage::Asking;
    bool m_isStopped = false;
    QLabel *m_headline;
    QLabel *m_advice;
    QComboBox *m_folder;
    QComboBox *m_format;
    QComboBox *m_pattern;
    QCheckBox *m_writesDetails;
    QWidget *m_form;
    QProgressBar *m_progress;
    QTextEdit *m_summary;
    QDialogButtonBox *m_buttons;
    QPushButton *m_export;
    QPushButton *m_show;
};

} // namespace Importer
