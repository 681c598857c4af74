add_library(puente_protocols STATIC
    base/checksum.cpp
    config/channel.cpp
    config/image.cpp
    config/short_frame.cpp
    direct/client.cpp
    direct/dialect.cpp
    iec101/asdu.cpp
    iec101/command_runner.cpp
    iec101/event_queue.cpp
    iec101/frame.cpp
    iec101/master.cpp
    iec101/outstation.cpp
    iec101/secondary_link.cpp
    iec101/sweep.cpp
    iec101/time_tag.cpp
    iec101/types.cpp
    iec104/apdu.cpp
    iec104/client.cpp
    modbus/client.cpp
    modbus/framing.cpp
    modbus/pdu.cpp
    modbus/server.cpp
    modbus/unanswered.cpp
    relay/client.cpp
    relay/wording.cpp
)
target_include_directories(puente_protocols PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(puente_protocols PUBLIC cxx_std_20)
target_compile_options(puente_protocols PRIVATE -fno-exceptions)
