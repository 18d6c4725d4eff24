#pragma once

#include "remote/session.h"

namespace Importer {

/// While it lives, a request of the session that needs a password asks for it in a dialog over the
/// window.
class SignIn : public QObject
{
    Q_OBJECT

public:
    SignIn(Session &session, QWidget *window);
    ~SignIn() override;

private:
    struct Relay;
    struct Question;
    void ask(const std::shared_ptr<Question> &question);

    QWidget *m_window;
    std::shared_ptr<Relay> m_relay;
};

} // namespace Importer
