include(GNUInstallDirs)

set(made ${CMAKE_CURRENT_BINARY_DIR})
set(gzip gzip -9 --no-name --stdout)
add_custom_command(OUTPUT steelyard-cli.1.gz steelyard.1.gz changelog.gz
    COMMAND ${CMAKE_COMMAND} -E env STEELYARD_LANGUAGE=en LC_ALL=C.UTF-8 STEELYARD_DATA_DIR=${made}/data
        $<TARGET_FILE:steelyard-cli> reference man > steelyard-cli.1
    COMMAND ${gzip} steelyard-cli.1 > steelyard-cli.1.gz
    COMMAND ${gzip} ${CMAKE_CURRENT_SOURCE_DIR}/steelyard.1 > steelyard.1.gz
    COMMAND ${gzip} ${made}/changelog > changelog.gz
    DEPENDS steelyard-cli steelyard.1 ${made}/changelog)
add_custom_target(manuals ALL DEPENDS steelyard-cli.1.gz)

install(TARGETS steelyard steelyard-cli)
install(FILES ${made}/steelyard.1.gz ${made}/steelyard-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES org.steelyard.Steelyard.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.steelyard.Steelyard.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES steelyard.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/steelyard.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES 70-steelyard.rules DESTINATION lib/udev/rules.d)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright ${made}/changelog.gz DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/steelyard)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/steelyard)

set(STEELYARD_PACKAGER "Steelyard contributors <steelyard@example.org>" CACHE STRING "Who answers for the package")
string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
file(CONFIGURE OUTPUT changelog CONTENT "steelyard (${PROJECT_VERSION}) unstable; urgency=medium

  * The project's git history lists the changes.

 -- ${STEELYARD_PACKAGER}  ${today}
")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME steelyard)
set(CPACK_PACKAGE_CONTACT ${STEELYARD_PACKAGER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "find, configure, calibrate and chart digital load cells")
set(CPACK_PACKAGE_DESCRIPTION "A window and a command line for the digital load cells of Mantracourt,
Utilcell, Scaime and Flintec. It commissions whole scales, prints
certificates, records signals and characterises cells over temperature.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or started at run time, and so no linker sees. Qt needs libsocketcan to name bus-off.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, libsocketcan2, iproute2")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
