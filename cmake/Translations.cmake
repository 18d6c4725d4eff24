# Compiles translations/<catalog>_*.ts into the target, as :/<catalog>/<catalog>_<language>.qm.
# The target registers them with Q_INIT_RESOURCE(<catalog>_translations).
function(readiummime_embed_translations target catalog)
    file(GLOB ts_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/${catalog}_*.ts")
    set(entries "")
    set(qm_files "")
    foreach(ts_file IN LISTS ts_files)
        cmake_path(GET ts_file STEM name)
        set(qm_file "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
        add_custom_command(OUTPUT "${qm_file}" DEPENDS "${ts_file}" VERBATIM
            COMMAND Qt6::lrelease -silent "${ts_file}" -qm "${qm_file}")
        string(APPEND entries "<file>${name}.qm</file>")
        list(APPEND qm_files "${qm_file}")
    endforeach()

    set(qrc_file "${CMAKE_CURRENT_BINARY_DIR}/${catalog}_translations.qrc")
    set(cpp_file "${CMAKE_CURRENT_BINARY_DIR}/qrc_${catalog}_translations.cpp")
    file(CONFIGURE OUTPUT "${qrc_file}"
        CONTENT "<RCC><qresource prefix=\"/${catalog}\">${entries}</qresource></RCC>\n")
    add_custom_command(OUTPUT "${cpp_file}" DEPENDS "${qrc_file}" ${qm_files} VERBATIM
        COMMAND Qt6::rcc --no-zstd --name ${catalog}_translations --output "${cpp_file}" "${qrc_file}")
    set_source_files_properties("${cpp_file}" PROPERTIES
        SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(${target} PRIVATE "${cpp_file}")
endfunction()
