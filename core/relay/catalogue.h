#pragma once

#include <vector>

#include "core/base/message.h"
#include "protocols/base/bytes.h"

/// What the documents say of a DPU relay's commands and protection settings.
namespace puente {

struct RelayCommand {
    enum class Effect : u8 {
        Shows,
        Acts,       ///< It is over once the relay has answered, after a password at most.
        Operates,   ///< The same, for the breaker.
        Converses,  ///< The relay may ask questions, whose wording is not documented.
        SetsPassword,
    };

    QString name;
    QString code;  ///< What is sent. It is the name, where the documents give no other.
    Effect effect = Effect::Shows;
    Message meaning;
};

/// Returns them all, with those that no card uses first.
const std::vector<RelayCommand>& relayCommands();
/// Takes a name or a code, in any case. Returns null for any other text.
const RelayCommand* findRelayCommand(const QString& typed);
/// Returns "Only shows", or what else it does.
Message effectText(RelayCommand::Effect effect);

/// The command that shows the protection settings.
inline constexpr const char* kShowSettings = "SHOW";

struct ProtectionSetting {
    Message name;
    Message range;
};

/// Returns the 29 that EDIT changes. Their units are not documented.
std::vector<ProtectionSetting> protectionSettings();

/// The commands and the protection settings as tables, each after its headings.
std::vector<QStringList> relayCommandRows();
std::vector<QStringList> protectionSettingRows();

}  // namespace puente
