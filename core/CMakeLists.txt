add_library(puente_core STATIC
    base/language.cpp
    files/disk.cpp
    files/json_document.cpp
    files/json_syntax.cpp
    files/misspellings.cpp
    files/point_map_reader.cpp
    files/point_map_writer.cpp
    files/profiles.cpp
    files/site_file.cpp
    jobs/alarm_board.cpp
    jobs/config_client.cpp
    jobs/configure.cpp
    jobs/gateway_poller.cpp
    jobs/identify.cpp
    jobs/interrogate.cpp
    jobs/modbus_poller.cpp
    jobs/monitor.cpp
    jobs/plan.cpp
    jobs/write_points.cpp
    link/link.cpp
    link/serial_port.cpp
    link/slave.cpp
    link/transport.cpp
    live/alarm_tracker.cpp
    live/event_log.cpp
    live/first_contact.cpp
    live/line.cpp
    live/live_board.cpp
    live/workspace.cpp
    model/board_state.cpp
    model/board_text.cpp
    model/endpoint.cpp
    model/gateway_table.cpp
    model/iec_values.cpp
    model/limits.cpp
    model/map_check.cpp
    model/names.cpp
    model/point.cpp
    model/profile.cpp
    model/reading.cpp
    model/register_codec.cpp
    model/setting.cpp
    sim/equipment.cpp
    sim/feeder_relay.cpp
    sim/file_flash.cpp
    sim/generator.cpp
    sim/network_wire.cpp
    sim/original_front.cpp
    sim/pty_wire.cpp
    sim/remote_unit.cpp
    sim/simulator.cpp
    sim/virtual_board.cpp
    sim/wire.cpp
)
set_target_properties(puente_core PROPERTIES AUTOMOC ON)
target_link_libraries(puente_core
    PUBLIC puente_firmware Qt6::Core tl::expected nlohmann_json::nlohmann_json
    PRIVATE Qt6::Network Qt6::SerialPort
)

set(resources ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(puente_core data BASE ${resources} PREFIX / FILES
    ${resources}/demo/gateway.json
    ${resources}/demo/site.json
    ${resources}/profiles/dpu-modbus.json
    ${resources}/profiles/genset-alarms.json
    ${resources}/profiles/iec101-gateway.json
)
