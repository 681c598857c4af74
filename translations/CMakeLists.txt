# After a change to any text: cmake --build build --target update_translations, then fill in the new entries.
file(GLOB_RECURSE texts CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/app/*.cpp ${PROJECT_SOURCE_DIR}/core/*.cpp ${PROJECT_SOURCE_DIR}/ui/*.cpp
)
set(lupdate Qt6::lupdate -silent -locations none -no-obsolete -disable-heuristic sametext -I ${PROJECT_SOURCE_DIR})
add_custom_target(update_translations
    COMMAND ${lupdate} ${texts} -ts puente_es.ts
    COMMAND ${lupdate} -pluralonly ${texts} -ts puente_en.ts
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
)

set(catalogues)
foreach(code en es)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/puente_${code}.qm)
    add_custom_command(OUTPUT ${catalogue}
        COMMAND Qt6::lrelease -silent ${CMAKE_CURRENT_SOURCE_DIR}/puente_${code}.ts -qm ${catalogue}
        DEPENDS puente_${code}.ts
    )
    list(APPEND catalogues ${catalogue})
endforeach()

add_library(puente_translations OBJECT)
target_link_libraries(puente_translations PRIVATE Qt6::Core)
qt_add_resources(puente_translations catalogues BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${catalogues})
