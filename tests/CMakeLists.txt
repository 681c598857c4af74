find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

include(GoogleTest)

add_compile_options(-O0)  # Test code takes longer to optimise than to run.

add_library(test_support STATIC support/bench_line.cpp support/hex.cpp)
target_link_libraries(test_support PUBLIC puente_core GTest::gmock)

file(GLOB unit_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
    support/main.cpp protocols/*.cpp firmware/*.cpp core/*.cpp)
add_executable(unit_tests ${unit_sources})
puente_compile_by_folder(unit_tests)
target_link_libraries(unit_tests PRIVATE test_support puente_translations rapidcheck)
target_compile_definitions(unit_tests PRIVATE PUENTE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 120 LABELS quick)

file(GLOB fault_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} faults/*.cpp)
add_executable(fault_tests ${fault_sources})
puente_compile_by_folder(fault_tests)
target_compile_options(fault_tests PRIVATE -O1)  # These run for longer than they compile.
target_link_libraries(fault_tests PRIVATE test_support GTest::gmock_main)
gtest_discover_tests(fault_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300 LABELS quick)

file(GLOB window_sources CONFIGURE_DEPENDS ui/*.cpp ui/window_case.h)
add_executable(window_tests ${window_sources})
set_target_properties(window_tests PROPERTIES AUTOMOC ON)
target_link_libraries(window_tests PRIVATE puente_ui puente_translations Qt6::Network Qt6::Test)
target_compile_definitions(window_tests PRIVATE PUENTE_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")
foreach(suite pages plan commissioning desktop devices events relay runtime scada tour.en tour.es update)
    string(REPLACE "." ";nothingIsClippedOrNameless:" words ${suite})
    add_test(NAME window.${suite} COMMAND window_tests ${words})
    set_tests_properties(window.${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 900 COST 200)
endforeach()

# The rest needs Linux. tests/rigs/wine.py runs the programs above for Windows.
if(WIN32)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS SerialBus)
add_subdirectory(threads)
gtest_discover_tests(thread_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 120 LABELS quick)

add_executable(soak_bench bench/soak.cpp)
target_link_libraries(soak_bench PRIVATE test_support)
foreach(bench alarm_flood redraw large_plan large_site start trend)
    add_executable(${bench}_bench bench/window/${bench}.cpp)
    target_link_libraries(${bench}_bench PRIVATE puente_ui puente_translations Qt6::Test)
endforeach()
add_executable(serialbus_peer peers/serialbus_peer.cpp)
target_link_libraries(serialbus_peer PRIVATE Qt6::SerialBus Qt6::SerialPort)

# Debian's own Python, since that is the one that has its pymodbus.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} interop/test_*.py project/test_*.py)
foreach(script ${scripts})
    string(REGEX REPLACE "/test_(.*)\\.py" ".\\1" name ${script})
    add_test(NAME ${name} COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} -v)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT PUENTE_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 600)
endforeach()

set_tests_properties(interop.stm32 PROPERTIES SKIP_RETURN_CODE 77 COST 300 TIMEOUT 1200 RUN_SERIAL ON)
set_tests_properties(window.desktop interop.lists interop.saving project.layers project.translations PROPERTIES LABELS quick)

# These two need the "sanitize" preset to have been built. Each keeps a core busy, so they take turns.
add_test(NAME sanitized COMMAND ${PROJECT_BINARY_DIR}/sanitize/bin/sanitized_tests --gtest_brief=1)
add_test(NAME fuzzers COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/run.py)
set_tests_properties(sanitized fuzzers PROPERTIES ENVIRONMENT PUENTE_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 900 COST 100 RESOURCE_LOCK core)

# This one needs the "threads" preset.
add_test(NAME threads.sanitized COMMAND ${PROJECT_BINARY_DIR}/threads/bin/thread_tests --gtest_brief=1)
set_tests_properties(threads.sanitized PROPERTIES TIMEOUT 600 COST 100 RESOURCE_LOCK core)
