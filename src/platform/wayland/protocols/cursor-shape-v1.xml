<?xml version="1.0" encoding="UTF-8"?>
<!-- The messages that we use of a protocol that wayland-protocols has only since 1.32. -->
<protocol name="cursor_shape_v1">
  <interface name="wp_cursor_shape_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_pointer">
      <arg name="device" type="new_id" interface="wp_cursor_shape_device_v1"/>
      <arg name="pointer" type="object" interface="wl_pointer"/>
    </request>
  </interface>
  <interface name="wp_cursor_shape_device_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_shape">
      <arg name="serial" type="uint"/>
      <arg name="shape" type="uint"/>
    </request>
  </interface>
</protocol>
