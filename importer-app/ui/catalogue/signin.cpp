#include "signin.h"

#include "ui/common/words.h"

#include <ReadiumMime/Text>

#include <QtCore/QMutex>
#include <QtCore/QSemaphore>
#include <QtCore/QTimer>
#include <QtWidgets/QDialog>
#include <QtWidgets/QDialogButtonBox>
#include <QtWidgets/QFormLayout>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr int signInPollMs = 50;

class SignInDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(SignInDialog)

public:
    SignInDialog(const Challenge &challenge, QWidget *parent) : QDialog(parent)
    {
        setObjectName("signIn");
        setWindowTitle(tr("Sign in"));
        setMinimumWidth(24 * fontMetrics().height());
        m_user->setObjectName("userName");
        m_user->setText(challenge.refused.value_or(Credentials()).user);
        m_password->setObjectName("password");
        m_password->setEchoMode(QLineEdit::Password);
        QLabel *request = plainLabel(requestOf(challenge));
        request->setObjectName("signInRequest");
        request->setWordWrap(true);
        QLabel *note = plainLabel(
                challenge.origin.scheme() == "https"_L1
                        ? tr("The password is kept until you quit.")
                        : tr("The connection is not encrypted. The password is kept until you quit."));
        note->setWordWrap(true);
        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setText(tr("Sign in"));
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto *form = new QFormLayout(this);
        form->addRow(request);
        form->addRow(tr("&User name"), m_user);
        form->addRow(tr("&Password"), m_password);
        form->addRow(note);
        form->addRow(buttons);
        (challenge.refused ? m_password : m_user)->setFocus();
    }

    [[nodiscard]] Credentials credentials() const { return { m_user->text(), m_password->text() }; }

private:
    static QString requestOf(const Challenge &challenge)
    {
        // The encoded host cannot pass for another by letters that look alike.
        const QString origin = challenge.origin.toString(QUrl::FullyEncoded);
        QStringList lines = { (challenge.refused ? tr("%1 refused the user name or the password.")
                                                 : tr("%1 asks for a user name and a password."))
                                      .arg(origin) };
        if (const QString realm = challenge.realm.simplified().left(80); !realm.isEmpty())
            lines.append(
                    tr("The server says: “%1”").arg(ReadiumMime::escapeControlCharacters(realm)));
        return lines.join(u'\n');
    }

    QLineEdit *m_user = new QLineEdit;
    QLineEdit *m_password = new QLineEdit;
};

} // namespace

struct SignIn::Question
{
    Challenge challenge;
    std::optional<Credentials> answer;
    QSemaphore answered;
    std::atomic<bool> isWithdrawn = false;
};

/// Carries questions from the threads of requests, which may outlive the window.
struct SignIn::Relay
{
    std::optional<Credentials> ask(const Challenge &challenge, const CancelFlag *cancelled)
    {
        const auto question = std::make_shared<Question>();
        question->challenge = challenge;
        if (const QMutexLocker lock(&mutex); SignIn *receiver = owner)
            QMetaObject::invokeMethod(receiver, [receiver, question] { receiver->ask(question); });
        while (!question->answered.tryAcquire(1, signInPollMs)) {
            if (!owner || (cancelled && *cancelled)) {
                question->isWithdrawn = true;
                return std::nullopt;
            }
        }
        return question->answer;
    }

    QMutex mutex; ///< Keeps the owner alive while a question is sent.
    std::atomic<SignIn *> owner = nullptr;
};

SignIn::SignIn(Session &session, QWidget *window)
    : QObject(window), m_window(window), m_relay(std::make_shared<Relay>())
{
    m_relay->owner = this;
    session.setPrompt(std::bind_front(&Relay::ask, m_relay));
}

SignIn::~SignIn()
{
    const std::scoped_lock lock(m_relay->mutex);
    m_relay->owner = nullptr;
}

void SignIn::ask(const std::shared_ptr<Question> &question)
{
    auto *dialog = new SignInDialog(question->challenge, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [dialog, question](int result) {
        if (result == QDialog::Accepted)
            question->answer = dialog->credentials();
        question->answered.release();
    });
    auto *watch = new QTimer(dialog);
    watch->callOnTimeout([dialog, question] {
        if (question->isWithdrawn)
            dialog->reject();
    });
    watch->start(signInPollMs);
    dialog->open();
}

} // namespace Importer
