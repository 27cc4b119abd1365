<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.steelyard.Steelyard</id>
  <name>Steelyard</name>
  <summary>Find, configure, calibrate and chart digital load cells</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      One tool for the digital load cells of Mantracourt, Utilcell, Scaime and Flintec. It commissions whole scales, prints
      certificates, records signals, and characterises cells over temperature. A simulator lets you try it without hardware.
    </p>
  </description>
  <launchable type="desktop-id">org.steelyard.Steelyard.desktop</launchable>
  <provides>
    <binary>steelyard</binary>
    <binary>steelyard-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
