#pragma once

#include <optional>

#include "protocols/base/line_format.h"
#include "protocols/relay/commands.h"

namespace puente::relay {

/// Runs one command at a time on the relay's port: the text, its echo, the password when asked, the reply.
/// It never repeats a command. Use it as modbus::Client is used.
class Client {
public:
    enum class Status : u8 {
        Idle,
        Pending,
        Answered,    ///< value() holds the reply.
        Refused,     ///< text() holds the relay's words.
        Unreadable,  ///< text() holds a reply that does not match.
        Timeout,
    };

    /// `password` must outlive the client.
    void configure(const LineFormat& line, std::string_view password = kDefaultPassword);

    /// Shows a value or runs an action; with `edit`, sets the value.
    void start(const Command& command, std::optional<u16> edit, Instant now);

    /// Returns the text to send now, if any. The view lasts until the next call of any method.
    Bytes poll(Instant now);
    void receive(Bytes bytes, Instant now);
    Instant deadline() const { return status_ == Status::Pending ? deadline_ : kNever; }

    Status status() const { return status_; }
    u16 value() const { return value_; }
    std::string_view text() const { return {line_.data(), lineSize_}; }

private:
    enum class Step : u8 { SendCommand, Echo, Reply, SendPassword };

    void endLine();

    LineFormat format_;
    std::string_view password_ = kDefaultPassword;
    Command command_;
    Status status_ = Status::Idle;
    Step step_ = Step::SendCommand;
    Buffer<16> request_;
    Buffer<24> output_;
    std::array<char, 80> line_{};
    std::size_t lineSize_ = 0;
    Instant deadline_;
    u16 value_ = 0;
    bool awake_ = false;
    bool mayNeedPassword_ = false;
    bool passwordEchoDue_ = false;
    bool overlong_ = false;
};

}  // namespace puente::relay
