add_executable(puentectl
    puentectl/arguments.cpp
    puentectl/change_dialogue.cpp
    puentectl/command_examples.cpp
    puentectl/command_line.cpp
    puentectl/command_specs.cpp
    puentectl/config_commands.cpp
    puentectl/console.cpp
    puentectl/console_terminal.cpp
    puentectl/cycle_log.cpp
    puentectl/demo_command.cpp
    puentectl/explore_command.cpp
    puentectl/firmware_commands.cpp
    puentectl/force_commands.cpp
    puentectl/gateway_command.cpp
    puentectl/generate_command.cpp
    puentectl/iec_commands.cpp
    puentectl/iec_output.cpp
    puentectl/iec_station_commands.cpp
    puentectl/import_options.cpp
    puentectl/line_commands.cpp
    puentectl/linktest_command.cpp
    puentectl/main.cpp
    puentectl/map_commands.cpp
    puentectl/option_specs.cpp
    puentectl/plan_commands.cpp
    puentectl/point_options.cpp
    puentectl/prove_check_command.cpp
    puentectl/read_commands.cpp
    puentectl/record_commands.cpp
    puentectl/relay_commands.cpp
    puentectl/relay_terminal.cpp
    puentectl/secret_options.cpp
    puentectl/simulate_command.cpp
    puentectl/site_commands.cpp
    puentectl/site_options.cpp
    puentectl/snapshot_output.cpp
    puentectl/traffic_commands.cpp
    puentectl/write_command.cpp
)
puente_compile_by_folder(puentectl)
target_link_libraries(puentectl PRIVATE puente_core puente_translations CLI11::CLI11 Qt6::Gui)

add_executable(puente WIN32 puente/main.cpp)
if(WIN32)
    target_sources(puente PRIVATE puente/puente.rc)
endif()
target_link_libraries(puente PRIVATE puente_ui puente_translations)
