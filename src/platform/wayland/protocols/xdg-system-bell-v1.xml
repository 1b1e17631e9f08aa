<?xml version="1.0" encoding="UTF-8"?>
<!-- The messages of a protocol that wayland-protocols has only since 1.38. -->
<protocol name="xdg_system_bell_v1">
  <interface name="xdg_system_bell_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="ring">
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
    </request>
  </interface>
</protocol>
