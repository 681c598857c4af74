#pragma once

#include <memory>

#include <QWidget>

class QLineEdit;
class QPlainTextEdit;

namespace puente {
class TerminalRelay;
}

namespace puente::ui {

/// A board's terminal dialogue as it happens. The user can type once Puente has stopped answering.
class TerminalPanel : public QWidget {
    Q_OBJECT

public:
    TerminalPanel();

    const std::shared_ptr<TerminalRelay>& relay() const { return relay_; }
    void allowTyping(bool allowed);

private:
    std::shared_ptr<TerminalRelay> relay_;
    QPlainTextEdit* screen_;
    QLineEdit* input_;
    QWidget* controls_;
};

}  // namespace puente::ui
