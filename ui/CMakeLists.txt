add_library(puente_ui STATIC
    connect/connect_dialog.cpp
    connect/station_fields.cpp
    control/breaker_codes_dialog.cpp
    control/control_button.cpp
    control/write_dialog.cpp
    demo/equipment_panel.cpp
    events/events_model.cpp
    events/events_panel.cpp
    iec/iec_page.cpp
    iec/messages_model.cpp
    iec/request_dialog.cpp
    iec/request_form.cpp
    iec/values_model.cpp
    link/link_figures.cpp
    link/link_page.cpp
    link/link_plot.cpp
    link/runs_model.cpp
    overview/alarm_window.cpp
    overview/annunciator_panel.cpp
    overview/meter.cpp
    overview/overview_page.cpp
    overview/panel.cpp
    overview/radio_panel.cpp
    overview/relay_panel.cpp
    points/points_model.cpp
    points/points_page.cpp
    settings/dip_switches.cpp
    settings/relay_settings.cpp
    settings/review_dialog.cpp
    settings/setting_field.cpp
    settings/settings_form.cpp
    settings/settings_page.cpp
    settings/terminal_panel.cpp
    theme/theme.cpp
    widgets/basics.cpp
    widgets/dialogs.cpp
    widgets/point_status.cpp
    window/board_list.cpp
    window/board_view.cpp
    window/main_window.cpp
    window/map_transfer.cpp
    window/site_view.cpp
    window/start_page.cpp
)
set_target_properties(puente_ui PROPERTIES AUTOMOC ON)
target_link_libraries(puente_ui PUBLIC puente_core Qt6::Widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6)
# QCustomPlot's header needs Qt's keywords.
set_source_files_properties(link/link_plot.cpp PROPERTIES COMPILE_OPTIONS -UQT_NO_KEYWORDS)
