#include "report.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

#include <QtCore/QLocale>

using namespace ReadiumMime;
using namespace Qt::StringLiterals;

namespace {

QString typeText(const Inspection &inspection)
{
    if (inspection.mediaType().isValid())
        return inspection.mediaType().toString();
    return inspection.problem() == Inspection::Problem::Unreadable ? u"unreadable"_s : u"unknown"_s;
}

QString notesOf(const Inspection &inspection)
{
    QStringList notes;
    if (inspection.isMismatch())
        notes += "claims to be "_L1 + inspection.claimedType().toString();
    if (inspection.problem() != Inspection::Problem::None)
        notes += inspection.problemText();
    if (inspection.protection() != Inspection::Protection::None)
        notes += inspection.protectionText();
    if (const QStringList keys = inspection.warningKeys(); !keys.isEmpty())
        notes += keys.join(", "_L1);
    return notes.isEmpty() ? QString() : " ["_L1 + notes.join("] ["_L1) + u']';
}

void appendEscaped(QByteArray &output, const QString &line)
{
    output += escapeControlCharacters(line).toUtf8();
    output += '\n';
}

void appendJson(QByteArray &output, const Answer &answer)
{
    QJsonObject json = answer.inspection.toJson();
    if (answer.input == "-"_L1)
        json[u"path"] = answer.input;
    output += toJsonLine(json);
    output += '\n';
}

/// The inspection's path has no credentials, where the input may.
QString labelOf(const Answer &answer)
{
    return answer.inspection.path().isEmpty() ? answer.input : answer.inspection.path();
}

} // namespace

void appendLine(QByteArray &output, const Answer &answer, Options::Form form)
{
    if (form == Options::Form::Json) {
        appendJson(output, answer);
        return;
    }
    QString line = typeText(answer.inspection);
    if (form == Options::Form::Line) {
        if (const QString name = answer.inspection.mediaType().name(); !name.isEmpty())
            line += " ("_L1 + name + u')';
        line += notesOf(answer.inspection);
        if (const QString label = labelOf(answer); !label.isEmpty())
            line = label + ": "_L1 + line;
    }
    appendEscaped(output, line);
}

QByteArray groupedReport(const QList<Answer> &answers, Options::Form form)
{
    QList<Inspection> inspections;
    for (const Answer &answer : answers)
        inspections.append(answer.inspection);

    QByteArray output;
    for (const FormatGroup &group : FormatGroup::group(inspections)) {
        const QString type =
                group.mediaType().isValid() ? group.mediaType().toString() : u"unknown"_s;
        const QString count = QString::number(group.items().size());
        if (form == Options::Form::Brief) {
            appendEscaped(output, count + u' ' + type);
            continue;
        }
        if (form == Options::Form::Line)
            appendEscaped(output,
                          u"%1 (%2): %3, %4"_s.arg(group.title(), type, count,
                                                   QLocale().formattedDataSize(group.size(), 1)));
        for (const Inspection &inspection : group.items()) {
            const Answer answer = { inspection.path().isEmpty() ? u"-"_s : inspection.path(),
                                    inspection };
            if (form == Options::Form::Json)
                appendJson(output, answer);
            else
                appendEscaped(output, "  "_L1 + answer.input + notesOf(inspection));
        }
    }
    return output;
}
