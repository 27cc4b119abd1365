<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-steelyard-recording">
    <comment>Steelyard recording</comment>
    <icon name="steelyard"/>
    <glob pattern="*.syrec"/>
    <magic><match type="string" offset="0" value="STEELYARD-REC"/></magic>
  </mime-type>
  <mime-type type="application/x-steelyard-workspace">
    <comment>Steelyard workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="steelyard"/>
    <glob pattern="*.syws"/>
  </mime-type>
</mime-info>
