<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <!-- The identifier must look like a domain name. The project has none, so this one is reserved. -->
  <id>invalid.glassterm.glassterm</id>
  <name>glassterm</name>
  <summary>Fast terminal emulator that replaces xterm</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <developer_name>glassterm maintainers</developer_name>
  <description>
    <p>
      This terminal emulator for X and Wayland takes xterm's options, resources, translations and
      control sequences, so an existing configuration works as it is. It needs no GPU.
    </p>
    <ul>
      <li>Emulates the VT52 to VT525, the Tektronix 4014 and SGI's xwsh</li>
      <li>Shows sixel, ReGIS and kitty images</li>
      <li>Has reflow, search, colour emoji, ligatures, links and themes</li>
      <li>Serves as a console for a serial line</li>
    </ul>
  </description>
  <launchable type="desktop-id">glassterm.desktop</launchable>
  <provides>
    <binary>glassterm</binary>
    <binary>xwsh</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
