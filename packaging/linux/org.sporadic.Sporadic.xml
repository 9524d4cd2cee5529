<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sporadic+json">
    <comment>Sporadic collection</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.sporadic.Sporadic"/>
    <glob pattern="*.sporadic"/>
  </mime-type>
</mime-info>
